import type { Grammar } from '../grammar/grammar';
import { END, ERROR, FIRST_TERMINAL, type SymbolId, UNDEFINED } from '../runtime/ids';
import { charOf } from '../runtime/steering/values';

/** All that compiling a lexer takes from a grammar. */
export interface TerminalFacts {
  terminals: { name: string; alias?: string; code?: number; isUsed: boolean }[];
  tokenPrefix: string;
  namePrefix?: string;
  endName?: string;
}

export function terminalFactsOf(grammar: Grammar): TerminalFacts {
  const used = new Set(grammar.rules.flatMap((rule) => rule.right));
  return {
    terminals: grammar.symbols
      .slice(0, grammar.terminalCount)
      .map(({ name, alias, code }, id) => ({ name, alias, code, isUsed: used.has(id) })),
    tokenPrefix: grammar.tokenPrefix ?? '',
    namePrefix: grammar.namePrefix,
    endName: grammar.endName,
  };
}

const BUILT_IN_NAMES: [string, SymbolId][] = [
  ['YYEOF', END],
  ['YYerror', ERROR],
  ['YYERRCODE', ERROR],
  ['YYUNDEF', UNDEFINED],
];

const NAME_PREFIX = /^(?:[A-Za-z]{0,8}_|[a-z]{1,3}(?=[A-Z]{2}))/;
const NAME_SUFFIX = /_(?:P|T|K|KW|SYM|TOK|TOKEN|KEYWORD)?$/;

/** Per terminal, its name in lower case without what marks it as a token's: `K_IF` is `if`. */
function bareNames(terminals: TerminalFacts['terminals']): string[] {
  const prefixes = terminals.map(({ name }) => NAME_PREFIX.exec(name)?.[0] ?? '');
  const counts = new Map<string, number>();
  for (const prefix of prefixes) counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
  const isCommon = (prefix: string): boolean =>
    (counts.get(prefix) ?? 0) >= Math.max(2, terminals.length / 8);
  return terminals.map(({ name }, id) =>
    name
      .slice(isCommon(prefixes[id]) ? prefixes[id].length : 0)
      .replace(NAME_SUFFIX, '')
      .toLowerCase(),
  );
}

/** As Bison numbers them. */
function codesOf(terminals: TerminalFacts['terminals']): number[] {
  let last = terminals.reduce(
    (most, { name, code = 0 }) => (name.startsWith("'") ? most : Math.max(most, code)),
    257,
  );
  return terminals.map(({ name, code }, id) => {
    if (id < FIRST_TERMINAL) return [0, 256, 257][id];
    return code === undefined ? ++last : name.startsWith("'") ? charOf(code) : code;
  });
}

/** Finds terminals by the ways in which C code and the manifest refer to them. */
export class TerminalIndex {
  readonly terminals: TerminalFacts['terminals'];
  /** The terminals that `return yytext[0]` can mean, by character. */
  readonly characters = new Map<number, SymbolId>();
  /** By terminal, what `yylex` returns for it. */
  readonly codes: number[];
  private readonly bareNames: string[];
  private readonly byName = new Map(BUILT_IN_NAMES);
  private readonly byAlias = new Map<string, SymbolId>();
  private readonly byWord = new Map<string, SymbolId>();

  constructor(
    private readonly facts: TerminalFacts,
    /** The token of undeclared names, if the manifest says which that is. */
    private readonly identifier?: string,
  ) {
    this.terminals = facts.terminals;
    this.codes = codesOf(this.terminals);
    this.bareNames = bareNames(this.terminals);
    for (const [name, id] of facts.namePrefix ? BUILT_IN_NAMES : []) {
      this.byName.set(name.replace('YY', facts.namePrefix?.toUpperCase() ?? ''), id);
    }
    if (facts.endName) this.byName.set(facts.endName, END);
    this.terminals.forEach(({ name, alias, code }, id) => {
      if (id < FIRST_TERMINAL) return;
      this.byName.set(name, id);
      if (code !== undefined && (code < 256 || name.startsWith("'"))) this.characters.set(code, id);
      if (alias !== undefined && !this.byAlias.has(alias)) this.byAlias.set(alias, id);
      if (!this.byWord.has(this.bareNames[id])) this.byWord.set(this.bareNames[id], id);
      this.byWord.set(name.toLowerCase(), id);
    });
    for (const [alias, id] of this.byAlias) this.byWord.set(alias.toLowerCase(), id);
  }

  /** The terminal in a C name such as `NUM`, `TOK_NUM` or `make_NUM`, and where its name starts. */
  inCName(name: string): { id: SymbolId; offset: number } | undefined {
    for (const prefix of [this.facts.tokenPrefix, '', 'make_']) {
      const id = name.startsWith(prefix) ? this.byName.get(name.slice(prefix.length)) : undefined;
      if (id !== undefined) return { id, offset: prefix.length };
    }
    return undefined;
  }

  withCode(code: number): SymbolId | undefined {
    const id = this.codes.indexOf(code);
    return id < 0 ? undefined : id;
  }

  withAlias(alias: string): SymbolId | undefined {
    return this.byAlias.get(alias);
  }

  withNameOrAlias(text: string): SymbolId | undefined {
    return this.byName.get(text) ?? this.byAlias.get(text);
  }

  /** As grmtools finds a terminal: quotes around its name mean nothing. One in use comes first. */
  withBareName(name: string): SymbolId | undefined {
    const ids = [name, `"${name}"`, `'${name}'`]
      .map((spelling) => this.byName.get(spelling))
      .concat(this.byAlias.get(name))
      .filter((id): id is SymbolId => id !== undefined && id >= FIRST_TERMINAL);
    return ids.find((id) => this.terminals[id].isUsed) ?? ids.at(0);
  }

  /** The terminal whose alias or name is a word, in any case. */
  forWord(word: string): SymbolId | undefined {
    return this.byAlias.get(word) ?? this.byWord.get(word.toLowerCase());
  }

  /** Its name in lower case, without what marks it as a token's. */
  bareNameOf(id: SymbolId): string {
    return this.bareNames[id];
  }

  /** How a terminal would be written, were it a keyword. */
  wordOf(id: SymbolId): string {
    return this.terminals[id].alias ?? this.bareNames[id];
  }

  isIdentifier(id: SymbolId): boolean {
    if (this.identifier) return id === this.withNameOrAlias(this.identifier);
    return /^(id|ident|identifier)$/.test(this.bareNames[id] ?? '');
  }

  names(): Iterable<string> {
    return this.byName.keys();
  }
}
