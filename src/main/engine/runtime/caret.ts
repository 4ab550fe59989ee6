import type { SymbolId } from './ids';
import type { ParseOptions } from './parse-run';

/** A parse with the option `caret` ends by throwing this, so that no driver needs a way out of its own. */
export class CaretReached {
  constructor(readonly expected: SymbolId[]) {}
}

/** Any way to parse a text: `Parser.parse`, or an exported parser's with its caller's hooks. */
export type Parse = (text: string, options: ParseOptions) => unknown;

/** Exactly the terminals that may come at an offset. Nothing if the parse ends before it. */
export function expectedAt(
  parse: Parse,
  text: string,
  options: ParseOptions & { caret: number },
): SymbolId[] | undefined {
  try {
    parse(text, options);
  } catch (thrown) {
    if (thrown instanceof CaretReached) return thrown.expected;
    throw thrown;
  }
  return undefined;
}
