import type { TextEdit } from '../../text/range';
import { editText, leftOver } from '../edit-text';
import type { NodeId } from '../flat-tree';
import { END, type RuleId, type SymbolId, type TokenId } from '../ids';
import { symbolLabel } from '../language';
import type { ParseRun } from '../parse-run';
import type { ReportFields } from '../report';
import { type Trace, TRACE_STACK_DEPTH } from '../trace';
import { traceWindow } from '../trace-window';
import { describeChange, describeUnexpected } from '../wording';
import { LlStack } from './ll-stack';
import { type LlTables, NO_RULE } from './ll-tables';

/** Deletes input tokens from the detection point on, then inserts terminals. */
export interface Correction {
  deletions: number;
  insertion: readonly SymbolId[];
}

/** A correction with its made-up tokens, ready to be shown or applied. */
export interface Repair {
  message: string;
  edits: TextEdit[];
  removed: TokenId[];
  added: TokenId[];
  resume: TokenId;
}

export type Detection = Omit<ReportFields, 'method'> & { expected: SymbolId[] };

/** A predictive parse. It never goes back: what it has matched is final, in the tree as well. */
export class LlParse {
  readonly stack: LlStack;
  /** The next input token; at an error, the one on which it was detected. */
  position: TokenId = 0;
  /** The rules being matched, outermost first. Each is done when the stack is back at `depth`. */
  private readonly open: { rule: RuleId; first: NodeId; depth: number }[] = [];

  constructor(
    readonly tables: LlTables,
    readonly run: ParseRun,
  ) {
    this.stack = new LlStack(tables, run.language);
  }

  get lookahead(): SymbolId {
    return this.run.kindOf(this.position);
  }

  /** Consumes the next input token if it fits, and else changes nothing. `$end` completes the run. */
  step(): boolean {
    if (!this.consume(this.position)) return false;
    if (this.position < this.run.endToken) this.position++;
    return true;
  }

  /** A report on the next token, with all but its method. Take it before changing anything. */
  detection(): Detection {
    const { run, position } = this;
    const expected = this.stack.expected();
    return {
      ...run.rangeOf(position),
      message: describeUnexpected(run, position, expected),
      expected,
      ...(run.options.explain && { trace: this.startTrace() }),
    };
  }

  plan({ deletions, insertion }: Correction): Repair {
    const { run, position } = this;
    const resume = position + deletions;
    const removed = Array.from({ length: deletions }, (_, index) => position + index);
    const added = insertion.map((terminal) => run.invent(terminal));
    const edits = editText(run, { before: run.consumed.slice(-2), removed, added, next: resume });
    return { message: describeChange(run, removed, added, resume), edits, removed, added, resume };
  }

  apply(repair: Repair): void {
    this.position = repair.resume;
    for (const token of repair.added) {
      if (!this.consume(token)) throw new Error('a repair that does not parse');
    }
    const skipped = leftOver(this.run, repair);
    if (skipped) this.run.addSkipped(skipped);
  }

  skipTo(resume: TokenId): void {
    if (resume <= this.position) return;
    const { starts, ends } = this.run.tokens;
    this.run.addSkipped({ start: starts[this.position], end: ends[resume - 1] });
    this.position = resume;
  }

  /** Replaces the top symbol by a right part of it. */
  expand(rule: RuleId): void {
    const { stack } = this;
    const { tree } = this.run;
    const right = this.tables.rights[rule];
    stack.pop();
    if (tree) this.open.push({ rule, first: tree.count, depth: stack.depth });
    for (let index = right.length - 1; index >= 0; index--) stack.push(right[index]);
    this.closeRules();
  }

  /** Gives up on the top symbol, and skips up to `resume`. An error node stands for both. */
  abandon(resume: TokenId): void {
    const { tree } = this.run;
    const first = tree?.count ?? 0;
    this.skipTo(resume);
    tree?.addError(this.stack.top, first);
    this.stack.pop();
    this.closeRules();
  }

  private consume(token: TokenId): boolean {
    const { stack, run } = this;
    const terminal = run.kindOf(token);
    if (!stack.fits(terminal)) return false;
    run.addDropped(run.tokens.starts[token]);
    while (stack.top !== terminal) {
      const rule = stack.prediction(stack.top, terminal);
      if (rule === NO_RULE) return false;
      this.expand(rule);
    }
    stack.pop();
    if (terminal !== END) {
      run.consumed.push(token);
      run.addLeaf(token);
    }
    run.isComplete = stack.depth === 0;
    this.closeRules();
    return true;
  }

  /** The root stays open to the end, to take in whatever is skipped after its last token. */
  private closeRules(): void {
    const { open, stack, run } = this;
    const kept = run.isComplete ? 0 : 1;
    while (open.length > kept) {
      const { rule, first, depth } = open[open.length - 1];
      if (depth < stack.depth) return;
      run.tree?.addRule(rule, first);
      open.pop();
    }
  }

  private startTrace(): Trace {
    const { run } = this;
    const { symbols } = this.stack;
    const shown = symbols.slice(-TRACE_STACK_DEPTH);
    return {
      stack: shown.map((symbol) => ({ label: symbolLabel(run.language, symbol) })),
      stackHidden: symbols.length - shown.length,
      window: traceWindow(run, this.position),
      attempts: [],
    };
  }
}
