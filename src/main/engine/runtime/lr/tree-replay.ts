import type { Range } from '../../text/range';
import type { FlatTree } from '../flat-tree';
import { END, type RuleId, type SymbolId } from '../ids';
import type { ParseRun } from '../parse-run';
import type { LrMachine } from './lr-machine';

/** Something that recovery did besides shifting tokens, after `at` tokens had been consumed. */
export type Intervention = { at: number } & (
  | ({ kind: 'skip' } & Range)
  | { kind: 'pop'; depth: number; symbol?: SymbolId }
  | { kind: 'reduce'; rule: RuleId }
);

/**
 * Builds the tree from the tokens as they finally stand. Since it runs behind recovery, the tree
 * never holds anything that a repair undid.
 */
export class TreeReplay {
  private shifted = 0;
  private replayed = 0;
  /** Skipped text waits for the reductions on the next token, to lie between phrases. */
  private skipped: Range[] = [];

  constructor(
    private readonly machine: LrMachine,
    private readonly run: ParseRun,
    private readonly tree: FlatTree,
  ) {}

  catchUp(interventions: readonly Intervention[]): void {
    for (; this.replayed < interventions.length; this.replayed++) {
      const intervention = interventions[this.replayed];
      this.shiftUpTo(intervention.at);
      if (intervention.kind === 'skip') this.skipped.push(intervention);
      else if (intervention.kind === 'reduce') this.machine.reduce(intervention.rule, this.tree);
      else {
        const loose = this.tree.count;
        this.addSkipped();
        this.machine.collapse(intervention.depth, intervention.symbol, loose, this.tree);
      }
    }
    this.shiftUpTo(this.run.consumed.length);
  }

  finish(): void {
    this.addSkipped();
    this.run.addDropped();
    if (this.run.isComplete) this.machine.reduceOn(END, this.tree);
  }

  private shiftUpTo(count: number): void {
    for (; this.shifted < count; this.shifted++) {
      const token = this.run.consumed[this.shifted];
      const terminal = this.run.kindOf(token);
      this.machine.reduceOn(terminal, this.tree);
      // A made-up token can stand before text that an earlier repair deleted.
      const start = this.run.tokens.starts[token];
      if (start >= (this.skipped.at(0)?.end ?? 0)) this.addSkipped();
      this.run.addDropped(start);
      this.machine.goTo(terminal, this.tree.count);
      this.run.addLeaf(token);
    }
  }

  private addSkipped(): void {
    if (this.skipped.length === 0) return;
    for (const range of this.skipped) this.run.addSkipped(range);
    this.skipped = [];
  }
}
