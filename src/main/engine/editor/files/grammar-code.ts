/** The C in a grammar's file, and the symbols that it names. */
import { WordScanner } from '../../grammar/bison/word-scanner';
import { findSymbol } from '../../grammar/find-symbol';
import { type Grammar, isMidRuleAction } from '../../grammar/grammar';
import { ProblemList } from '../../grammar/problem-list';
import { cTokensOf } from '../../c/tokens';
import type { SymbolId } from '../../runtime/ids';
import type { Range } from '../../text/range';

const NAMED_REFERENCE = /([$@](?:<[^>]*>)?)(?:([A-Za-z_]\w*)|\[([\w.-]+)\])/y;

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

/** Where actions say `$name` or `@name`, and where any C has a token's name. */
export function namesInCode(grammar: Grammar, text: string, name: string): Range[] {
  const symbol = findSymbol(grammar, name);
  if (symbol === undefined) return [];
  const references = namedReferences(grammar, text, symbol, name);
  if (symbol >= grammar.terminalCount) return references;
  const constants = codeRanges(text)
    .filter(({ start, end }) => text.slice(start, end).includes(name))
    .flatMap((range) => cTokensOf(text, range))
    .filter((token) => token.type === 'name' && token.text === grammar.tokenPrefix + name)
    .filter(
      ({ start }) =>
        !/(?:[$@.]|->|[$@]\[|[$@]<[^>]*>)$/.test(text.slice(Math.max(0, start - 80), start)),
    )
    .map(({ end }) => ({ start: end - name.length, end }));
  return [...references, ...constants];
}

function namedReferences(grammar: Grammar, text: string, symbol: SymbolId, name: string): Range[] {
  return grammar.rules.flatMap(({ left, right, range, rightRanges, action }) => {
    if (left !== symbol && !right.includes(symbol)) return [];
    // `term[name]` takes the name for itself.
    if (
      text
        .slice(range.start, range.end)
        .match(/(?<![$@>])\[[^\]]*\]/g)
        ?.includes(`[${name}]`)
    )
      return [];
    const actions = rightRanges.filter((_, at) => isMidRuleAction(grammar.symbols[right[at]]));
    return [...actions, ...(action ? [action] : [])]
      .flatMap((code) => cTokensOf(text, code))
      .flatMap(({ start }) => {
        NAMED_REFERENCE.lastIndex = start;
        const [, sigil, bare, bracketed] = NAMED_REFERENCE.exec(text) ?? [];
        if (sigil === undefined || (bare ?? bracketed) !== name) return [];
        const first = start + sigil.length + (bare ? 0 : 1);
        return [{ start: first, end: first + name.length }];
      });
  });
}
