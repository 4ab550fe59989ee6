import type { LrTables } from '../lr-tables';
import type { Strategy } from '../parser';
import type { Reading } from '../reader';
import type { ScanPoint } from '../scanner/scan-point';
import { FastParse } from './fast-parse';
import type { LrParse } from './lr-parse';
import { parseWindow } from './window';

/**
 * Handles the error at `parse.position`: reports it, and repairs, skips or pops so that the parse
 * gets on. False gives up.
 */
export type Recover = () => boolean;

export interface LrRecovery extends Reading {
  /** Called once for each window with errors, so that `Recover` can keep what it learns about it. */
  start(parse: LrParse): Recover;
  /** How many tokens before an error it may look, given `ahead` too. Without it, the window is the whole text. */
  history?: number;
  /** Whether the line whose text starts at an offset is no code, so that its margin means nothing. */
  isNoCode?(text: string, offset: number): boolean;
  /** For a method that must see every reduction: from when on `Recover` takes each step itself. */
  takesOver?: 'at first error' | 'at once';
}

export type Reach = Required<Pick<LrRecovery, 'history' | 'ahead'>>;

/**
 * Makes a strategy of an LR recovery method. Correct text pays nothing for it, and an error pays for
 * its neighbourhood: only a window around it is parsed again, with a history.
 */
export function lrStrategy(tables: LrTables, recovery: LrRecovery): Strategy {
  return (run) => {
    const fast = new FastParse(tables, run, recovery.history ?? Infinity);
    let point: ScanPoint | undefined;
    do {
      if (recovery.takesOver !== 'at once') {
        run.isComplete = fast.parse(point);
        if (run.isComplete) return;
        point = fast.goBack();
      }
      point = parseWindow(run, recovery, fast.machine, point);
    } while (point);
  };
}
