/** The C in a grammar's file, and the symbols that it names. */
import { WordScanner } from '../../grammar/bison/word-scanner';
import { findSymbol } from '../../grammar/find-symbol';
import type { Grammar } from '../../grammar/grammar';
import { ProblemList } from '../../grammar/problem-list';
import { cTokensOf } from '../../c/tokens';
import type { Range } from '../../text/range';

/** Prologues, braced code and the epilogue. It needs no sound grammar. */
export function codeRanges(text: string): Range[] {
  const scanner = new WordScanner(text, new ProblemList());
  const ranges: Range[] = [];
  let sections = 0;
  for (let word = scanner.next(); word.kind !== 'end'; word = scanner.next()) {
    if (word.kind === 'code' || word.kind === 'prologue') ranges.push(word);
    if (word.kind === '%%' && ++sections === 2)
      return [...ranges, { start: word.end, end: text.length + 1 }];
  }
  return ranges;
}

/** Where the C has a token's constant. A `$name` or `@name` is among the grammar's own mentions. */
export function namesInCode(grammar: Grammar, text: string, name: string): Range[] {
  const symbol = findSymbol(grammar, name);
  if (symbol === undefined || symbol >= grammar.terminalCount) return [];
  return codeRanges(text)
    .filter(({ start, end }) => text.slice(start, end).includes(name))
    .flatMap((range) => cTokensOf(text, range))
    .filter((token) => token.type === 'name' && token.text === grammar.tokenPrefix + name)
    .filter(
      ({ start }) =>
        !/(?:[$@.]|->|[$@]\[|[$@]<[^>]*>)$/.test(text.slice(Math.max(0, start - 80), start)),
    )
    .map(({ end }) => ({ start: end - name.length, end }));
}
