/** Turns what actions do, and what the manifest states, into the rules of the automaton. */
import type { ProblemList } from '../grammar/problem-list';
import { END, FIRST_TERMINAL, type SymbolId, UNDEFINED } from '../runtime/ids';
import { plainAction } from '../runtime/scanner/rule-runner';
import { type ScanAction, SKIP } from '../runtime/scanner/scanner-tables';
import { type ActionCode, OWN_CHARACTER, REJECTED } from '../runtime/steering/program';
import { checkFaults, checkForeign } from './actions/action-checks';
import type { Reading } from './actions/action-reader';
import { doubtAboutRule } from './actions/guesses';
import { KeywordFinder } from './actions/keywords';
import { lengthAfter } from './actions/probe';
import type { RuleReading, RuleReadings } from './actions/rule-readings';
import type { ConditionPlan, ScanRule } from './automata/build-tables';
import { ANY, setOf } from './automata/char-set';
import { lengthsOf, literal, oneOf, type RulePattern, spellingsOf } from './automata/pattern';
import type { FlexFile, FlexRule } from './flex/flex-file';
import type { LexerSettings } from './lexer-options';
import { extended } from './reading-on';
import type { StatedRule, StatedRules } from './stated-rules';
import type { TerminalIndex } from './terminal-index';

export interface PlannedRule extends ScanRule {
  /** Absent for what Flex does with text that no rule matches. */
  source?: FlexRule;
  /** It is that, for the white space of which texts are full. */
  isBlank?: boolean;
  /** The start conditions that its C may enter. */
  enters?: number[];
}

export interface Plan {
  rules: PlannedRule[];
  conditions: ConditionPlan[];
  /** What C does that no rule shows: start conditions that it enters, and tokens that it returns. */
  entered: number[];
  alsoReturned: SymbolId[];
}

/** A part of a rule, with what has been settled about it. */
type Part = Reading & { code: ActionCode };

export class RulePlanner {
  private readonly plan: Plan;
  /** Exclusive conditions with tokens of their own, as opposed to the insides of strings. */
  private readonly modes: Set<number>;
  /** Then what an action gives back still tells where a line starts, which takes its C. */
  private readonly hasAnchors: boolean;
  private readonly finder: KeywordFinder;

  constructor(
    private readonly file: FlexFile,
    private readonly index: TerminalIndex,
    private readonly readings: RuleReadings,
    private readonly stated: StatedRules,
    private readonly problems: ProblemList,
  ) {
    const { sliced, all } = readings;
    this.hasAnchors = file.rules.some(({ pattern }) => pattern?.atLineStart);
    const between = [sliced.entry ?? [], sliced.wrapper ?? []].flat();
    this.plan = {
      rules: [],
      conditions: file.conditions.map(({ isExclusive }) => ({ isExclusive, atEnd: null })),
      entered: sliced.conditionsEntered([...sliced.roots(), ...sliced.setUpRoutines]),
      alsoReturned: between.flatMap((routine) => sliced.tokensReturned(routine)),
    };
    const stays = ({ trial: { kind, moves } }: Reading): boolean =>
      moves.length === 0 && kind >= FIRST_TERMINAL && index.terminals[kind].isUsed;
    const inner = all.filter(({ shape }) => shape.isInner && !shape.isCatchAll);
    this.modes = new Set(
      inner.flatMap(({ parts }) => parts.filter(stays).flatMap(({ conditions }) => conditions)),
    );
    // A table that only other code can search returns nothing that we can see.
    const returned = all.flatMap(({ code, parts, doubts }) => [
      ...(doubts.computed.length > 0 ? [] : sliced.tokensReturned(code.routine)),
      ...parts.flatMap(({ kinds }) => kinds),
    ]);
    this.finder = new KeywordFinder(
      index,
      sliced.linker.units.lexer.tokens,
      new Set([...returned, ...this.plan.alsoReturned]),
      problems,
    );
  }

  build({ unmatched }: LexerSettings): Plan {
    const { plan, file } = this;
    for (const reading of this.readings.all) this.add(reading);

    // A line break that ends a comment is the same token as any other, and does not span the comment.
    const outer = plan.rules.filter(({ conditions }) => conditions.includes(0));
    const fixed = new Set(outer.map(({ action }) => action.kind));
    for (const { head, action } of outer) if (!spellingsOf(head)) fixed.delete(action.kind);
    for (const { action } of plan.rules) {
      if (action.kind >= FIRST_TERMINAL && fixed.has(action.kind)) action.joins = false;
    }

    const skip = {
      atLineStart: false,
      conditions: [...file.conditions.keys()],
      action: plainAction(SKIP),
    };
    if (unmatched === 'skip') {
      plan.rules.push({ ...skip, head: oneOf(ANY) });
    } else if (file.hasDefaultRule && !unmatched) {
      for (const condition of skip.conditions)
        plan.rules.push({
          ...skip,
          head: oneOf(setOf(' \t\n')),
          conditions: [condition],
          isBlank: true,
        });
      plan.rules.push({ ...skip, head: oneOf(setOf('\r\f\v')) });
    }
    return plan;
  }

  private add(reading: RuleReading): void {
    const { index, problems, readings } = this;
    const { rule, conditions } = reading;
    const stated = this.stated.of(rule);
    const keywords = this.finder.of(reading, stated);
    let { code, parts } = reading;
    if (keywords.identifier !== undefined && code.guess === UNDEFINED) {
      code = { ...code, guess: keywords.identifier };
      parts = readings.reader.read(rule, conditions, code);
    }
    const general = parts.at(-1)?.trial;
    const isOwn = code.guess === OWN_CHARACTER && reading.doubts.computed.length > 0;
    const kind = stated.kind ?? (isOwn ? OWN_CHARACTER : (general?.kind ?? SKIP));
    const doubt = !stated.includes && doubtAboutRule(reading, kind, keywords, stated, index);
    if (doubt) problems.add(doubt.severity, rule.action, 'uncertain-action', doubt.message);
    if (stated.kind === undefined) checkForeign({ ...reading, parts }, readings.sliced, problems);
    checkFaults(reading, problems);

    const ignoresCase = stated.ignoreCase ?? (this.file.ignoresCase || keywords.foldsCase);
    const isKnown = (text: string): boolean =>
      !stated.keywords && parts.some(({ word }) => word?.text === text);
    const listed = keywords.words
      .filter(([text]) => !isKnown(text))
      .map(([text, id]): Part => {
        const part = readings.reader.readWord(text, conditions, { ...code, guess: id });
        return { ...asStated(part, code, id), word: { text, ignoresCase } };
      });
    const own = parts.flatMap((part): Part[] => {
      const isKeyword =
        part.word && part.trial.kind >= FIRST_TERMINAL && part.trial.kind !== general?.kind;
      if (isKeyword && stated.keywords && part.trial !== general) return [];
      return [
        stated.kind === undefined || (isKeyword && !stated.includes)
          ? { ...part, code }
          : asStated(part, code, stated.kind),
      ];
    });
    this.addParts(reading, [...listed, ...own], stated);
  }

  private addParts(reading: RuleReading, all: readonly Part[], stated: StatedRule): void {
    const { rule, code } = reading;
    const { sliced } = this.readings;
    const alwaysRejects = ({ trial, isDynamic }: Part): boolean =>
      trial.kind === REJECTED && !isDynamic && trial.moves.length === 0;
    const parts = all.filter(
      ({ conditions }) =>
        !all.filter((it) => it.conditions.includes(conditions[0])).every(alwaysRejects),
    );
    const mayReject = sliced.uses([code.routine], 'reject');
    // A rule has a part for each of its keywords, and these are the same for all.
    let entered: number[] | undefined;
    let returned: SymbolId[] | undefined;
    parts.forEach((part, at) => {
      const { conditions, word, first, kinds } = part;
      const isDynamic =
        (part.isDynamic && !(stated.extent && part.trial.readsInput)) ||
        part.trial.kind === REJECTED ||
        (part.trial.cuts.length > 0 &&
          (word !== undefined || this.hasAnchors || conditions.length < reading.conditions.length));
      const action = isDynamic
        ? this.dynamicAction(reading, part)
        : this.staticAction(reading, part);
      if (stated.includes) action.includes = true;
      const enters = isDynamic ? (entered ??= sliced.conditionsEntered([code.routine])) : undefined;
      if (isDynamic)
        this.plan.alsoReturned.push(
          ...(rule.pattern ? [] : kinds),
          ...(part.trial.result === null || reading.doubts.ofToken.length === 0
            ? (returned ??= sliced.tokensReturned(code.routine))
            : []),
        );
      if (!rule.pattern) {
        this.plan.entered.push(...(enters ?? []));
        return this.addEndRule(rule, conditions, action);
      }
      const head = extended(
        word ? literal(word.text, word.ignoresCase) : rule.pattern.head,
        stated.extent,
      );
      const pattern = { ...rule.pattern, head };
      this.plan.rules.push({
        ...pattern,
        conditions,
        first: first ?? (mustAdvance(pattern, action) ? ANY : undefined),
        action,
        source: rule,
        ...(isDynamic && { kinds, enters }),
        ...(isDynamic && mayReject && { rejectsWith: parts.length - 1 - at }),
      });
    });
  }

  private dynamicAction(
    { shape }: RuleReading,
    { trial, kinds, conditions, code }: Part,
  ): ScanAction {
    const likeliest = trial.kind === REJECTED ? SKIP : trial.kind;
    // The automaton gives up early on text that can only be an error.
    const kind =
      likeliest === UNDEFINED ? (kinds.find((it) => it >= FIRST_TERMINAL) ?? SKIP) : likeliest;
    return {
      kind,
      cuts: [],
      moves: trial.moves,
      more: trial.more,
      joins: !!shape.isInner && !this.isMode(conditions),
      code,
    };
  }

  private staticAction(
    { rule, shape }: RuleReading,
    { trial, conditions, word }: Part,
  ): ScanAction {
    const { kind, more } = trial;
    let { cuts, moves } = trial;
    const length = word?.text.length ?? (rule.pattern ? lengthsOf(rule.pattern.head)[1] : Infinity);
    if (lengthAfter(cuts, length) <= 0 && moves.length === 0 && rule.pattern) {
      const message =
        'this action gives back all that it matched and stays in its start condition, so it would run for ever; here the text is consumed';
      this.problems.warning(rule.action, 'endless-rule', message);
      cuts = [];
    }
    // Flex's caller gives up at a line break in a string, but we go on, outside the string.
    const breaksLine = rule.pattern && spellingsOf(rule.pattern.head)?.includes('\n');
    const isInString = shape.isInner && !this.modes.has(conditions[0]);
    if (kind === UNDEFINED && isInString && breaksLine && trial.hasEnded && moves.length === 0)
      moves = [{ begin: 0 }];
    const isToken = kind >= FIRST_TERMINAL || kind === UNDEFINED;
    const joins = !!shape.isInner && !this.isMode(conditions) && isToken && moves.length > 0;
    const said = kind === UNDEFINED && trial.message ? { message: trial.message } : {};
    return { kind, cuts: rule.pattern ? cuts : [], moves, more, joins, ...said };
  }

  private isMode(conditions: readonly number[]): boolean {
    return conditions.every((condition) => this.modes.has(condition));
  }

  private addEndRule(rule: FlexRule, conditions: readonly number[], action: ScanAction): void {
    for (const condition of conditions) {
      const plan = this.plan.conditions[condition];
      if (plan.atEnd) {
        const message = `${this.file.conditions[condition].name} already has an <<EOF>> rule`;
        this.problems.warning(rule.patternRange, 'unmatched-rule', message);
      }
      const isIdle = !action.code && action.kind === SKIP && action.moves.length === 0;
      const joins =
        action.kind === UNDEFINED || action.code
          ? plan.isExclusive && !this.modes.has(condition)
          : action.joins;
      plan.atEnd ??= isIdle ? plainAction(END) : { ...action, joins };
    }
  }
}

/** A part whose token is known from elsewhere. What it does to the scanner stays. */
function asStated(part: Reading, code: ActionCode, kind: number): Part {
  const { needs, moves, cuts, readsInput } = part.trial;
  const steers = needs.has('state') || readsInput || moves.length + cuts.length > 0;
  return {
    ...part,
    trial: { ...part.trial, kind },
    kinds: [kind],
    isDynamic: part.isDynamic && steers,
    code: { ...code, guess: kind, isStated: true },
  };
}

/** Empty text before trailing context would be matched for ever, unless the state changes. */
function mustAdvance({ head, tail }: RulePattern, { moves, code }: ScanAction): boolean {
  return tail !== undefined && moves.length === 0 && !code && lengthsOf(head)[0] === 0;
}
