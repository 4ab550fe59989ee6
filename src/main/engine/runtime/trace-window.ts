import type { TokenId } from './ids';
import type { ParseRun } from './parse-run';
import type { Trace, TraceToken } from './trace';

const TOKENS_AHEAD = 5;

/** The last consumed token, as number 0, and the input from `detected` on. */
export function traceWindow(run: ParseRun, detected: TokenId): Trace['window'] {
  const previous = run.consumed.at(-1);
  const window = previous === undefined ? [] : [traceToken(run, previous, 0)];
  for (let ahead = 0; ahead < TOKENS_AHEAD && detected + ahead <= run.endToken; ahead++) {
    window.push(traceToken(run, detected + ahead, ahead + 1));
  }
  return window;
}

export function traceToken(run: ParseRun, token: TokenId, number: number): TraceToken {
  return { number, text: run.labelOf(token), token: [run.kindOf(token), run.textOf(token)] };
}
