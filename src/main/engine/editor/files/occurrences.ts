import type { Compilation } from '../../compile/compilation';
import type { FileRole } from '../../compile/sources';
import { readCatalogue } from '../../messages/read-catalogue';
import { symbolNamed } from '../../messages/resolve-catalogue';
import { findTerminal } from '../../runtime/find-terminal';
import { readSyntax } from '../../spec/read-syntax';
import type { Range } from '../../text/range';
import { namesInJson, type QuotedName } from './json-names';
import { flexOutlineOf } from './lexer-reading';

export interface FilePlace extends Range {
  file: FileRole;
}

/** One place that names a grammar's symbol, or one of a lexer's definitions or start conditions. */
export interface Occurrence extends FilePlace {
  space: 'symbol' | 'pattern' | 'condition';
  /** The text there may differ: it can be an alias, or have quotes. */
  name: string;
  role: 'definition' | 'declaration' | 'use';
}

const TERMINAL_SETS = ['Parser.Dont_Delete', 'Parser.Dont_Insert', 'Parser.Key_Terminals'] as const;

/** Only the grammar's own are all known while it has errors. */
export function occurrencesIn(compilation: Compilation, file: FileRole): Occurrence[] {
  const text = compilation.sources[file]?.text;
  if (text === undefined) return [];
  switch (file) {
    case 'grammar':
      return compilation.stages.grammar.reading.mentions.map(({ name, range, role }) => ({
        ...range,
        file,
        space: 'symbol',
        name,
        role,
      }));
    case 'lexer':
      return inLexer(compilation, text);
    case 'spec':
      return resolved(compilation, file, namesInSpec(text));
    case 'messages':
      return inCatalogue(compilation, text);
    case 'manifest':
    case 'profile':
      return resolved(compilation, file, namesInJson(file, text));
  }
}

export function occurrenceAt(
  compilation: Compilation,
  file: FileRole,
  offset: number,
): Occurrence | undefined {
  return occurrencesIn(compilation, file).findLast(
    ({ start, end }) => start <= offset && offset <= end,
  );
}

function inLexer(compilation: Compilation, text: string): Occurrence[] {
  const { definitions, conditions, rules } = flexOutlineOf(compilation);
  const at = (
    { start, end }: Range,
    space: Occurrence['space'],
    name: string,
    role: Occurrence['role'] = 'use',
  ): Occurrence => ({ start, end, file: 'lexer', space, name, role });
  const named = [
    ['pattern', definitions],
    ['condition', conditions],
  ] as const;
  const literals = new Set(compilation.grammar?.symbols.map(({ name }) => name));
  const returnedLiterals = [...new Set(rules.map(({ action }) => action))].flatMap(
    ({ start, end }) =>
      [...text.slice(start, end).matchAll(/\breturn[\s(]*('(?:\\.|[^\\'])')/g)]
        .map(({ 0: whole, 1: name, index }) => {
          const after = start + index + whole.length;
          return { name, range: { start: after - name.length, end: after } };
        })
        .filter(({ name }) => literals.has(name)),
  );
  return [
    ...named.flatMap(([space, entries]) =>
      entries.flatMap(({ name, range, uses }) => [
        at(range, space, name, 'definition'),
        ...uses.map((use) => at(use, space, name)),
      ]),
    ),
    ...[...(compilation.stages.lexer.reading()?.mentions ?? []), ...returnedLiterals].map(
      ({ name, range }) => at(range, 'symbol', name),
    ),
  ];
}

function namesInSpec(text: string): QuotedName[] {
  const { entries } = readSyntax(text).syntax;
  return TERMINAL_SETS.flatMap((key) => entries[key]?.members ?? []).flatMap(
    ({ first: { value, start, end } }) =>
      typeof value === 'string' ? [{ value, start: start + 1, end: end - 1 }] : [],
  );
}

function inCatalogue({ grammar, language }: Compilation, text: string): Occurrence[] {
  if (!language || !grammar) return [];
  return readCatalogue(text).written.names.flatMap(({ key, keyRange }): Occurrence[] => {
    const symbol = symbolNamed(grammar, language, key);
    const name = symbol === undefined ? key : grammar.symbols[symbol].name;
    if (symbol === undefined && !grammar.uselessNonterminals.includes(key)) return [];
    return [{ ...keyRange, file: 'messages', space: 'symbol', name, role: 'use' }];
  });
}

function resolved(compilation: Compilation, file: FileRole, names: QuotedName[]): Occurrence[] {
  const { language, grammar } = compilation;
  if (!language || !grammar) return [];
  const { conditions, definitions } = flexOutlineOf(compilation);
  const known = new Set([...language.nonterminals, ...language.terminals.map(({ name }) => name)]);
  return names.flatMap(({ value, start, end, as }): Occurrence[] => {
    const use = { start, end, file, name: value, role: 'use' } as const;
    if (as === 'condition' || as === 'pattern') {
      const declared = as === 'condition' ? conditions : definitions;
      return declared.some(({ name }) => name === value) ? [{ ...use, space: as }] : [];
    }
    if (as === 'C name') {
      const token = language.terminals.find(({ name }) => grammar.tokenPrefix + name === value);
      if (!token) return [];
      return [{ ...use, start: end - token.name.length, space: 'symbol', name: token.name }];
    }
    const terminal = as === 'grammar name' ? undefined : findTerminal(language, value);
    const name = terminal === undefined ? value : language.terminals[terminal].name;
    return known.has(name) ? [{ ...use, space: 'symbol', name }] : [];
  });
}
