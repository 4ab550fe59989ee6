// Recognises a language's brackets, separators and terminator from the shape of its rules.
import type { Grammar, Rule } from '../grammar/grammar';
import { reachableFrom } from '../grammar/graph';
import type { SymbolId } from '../runtime/ids';
import { isKeyword, type Language } from '../runtime/language';

export interface Punctuation {
  /** From each opening bracket to its closer. Words count: `begin` and `case` may share `end`. */
  brackets: Map<SymbolId, SymbolId>;
  /** They stand between the items of lists. */
  separators: SymbolId[];
  /** What ends statements or declarations: the semicolon, or what a language has in its place. */
  terminator?: SymbolId;
  /** The brackets of an indented block, such as INDENT and DEDENT. */
  margins: SymbolId[];
}

const MIRRORED = ['()', '[]', '{}'];
/** Marks that separate items in prose, and so in a list whose shape could be an operator's. */
const LIST_MARKS = /^[,;\n]$/;

export function findPunctuation(grammar: Grammar, language: Language): Punctuation {
  const textOf = (symbol: SymbolId): string | null => language.terminals[symbol]?.text ?? null;
  const isMark = (symbol: SymbolId): boolean =>
    textOf(symbol) !== null && !isKeyword(language.terminals[symbol]);
  const mayDelimit = (symbol: SymbolId): boolean =>
    isMark(symbol) && !MIRRORED.some((pair) => pair.includes(textOf(symbol) ?? ''));

  const separators = findSeparators(grammar, mayDelimit, textOf);
  const isPlain = (symbol: SymbolId): boolean =>
    mayDelimit(symbol) && grammar.symbols[symbol].precedence === 0;
  const indentation = language.scanner.steering?.indentation;
  const fixed = (text: string): SymbolId => language.terminals.findIndex((it) => it.text === text);
  const lineBreak = indentation?.newline ?? fixed('\n');
  const terminator = chooseTerminator(
    grammar,
    fixed(';'),
    lineBreak,
    findTerminator(grammar, isPlain),
  );
  const isBracket = (symbol: SymbolId): boolean =>
    textOf(symbol) !== null && symbol !== terminator && !separators.includes(symbol);
  const brackets = findBrackets(grammar, isBracket, textOf);
  const margins = indentation
    ? [indentation.indent, indentation.dedent]
    : findMargins(grammar, terminator, (it) => mayDelimit(it) && !brackets.has(it));
  if (margins.length > 0) brackets.set(margins[0], margins[1]);
  return { brackets, separators, terminator, margins };
}

/** The semicolon, unless the language only lets it stand between statements that share a line. */
function chooseTerminator(
  grammar: Grammar,
  semicolon: SymbolId,
  lineBreak: SymbolId,
  byShape: SymbolId | undefined,
): SymbolId | undefined {
  const other = lineBreak >= 0 ? lineBreak : byShape;
  if (semicolon < 0 || other === undefined) return semicolon < 0 ? other : semicolon;
  const followsIt = grammar.rules.some(
    ({ right }) => right.at(-2) === semicolon && right.at(-1) === other,
  );
  const endsMore = endings(grammar, other) > endings(grammar, semicolon);
  return other === lineBreak
    ? endings(grammar, semicolon) > endings(grammar, other)
      ? semicolon
      : other
    : followsIt && endsMore
      ? other
      : semicolon;
}

/** How many rules of several symbols a mark ends. */
function endings({ rules }: Grammar, mark: SymbolId): number {
  return rules.filter(({ right }) => right.length > 1 && right.at(-1) === mark).length;
}

/** In `block: TERMINATOR INDENT statements DEDENT`, where the two marks have no other use. */
function findMargins(
  { rules }: Grammar,
  terminator: SymbolId | undefined,
  isMark: (symbol: SymbolId) => boolean,
): SymbolId[] {
  for (const { right } of rules) {
    const at = right.indexOf(terminator ?? -1) + 1;
    const pair = [right[at], right[right.length - 1]];
    if (at === 0 || right.length < at + 3 || pair[0] === pair[1] || !pair.every(isMark)) continue;
    const keepsToIt = (other: Rule): boolean =>
      other.right.every(
        (symbol, index) => symbol !== pair[0] || other.right[index - 1] === terminator,
      );
    if (rules.every(keepsToIt) && pair[1] !== terminator) return pair;
  }
  return [];
}

/** In `list: list MARK item`, or its mirror image, where MARK is not an operator. */
function findSeparators(
  grammar: Grammar,
  mayDelimit: (symbol: SymbolId) => boolean,
  textOf: (symbol: SymbolId) => string | null,
): SymbolId[] {
  const lists = new Map<SymbolId, Set<SymbolId>>();
  const separators = new Set<SymbolId>();
  for (const { left, right } of grammar.rules) {
    const [first, last] = [right[0] === left, right.at(-1) === left];
    const mark = first ? right[1] : right[right.length - 2];
    if (right.length < 3 || !(first || last) || !mayDelimit(mark)) continue;
    if (first !== last) lists.set(mark, (lists.get(mark) ?? new Set<SymbolId>()).add(left));
    if (LIST_MARKS.test(textOf(mark) ?? '')) separators.add(mark);
  }
  for (const [mark, { size }] of lists) {
    if (size > 2 && grammar.symbols[mark].precedence === 0) separators.add(mark);
  }
  return [...separators].sort((a, b) => a - b);
}

/** Of the marks that can end an item of a list without separators, the one that ends most rules. */
function findTerminator(
  grammar: Grammar,
  mayDelimit: (symbol: SymbolId) => boolean,
): SymbolId | undefined {
  const { rules, symbols, terminalCount } = grammar;
  const lastSymbols = symbols.map((symbol) =>
    symbol.rules.flatMap((rule) => rules[rule].right.slice(-1)),
  );
  const itemEnds = rules.flatMap(({ left, right }) => {
    const isLeftRecursive = right[0] === left;
    if (!isLeftRecursive && right.at(-1) !== left) return [];
    const item = isLeftRecursive ? right.slice(1) : right.slice(0, -1);
    const isOperation = item.length === 1 ? item[0] < terminalCount : mayDelimit(item[0]);
    return isOperation || item.length > 1 !== item[item.length - 1] < terminalCount
      ? []
      : item.slice(-1);
  });
  const isPostfix = (mark: SymbolId): boolean =>
    rules.some(({ left, right }) => right.length === 2 && right[0] === left && right[1] === mark);
  const [best] = [...reachableFrom(itemEnds, (symbol) => lastSymbols[symbol])]
    .filter(
      (symbol) => mayDelimit(symbol) && endings(grammar, symbol) > (isPostfix(symbol) ? 1 : 0),
    )
    .sort((a, b) => endings(grammar, b) - endings(grammar, a) || a - b);
  return best;
}

/**
 * A closer has an opener before it in each of its rules, and one of those openers never goes
 * without it. An opener that could serve two closers goes to the one that ends a rule.
 */
function findBrackets(
  { rules }: Grammar,
  isBracket: (symbol: SymbolId) => boolean,
  textOf: (symbol: SymbolId) => string | null,
): Map<SymbolId, SymbolId> {
  const uses = new Map<SymbolId, Rule[]>();
  for (const rule of rules) {
    for (const symbol of new Set(rule.right.filter(isBracket))) {
      if (!uses.get(symbol)?.push(rule)) uses.set(symbol, [rule]);
    }
  }
  const rulesOf = (symbol: SymbolId): Rule[] => uses.get(symbol) ?? [];
  const needs = (opener: SymbolId, closer: SymbolId): boolean =>
    rulesOf(opener).every(({ right }) => right.lastIndexOf(closer) > right.lastIndexOf(opener));
  const endsRule = (symbol: SymbolId): boolean =>
    rulesOf(symbol).some(({ right }) => right.at(-1) === symbol);

  const brackets = new Map<SymbolId, SymbolId>();
  const symbols = [...uses.keys()].sort((a, b) => +endsRule(b) - +endsRule(a) || a - b);
  for (const pair of MIRRORED) {
    const [opener, closer] = [...pair].map((text) => symbols.find((it) => textOf(it) === text));
    if (opener !== undefined && closer !== undefined) brackets.set(opener, closer);
  }
  const isFree = (symbol: SymbolId): boolean =>
    isBracket(symbol) && !brackets.has(symbol) && ![...brackets.values()].includes(symbol);
  for (const closer of symbols) {
    if (!isFree(closer)) continue;
    const openers = rulesOf(closer).map(({ right }) => right[0]);
    const enclosesPhrase = rulesOf(closer).some(({ right }) => right.indexOf(closer) > 1);
    const isPaired =
      openers.every((opener) => opener !== closer && isFree(opener)) &&
      openers.some((opener) => needs(opener, closer));
    if (isPaired && enclosesPhrase) for (const opener of openers) brackets.set(opener, closer);
  }
  return brackets;
}
