import { CaretReached } from './caret';
import type { SymbolId, TokenId } from './ids';
import type { ParseRun } from './parse-run';
import { scanInput, skipUnknownText } from './scan-input';

/**
 * Scans the whole input for a driver that reads it once. The driver calls the result on reaching
 * each token, which classifies it, and gives the lexical errors before it what is `expected` there.
 */
export function scanAhead(run: ParseRun, expected: () => SymbolId[]): (token: TokenId) => void {
  scanInput(run, { lexical: skipUnknownText, endsBrackets: true });
  const errors = run.reports.slice();
  let passed = 0;
  return (token) => {
    while (passed < errors.length && errors[passed].start <= run.tokens.starts[token]) {
      errors[passed++].expected = expected();
    }
    if (run.isPastCaret(token)) throw new CaretReached(expected());
    run.classify(token);
  };
}
