/**
 * Tries an action on the real machine, with only part of its input known, to see what it depends on.
 * One that needs no more than was given does the same every time, and need not run again.
 */
import { UNDEFINED } from '../../runtime/ids';
import type { ScanCut, ScanMove } from '../../runtime/scanner/scanner-tables';
import { ActionRun, type Controls, startMachine } from '../../runtime/steering/action-run';
import { Machine } from '../../runtime/steering/machine';
import { Memory } from '../../runtime/steering/memory';
import {
  type ActionCode,
  type Branch,
  type NameId,
  type Program,
  RUN_LIMITS,
  type ScannerOperation,
} from '../../runtime/steering/program';
import type { Block } from '../../runtime/steering/values';
import {
  arrayOf,
  charOf,
  Fault,
  Pointer,
  textOfChar,
  UNBOUNDED,
  type Value,
} from '../../runtime/steering/values';
import { LexerLimitError, LIMITS } from '../limits';

/** What is known of a match. */
export interface Given {
  condition?: number;
  text?: string;
  /** Without the text: its first character, and its length. */
  first?: number;
  length?: number;
  /** Or else a word that it is, in some case or other. */
  word?: string;
}

/** What was asked for and not given. `state` is variables, the stack of conditions, or more input. */
export type Need = 'condition' | 'first' | 'text' | 'state';

export interface Trial {
  kind: number;
  moves: ScanMove[];
  cuts: ScanCut[];
  more: boolean;
  report: number;
  message?: string;
  /** Undefined where scanning goes on. */
  result: Value | undefined;
  needs: Set<Need>;
  /** The words that the text was compared with, and taken to be none of; and whether in any case. */
  words: Map<string, boolean>;
  readsInput: boolean;
  /** It leaves `yylex`, if only to report an error. */
  hasEnded?: boolean;
  /** The branches that could have gone either way, in the order met. */
  choices: Branch[];
  fault?: Fault;
}

export interface Changing {
  changing: ReadonlySet<NameId>;
  changingInRecords: ReadonlySet<NameId>;
}

/** The result of comparing unequal texts whose order is not known. */
const UNEQUAL = 0.5;

/** What `yyless` leaves of a match of some length. */
export function lengthAfter(cuts: readonly ScanCut[], length: number): number {
  return cuts.reduce(
    (rest, cut) => ('keep' in cut ? cut.keep : 'drop' in cut ? rest - cut.drop : rest),
    length,
  );
}

export class Probe {
  /** What the set-up does to the start condition. */
  readonly startMoves: ScanMove[];
  private readonly machine: ProbeMachine;
  /** An action that used up its steps once is not tried again. */
  private readonly endless = new Map<number, Trial>();
  private spent = 0;

  /** Throws `Fault`. */
  constructor(program: Program, names: Changing) {
    const { machine, moves } = startMachine(
      new ProbeMachine(program, new ProbeMemory(program, names)),
    );
    this.machine = machine;
    this.startMoves = moves;
  }

  /** `turns` has the places, among the trial's choices, at which to go against the guess. */
  run(code: ActionCode, given: Given, turns: readonly number[] = []): Trial {
    const { machine } = this;
    const known = this.endless.get(code.routine);
    if (known) return known;
    const trial: Trial = {
      kind: UNDEFINED,
      moves: [],
      cuts: [],
      more: false,
      report: 0,
      result: undefined,
      needs: new Set(),
      words: new Map(),
      readsInput: false,
      choices: [],
    };
    const run = new ProbeRun(machine, code, given, trial, turns);
    Object.assign(machine.memory, { trial, given, text: run.unknownText, written: new Map() });
    try {
      trial.kind = run.run();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      trial.fault = error;
      if (machine.memory.steps < 0) this.endless.set(code.routine, trial);
    }
    machine.memory.restore('');
    if (
      (this.spent += 20 + RUN_LIMITS.steps - Math.min(machine.memory.steps, RUN_LIMITS.steps)) >
      LIMITS.trialSteps
    ) {
      throw new LexerLimitError('trying the actions', LIMITS.trialSteps, 'steps');
    }
    trial.hasEnded ||= run.result !== undefined;
    return Object.assign(trial, {
      moves: run.moves,
      more: run.more,
      report: run.report,
      message: trial.kind === UNDEFINED && trial.choices.length === 0 ? run.message : undefined,
      result: run.result,
    });
  }
}

class ProbeMemory extends Memory {
  trial?: Trial;
  given: Given = {};
  /** `yytext`, where it is not known. */
  text?: Block;
  /** What this trial has put into global variables. */
  written = new Map<number, Value>();

  constructor(
    program: Program,
    private readonly names: Changing,
  ) {
    super(program);
  }

  override load(block: Block, index: number): Value {
    const { trial, given, names } = this;
    if (trial && block === this.text) {
      if (index === given.length) return 0;
      if (index === 0 && given.first !== undefined) return charOf(given.first);
      trial.needs.add(index === 0 ? 'first' : 'text');
      return null;
    }
    const changing = block === this.globals ? names.changing : names.changingInRecords;
    if (!trial || block.id < 0 || block.shape !== 'record' || !changing.has(index))
      return super.load(block, index);
    trial.needs.add('state');
    return block === this.globals ? (this.written.get(index) ?? null) : null;
  }

  override store(block: Block, index: number, value: Value): void {
    if (block === this.globals) this.written.set(index, typeof value === 'number' ? value : null);
    if (block === this.text) this.trial?.needs.add('text');
    else if (this.trial && block.id >= 0) this.trial.needs.add('state');
    else super.store(block, index, value);
  }

  override textOf(value: Value, most = Infinity): string | null {
    if (most > 1 && value instanceof Pointer && value.block === this.text)
      this.trial?.needs.add('text');
    return super.textOf(value, most);
  }
}

class ProbeMachine extends Machine {
  declare readonly memory: ProbeMemory;

  protected override callLibrary(name: string, values: Value[]): Value {
    const { memory } = this;
    const at = values.findIndex(
      (it) => it instanceof Pointer && it.block === memory.text && it.index === 0,
    );
    const isComparison = /^str(case)?cmp$/.test(name) && values.length === 2 && at >= 0;
    const word = isComparison ? memory.textOf(values[1 - at]) : null;
    if (word === null) return super.callLibrary(name, values);
    if (word.toLowerCase() === memory.given.word?.toLowerCase()) {
      return name === 'strcasecmp' ? 0 : super.callLibrary(name, values);
    }
    const { words } = memory.trial ?? {};
    words?.set(word, name === 'strcasecmp' || !!words.get(word));
    return UNEQUAL;
  }

  protected override combine(operator: string, a: Value, b: Value): Value {
    const isEquality = /^[=!]=$/.test(operator) && (a === 0 || b === 0);
    if (isEquality || (a !== UNEQUAL && b !== UNEQUAL)) return super.combine(operator, a, b);
    this.memory.trial?.needs.add('text');
    return null;
  }
}

class ProbeRun extends ActionRun {
  readonly unknownText?: Block;

  constructor(
    machine: Machine,
    code: ActionCode,
    private readonly given: Given,
    private readonly trial: Trial,
    private readonly turns: readonly number[],
  ) {
    const controls: Controls = {
      condition: given.condition ?? 0,
      saved: null,
      atLineStart: false,
      move: () => undefined,
      take: () => '',
      giveBack: () => undefined,
    };
    super(machine, controls, code, given.text);
    if (given.text === undefined) this.unknownText = arrayOf(UNBOUNDED);
  }

  override operate(name: ScannerOperation, values: Value[]): Value {
    const { given, trial, unknownText } = this;
    const [value] = values;
    switch (name) {
      case 'condition':
        return this.conditionNow();
      case 'text':
        return unknownText ? new Pointer(unknownText, 0) : super.operate(name, values);
      case 'length':
        if (!unknownText) return super.operate(name, values);
        return given.length !== undefined && trial.cuts.length === 0
          ? given.length
          : this.need('text');
      case 'setLength':
        return unknownText ? this.need('text') : super.operate(name, values);
      case 'keep':
      case 'drop':
        if (typeof value === 'number' && value >= 0)
          trial.cuts.push(name === 'keep' ? { keep: value } : { drop: value });
        // From here on the text is not the one that was matched.
        if (unknownText && (name === 'drop' || value === 0))
          Object.assign(this.machine.memory, { given: {} });
        return super.operate(name, values);
      case 'unput':
        return this.putBack(value);
      case 'input':
        trial.readsInput = true;
        return this.need('state');
      case 'abort':
        trial.hasEnded = true;
        return super.operate(name, values);
      case 'scan':
      case 'top':
      case 'depth':
      case 'atLineStart':
      case 'setLineStart':
        return this.need('state');
      default:
        return super.operate(name, values);
    }
  }

  override decide(branch: Branch, guess: boolean): boolean {
    return guess !== this.turns.includes(this.trial.choices.push(branch) - 1);
  }

  protected override firstCharacter(): number | null {
    const { text, first } = this.given;
    return text !== undefined
      ? super.firstCharacter()
      : first === undefined
        ? this.need('first')
        : charOf(first);
  }

  /** An `unsigned char` keeps only a byte of a character beyond ASCII. */
  protected override kindOf(code: number): number {
    const first = charOf(this.given.text?.codePointAt(0) ?? this.given.first ?? 0);
    return super.kindOf(first < 0 && (code === (first & 0xff) || code < -128) ? first : code);
  }

  private conditionNow(): Value {
    const move = this.moves.findLast((it) => it !== 'push');
    const condition =
      move === undefined ? this.given.condition : typeof move === 'object' ? move.begin : undefined;
    if (condition === undefined) return this.need(move ? 'state' : 'condition');
    return this.machine.program.conditions.indexOf(condition);
  }

  /** Putting back the end of the match is `yyless` by another name. */
  private putBack(char: Value): null {
    const { trial, given } = this;
    const kept = lengthAfter(trial.cuts, given.text?.length ?? 0);
    if (given.text === undefined) return this.need(given.length === 1 ? 'first' : 'text');
    if (typeof char !== 'number' || trial.readsInput || given.text[kept - 1] !== textOfChar(char))
      return this.need('state');
    trial.cuts.push({ drop: 1 });
    return null;
  }

  private need(need: Need): null {
    this.trial.needs.add(need);
    return null;
  }
}
