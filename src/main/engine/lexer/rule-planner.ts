/** Turns what actions mean, and what the manifest states, into the rules of the automaton. */
import { type ProblemList, suggestion } from '../grammar/problem-list';
import { END, FIRST_TERMINAL, UNDEFINED } from '../runtime/ids';
import { plainAction } from '../runtime/scanner/rule-runner';
import { type ScanAction, SKIP } from '../runtime/scanner/scanner-tables';
import { excerpt } from '../text/excerpt';
import { nearestSpelling } from '../text/spelling';
import { OWN_CHARACTER, REJECTED } from './action-meaning';
import type { ActionReader, Reading } from './action-reader';
import type { ConditionPlan, ScanRule } from './automata/build-tables';
import { literalValue } from '../c/tokens';
import { ANY, codeOf, contains, single } from './automata/char-set';
import type { FlexFile, FlexRule } from './flex/flex-file';
import { type Doubt, doubtAbout } from './guesses';
import { KeywordFinder } from './keywords';
import { stackNestedComments } from './nested-comments';
import {
  firstCharacters,
  lengthsOf,
  literal,
  type RulePattern,
  spellingsOf,
} from './automata/pattern';
import { type Extent, extended, guessExtent } from './reading-on';
import type { StatedRules } from './stated-rules';
import type { TerminalIndex } from './terminal-index';

export interface PlannedRule extends ScanRule {
  source: FlexRule;
}

export interface Plan {
  rules: PlannedRule[];
  conditions: ConditionPlan[];
}

export class RulePlanner {
  private readonly plan: Plan;
  /** A rule may be read several times, but is spoken of once. */
  private readonly doubts = new Map<FlexRule, Doubt>();
  /** Exclusive conditions with tokens of their own, as opposed to the insides of strings. */
  private modes = new Set<number>();

  constructor(
    private readonly file: FlexFile,
    private readonly index: TerminalIndex,
    private readonly reader: ActionReader,
    private readonly stated: StatedRules,
    private readonly problems: ProblemList,
  ) {
    const conditions = file.conditions.map(({ isExclusive }) => ({ isExclusive, atEnd: null }));
    this.plan = { rules: [], conditions };
  }

  build(): Plan {
    const readings = this.readAll();
    for (const { rule } of stackNestedComments(readings)) {
      const message = 'the counter in this action is read as the depth of nesting';
      this.problems.add('note', rule.action, 'nesting-counter', message);
    }
    const staying = readings.filter(
      ({ shape, meaning: { kind, moves } }) =>
        shape.isInner &&
        !shape.isCatchAll &&
        moves.length === 0 &&
        this.index.terminals[kind]?.isUsed &&
        kind >= FIRST_TERMINAL,
    );
    this.modes = new Set(staying.flatMap(({ conditions }) => conditions));
    const finder = new KeywordFinder(this.index, this.reader, readings, this.problems);
    for (const reading of readings) this.add(reading, finder);
    for (const [rule, { severity, message }] of this.doubts) {
      this.problems.add(severity, rule.action, 'uncertain-action', message);
    }

    // A line break that ends a comment is the same token as any other, and does not span the comment.
    const outer = this.plan.rules.filter(({ conditions }) => conditions.includes(0));
    const fixed = new Set(outer.map(({ action }) => action.kind));
    for (const { head, action } of outer) if (!spellingsOf(head)) fixed.delete(action.kind);
    for (const { action } of this.plan.rules) {
      if (action.kind >= FIRST_TERMINAL && fixed.has(action.kind)) action.joins = false;
    }
    return this.plan;
  }

  private readAll(): Reading[] {
    const all = [...this.file.conditions.keys()];
    const inclusive = all.filter((condition) => !this.file.conditions[condition].isExclusive);
    const ended = new Set(this.file.rules.flatMap((rule) => (rule.pattern ? [] : rule.conditions)));
    const unended = all.filter((condition) => !ended.has(condition));
    return this.file.rules.flatMap((rule) => {
      const conditions =
        rule.conditions.length > 0 ? rule.conditions : rule.pattern ? inclusive : unended;
      return conditions.length > 0 ? this.reader.read(rule, conditions) : [];
    });
  }

  private add(reading: Reading, finder: KeywordFinder): void {
    const { rule, meaning, shape, conditions } = reading;
    const stated = this.stated.of(rule);
    const keywords = finder.of(reading, stated);
    const kind =
      stated.kind ?? (meaning.kind === UNDEFINED ? keywords.identifier : undefined) ?? meaning.kind;
    const extent = stated.extent ?? this.extentOf(reading);
    const doubt = doubtAbout(reading, { kind, extent, keywords }, stated, this.index);
    if (doubt && this.doubts.get(rule)?.severity !== 'warning') this.doubts.set(rule, doubt);
    if (stated.kind === undefined) this.checkForeign(reading);
    if (kind === REJECTED) return;

    const action = this.actionOf(reading, kind);
    if (!rule.pattern) return this.addEndRule(reading, action);
    const pattern = { ...rule.pattern, head: extended(rule.pattern.head, extent) };
    const only = reading.first === undefined ? undefined : single(reading.first);
    const add = (part: Partial<RulePattern & ScanRule>, partKind: number): void => {
      const first = only ?? (this.mustAdvance(pattern, action) ? ANY : undefined);
      const joins = action.joins && (partKind >= FIRST_TERMINAL || partKind === UNDEFINED);
      this.plan.rules.push({
        ...pattern,
        conditions,
        first,
        ...part,
        source: rule,
        action: { ...action, kind: partKind, joins },
      });
    };

    const ignoresCase = stated.ignoreCase ?? (this.file.ignoresCase || keywords.foldsCase);
    for (const [word, id] of keywords.words) add({ head: literal(word, ignoresCase) }, id);
    if (kind !== OWN_CHARACTER) return add({}, kind);
    const starts = only ?? firstCharacters(pattern.head);
    for (const [code, id] of this.index.characters) {
      const isUsable = this.index.terminals[id].isUsed || !shape.isCatchAll;
      if (isUsable && contains(starts, code)) add({ first: single(code) }, id);
    }
    add({}, UNDEFINED);
  }

  /** Empty text before trailing context would be matched for ever, unless the condition changes. */
  private mustAdvance({ head, tail }: RulePattern, { moves }: ScanAction): boolean {
    return tail !== undefined && moves.length === 0 && lengthsOf(head)[0] === 0;
  }

  private actionOf({ rule, meaning, shape, conditions }: Reading, kind: number): ScanAction {
    let { cuts, moves } = meaning;
    const length = rule.pattern ? lengthsOf(rule.pattern.head)[1] : Infinity;
    const keepsNothing = cuts.some((cut) =>
      'keep' in cut ? cut.keep === 0 : 'drop' in cut && cut.drop >= length,
    );
    if (keepsNothing && moves.length === 0) {
      const message =
        'this action gives back all that it matched and stays in its start condition, so it would run for ever; here the text is consumed';
      if (rule.pattern) this.problems.warning(rule.action, 'endless-rule', message);
      cuts = [];
    }
    // Flex's caller gives up at a line break in a string, but we go on, outside the string.
    const breaksLine = rule.pattern && spellingsOf(rule.pattern.head)?.includes('\n');
    if (
      kind === UNDEFINED &&
      shape.isInner &&
      !this.modes.has(conditions[0]) &&
      breaksLine &&
      meaning.returns &&
      moves.length === 0
    ) {
      moves = [{ begin: 0 }];
    }
    const isInsideToken = shape.isInner && !conditions.every((each) => this.modes.has(each));
    const joins = isInsideToken && (moves.length > 0 || (shape.isEnd && kind === UNDEFINED));
    const { more, unnests } = meaning;
    return { kind, cuts: rule.pattern ? cuts : [], moves, more, joins, unnests };
  }

  private addEndRule({ rule, conditions }: Reading, action: ScanAction): void {
    for (const condition of conditions) {
      const plan = this.plan.conditions[condition];
      if (plan.atEnd) {
        const message = `${this.file.conditions[condition].name} already has an <<EOF>> rule`;
        this.problems.warning(rule.patternRange, 'unmatched-rule', message);
      }
      const isIdle =
        action.kind === OWN_CHARACTER || (action.kind === SKIP && action.moves.length === 0);
      const joins =
        action.kind === UNDEFINED ? plan.isExclusive && !this.modes.has(condition) : action.joins;
      plan.atEnd ??= isIdle ? plainAction(END) : { ...action, joins };
    }
  }

  private extentOf({ rule, first, code, meaning }: Reading): Extent | undefined {
    if (!meaning.readsInput || !rule.pattern) return undefined;
    const openers = spellingsOf(rule.pattern.head) ?? [];
    const opener = openers.find((text) => first === undefined || codeOf(text) === first);
    return guessExtent(opener ?? '', this.reader.withCallees(code));
  }

  private checkForeign({ meaning: { foreign }, shape }: Reading): void {
    if (!foreign || shape.isCatchAll) return;
    const aliased = foreign.type === 'character' && this.index.withAlias(literalValue(foreign));
    const name = aliased ? this.index.terminals[aliased].name : undefined;
    const nearest =
      foreign.type === 'name' ? nearestSpelling(foreign.text, this.index.names()) : name;
    const [hint, fixes] = suggestion(foreign, nearest?.startsWith('"') ? undefined : nearest);
    const message = `the grammar has no token ${excerpt(foreign.text)}, so this rule's text is a lexical error${hint}`;
    this.problems.warning(foreign, 'unknown-token', message, fixes);
  }
}
