import type { Range, TextEdit } from '../../text/range';
import { CaretReached } from '../caret';
import { dropCorrections, editText, leftOver } from '../edit-text';
import { END, type RuleId, type StateId, type SymbolId, type TokenId } from '../ids';
import type { LrTables } from '../lr-tables';
import type { ParseRun } from '../parse-run';
import type { Reader } from '../reader';
import type { ReportFields } from '../report';
import type { ScanPoint } from '../scanner/scan-point';
import { grown } from '../token-list';
import { planSplice, type Splice } from './splice';
import { INITIAL_STACK, NO_STACK, type Stack, StackForest } from './stack-forest';
import { startTrace } from './start-trace';
import type { Intervention } from './tree-replay';

/** The state of a parse before an input token, to which it can return in spite of later recoveries. */
export interface Savepoint {
  token: TokenId;
  point: ScanPoint;
  stack: Stack;
  consumed: number;
  reports: number;
  interventions: number;
  rescans: number;
}

export type Detection = Omit<ReportFields, 'method' | 'message'> & { expected: SymbolId[] };

/** An LR parse that remembers its stack before every token, for strategies to go back and edit. */
export class LrParse {
  readonly stacks: StackForest;
  readonly reader: Reader;
  /** The next input token; at an error, the one on which it was detected. */
  position: TokenId = 0;
  readonly interventions: Intervention[] = [];
  /** The stack before each consumed token, then the current one. */
  private history: Int32Array = new Int32Array(16);
  /** Where the current one is. */
  private top = 0;
  /** Consumed tokens before this index are final. */
  private settled = 0;

  /** It begins with a stack of these states. */
  constructor(
    tables: LrTables,
    readonly run: ParseRun,
    states: ArrayLike<StateId> = [0],
  ) {
    this.stacks = new StackForest(tables, run.language);
    let stack = INITIAL_STACK;
    for (let depth = 1; depth < states.length; depth++)
      stack = this.stacks.push(stack, states[depth]);
    this.history[0] = stack;
    this.reader = run.reader as Reader;
  }

  /** As the last shift or recovery left it: no reduction has been made on the next token. */
  get stack(): Stack {
    return this.history[this.top];
  }

  /** How many consumed tokens a repair may take back: those since the last edit or recovery. */
  get reach(): number {
    return this.run.consumed.length - this.settled;
  }

  /** The stack as it was before the last `back` consumed tokens. */
  stackBefore(back: number): Stack {
    return this.history[this.top - back];
  }

  /** The input token `ahead` places after the next one; `$end` past the end. */
  peek(ahead = 0): TokenId {
    return Math.min(this.position + ahead, this.run.endToken);
  }

  /** Throws once the next token is past the caret. A repair may have taken some that are. */
  stopAtCaret(): void {
    const { run, stacks } = this;
    if (!run.isPastCaret(this.position)) return;
    const back = run.consumed.length - 1 - run.consumed.findLastIndex((it) => !run.isPastCaret(it));
    throw new CaretReached(stacks.expected(this.stackBefore(back)));
  }

  /** Consumes the next input token if it fits. `$end` completes the run. */
  step(): boolean {
    const terminal = this.run.kindOf(this.position);
    const next = this.stacks.advance(this.stack, terminal);
    if (next === NO_STACK) return false;
    if (terminal === END) {
      this.run.isComplete = true;
    } else {
      this.remember(next);
      this.run.consumed.push(this.position++);
    }
    return true;
  }

  /**
   * A report on the next token, with all but its method and message. Take it before changing anything, or give
   * the stack as it was.
   */
  detection(stack = this.stack): Detection {
    const { run, position } = this;
    // What begins with a spread has a shape of its own each time, and is slow to add to.
    return {
      expected: this.stacks.expected(stack),
      state: this.stacks.state(stack),
      ...run.rangeOf(position),
      ...run.catalogue?.find(this, stack),
      ...(run.options.explain && { trace: startTrace(this) }),
    };
  }

  /** The next token; but where that opens a later line, the fault is as likely at the end of this one. */
  errorRange(): Range {
    const { run, position } = this;
    const range = run.rangeOf(position);
    const end = run.tokens.ends[run.consumed.at(-1) ?? position];
    const isOnLaterLine = end < range.start && run.lineAt(end - 1) < run.lineAt(range.start);
    return isOnLaterLine ? { start: end, end } : range;
  }

  /** The edits that `repair` would make. */
  preview(splice: Splice): TextEdit[] {
    const { changes } = planSplice(this.run, this.position, splice);
    return changes.flatMap((change) => editText(this.run, change));
  }

  /**
   * Applies a splice, whose tokens must parse, and returns its edits. A repair of characters
   * brings its own edits, and places its made-up tokens itself.
   */
  repair(splice: Splice, characterEdits?: TextEdit[]): TextEdit[] {
    const { run } = this;
    const { tokens, changes } = planSplice(run, this.position, splice);
    const edits = characterEdits ?? changes.flatMap((change) => editText(run, change));
    const kept = (run.consumed.length -= splice.back);
    this.top -= splice.back;
    for (const token of tokens) {
      this.remember(this.stacks.advance(this.stack, run.kindOf(token)));
      if (this.stack === NO_STACK) throw new Error('a repair that does not parse');
      run.consumed.push(token);
    }
    for (const change of changes) {
      dropCorrections(run, change.removed);
      this.settled = kept + change.index + change.added.length;
      const skipped = leftOver(run, change);
      if (skipped) this.record({ kind: 'skip', at: this.settled, ...skipped });
    }
    this.position = splice.resume;
    if (splice.rescanFrom) this.reader.rescanFrom(splice.resume, splice.rescanFrom);
    return edits;
  }

  private remember(stack: Stack): void {
    if (++this.top === this.history.length) this.history = grown(this.history, 4 * this.top);
    this.history[this.top] = stack;
  }

  /** Takes back the consumed tokens from an input token on. They must be within reach. */
  rewind(token: TokenId): void {
    this.run.consumed.length -= this.position - token;
    this.top -= this.position - token;
    this.position = token;
  }

  /** The token must be within reach. */
  savepoint(token: TokenId): Savepoint {
    const { run, reader } = this;
    const back = this.position - token;
    return {
      token,
      point: reader.points[token] ?? {
        ...reader.pointBefore(token),
        offset: run.tokens.starts[token],
      },
      stack: this.stackBefore(back),
      consumed: run.consumed.length - back,
      reports: run.reports.length,
      interventions: this.interventions.length,
      rescans: reader.rescans,
    };
  }

  /** Undoes all recoveries since, with their reports. The scanner must have made none, and the tree must lag. */
  restore({ token, point, stack, consumed, reports, interventions, rescans }: Savepoint): void {
    const { run, reader } = this;
    run.consumed.length = this.settled = consumed;
    this.history[(this.top = consumed)] = stack;
    run.reports.length = reports;
    this.interventions.length = interventions;
    this.position = token;
    while ((run.dropped.at(-1)?.end ?? 0) > point.offset) run.dropped.pop();
    if (reader.rescans > rescans) reader.rescanFrom(token, point);
  }

  /** Skips the input up to `resume`. Text skipped just before `popTo` goes into its error node. */
  skipTo(resume: TokenId): void {
    if (resume <= this.position) return;
    const { starts, ends } = this.run.tokens;
    const [start, end] = [starts[this.position], ends[resume - 1]];
    this.record({ kind: 'skip', at: this.settle(), start, end });
    this.position = resume;
  }

  /**
   * Pops to `stack`, a lower part of the current one, and takes its transition on `symbol` if one
   * is given. The popped subtrees become the children of an error node.
   */
  popTo(stack: Stack, symbol?: SymbolId): void {
    const depth = this.stacks.depth(stack);
    this.record({ kind: 'pop', at: this.settle(), depth, symbol });
    this.replaceStack(symbol === undefined ? stack : this.stacks.goTo(stack, symbol));
  }

  /** Reduces whatever the next token is. */
  reduce(rule: RuleId): void {
    this.record({ kind: 'reduce', at: this.settle(), rule });
    this.replaceStack(this.stacks.reduce(this.stack, rule));
  }

  /** Makes the reductions that no next token could prevent, and all that is consumed final. */
  finishPhrases(): void {
    const { stacks, run } = this;
    const terminal = run.kindOf(this.position);
    const fits = stacks.canAdvance(this.stack, terminal);
    for (let rule; (rule = stacks.onlyReduction(this.stack)) !== undefined;) {
      // Reducing must not let in a token that %nonassoc forbids.
      if (stacks.canAdvance(stacks.reduce(this.stack, rule), terminal) !== fits) break;
      this.reduce(rule);
    }
    this.settle();
  }

  /** Makes all consumed tokens final, and returns their number. */
  settle(): number {
    return (this.settled = this.run.consumed.length);
  }

  /** Only the tree needs to know. */
  private record(intervention: Intervention): void {
    if (this.run.tree) this.interventions.push(intervention);
  }

  private replaceStack(stack: Stack): void {
    this.history[this.top] = stack;
  }
}
