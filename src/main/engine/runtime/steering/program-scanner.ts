/** A scanner whose actions may run C, and put text back that is not the source's. */
import { LimitError } from '../../text/limit-error';
import { END, FIRST_TERMINAL, UNDEFINED } from '../ids';
import { shorten } from '../scanner/cuts';
import { startState } from '../scanner/dfa';
import { type Match, Matcher } from '../scanner/matcher';
import { PlainScanner } from '../scanner/plain-scanner';
import { plainAction, RuleRunner } from '../scanner/rule-runner';
import type { ScanPoint } from '../scanner/scan-point';
import type { ScanState } from '../scanner/scan-state';
import { FIRST_ACTION, NO_MATCH, type ScanAction, SKIP } from '../scanner/scanner-tables';
import { TokenList } from '../token-list';
import { ActionRun, type Controls, machineOf, type Token } from './action-run';
import type { Machine } from './machine';
import { type ActionCode, type Program, REJECTED, REPORTS, RUN_LIMITS } from './program';
import { Fault, type Value } from './values';

/** A match that starts in text that was put back sees this much of the source. */
const WINDOW = 4096;

export class ProgramScanner extends PlainScanner implements Controls {
  readonly machine: Machine;
  /** Nothing before this offset can be read again. */
  private floor = 0;
  /** Where the last match was made, if text was put back: that and the source after it. */
  private window?: Matcher;
  private readonly scratch = new TokenList(2);
  /** What the last action returned, if that was no token of the grammar. */
  private foreign?: Value;

  constructor(
    matcher: Matcher,
    program: Program,
    private readonly throwsFaults: boolean,
  ) {
    super(matcher);
    const { machine, moves } = machineOf(program);
    this.machine = machine;
    this.mostIdleSteps = throwsFaults ? RUN_LIMITS.idleSteps : RUN_LIMITS.trialIdleSteps;
    for (const move of moves) this.move(move);
  }

  get condition(): number {
    return this.state.condition;
  }

  get saved(): ScanState | null {
    return this.state.saved;
  }

  get atLineStart(): boolean {
    return this.startsLine(this.offset);
  }

  set atLineStart(atLineStart: boolean) {
    this.sought = { offset: this.offset, atLineStart };
  }

  /** The state's memory is the variables, and after a line break the text that was put back. */
  private get variables(): string {
    const { memory } = this.state;
    return memory.slice(0, memory.indexOf('\n') >>> 0);
  }

  private get putBack(): string {
    return this.state.memory.slice(this.variables.length + 1);
  }

  override point(): ScanPoint {
    return this.putBack ? { ...super.point(), isAhead: true } : super.point();
  }

  take(): string {
    const { putBack, text, offset } = this;
    if (putBack) this.remember(this.variables, putBack.slice(1));
    else if (offset < text.length)
      this.offset = text[offset] === '\r' ? this.after(offset) : offset + 1;
    return putBack[0] ?? this.folded(text.slice(offset, this.offset));
  }

  /** As far as it is the text that was just read, the scanner only steps back. */
  giveBack(given: string): void {
    const { text, putBack } = this;
    let length = given.length;
    for (; length > 0 && !putBack && this.offset > this.floor; length--) {
      const isPair = this.offset - 2 >= this.floor && text.startsWith('\r\n', this.offset - 2);
      const start = this.offset - (isPair && this.tables.foldsLineEnds ? 2 : 1);
      if (this.folded(text.slice(start, this.offset)) !== given[length - 1]) break;
      this.offset = start;
    }
    if (length + putBack.length > RUN_LIMITS.knownItems) {
      throw new Fault(`puts back more than the limit of ${RUN_LIMITS.knownItems} characters`);
    }
    if (length > 0) this.remember(this.variables, given.slice(0, length) + putBack);
  }

  scan(): Token {
    this.keepVariables();
    return this.next();
  }

  /** An action may ask for a token while its own is being made. */
  next(): Token {
    const { scratch } = this;
    this.foreign = undefined;
    this.fill(scratch, 1);
    scratch.count = 0;
    const kind = scratch.kinds[0];
    const code = kind === UNDEFINED ? this.foreign : undefined;
    return { kind, start: scratch.starts[0], end: scratch.ends[0], code };
  }

  textOf({ start, end }: Token): string {
    return this.folded(this.text.slice(start, end));
  }

  /** Runs C on this scanner's variables. A fault is a lexical error, unless it is thrown. */
  run(action: ActionRun): number {
    const { memory } = this.machine;
    memory.restore(this.variables);
    memory.budget = this.throwsFaults ? RUN_LIMITS.steps : RUN_LIMITS.trialSteps;
    try {
      return action.run();
    } catch (error) {
      if (error instanceof Fault) return this.fail(error);
      throw error;
    } finally {
      this.keepVariables();
      if (action.atLineStart !== undefined) this.atLineStart = action.atLineStart;
    }
  }

  /** Brings the state up to date with the C that is running. */
  keepVariables(): void {
    this.remember(this.machine.memory.save(), this.putBack);
  }

  fail({ place, message }: Pick<Fault, 'place' | 'message'>): number {
    if (!this.throwsFaults) return UNDEFINED;
    throw new LimitError(`the lexer's C at ${place} ${message}`, Math.min(this.floor, this.offset));
  }

  /** Whether so many steps that consume no text are the most that may come in a row. */
  isIdleLimit(steps: number): boolean {
    return steps === this.mostIdleSteps || steps * this.state.memory.length > RUN_LIMITS.idleMemory;
  }

  /** The `file:line` of a routine. */
  placeOf(routine: number): string | undefined {
    return this.machine.program.routines[routine].instructions[0]?.place;
  }

  /** For C that runs between matches. */
  settle(): void {
    this.floor = this.offset;
  }

  protected override mayScanPlain(): boolean {
    return super.mayScanPlain() && !this.putBack;
  }

  protected override finish(): void {
    this.remember(this.variables, '');
    super.finish();
  }

  protected override match(point: ScanPoint): Match {
    const { tables, putBack, text, offset } = this;
    this.window = putBack
      ? new Matcher(tables, putBack + text.slice(offset, offset + WINDOW))
      : undefined;
    if (!this.window) return super.match(point);
    const match = this.window.longest(startState(tables, point), 0);
    return { ...match, end: match.end + offset, offender: offset };
  }

  protected override act(action: ScanAction, point: ScanPoint, match: Match): ScanAction {
    if (!action.code && !this.window) return super.act(action, point, match);
    const source = this.window ?? this.matcher;
    const start = this.window ? 0 : point.offset;
    let rule = action;
    let end = start + match.end - point.offset;
    for (;;) {
      const done = this.actOn(rule, point, source, start, end);
      // An end that was put there stops one parse, and its driver goes on with the rest of the text.
      const isPause = done.kind === END && this.offset === point.offset && this.window;
      if (done.kind !== REJECTED) return isPause ? { ...done, kind: SKIP } : done;
      this.offset = point.offset;
      this.sought = point;
      this.remember(
        this.variables,
        point.state.memory.slice(point.state.memory.indexOf('\n') + 1 || Infinity),
      );
      [rule, end] = this.nextBest(rule, point, source.text.slice(start, end));
      end += start;
    }
  }

  private actOn(
    rule: ScanAction,
    point: ScanPoint,
    source: Matcher,
    start: number,
    end: number,
  ): ScanAction {
    const cutter = source === this.matcher ? this : new RuleRunner(source);
    const kept = rule.cuts.reduce((rest, cut) => shorten(cutter, cut, start, rest), end);
    const matched = source.text.slice(start, kept);
    const { putBack } = this;
    this.floor = point.offset;
    this.offset = point.offset + Math.max(0, matched.length - putBack.length);
    this.remember(this.variables, putBack.slice(matched.length));
    if (putBack) this.atLineStart = matched.endsWith('\n');
    if (!rule.code) {
      for (const move of rule.moves) this.move(move);
      return rule;
    }
    // After an include, what was kept may stand in another file.
    this.floor = Math.max(0, point.offset - point.more);
    const more = this.text.slice(this.floor, point.offset);
    return this.runCode(rule, rule.code, point, this.folded(more + matched));
  }

  private runCode(rule: ScanAction, code: ActionCode, point: ScanPoint, text: string): ScanAction {
    const run = new ActionRun(this.machine, this, code, text);
    const { putBack } = this;
    let kind = this.run(run);
    this.foreign = kind === UNDEFINED && run.report < REPORTS.probably ? run.result : undefined;
    if (run.isLost) this.remember(this.variables, putBack);
    if (this.isIdleLimit(point.idleSteps + 1) && this.offset < this.text.length) {
      const message = `consumes no text in ${point.idleSteps + 1} actions, which is the limit`;
      kind = this.fail({ place: this.placeOf(code.routine), message });
    }
    const { moves, more, message } = run;
    const ends =
      kind === UNDEFINED ? moves.length > 0 || !text : kind >= FIRST_TERMINAL && moves.length > 0;
    return { ...rule, kind, moves, more, message, joins: rule.joins && ends };
  }

  /** After `REJECT`: a later rule for the same text, or else the best for a shorter one. */
  private nextBest({ code }: ScanAction, point: ScanPoint, text: string): [ScanAction, number] {
    const { tables } = this;
    const later = code?.later?.[2 * point.state.condition + +point.atLineStart] ?? 0;
    let match = new Matcher(tables, text).longest(later, 0);
    if (match.end < text.length) {
      match = new Matcher(tables, text.slice(0, -1)).longest(startState(tables, point), 0);
    }
    if (match.outcome === NO_MATCH) return [plainAction(UNDEFINED), 1];
    return [tables.actions[FIRST_ACTION - match.outcome] ?? plainAction(match.outcome), match.end];
  }

  private folded(text: string): string {
    return this.tables.foldsLineEnds ? text.replace(/\r\n?/g, '\n') : text;
  }

  private remember(variables: string, putBack: string): void {
    const { condition, saved, memory } = this.state;
    const changed = putBack ? `${variables}\n${putBack}` : variables;
    if (changed !== memory) this.state = this.states.intern(condition, saved, changed);
  }
}
