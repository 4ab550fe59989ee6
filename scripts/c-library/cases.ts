// A text and its tokens, as `driver.c` reads them.
import type { Grammar } from '../../src/main/engine/grammar/grammar';
import { tokenNumbers } from '../../src/main/engine/grammar/token-numbers';
import type { Language } from '../../src/main/engine/runtime/language';
import { scanText } from '../../src/main/engine/runtime/scanner/scanner';

export type CaseToken = [terminal: number, start: number, end: number];

export interface Case {
  text: string;
  tokens: CaseToken[];
}

export function scanCase({ scanner }: Language, text: string): Case {
  const { kinds, starts, ends, count } = scanText(scanner, text);
  return {
    text,
    tokens: Array.from({ length: count }, (_, at) => [kinds[at], starts[at], ends[at]]),
  };
}

export function encodeCases(grammar: Grammar, cases: readonly Case[]): Buffer {
  const numbers = tokenNumbers(grammar);
  const words = (values: number[]): Buffer => Buffer.from(Int32Array.from(values).buffer);
  return Buffer.concat(
    cases.flatMap(({ text, tokens }) => {
      const bytes = Buffer.from(text);
      let [offset, byte] = [0, 0];
      const byteAt = (next: number): number =>
        (byte += Buffer.byteLength(text.slice(offset, (offset = next))));
      const places = tokens.flatMap(([terminal, start, end]) => [
        numbers[terminal],
        byteAt(start),
        byteAt(end),
      ]);
      return [words([bytes.length, tokens.length]), bytes, words(places)];
    }),
  );
}
