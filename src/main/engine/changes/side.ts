import { ProgramWriter } from '../bench/generating/program-writer';
import type { Compilation } from '../compile/compilation';

import type { Grammar } from '../grammar/grammar';
import type { SymbolId } from '../runtime/ids';
import type { Language } from '../runtime/language';
import type { LrTables } from '../runtime/lr-tables';
import type { Automaton } from '../tables/automaton';

/** The old version's, then the new one's. */
export type Both<Value> = readonly [Value, Value];
export type Which = 0 | 1;
export const OLD: Which = 0;
export const NEW: Which = 1;
export const EACH: Both<Which> = [OLD, NEW];

export function both<Value>(compute: (which: Which) => Value): Both<Value> {
  return [compute(OLD), compute(NEW)];
}

export function otherThan(which: Which): Which {
  return which === OLD ? NEW : OLD;
}

/** One of the two parsers that are compared. */
export interface Side {
  compilation: Compilation;
  grammar: Grammar;
  language: Language;
  automaton: Automaton;
  tables: LrTables;
  /** A nonterminal whose phrases do not count as groups, or -1. */
  overlooked: SymbolId;
  writer(): ProgramWriter;
}

/** The old version stays while the new one is typed. */
const writers = new WeakMap<Language, ProgramWriter>();

/** Throws `BuildError` or `LimitError`. */
export function sideOf(compilation: Compilation, overlookedName?: string): Side {
  const { context } = compilation;
  const { grammar, language, tables, lrKind } = context;
  return {
    compilation,
    grammar,
    language,
    automaton: tables.automaton(lrKind),
    tables: tables.lr(lrKind),
    overlooked: grammar.symbols.findIndex(({ name }) => name === overlookedName),
    writer(): ProgramWriter {
      const writer = writers.get(language) ?? new ProgramWriter(context);
      writers.set(language, writer);
      return writer;
    },
  };
}
