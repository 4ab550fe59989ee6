/** One run of an action: what its C may do to the scanner, and the token that comes of it. */
import { END, FIRST_TERMINAL, type SymbolId, UNDEFINED } from '../ids';
import type { ScanState } from '../scanner/scan-state';
import { type ScanMove, SKIP } from '../scanner/scanner-tables';
import { type Host, Machine } from './machine';
import {
  type ActionCode,
  type Branch,
  OWN_CHARACTER,
  type Program,
  REJECTED,
  REPORTS,
  RUN_LIMITS,
  type ScannerOperation,
} from './program';
import { charOf, charsOf, Fault, type Pointer, textOfChar, type Value } from './values';

export interface Token {
  kind: number;
  start: number;
  end: number;
  /** What the C returned, where that is no token of the grammar. Other C may know it. */
  code?: Value;
}

/** The scanner, standing after the match. */
export interface Controls {
  readonly condition: number;
  /** The top of the stack of conditions. */
  readonly saved: ScanState | null;
  readonly atLineStart: boolean;
  move(move: ScanMove): void;
  /** The next character; empty at the end. */
  take(): string;
  giveBack(text: string): void;
  /** For C that calls the scanner. */
  scan?(): Token;
  textOf?(token: Token): string;
}

/** Lexers test for the end in all these ways, and one that looks for a line break gets it. */
const PAST_THE_END = [0, -1, 10, 0, -1];
const STOP = new Error('the action ends here');
const kindsByProgram = new WeakMap<Program, Map<number, SymbolId>>();

export class ActionRun implements Host {
  report: number = REPORTS.nothing;
  /** The template of the surest report's message, unless a guess led to it. */
  message?: string;
  more = false;
  /** As in Flex, the match decides it, whatever is given back. */
  atLineStart?: boolean;
  readonly moves: ScanMove[] = [];
  /** What it returned; undefined where scanning goes on. */
  result: Value | undefined;
  /** A loop went an unknown way, so what it would have put back is not known either. */
  isLost = false;
  private hasGuessed = false;
  private isRejected = false;
  private text?: Pointer;
  private length: number;
  /** What `input` has read and `unput` has not put back. */
  private taken = '';
  private readsPastEnd = 0;

  constructor(
    protected readonly machine: Machine,
    protected readonly controls: Controls,
    protected readonly code: ActionCode,
    protected matched = '',
  ) {
    this.length = matched.length;
    if (matched) this.atLineStart = matched.endsWith('\n');
  }

  /** A terminal, `SKIP` or `REJECTED`. Throws `Fault`. */
  run(): number {
    const { routine, isStated, guess } = this.code;
    try {
      const result = this.machine.run(routine, this, this.length);
      this.result = result === this.machine.memory.globals ? null : result;
    } catch (error) {
      // After a guess, the way that led to a fault may be one that the real lexer never takes.
      const isDoubtful = error instanceof Fault && (this.hasGuessed || isStated);
      if (isDoubtful) [this.result, this.isLost] = [null, true];
      else if (error !== STOP) throw error;
    }
    if (isStated) return guess;
    if (this.isRejected) return REJECTED;
    const kind = this.verdict();
    // Nor is text called wrong on the strength of a guess.
    return kind === UNDEFINED && this.hasGuessed && guess >= FIRST_TERMINAL ? guess : kind;
  }

  operate(name: ScannerOperation, [value = null, message = null]: Value[]): Value {
    const { controls } = this;
    const { conditions } = this.machine.program;
    const number = typeof value === 'number' ? value : undefined;
    switch (name) {
      case 'condition':
        return conditions.indexOf(controls.condition);
      case 'top':
        return conditions.indexOf(controls.saved?.condition ?? 0);
      case 'depth':
        return this.stackDepth();
      case 'push':
      case 'begin':
        if (name === 'push') this.move('push');
        this.move({ begin: conditions[number ?? -1] ?? 0 });
        return value;
      case 'pop':
        this.move('pop');
        return null;
      case 'text':
        this.text ??= charsOf(this.matched);
        this.text.block.isTransient = true;
        return this.text;
      case 'length':
        return this.length;
      case 'setLength':
        return (this.length = number ?? this.length);
      case 'keep':
      case 'drop':
        if (number !== undefined) this.keep(name === 'keep' ? number : this.length - number);
        return null;
      case 'more':
        this.more = true;
        return null;
      case 'input':
        return this.input();
      case 'unput':
        if (number && number !== -1) this.unput(textOfChar(number));
        return null;
      case 'atLineStart':
        return +(this.atLineStart ?? controls.atLineStart);
      case 'setLineStart':
        this.atLineStart = !!number;
        return null;
      case 'scan':
        return this.scan();
      case 'report':
        this.complain(number ?? 0, message);
        return null;
      case 'reject':
      case 'abort':
        this.isRejected = name === 'reject';
        this.complain(REPORTS.error, message);
        throw STOP;
      default:
        return name === 'guess' ? this.guessedCode() : value;
    }
  }

  /** How far a loop that reads would have gone is not known, so it has read nothing. */
  decide({ isLoop }: Branch, guess: boolean): boolean {
    this.hasGuessed = true;
    if (isLoop) {
      this.controls.giveBack(this.taken);
      this.taken = '';
      this.isLost = true;
    }
    return guess;
  }

  protected nextToken(): Token | undefined {
    return this.controls.scan?.();
  }

  protected codeOf({ kind, code }: Token): Value {
    return code ?? this.machine.program.codes[kind];
  }

  /** Makes a token's text `yytext`. */
  protected standAfter(token: Token): void {
    this.matched = this.controls.textOf?.(token) ?? '';
    this.length = this.matched.length;
    this.text = this.atLineStart = undefined;
    this.taken = '';
  }

  protected firstCharacter(): number | null {
    return charOf(this.matched.charCodeAt(0) || 0);
  }

  protected kindOf(code: number): SymbolId {
    const { program } = this.machine;
    const kinds = kindsByProgram.get(program) ?? new Map(program.codes.map((it, id) => [it, id]));
    kindsByProgram.set(program, kinds);
    const kind = kinds.get(code) ?? (code === -1 ? END : UNDEFINED);
    return kind < FIRST_TERMINAL && kind !== END ? UNDEFINED : kind;
  }

  private complain(level: number, message: Value): void {
    if (message && !this.hasGuessed && (level > this.report || !this.message))
      this.message = this.machine.memory.textOf(message) ?? undefined;
    this.report = Math.max(this.report, level);
  }

  private scan(): Value {
    const { memory } = this.machine;
    const { steps } = memory;
    const token = this.nextToken();
    if (!token) return null;
    // A loop that drops tokens gets on; one that reads the end again and again does not.
    memory.steps = token.end > token.start ? Math.max(steps, memory.steps) : steps;
    this.standAfter(token);
    return this.codeOf(token);
  }

  private stackDepth(): number {
    let depth = 0;
    for (let { saved } = this.controls; saved; saved = saved.saved) depth++;
    return depth;
  }

  private guessedCode(): number | null {
    const { guess } = this.code;
    return guess === OWN_CHARACTER
      ? this.firstCharacter()
      : (this.machine.program.codes[guess] ?? null);
  }

  private verdict(): number {
    const { report, result } = this;
    const { isCatchAll, isInner } = this.code;
    const value = result === null ? this.guessedCode() : result;
    const kind =
      value === undefined ? SKIP : typeof value === 'number' ? this.kindOf(value) : UNDEFINED;
    const isReported = report === REPORTS.probably;
    if (report === REPORTS.error) return UNDEFINED;
    if (kind >= FIRST_TERMINAL) {
      const isUseless = (isCatchAll || isReported) && this.machine.program.unused.includes(kind);
      return isUseless || (isReported && (isCatchAll || result === null)) ? UNDEFINED : kind;
    }
    // Echoing a blank, or the inside of a comment, is no complaint.
    const echoes = (): boolean => report === REPORTS.prints && !isInner && !this.isBlank();
    return isReported || (isCatchAll && (kind === END || echoes())) ? UNDEFINED : kind;
  }

  private isBlank(): boolean {
    return /\s/.test(textOfChar(this.firstCharacter() ?? 0));
  }

  private move(move: ScanMove): void {
    this.moves.push(move);
    this.controls.move(move);
  }

  private keep(count: number): void {
    const { matched, text } = this;
    if (count < 0 || count > matched.length) return;
    this.controls.giveBack(matched.slice(count) + this.taken);
    this.taken = '';
    this.matched = matched.slice(0, (this.length = count));
    if (text) text.block.items[count] = 0;
  }

  private input(): number {
    const character = this.controls.take();
    this.taken += character;
    if (character) this.atLineStart = character === '\n';
    this.machine.memory.steps += character ? RUN_LIMITS.stepsPerCharacter : 0;
    if (character)
      return character < '\x80' ? character.charCodeAt(0) : charOf(character.charCodeAt(0)) & 0xff;
    return PAST_THE_END[this.readsPastEnd++] ?? (this.operate('abort', []) as number);
  }

  private unput(given: string): void {
    // `input` gives only a byte of a character beyond ASCII.
    const last = this.taken.slice(-1);
    this.controls.giveBack(given > '\x7f' && last > '\x7f' ? last : given);
    this.taken = this.taken.slice(0, -1);
  }
}

/** A machine with the variables at their start values, and what the set-up does to the scanner. */
export function startMachine<Made extends Machine>(
  machine: Made,
): { machine: Made; moves: ScanMove[] } {
  const moves: ScanMove[] = [];
  const controls: Controls = {
    condition: 0,
    saved: null,
    atLineStart: true,
    move: (move) => moves.push(move),
    take: () => '',
    giveBack: () => undefined,
  };
  for (const routine of machine.program.setUp) {
    new ActionRun(machine, controls, { routine, guess: UNDEFINED }).run();
  }
  machine.memory.seal();
  return { machine, moves };
}

const machines = new WeakMap<Program, ReturnType<typeof startMachine<Machine>>>();

/** Scanners share it, since each brings its own values of the variables. */
export function machineOf(program: Program): { machine: Machine; moves: ScanMove[] } {
  const started = machines.get(program) ?? startMachine(new Machine(program));
  machines.set(program, started);
  return started;
}
