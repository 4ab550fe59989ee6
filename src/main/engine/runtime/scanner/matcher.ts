/**
 * Longest matches in time linear in the text, however far the automaton reads before it backs up.
 *
 * After Reps, "Maximal-munch" tokenization in linear time (TOPLAS 1998): a run that meets a (state,
 * offset) pair of an earlier run shares its fate. We keep pairs only for long runs, and only one in
 * each block of the text, so ordinary input stores nothing.
 */
import { classOf } from './dfa';
import type { ScanPoint } from './scan-point';
import { DEAD, NO_MATCH, type ScannerTables } from './scanner-tables';

const BLOCK_BITS = 5;
const LONG_RUN = 2 << BLOCK_BITS;

export interface Match {
  /** The outcome of the longest match, and its end. */
  outcome: number;
  end: number;
  /** How far the automaton read, and its state there. */
  stop: number;
  stopState: number;
  /** The same, without the rules that report an error. */
  offender: number;
  offenderState: number;
}

/** Told of each match, with what came of it: a terminal or `SKIP`. */
export type MatchWatcher = (from: ScanPoint, match: Match, kind: number, to: ScanPoint) => void;

export class Matcher {
  /** No remembered run passes this offset. */
  frontier = 0;
  private readonly fates = new Map<number, Match>();

  constructor(
    readonly tables: ScannerTables,
    readonly text: string,
    readonly watcher?: MatchWatcher,
  ) {}

  longest(from: number, start: number): Match {
    const { tables, text } = this;
    const { transitions, firstDoomedState } = tables;
    const match: Match = {
      outcome: NO_MATCH,
      end: start,
      stop: start,
      stopState: from,
      offender: start,
      offenderState: from,
    };
    const pairs: number[] = [];
    while (match.stop < text.length) {
      const codePoint = text.codePointAt(match.stop) as number;
      const state = transitions[match.stopState + classOf(tables, codePoint)];
      if (state === DEAD) break;
      const offset = match.stop + (codePoint > 0xffff ? 2 : 1);
      const entersBlock = offset >> BLOCK_BITS !== match.stop >> BLOCK_BITS;
      match.stop = offset;
      match.stopState = state;
      if (state < firstDoomedState) {
        match.offender = offset;
        match.offenderState = state;
      }
      if (transitions[state] !== NO_MATCH) {
        match.outcome = transitions[state];
        match.end = offset;
      }
      if (!entersBlock) continue;
      const pair = state * (text.length + 1) + offset;
      const fate = this.fates.get(pair);
      if (fate) {
        shareFate(match, fate);
        break;
      }
      pairs.push(pair);
    }
    if (match.stop - start > LONG_RUN) {
      for (const pair of pairs) this.fates.set(pair, match);
      this.frontier = Math.max(this.frontier, match.stop);
    }
    return match;
  }
}

/** Takes from an earlier run whatever happened to it after the two met. */
function shareFate(match: Match, fate: Match): void {
  if (fate.end > match.stop) {
    match.outcome = fate.outcome;
    match.end = fate.end;
  }
  if (fate.offender > match.stop) {
    match.offender = fate.offender;
    match.offenderState = fate.offenderState;
  }
  match.stop = fate.stop;
  match.stopState = fate.stopState;
}
