import { type ProblemList, suggestion } from '../grammar/problem-list';
import { FIRST_TERMINAL } from '../runtime/ids';
import type { Range } from '../text/range';
import { nearestSpelling } from '../text/spelling';
import { type Meaning, meaningOf, type RuleShape } from './action-meaning';
import { pathsThrough } from './action-paths';
import { CDefinitions } from './c-definitions';
import { type CToken, cTokensOf, literalValue } from '../c/tokens';
import { codeOf, contains, sizeOf } from './automata/char-set';
import { CURRENT_CONDITION, OTHER_CHARACTER } from './constants';
import type { FlexFile, FlexRule } from './flex/flex-file';
import { firstCharacters, lengthsOf, type Pattern, spellingsOf } from './automata/pattern';
import type { TerminalIndex } from './terminal-index';

/** What a rule does in some of its start conditions. */
export interface Reading {
  rule: FlexRule;
  conditions: number[];
  /** It holds only for matches that begin with this character. */
  first?: number;
  shape: RuleShape;
  /** The action, with the file's macros expanded. */
  code: CToken[];
  meaning: Meaning;
}

export interface Mention {
  name: string;
  range: Range;
}

/** Fewer characters than this are a choice; more are "anything else". */
const WIDE_CLASS = 100_000;

/** Works out what the actions of a Flex file mean. */
export class ActionReader {
  readonly definitions: CDefinitions;
  private readonly conditions: Map<string, number>;
  private readonly actions = new Map<Range, CToken[]>();
  private readonly savedConditions = new Set<string>();
  private readonly explainedMacros = new Set<string>();

  constructor(
    private readonly file: FlexFile,
    private readonly index: TerminalIndex,
    private readonly problems: ProblemList,
  ) {
    this.definitions = new CDefinitions(file);
    this.conditions = new Map(file.conditions.map(({ name }, i) => [name, i]));
    for (const { action } of file.rules) {
      if (!this.actions.has(action)) this.actions.set(action, cTokensOf(file.text, action));
    }
    const tokens = this.allTokens();
    const restored = new Set<string>();
    tokens.forEach((token, i) => {
      file.conditions[this.conditions.get(token.text) ?? -1]?.uses.set(token.start, {
        start: token.start,
        end: token.end,
      });
      if (token.text !== 'BEGIN') return;
      for (const { text } of tokens.slice(i + 1, i + 9)) {
        if (text === ';') break;
        restored.add(text);
      }
    });
    tokens.forEach(({ text }, i) => {
      const isSaved = tokens[i + 1]?.text === '=' && CURRENT_CONDITION.test(tokens[i + 2]?.text);
      if (isSaved && restored.has(text)) this.savedConditions.add(text);
    });
  }

  /** Every place where the file's C names a token. */
  mentions(): Mention[] {
    return this.allTokens().flatMap(({ type, text, start, end }) => {
      const found = type === 'name' ? this.index.inCName(text) : undefined;
      if (!found || found.id < FIRST_TERMINAL || text === 'BEGIN') return [];
      return [{ name: text.slice(found.offset), range: { start: start + found.offset, end } }];
    });
  }

  read(rule: FlexRule, conditions: number[]): Reading[] {
    const macros = new Set<string>();
    const written = this.actions.get(rule.action) ?? [];
    const code = this.definitions.expand(written, macros);
    this.explainMacros(rule, written, macros);

    const asksCondition = this.withCallees(code).some(({ text }) => CURRENT_CONDITION.test(text));
    if (!asksCondition) return this.readIn(rule, code, conditions);
    // Conditions in which it does the same share their part of the automaton.
    const groups = new Map<string, Reading[]>();
    for (const condition of conditions) {
      const readings = this.readIn(rule, code, [condition]);
      const key = JSON.stringify(
        readings.map(({ first, shape, meaning }) => [first, shape, meaning]),
      );
      const known = groups.get(key);
      if (known)
        for (const reading of known) reading.conditions = [...reading.conditions, condition];
      else groups.set(key, readings);
    }
    return [...groups.values()].flat();
  }

  /** Reads an unclear action again for each first character that it may tell apart. */
  private readIn(rule: FlexRule, code: CToken[], conditions: number[]): Reading[] {
    const starts = rule.pattern ? firstCharacters(rule.pattern.head) : [];
    const read = (first?: number): Reading => this.readFor(rule, code, conditions, first);
    const whole = read(sizeOf(starts) === 1 ? starts[0] : undefined);
    const { isComputed, mayFail, mayStay, otherDoubts, readsInput } = whole.meaning;
    const isUnclear = isComputed || mayFail || mayStay || readsInput || otherDoubts.length > 0;
    if (!isUnclear || sizeOf(starts) < 2) return [whole];

    const named = this.namedCharacters(code).filter((character) => contains(starts, character));
    if (named.length === 0) return [whole];
    const rest = named.length < sizeOf(starts) ? read(OTHER_CHARACTER) : whole;
    const parts = named
      .map((first) => ({ ...read(first), first }))
      .filter(
        ({ meaning }) => readsInput || JSON.stringify(meaning) !== JSON.stringify(rest.meaning),
      );
    return parts.length < sizeOf(starts) ? [...parts, rest] : parts;
  }

  private readFor(
    rule: FlexRule,
    code: CToken[],
    conditions: number[],
    firstCharacter?: number,
  ): Reading {
    const head = rule.pattern?.head;
    this.definitions.spend((head?.size ?? 0) / 16);
    const [min, max] = head ? lengthsOf(head) : [0, 0];
    const spellings = head && spellingsOf(head);
    const shape = {
      isCatchAll: head !== undefined && max === 1 && isWide(head),
      isEnd: !head,
      isInner: conditions.every((condition) => this.file.conditions[condition].isExclusive),
      spelt: spellings?.length === 1 ? this.index.forWord(spellings[0]) : undefined,
    };
    const paths = pathsThrough(code, {
      index: this.index,
      definitions: this.definitions,
      conditions: this.conditions,
      savedConditions: this.savedConditions,
      condition: conditions.length === 1 ? conditions[0] : undefined,
      firstCharacter,
      length: min === max ? min : undefined,
      onUnknownCondition: (name) => this.reportCondition(name),
    });
    return { rule, conditions, shape, code, meaning: meaningOf(paths, code, shape, this.index) };
  }

  private namedCharacters(code: CToken[]): number[] {
    const literals = this.withCallees(code).filter(({ type }) => type === 'character');
    return [...new Set(literals.map((token) => codeOf(literalValue(token))))];
  }

  /** An action, then what the macros and functions that it reaches hold. */
  withCallees(code: CToken[]): CToken[] {
    const { functions, macros } = this.definitions;
    const bodies = new Set([code]);
    for (const body of bodies) {
      this.definitions.spend(body.length / 8);
      for (const { text } of body) {
        const callee = functions.get(text) ?? (body === code ? undefined : macros.get(text));
        if (callee) bodies.add(callee.body);
      }
    }
    return [...bodies].flat();
  }

  private allTokens(): CToken[] {
    const macros = [...this.definitions.macros.values()].map(({ body }) => body);
    return [this.definitions.tokens, ...macros, ...this.actions.values()].flat();
  }

  /** A macro that returns is followed, which is said once; one with two definitions may mislead. */
  private explainMacros(rule: FlexRule, written: CToken[], macros: Set<string>): void {
    for (const name of macros) {
      const returns = this.definitions.macros.get(name)?.body.some(({ text }) => text === 'return');
      if (!returns || this.explainedMacros.has(name)) continue;
      this.explainedMacros.add(name);
      const isRedefined = this.definitions.redefined.has(name);
      this.problems.add(
        isRedefined ? 'warning' : 'note',
        written.find(({ text }) => text === name) ?? rule.action,
        'macro-action',
        `the macro ${name} returns; here and in later rules it is read by its ${isRedefined ? 'last ' : ''}definition in this file`,
      );
    }
  }

  private reportCondition(name: CToken): void {
    const [hint, fixes] = suggestion(name, nearestSpelling(name.text, this.conditions.keys()));
    const message = `the start condition ${name.text} is not declared${hint}`;
    this.problems.warning(name, 'undefined-condition', message, fixes);
  }
}

function isWide(pattern: Pattern): boolean {
  return sizeOf(firstCharacters(pattern)) >= WIDE_CLASS;
}
