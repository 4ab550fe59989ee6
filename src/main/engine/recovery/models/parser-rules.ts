import { END, type StateId, type SymbolId } from '../../runtime/ids';
import { insertableTerminals, isKeyword, type Language } from '../../runtime/language';
import { actionOf, type LrTables } from '../../runtime/lr-tables';
import { spellingDistance } from '../../text/spelling';
import { asDescription } from './messages';
import { type ModelShape, shapesInUse } from './model-shape';
import type { ParserSpec } from './spec';

/** The parser's part of a spec, arranged for looking things up. It serves every parse. */
export class ParserRules {
  readonly shapes: (ModelShape | undefined)[];
  readonly dontDelete: ReadonlySet<SymbolId>;
  readonly dontInsert: ReadonlySet<SymbolId>;
  readonly keyTerminals: ReadonlySet<SymbolId>;
  /** Fixed terminals before generic ones, then by character code. */
  private readonly preference: SymbolId[];
  private readonly keywords: { terminal: SymbolId; word: string }[];
  private readonly terminalsByState: SymbolId[][] = [];
  private readonly nonterminalsByState: SymbolId[][] = [];

  constructor(
    readonly spec: ParserSpec,
    private readonly tables: LrTables,
    private readonly language: Language,
  ) {
    const { terminals } = language;
    this.shapes = shapesInUse(spec.models, 'parser');
    this.dontDelete = new Set(spec.dontDelete);
    this.dontInsert = new Set(spec.dontInsert);
    // Where lines end statements, a spec that names no key terminal need not give up the rest.
    const lineEnd = language.scanner.steering?.indentation?.newline ?? END;
    this.keyTerminals = new Set([
      END,
      ...(spec.keyTerminals.length ? spec.keyTerminals : [lineEnd]),
    ]);
    this.preference = insertableTerminals(language).sort((a, b) => {
      const [first, second] = [terminals[a], terminals[b]];
      const byKind = Number(first.text === null) - Number(second.text === null);
      return byKind || Number(first.label > second.label) - Number(first.label < second.label);
    });
    this.keywords = this.preference
      .filter((terminal) => isKeyword(terminals[terminal]))
      .map((terminal) => ({ terminal, word: this.fold(terminals[terminal].label) }));
  }

  /** The terminals on which a state has an action, in order of preference. */
  terminalsOf(state: StateId): SymbolId[] {
    return (this.terminalsByState[state] ??= this.withAction(state, this.preference));
  }

  nonterminalsOf(state: StateId): SymbolId[] {
    const { terminals, nonterminals } = this.language;
    return (this.nonterminalsByState[state] ??= this.withAction(
      state,
      nonterminals.map((_, index) => terminals.length + index),
    ));
  }

  /**
   * The keywords one character added, lost, changed or swapped away from a text. A short text is
   * near several, and one that has its very letters is the likeliest, so that comes first.
   */
  keywordsNear(text: string): SymbolId[] {
    const folded = this.fold(text);
    const near = this.keywords.filter(({ word }) => spellingDistance(folded, word, 1) <= 1);
    const letters = (word: string): string => [...word].sort().join('');
    const differs = (word: string): number => Number(letters(word) !== letters(folded));
    return near.sort((a, b) => differs(a.word) - differs(b.word)).map(({ terminal }) => terminal);
  }

  /** What `%n` and `%s` show for a terminal. */
  nameOf(terminal: SymbolId): string {
    if (terminal === END) return this.spec.eof;
    const { text, label, name, sample } = this.language.terminals[terminal];
    const words = this.language.vocabulary.names[terminal];
    if (words && sample && !sample.trim()) return asDescription(words);
    if (text !== null || label.startsWith('%')) return label;
    return label === name ? `%${name}` : asDescription(label);
  }

  private withAction(state: StateId, symbols: readonly SymbolId[]): SymbolId[] {
    return symbols.filter((symbol) => actionOf(this.tables, state, symbol) !== 0);
  }

  private fold(text: string): string {
    return this.language.ignoresCase ? text.toLowerCase() : text;
  }
}
