import { stating } from './messages/say';
import * as common from './messages/sentences';
import type { ParseRun } from './parse-run';
import { type LexicalRecovery, Reader, type Reading } from './reader';

/** Scans the whole text into `run.tokens`. */
export function scanInput(run: ParseRun, reading: Reading = {}): void {
  new Reader(run, reading).lookAhead(0);
}

/** The textbook's lexical recovery: skip what starts no token, with one report for each run. */
export const skipUnknownText: LexicalRecovery = (run) => {
  const token = run.tokens.count - 1;
  const [start, end] = [run.tokens.starts[token], run.tokens.ends[token]];
  if (run.catalogue?.claims(run.text, start)) return;
  run.tokens.count--;
  const previous = run.reports.at(-1);
  const report =
    previous?.end === start ? previous : run.report({ start, end, method: 'scanner', message: '' });
  if (report !== previous) run.dropped.push(report);
  report.end = end;
  Object.assign(report, stating(run, common.strayTextSkipped(run.text.slice(report.start, end))));
};
