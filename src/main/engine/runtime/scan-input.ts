import { END, UNDEFINED } from './ids';
import type { ParseRun } from './parse-run';
import { openScanner, type Scanner } from './scanner/scanner';
import { quote } from './wording';

const BATCH = 4096;

/**
 * Called when the last of `run.tokens` is `$undefined`. It may take that token back, push others
 * and move the scanner, provided that scanning gets on.
 */
export type LexicalRecovery = (run: ParseRun, scanner: Scanner) => void;

/** Scans the whole text into `run.tokens`. Without `recover`, `$undefined` tokens stay in. */
export function scanInput(run: ParseRun, recover?: LexicalRecovery, scan = scanText): void {
  const { input } = run.options;
  if (!input) scan(run, recover);
  for (let token = 0; input && token < input.count; token++) {
    run.tokens.push(input.kinds[token], input.starts[token], input.ends[token]);
  }
  run.endToken = run.tokens.count - 1;
}

function scanText(run: ParseRun, recover?: LexicalRecovery): void {
  const { tokens } = run;
  const scanner = openScanner(run.language.scanner, run.text);
  for (;;) {
    scanner.fill(tokens, BATCH);
    const last = tokens.kinds[tokens.count - 1];
    if (last === END) break;
    if (last === UNDEFINED) recover?.(run, scanner);
  }
}

/** The textbook's lexical recovery: skip what starts no token, with one report for each run. */
export const skipUnknownText: LexicalRecovery = (run) => {
  const token = --run.tokens.count;
  const [start, end] = [run.tokens.starts[token], run.tokens.ends[token]];
  const previous = run.reports.at(-1);
  const report =
    previous?.end === start ? previous : run.report({ start, end, method: 'scanner', message: '' });
  if (report !== previous) run.dropped.push(report);
  report.end = end;
  report.message = `skipped ${quote(run.text.slice(report.start, end))}, which starts no token`;
};
