import { expectedAt, type Parse } from '../caret';
import { type SymbolId, UNDEFINED } from '../ids';
import type { Language } from '../language';
import type { TokenList } from '../token-list';
import { SKIP } from '../scanner/scanner-tables';
import { openEnds } from './open-ends';

/**
 * For a text with syntax errors: whether it is right as far as it goes. It may end in a string or
 * a comment. `input` is as in `ParseOptions`.
 */
export function endsTooEarly(
  { scanner, terminals }: Language,
  parse: Parse,
  text: string,
  input?: TokenList,
): boolean {
  const expectedAfter = (caret: number, next = ''): SymbolId[] | undefined =>
    expectedAt(parse, text.slice(0, caret) + next, { caret, input, maxDiagnostics: 0 });
  if (expectedAfter(text.length)) return true;
  if (input) return false;
  // The end of a text ends its line, even inside brackets. A token there does not.
  if (scanner.steering?.indentation && expectedAfter(text.length, 'x')) return true;
  return openEnds(scanner, text).some(({ start, kind, isLast, outcomes }) => {
    const expected = (!isLast || kind === UNDEFINED) && expectedAfter(start);
    const goesOn = (terminal: SymbolId): boolean =>
      terminals[terminal].text === null && !!outcomes?.has(terminal);
    return expected && (!outcomes || outcomes.has(SKIP) || expected.some(goesOn));
  });
}
