import { END, FIRST_TERMINAL, type SymbolId } from '../../runtime/ids';
import type { Grammar, Rule } from '../grammar';
import type { ResolvedRule } from './resolve-rules';
import type { Entry, SymbolTable } from './symbol-table';
import type { GrammarSyntax } from './syntax';

/** Numbers symbols by their place in the file, as Bison does, and adds `$accept` with its rule. */
export function numberSymbols(
  table: SymbolTable,
  resolved: readonly ResolvedRule[],
  [start, ...others]: readonly Entry[],
  settings: GrammarSyntax['settings'],
): Grammar {
  const own = table.entries
    .slice(FIRST_TERMINAL)
    .sort((a, b) => a.symbol.range.start - b.symbol.range.start);
  const { range } = start.symbol;
  const accept = table.create('$accept', range, 'nonterminal');
  const terminals = [
    ...table.entries.slice(0, FIRST_TERMINAL),
    ...own.filter(({ kind }) => kind === 'terminal'),
  ];
  const entries = [...terminals, accept, ...own.filter(({ kind }) => kind !== 'terminal')];
  const ids = new Map(entries.map((entry, id) => [entry, id]));
  const idOf = (entry: Entry): SymbolId => ids.get(entry) as SymbolId;

  const acceptRule: ResolvedRule = {
    left: accept,
    right: [start, table.entries[END]],
    range,
    rightRanges: [range, range],
    groupRange: range,
  };
  const rules = [acceptRule, ...resolved].map((rule, id): Rule => {
    rule.left.symbol.rules.push(id);
    return {
      ...rule,
      left: idOf(rule.left),
      right: rule.right.map(idOf),
      precedenceSymbol: rule.precedenceSymbol && idOf(rule.precedenceSymbol),
    };
  });
  return {
    ...settings,
    symbols: entries.map(({ symbol }) => symbol),
    terminalCount: terminals.length,
    rules,
    start: idOf(start),
    tokenOrder: orderTokens(terminals, new Set([start, ...others])),
    ...(others.length > 0 && { otherStarts: others.map(idOf) }),
    endName: table.endName,
    uselessNonterminals: [],
  };
}

/**
 * Bison numbers a token where its name is declared or its alias first stands, whichever comes
 * first. Of several start symbols, each gets a token that selects it, numbered at its first rule.
 */
function orderTokens(
  terminals: readonly Entry[],
  starts: ReadonlySet<Entry>,
): Grammar['tokenOrder'] {
  const places = terminals.map(({ symbol, firstString = Infinity }, id) => ({
    id: id as SymbolId | null,
    place: id < FIRST_TERMINAL ? -1 : Math.min(symbol.range.start, firstString),
  }));
  for (const start of starts.size > 1 ? starts : []) {
    places.push({ id: null, place: start.symbol.range.start });
  }
  return places.sort((a, b) => a.place - b.place).map(({ id }) => id);
}
