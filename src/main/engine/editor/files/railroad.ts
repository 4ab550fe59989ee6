import { type Grammar, isMidRuleAction } from '../../grammar/grammar';
import type { SymbolId } from '../../runtime/ids';

interface Station {
  label: string;
  isTerminal: boolean;
}

/** Parallel tracks, of which a phrase takes one, and tracks that lead back to their start. */
export interface Junction {
  tracks: Station[][];
  /** In the order in which they are read. */
  returns: Station[][];
}

/** A nonterminal's rules as junctions in a row, with direct recursion at one end turned into a loop. */
export function railroadOf(grammar: Grammar, symbol: SymbolId): Junction[] {
  const { symbols, rules, terminalCount } = grammar;
  const stations = (right: SymbolId[]): Station[] =>
    right.map((part) => ({ label: symbols[part].name, isTerminal: part < terminalCount }));
  const junction = (tracks: SymbolId[][], returns: SymbolId[][] = []): Junction => ({
    tracks: tracks.map(stations),
    returns: returns.map(stations),
  });
  const rights = symbols[symbol].rules.map((rule) =>
    rules[rule].right.filter((part) => !isMidRuleAction(symbols[part])),
  );
  const bases = rights.filter((right) => !right.includes(symbol));
  const recursive = rights.filter((right) => right.includes(symbol));
  const onlyAt = (end: 0 | -1): boolean =>
    recursive.every(
      (right) => right.at(end) === symbol && right.indexOf(symbol) === right.lastIndexOf(symbol),
    );
  const isLeft = onlyAt(0);
  if (recursive.length === 0 || !(isLeft || onlyAt(-1))) return [junction(rights)];

  const steps = recursive.map((right) => right.filter((part) => part !== symbol));
  const [base] = bases;
  const repeatsBase = (step: SymbolId[]): boolean =>
    String(isLeft ? step.slice(-base.length) : step.slice(0, base.length)) === String(base);
  if (bases.length === 1 && base.length > 0 && steps.every(repeatsBase)) {
    const separators = steps.map((step) =>
      isLeft ? step.slice(0, -base.length) : step.slice(base.length),
    );
    return [junction(bases, separators)];
  }
  // The steps stay on forward tracks, where they read from left to right.
  const loop = junction([[], ...steps], [[]]);
  if (bases.length === 1 && base.length === 0) return [loop];
  return isLeft ? [junction(bases), loop] : [loop, junction(bases)];
}
