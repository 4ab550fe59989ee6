import { join } from 'node:path';
import bundles from 'virtual:runtime-bundles';
import type { Compilation } from '../engine/compile/compilation';
import type { Grammar } from '../engine/grammar/grammar';
import type { SearchConfig } from '../engine/recovery/search/config';
import { FIRST_TERMINAL } from '../engine/runtime/ids';
import type { Language } from '../engine/runtime/language';
import { scanText } from '../engine/runtime/scanner/scanner';
import { GENERATED_MARK } from '../project/foreign-file';
import { writeTextFile } from '../project/text-file';
import { literal, stringLiteral, UNPACK_SOURCE } from './literal';
import API_TYPES from './parser-api.d.ts?raw';

export interface ExportedFile {
  name: string;
  text: string;
}

/** Throws `BuildError`. */
export function exportParser(compilation: Compilation): ExportedFile[] {
  const { grammar, language } = compilation.context;
  const { definition, config, lexerMessages, names, catalogue, sources } = compilation.prepare();
  // Where the start symbol is repeated, the grammar's own rules keep their names.
  const written = ruleNames(compilation.grammar ?? grammar);
  const rules = ruleNames(grammar).map((name, rule) => written[rule] ?? name);
  const banner = `${GENERATED_MARK}, with the strategy "${definition.name}". Change the project, not this file.`;
  const bundle = (name: string): string => {
    const { steered, plain, bare } = bundles[name];
    const code = bare && !catalogue && isBare(language, config as SearchConfig) ? bare : plain;
    return `(() => {let bundle;${language.scanner.steering ? steered : code}return bundle;})()`;
  };
  // The innermost first.
  const layers = [
    ['lexer-messages', 'withLexerMessages', lexerMessages],
    ['names', 'withNames', names],
    ['catalogue', 'withCatalogue', catalogue],
  ] as const;
  const strategy = layers.reduce(
    (inner, [name, wrap, data]) =>
      data ? `${bundle(name)}.${wrap}(${inner}, ${literal(data)})` : inner,
    `runtime.createStrategy(${literal(config)}, language)`,
  );
  const withSources = `${bundle('sources')}.withSources`;
  const extension = sources ? `, ${withSources}(language, ${literal(sources)})` : '';
  const source = `${banner}
const runtime = ${bundle(definition.name)};
${UNPACK_SOURCE}
const language = ${literal(language)};
const strategy = ${strategy};
export const { parse, complete, tokenize, toLsp } = runtime.createStandalone(language, strategy, ${literal(rules)}${extension});
`;
  const union = (names: readonly string[]): string =>
    [...new Set(names)].map((name) => `\n  | ${stringLiteral(name)}`).join('') || ' never';
  const types = `${banner}

export type TokenName =${union(language.terminals.slice(FIRST_TERMINAL).map(({ name }) => name))};

export type NonterminalName =${union(language.nonterminals.slice(1))};

export type RuleName =${union(rules.slice(1))};
${API_TYPES.replace(/^[^]*?\/\/ -+\n/, '')}`;
  return [
    { name: 'parser.mjs', text: source },
    { name: 'parser.d.mts', text: types },
  ];
}

export function writeExport(folder: string, files: readonly ExportedFile[]): void {
  for (const { name, text } of files) writeTextFile(join(folder, name), text);
}

function isBare({ scanner }: Language, config: SearchConfig): boolean {
  const { enclosures, phrasebook, phrases } = config;
  const hasBlockComments = enclosures.some(({ isComment, close }) => isComment && close);
  const hasLineBreaks = ['\n', '\r\n', ' \n'].some((text) => scanText(scanner, text).count > 0);
  const hasWords =
    phrasebook.hasClauses || phrasebook.hasBlockWords || phrasebook.comparisons.length > 0;
  const isSimple =
    scanner.conditions.length === 1 &&
    [...scanner.actions, scanner.conditions[0].atEnd].every((it) => !it?.cuts.length);
  return isSimple && !(hasBlockComments || hasLineBreaks || hasWords || phrases);
}

/** The keys of semantic actions. They use names, which stay when an alias is reworded. */
function ruleNames({ rules, symbols }: Grammar): string[] {
  return rules.map(({ left, right }) => {
    const names = right.map((symbol) => symbols[symbol].name);
    return `${symbols[left].name}: ${names.join(' ') || '%empty'}`;
  });
}
