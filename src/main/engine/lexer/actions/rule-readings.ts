/** Reads all the rules of a Flex file, with the C of its project. */
import type { CToken } from '../../c/tokens';
import type { Grammar } from '../../grammar/grammar';
import type { ProblemList } from '../../grammar/problem-list';
import { END, UNDEFINED } from '../../runtime/ids';
import { SKIP } from '../../runtime/scanner/scanner-tables';
import { type ActionCode, OWN_CHARACTER } from '../../runtime/steering/program';
import { Fault } from '../../runtime/steering/values';
import { isCatchAll, spellingsOf } from '../automata/pattern';
import type { FlexFile, FlexRule } from '../flex/flex-file';
import type { LexerSettings } from '../lexer-options';
import type { TerminalIndex } from '../terminal-index';
import { ActionReader, type Reading } from './action-reader';
import type { RuleShape } from './branch-guesses';
import { SlicedProgram } from './sliced-program';
import { type Doubts, doubtsAbout } from './doubts';
import { reachedFrom } from './draft';
import { describeFault } from './guesses';
import { hiddenReturn, likeliestTerminal, namesFirstCharacter } from './likely-token';
import { Linker } from './linker';
import { Probe } from './probe';
import { ProjectRoutines } from './project-routines';
import { type CSources, DEFAULT_END, Units } from './units';
import { statedVariables } from './variables';

export interface RuleReading {
  rule: FlexRule;
  conditions: number[];
  shape: RuleShape;
  code: ActionCode;
  /** The action with its macros expanded, and that with all the functions that it calls. */
  tokens: readonly CToken[];
  reached: readonly CToken[];
  doubts: Doubts;
  /** The more special first. */
  parts: Reading[];
}

export class RuleReadings {
  readonly sliced: SlicedProgram;
  readonly reader: ActionReader;
  readonly probe: Probe;
  readonly all: RuleReading[];

  constructor(
    file: FlexFile,
    grammar: Grammar,
    sources: CSources,
    settings: LexerSettings,
    private readonly index: TerminalIndex,
    private readonly problems: ProblemList,
  ) {
    const { startCondition } = settings;
    const stated = statedVariables(settings);
    const linker = new Linker(
      new Units(file, grammar, sources, index, stated),
      file,
      index,
      stated,
    );
    const places = placesOf(file, linker.units.actions.has(DEFAULT_END.action));
    const shapes = new Map(
      [...places].map(([rule, conditions]) => [rule, shapeOf(file, rule, conditions, index)]),
    );
    const start = startCondition === undefined ? undefined : linker.condition(startCondition);
    const routines = new ProjectRoutines(linker, grammar, shapes.keys(), start);
    const sliced = (this.sliced = new SlicedProgram(routines, shapes));
    this.probe = this.startProbe();
    const afterMore = [...sliced.actions].flatMap(([rule, id]) =>
      sliced.uses([id], 'more')
        ? [...(places.get(rule) ?? []), ...sliced.conditionsEntered([id])]
        : [],
    );
    this.reader = new ActionReader(sliced, this.probe, new Set(afterMore));
    this.all = [...sliced.actions].map(([rule, routine]) =>
      this.read(rule, places.get(rule) ?? [], shapes.get(rule) ?? {}, routine),
    );
  }

  private startProbe(): Probe {
    const { sliced } = this;
    const start = (): Probe => new Probe(sliced.program(sliced.actions.values()), sliced);
    try {
      return start();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      const message = `${describeFault(error)}, so the code that runs before the first token is left out`;
      this.problems.warning({ start: 0, end: 0 }, 'faulty-action', message);
      sliced.dropPreparations();
      return start();
    }
  }

  private read(
    rule: FlexRule,
    conditions: number[],
    shape: RuleShape,
    routine: number,
  ): RuleReading {
    const { sliced, index } = this;
    const { drafts, units } = sliced.linker;
    const tokens = units.actions.get(rule.action) ?? [];
    const reached = [...reachedFrom([routine], (id) => drafts[id].instructions)].flatMap(
      (id) => drafts[id].tokens,
    );
    const doubts = doubtsAbout(sliced, routine);
    const returned = doubts.computed.flat();
    const guess =
      likeliestTerminal(returned, index) ??
      shape.spelt ??
      (namesFirstCharacter(returned)
        ? OWN_CHARACTER
        : (likeliestTerminal(tokens, index) ?? (shape.isEnd ? END : UNDEFINED)));
    const code = {
      routine,
      guess,
      ...(shape.isCatchAll && { isCatchAll: true }),
      ...(shape.isInner && { isInner: true }),
    };
    const parts = this.reader.read(rule, conditions, code);

    const skips = parts.every(
      ({ trial, isDynamic }) => !isDynamic && trial.kind === SKIP && trial.result === undefined,
    );
    const hidden = skips ? hiddenReturn(tokens, index) : undefined;
    if (hidden) doubts.ofToken.push(hidden.reason);
    for (const { trial } of parts) trial.kind = hidden?.id ?? trial.kind;
    return { rule, conditions, shape, code, tokens, reached, doubts, parts };
  }
}

/** The start conditions in which each rule applies, if it does in any. */
function placesOf(
  { conditions, rules }: FlexFile,
  hasDefaultEnd: boolean,
): Map<FlexRule, number[]> {
  const all = [...conditions.keys()];
  const inclusive = all.filter((condition) => !conditions[condition].isExclusive);
  const ended = new Set(rules.flatMap((rule) => (rule.pattern ? [] : rule.conditions)));
  const unended = all.filter((condition) => !ended.has(condition));
  const places = rules.map(
    (rule) =>
      [
        rule,
        rule.conditions.length > 0 ? rule.conditions : rule.pattern ? inclusive : unended,
      ] as const,
  );
  const endsAll = rules.some((rule) => !rule.pattern && rule.conditions.length === 0);
  if (hasDefaultEnd && !endsAll) places.push([DEFAULT_END, unended]);
  return new Map(places.filter(([, where]) => where.length > 0));
}

function shapeOf(
  file: FlexFile,
  { pattern }: FlexRule,
  conditions: number[],
  index: TerminalIndex,
): RuleShape {
  const head = pattern?.head;
  const spellings = head && spellingsOf(head);
  return {
    isCatchAll: head !== undefined && isCatchAll(head),
    isEnd: !head,
    isInner: conditions.every((condition) => file.conditions[condition].isExclusive),
    spelt: spellings?.length === 1 ? index.forWord(spellings[0]) : undefined,
  };
}
