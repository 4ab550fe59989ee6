// What the panic modes synchronise on: the manifest's tokens, or else the statement delimiters.
import type { Grammar } from '../../../grammar/grammar';
import type { SyncToken } from '../../../recovery/panic/panic-mode';
import type { SymbolId } from '../../../runtime/ids';
import { resolveTerminal, terminalName } from '../../option-fields';
import { statementDelimiters } from '../../punctuation';
import { hasAny, isPhrase, listsOf, rightParts } from '../../punctuation/lists';
import type { StrategyContext } from '../../strategy-definition';

export interface SyncOptions {
  syncTokens?: string[];
}

export function defaultSyncTokens(context: StrategyContext): string[] {
  return statementDelimiters(context.grammar, context.language).map((terminal) =>
    terminalName(context.language, terminal),
  );
}

export function resolveSyncTokens(context: StrategyContext, options: SyncOptions): SyncToken[] {
  const given = options.syncTokens?.map((name, index) =>
    resolveTerminal(context, name, ['syncTokens', index]),
  );
  return [...new Set(given ?? statementDelimiters(context.grammar, context.language))].map(
    (terminal) => ({
      terminal,
      phrases: phrasesDelimitedBy(context.grammar, terminal),
    }),
  );
}

/** The items of the lists that have the grammar's delimiters, and what stands right before one. */
export function delimitedPhrases(context: StrategyContext): SymbolId[] {
  const { grammar } = context;
  const delimiters = statementDelimiters(context.grammar, context.language);
  const lists = listsOf(grammar).filter((list) => hasAny(list, delimiters));
  const ended = rightParts(grammar).flatMap((right) =>
    right.filter((symbol, at) => isPhrase(grammar, symbol) && delimiters.includes(right[at + 1])),
  );
  const listSymbols = new Set(lists.map(({ symbol }) => symbol));
  const phrases = [...ended, ...lists.map(({ item }) => item)];
  const chosen = phrases.filter((symbol) => !listSymbols.has(symbol));
  return chosen.length > 0 ? [...new Set(chosen)] : [grammar.start];
}

function phrasesDelimitedBy(grammar: Grammar, terminal: SymbolId): SymbolId[] {
  const ended = grammar.rules.filter((_, rule) => rightParts(grammar)[rule].at(-1) === terminal);
  const separated = listsOf(grammar).filter(({ delimiters }) => delimiters.includes(terminal));
  return [...new Set([...ended.map(({ left }) => left), ...separated.map(({ item }) => item)])];
}
