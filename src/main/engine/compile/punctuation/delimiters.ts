// The tokens that part or end the items of lists.
import type { Grammar } from '../../grammar/grammar';
import { reachableFrom } from '../../grammar/graph';
import type { SymbolId } from '../../runtime/ids';
import {
  endings,
  hasAny,
  isPhrase,
  isToken,
  lastTokensOf,
  type List,
  listsOf,
  repetitionsOf,
  rightParts,
} from './lists';

/** Marks that separate items in prose, and so in a list whose shape could be an operator's. */
const LIST_MARKS = /^[,;\n]$/;
/** Items that can end in more tokens than this have no real terminator among them. */
const MOST_SEPARATORS = 3;

/** In `list: list MARK item`, or its mirror image, where MARK is not an operator. */
export function findSeparators(
  grammar: Grammar,
  mayDelimit: (symbol: SymbolId) => boolean,
  textOf: (symbol: SymbolId) => string | null,
): SymbolId[] {
  const lists = new Map<SymbolId, Set<SymbolId>>();
  const separators = new Set<SymbolId>();
  for (const { symbol, rest, joint, isTwoSided } of repetitionsOf(grammar)) {
    if (rest.length < 2 || !mayDelimit(joint)) continue;
    if (!isTwoSided) lists.set(joint, (lists.get(joint) ?? new Set<SymbolId>()).add(symbol));
    if (LIST_MARKS.test(textOf(joint) ?? '')) separators.add(joint);
  }
  for (const [mark, { size }] of lists) {
    if (size > 2 && grammar.symbols[mark].precedence === 0) separators.add(mark);
  }
  return [...separators].sort((a, b) => a - b);
}

/** Of the marks that can end an item of a list without separators, the one that ends most rules. */
export function terminatorByShape(
  grammar: Grammar,
  mayDelimit: (symbol: SymbolId) => boolean,
): SymbolId | undefined {
  const repetitions = repetitionsOf(grammar);
  const itemEnds = repetitions.flatMap(({ rest }) => {
    const last = rest[rest.length - 1];
    const isItem =
      rest.length === 1
        ? isPhrase(grammar, last)
        : !mayDelimit(rest[0]) && !isPhrase(grammar, last);
    return isItem ? last : [];
  });
  const isPostfix = (mark: SymbolId): boolean =>
    grammar.rules.some(
      ({ left, right }) => right.length === 2 && right[0] === left && right[1] === mark,
    );
  return lastTokensOf(grammar, itemEnds)
    .filter((mark) => mayDelimit(mark) && endings(grammar, mark) > (isPostfix(mark) ? 1 : 0))
    .sort((a, b) => endings(grammar, b) - endings(grammar, a) || a - b)
    .at(0);
}

/** The semicolon, unless the language only lets it stand between statements that share a line. */
export function chooseTerminator(
  grammar: Grammar,
  semicolon: SymbolId | undefined,
  lineBreak: SymbolId | undefined,
  byShape: SymbolId | undefined,
): SymbolId | undefined {
  const rival = lineBreak ?? byShape;
  if (semicolon === undefined || rival === undefined) return semicolon ?? rival;
  const lead = endings(grammar, rival) - endings(grammar, semicolon);
  if (rival === lineBreak) return lead >= 0 ? rival : semicolon;
  // Another mark must show that it stands for the end of a line, by following a last semicolon.
  const followsIt = grammar.rules.some(
    ({ right }) => right.at(-2) === semicolon && right.at(-1) === rival,
  );
  return followsIt && lead > 0 ? rival : semicolon;
}

/** Those of the list of largest phrases, and the tokens that close only lists which have them. */
export function findStatementDelimiters(
  grammar: Grammar,
  terminator: SymbolId | undefined,
): SymbolId[] {
  const lists = listsOf(grammar).filter(({ delimiters }) => delimiters.length > 0);
  const separators = mainSeparators(grammar, terminator, lists);
  const isDelimited = (list: List): boolean => hasAny(list, separators);
  const plain = lists.filter((list) => !isDelimited(list));
  const ambiguous = closersOf(grammar, plain);
  const closers = closersOf(grammar, lists.filter(isDelimited)).filter(
    (terminal) => !ambiguous.includes(terminal),
  );
  return [...new Set([...separators, ...closers])];
}

/** Where statements and expressions hold each other, all are as large, and the outermost counts. */
function mainSeparators(
  grammar: Grammar,
  terminator: SymbolId | undefined,
  lists: readonly List[],
): SymbolId[] {
  const outermostFirst = [...partsOf(grammar, grammar.start)];
  const [main] = lists
    .map((list) => ({ ...list, size: partsOf(grammar, list.item).size }))
    .sort(
      (a, b) =>
        b.size - a.size || outermostFirst.indexOf(a.symbol) - outermostFirst.indexOf(b.symbol),
    );
  const all = lists
    .filter(({ symbol }) => symbol === main.symbol)
    .flatMap((list) => list.delimiters);
  const separators = [...new Set(all)];
  if (terminator === undefined) return separators;
  return separators.length > MOST_SEPARATORS
    ? [terminator]
    : [...new Set([terminator, ...separators])];
}

function closersOf(grammar: Grammar, lists: readonly List[]): SymbolId[] {
  const symbols = new Set(lists.map(({ symbol }) => symbol));
  return rightParts(grammar).flatMap((right) =>
    right.filter((symbol, at) => isToken(grammar, symbol) && symbols.has(right[at - 1])),
  );
}

/** The nonterminals that a phrase can hold. */
function partsOf(grammar: Grammar, phrase: SymbolId): Set<SymbolId> {
  return reachableFrom([phrase], (symbol) =>
    grammar.symbols[symbol].rules
      .flatMap((rule) => rightParts(grammar)[rule])
      .filter((part) => isPhrase(grammar, part)),
  );
}
