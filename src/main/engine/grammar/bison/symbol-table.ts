import { END } from '../../runtime/ids';
import type { Range } from '../../text/range';
import { BUILT_IN_NAMES } from '../find-symbol';
import type { GrammarSymbol } from '../grammar';
import type { ProblemList } from '../problem-list';
import type { SymbolDeclaration } from './syntax';
import type { Word } from './word-scanner';

/** One occurrence of a symbol in the source. */
export interface Mention {
  /** The symbol's name, also where the source has its string alias. */
  name: string;
  range: Range;
  role: 'declaration' | 'definition' | 'use';
}

/** A symbol before it has a number. */
export interface Entry {
  symbol: GrammarSymbol;
  kind?: 'terminal' | 'nonterminal';
  /** Whether `%token`, `%nterm` or a rule has fixed its range. Until then it is the first mention. */
  isPlaced: boolean;
  hasStringAlias: boolean;
  /** Where it is first written as a string. */
  firstString?: number;
}

const NOWHERE: Range = { start: 0, end: 0 };

/** Resolves names, literals and aliases to symbols, and records where each is mentioned. */
export class SymbolTable {
  /** The three built-in terminals come first. */
  readonly entries: Entry[] = [];
  readonly mentions: Mention[] = [];
  endName?: string;
  private readonly byKey = new Map<string, Entry>();
  private readonly byCode = new Map<number, Entry>();

  constructor(
    private readonly text: string,
    private readonly problems: ProblemList,
    declarations: readonly SymbolDeclaration[],
  ) {
    for (const name of ['$end', 'error', '$undefined']) {
      this.create(name, NOWHERE, 'terminal').isPlaced = name === 'error';
    }
    for (const [name, id] of BUILT_IN_NAMES) this.byKey.set(name, this.entries[id]);
    // A symbol can be used before the declaration that makes it another's synonym.
    for (const declaration of declarations) this.bindEnd(declaration);
    for (const declaration of declarations) this.bindAlias(declaration);
    for (const declaration of declarations) this.declare(declaration);
  }

  create(name: string, { start, end }: Range, kind?: Entry['kind']): Entry {
    const range = { start, end };
    const symbol = { name, precedence: 0, avoidInsert: false, expectUnused: false, range };
    const entry = {
      symbol: { ...symbol, rules: [] },
      kind,
      isPlaced: false,
      hasStringAlias: false,
    };
    this.entries.push(entry);
    return entry;
  }

  mention(word: Word, role: Mention['role'], entry = this.entryOf(word)): Entry {
    const range = { start: word.start, end: word.end };
    const { symbol } = entry;
    if (!entry.isPlaced && range.start < symbol.range.start) symbol.range = range;
    if (word.kind === 'string') {
      entry.firstString = Math.min(entry.firstString ?? Infinity, word.start);
    }
    const name = entry === this.entries[END] ? (this.endName ?? word.value) : symbol.name;
    this.mentions.push({ name, range, role });
    return entry;
  }

  /** Records the left part of a rule. */
  define(word: Word): Entry {
    const entry = this.mention(word, 'definition');
    if (entry.kind === 'terminal') {
      this.problems.error(word, 'token-with-rules', `${word.value} is a token, so it has no rules`);
    }
    entry.kind ??= 'nonterminal';
    return entry;
  }

  /** Finds a symbol as grmtools does, to which quotes around a name mean nothing. */
  findLoosely(word: Word): Entry | undefined {
    const { value } = word;
    const keys = [this.keyOf(word), value, `"${value}"`, `'${value}`];
    return keys.map((key) => this.byKey.get(key)).find((entry) => entry !== undefined);
  }

  private keyOf({ kind, value, start, end }: Word): string {
    if (kind === 'string') return this.text.slice(start, end);
    return kind === 'character' ? `'${value}` : value;
  }

  entryOf(word: Word): Entry {
    const key = this.keyOf(word);
    let entry = this.byKey.get(key);
    if (entry) return entry;
    entry = this.create(this.text.slice(word.start, word.end), word);
    this.byKey.set(key, entry);
    if (word.kind !== 'string' && word.kind !== 'character') return entry;
    entry.kind = 'terminal';
    entry.symbol.alias = word.value;
    if (word.kind === 'string') return entry;
    if ([...word.value].length === 1) {
      this.setCode(entry, word.value.codePointAt(0) ?? 0, word);
    } else {
      const message = `${entry.symbol.name} is more than one character; Bison needs double quotes`;
      this.problems.warning(word, 'long-character', message);
    }
    return entry;
  }

  private bindEnd({ symbol, code }: SymbolDeclaration): void {
    if (!code || Number(code.value) !== 0 || symbol.kind !== 'name' || this.endName) return;
    if ((BUILT_IN_NAMES.get(symbol.value) ?? END) !== END) return;
    this.endName = symbol.value;
    this.byKey.set(symbol.value, this.entries[END]);
    this.byCode.set(0, this.entries[END]);
  }

  private bindAlias({ symbol, alias }: SymbolDeclaration): void {
    if (!alias) return;
    const entry = this.entryOf(symbol);
    const key = this.keyOf(alias);
    const owner = this.byKey.get(key);
    if (owner === entry) return;
    if (owner || entry.hasStringAlias) {
      const message = owner
        ? `${key} is already the alias of ${owner.symbol.name}`
        : `${entry.symbol.name} already has an alias`;
      return this.problems.warning(alias, 'duplicate-alias', message);
    }
    this.byKey.set(key, entry);
    entry.hasStringAlias = true;
    if (symbol.kind === 'name') entry.symbol.alias = alias.value;
    else entry.symbol.label = alias.value;
  }

  private declare({ symbol: word, isTerminal, code, alias, precedence }: SymbolDeclaration): void {
    const entry = this.mention(word, 'declaration');
    const { symbol } = entry;
    const range = { start: word.start, end: word.end };
    const kind = isTerminal ? 'terminal' : 'nonterminal';
    if ((entry.kind ??= kind) !== kind) {
      const message = `${symbol.name} cannot be both a token and a nonterminal`;
      return this.problems.error(word, 'redeclared', message);
    }
    if (alias && this.byKey.get(this.keyOf(alias)) === entry) this.mention(alias, 'declaration');
    if (code) this.setCode(entry, Number(code.value), code);
    if (!precedence) {
      if (!entry.isPlaced) symbol.range = range;
      entry.isPlaced = true;
    } else if (symbol.precedence > 0) {
      this.problems.error(word, 'redeclared', `${symbol.name} already has a precedence`);
    } else {
      symbol.precedence = precedence.level;
      symbol.associativity = precedence.associativity;
      symbol.precedenceRange = range;
    }
  }

  private setCode(entry: Entry, code: number, range: Range): void {
    const { symbol } = entry;
    const owner = this.byCode.get(code) ?? entry;
    if (owner !== entry) {
      const message = `${symbol.name} and ${owner.symbol.name} both have the number ${code}`;
      this.problems.error(range, 'duplicate-number', message);
    } else if ((symbol.code ??= code) !== code) {
      const message = `${symbol.name} already has the number ${symbol.code}`;
      this.problems.error(range, 'redeclared', message);
    } else {
      this.byCode.set(code, entry);
    }
  }
}
