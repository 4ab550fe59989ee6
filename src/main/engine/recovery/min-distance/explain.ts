import type { ParseRun } from '../../runtime/parse-run';
import type { Attempt, Candidate, Trace } from '../../runtime/trace';
import { traceToken } from '../../runtime/trace-window';
import { count } from '../../text/count';
import type { Corrected, Units } from './units';

const TITLE = 'Minimum distance';
const TOKENS_AHEAD = 5;

/** There is no stack to show: the search weighs all parses of the whole input at once. */
export function explainCorrection(
  run: ParseRun,
  { reports }: Corrected,
  units: Units,
  distance: number,
  steps: number,
): void {
  const edits = count(distance, `${units.name} edit`);
  const detail = `The nearest sentence is ${edits} away (${count(Math.ceil(steps), 'step')} of search).`;
  for (const [report] of reports) {
    const candidates = reports.map(([other]): Candidate => {
      const { message: text, edits } = other;
      return other === report
        ? { text, edits, verdict: 'chosen', reason: 'Part of a shortest correction.' }
        : { text, verdict: 'step', reason: 'Another part of the same correction.' };
    });
    const attempts = [{ title: TITLE, detail, candidates }];
    report.trace = { stack: [], stackHidden: 0, window: windowAt(run, report.start), attempts };
  }
}

export function explainRefusal(refusal: string): Attempt {
  return { title: TITLE, detail: `Nothing is corrected: ${refusal}.`, candidates: [] };
}

function windowAt(run: ParseRun, offset: number): Trace['window'] {
  const ends = run.tokens.ends.subarray(0, run.endToken);
  const first = ends.filter((end) => end <= offset).length;
  const window: Trace['window'] = [];
  for (let number = first > 0 ? 0 : 1; number <= TOKENS_AHEAD; number++) {
    const token = first + number - 1;
    if (token <= run.endToken) window.push(traceToken(run, token, number));
  }
  return window;
}
