/**
 * The fixes for a token that no rule returns. Of two rules that match the same text the earlier
 * wins, so the token's rule must come before any that would take its text, such as that for names.
 */
import type { Grammar } from '../../grammar/grammar';
import { FIRST_TERMINAL, type SymbolId } from '../../runtime/ids';
import { excerpt } from '../../text/excerpt';
import type { ProblemFix } from '../../text/problem';
import { matchesWhole } from '../automata/matches-whole';
import { isCatchAll, spellingsOf } from '../automata/pattern';
import type { FlexFile, FlexRule } from '../flex/flex-file';
import type { Plan, PlannedRule } from '../rule-planner';
import type { TerminalIndex } from '../terminal-index';
import { type Guess, guessPatterns } from './guess-patterns';
import { gapAfter, isWord, leadOf, lineStart, type Model } from './rule-style';
import { writeAction, writePattern } from './rule-style';

type WrittenRule = PlannedRule & { source: FlexRule };

export class RuleAdder {
  private readonly rules: WrittenRule[];
  private readonly models: Model[];
  /** The start condition in which most tokens are returned. */
  private readonly condition: number;
  private readonly lineEnd: string;

  constructor(
    private readonly file: FlexFile,
    plan: Plan,
    private readonly grammar: Grammar,
    private readonly index: TerminalIndex,
  ) {
    this.rules = plan.rules.filter((rule): rule is WrittenRule => rule.source !== undefined);
    const models = this.rules.flatMap((rule) => this.modelOf(rule) ?? []);
    const counts = file.conditions.map(() => 0);
    for (const { conditions } of models) for (const condition of conditions) counts[condition]++;
    this.condition = counts.indexOf(Math.max(...counts));
    this.models = models.filter(({ conditions }) => conditions.includes(this.condition));
    this.lineEnd = /\r\n?|\n/.exec(file.text)?.[0] ?? '\n';
  }

  fixesFor(token: SymbolId): ProblemFix[] {
    const shadowed = this.models.find((model) => model.token === token);
    if (shadowed) return this.move(shadowed);
    const guesses = guessPatterns(this.index, token, 'isGrmtools' in this.file);
    return guesses.flatMap((guess) => this.add(token, guess));
  }

  private move({ rule, token, text }: Model): ProblemFix[] {
    const { file } = this;
    const rival = text === undefined ? undefined : this.rivalFor(text);
    if (!rival || isFixed(rival) || !this.hasOwnLines(rule)) return [];
    const start = this.placeBefore(rival.source);
    if (start === undefined || start > rule.range.start) return [];
    const end = this.nextLine(rule.range.end);
    const rest = file.text.slice(rule.patternRange.start, end).trimEnd();
    const { patternRange } = rival.source;
    const pattern = excerpt(file.text.slice(patternRange.start, patternRange.end));
    const edits = [
      { start, end: start, insert: leadOf(file, rival.source) + rest + this.lineEnd },
      { start: lineStart(file.text, rule.range.start), end, insert: '' },
    ];
    const title = `Move the lexer rule for ${this.index.terminals[token].name} before ${pattern}`;
    return [{ title, file: 'lexer', edits }];
  }

  private add(token: SymbolId, guess: Guess): ProblemFix[] {
    const { file, models, lineEnd } = this;
    const sortOf = (text?: string): string => (text === undefined ? 'many' : `${isWord(text)}`);
    const sort = sortOf(guess.pattern ? undefined : guess.text);
    const alike = models.filter(({ text }) => sortOf(text) === sort);
    const isUpperCase = alike.length > 0 && alike.every(({ text }) => text === text?.toUpperCase());
    const text = guess.isFromName && isUpperCase ? guess.text.toUpperCase() : guess.text;
    const taker = this.rivalFor(text);
    const action = this.actionFor(token, alike);
    // The text is another token's already.
    const isOwned = taker && (guess.pattern ? !takesAny(taker) : isFixed(taker));
    if (!action || isOwned) return [];

    const rival = taker ?? this.rules.find((it) => this.applies(it) && takesAny(it));
    const isEarly = ({ rule }: Model): boolean =>
      this.hasOwnLines(rule) && rule.range.start < (rival?.source.range.start ?? Infinity);
    // A pattern goes last, so that it takes no keyword's text.
    const before = guess.pattern
      ? undefined
      : (alike.findLast(isEarly) ?? models.findLast(isEarly));
    const neighbour = before?.rule ?? rival?.source ?? this.lastRule();
    if (!neighbour) return [];
    const isAfter = neighbour !== rival?.source;
    const start = isAfter ? this.nextLine(neighbour.range.end) : this.placeBefore(neighbour);
    if (start === undefined) return [];

    const pattern = writePattern(file, { ...guess, text }, alike.at(-1));
    const head = leadOf(file, neighbour) + pattern;
    const line = head + gapAfter(head, file, neighbour) + action;
    const insert = (lineStart(file.text, start) === start ? '' : lineEnd) + line + lineEnd;
    const title = `Add a lexer rule: ${excerpt(pattern)} returns ${this.index.terminals[token].name}`;
    return [{ title, file: 'lexer', edits: [{ start, end: start, insert }] }];
  }

  private actionFor(token: SymbolId, alike: readonly Model[]): string | undefined {
    const { file, grammar, models } = this;
    const { name, type } = grammar.symbols[token];
    if ('isGrmtools' in file) {
      const quote = models.some(({ rule }) => file.text[rule.action.end - 1] === "'") ? "'" : '"';
      const bare = name.replace(/^(['"])(.*)\1$/, '$2');
      return /\s/.test(bare) ? undefined : quote + bare + quote;
    }
    const isCharacter = name.startsWith("'");
    // C has no name for a token that is only a string, or has a dot or a dash in its own.
    if (!isCharacter && !isWord(name)) return undefined;
    const fits = ({ token: other, around }: Model): boolean =>
      isCharacter
        ? !/[\w:]$/.test(around?.[0] ?? '')
        : !grammar.symbols[other].name.startsWith("'");
    const hasType = (model: Model): boolean => grammar.symbols[model.token].type === type;
    for (const group of [alike.filter(hasType), models.filter(hasType), models]) {
      const action = writeAction(group.filter(fits), name);
      if (action) return action;
    }
    const statement = `return ${isCharacter ? '' : grammar.tokenPrefix}${name};`;
    const hasBraces = file.rules.every(({ action }) => file.text[action.start] === '{');
    return hasBraces ? `{ ${statement} }` : statement;
  }

  private modelOf({
    source: rule,
    action,
    conditions,
    head,
    tail,
  }: WrittenRule): Model | undefined {
    const { kind: token, cuts, moves, more } = action;
    if (token < FIRST_TERMINAL || tail || more || cuts.length + moves.length > 0) return undefined;
    const code = this.file.text.slice(rule.action.start, rule.action.end);
    const { name } = this.index.terminals[token];
    const places = [...code.matchAll(/'(?:\\.[^']*|[^\\'])'|\w+/g)].filter(
      ([word]) => word === name || this.index.inCName(word)?.id === token,
    );
    const end = places.length === 1 ? places[0].index + places[0][0].length : undefined;
    const around: Model['around'] =
      end === undefined ? undefined : [code.slice(0, end - name.length), code.slice(end)];
    // The keywords that an action looks up share their rule with its other tokens.
    const texts = head === rule.pattern?.head ? spellingsOf(head) : null;
    return { rule, conditions, token, text: texts?.at(0), around };
  }

  /** The first rule that matches all of a text. */
  private rivalFor(text: string): WrittenRule | undefined {
    return this.rules.find(
      (rule) =>
        this.applies(rule) &&
        !rule.tail &&
        matchesWhole(rule.source.pattern?.head ?? rule.head, text),
    );
  }

  private lastRule(): FlexRule | undefined {
    return this.rules.findLast((rule) => this.applies(rule) && this.hasOwnLines(rule.source))
      ?.source;
  }

  private applies({ conditions }: WrittenRule): boolean {
    return conditions.includes(this.condition);
  }

  /** Rules joined by `|` share one action, so nothing may come between them. */
  private placeBefore({ action }: FlexRule): number | undefined {
    const { text, rules } = this.file;
    const { start } = (rules.find((rule) => rule.action === action) ?? rules[0]).range;
    const line = lineStart(text, start);
    return text.slice(line, start).trim() === '' ? line : undefined;
  }

  /** Not if it hands its action on with `|`, nor if a scope opens or closes on its lines. */
  private hasOwnLines({ range, action }: FlexRule): boolean {
    const { text } = this.file;
    const before = text.slice(lineStart(text, range.start), range.start);
    const after = text.slice(range.end, this.nextLine(range.end));
    return action.end <= range.end && /^\s*(\/\/.*|\/\*.*\*\/)?\s*$/.test(before + after);
  }

  private nextLine(offset: number): number {
    const rest = /[^\r\n]*(?:\r\n?|\n)?/y;
    rest.lastIndex = offset;
    return offset + (rest.exec(this.file.text)?.[0].length ?? 0);
  }
}

function takesAny({ source: { pattern } }: WrittenRule): boolean {
  return !!pattern && isCatchAll(pattern.head);
}

/** Whether it is written for one text, and so is no rule that takes whatever is left. */
function isFixed({ source: { pattern } }: WrittenRule): boolean {
  return !!pattern && spellingsOf(pattern.head)?.length === 1;
}
