import bundles, { names as shortNames } from 'virtual:runtime-bundles';
import { withoutCommand } from '../engine/command/program-tokens';
import type { Compilation } from '../engine/compile/compilation';
import { standaloneRules } from '../engine/compile/standalone-rules';
import type { SearchConfig } from '../engine/recovery/search/config';
import type { Language } from '../engine/runtime/language';
import { scanText } from '../engine/runtime/scanner/scanner';
import { GENERATED_MARK } from '../project/foreign-file';
import { literal, UNPACK_SOURCE } from './literal';
import { FUNCTIONS, parserTypes } from './parser-types';
import type { TargetName } from './target-names';

export interface ExportedFile {
  name: string;
  text: string;
}

/** Throws `BuildError`. */
export function exportParser(compilation: Compilation): ExportedFile[] {
  const banner = `${GENERATED_MARK}, with the strategy "${compilation.strategy}". Change the project, not this file.`;
  return [
    { name: 'parser.mjs', text: `${banner}\n${parserSource(compilation)}` },
    { name: 'parser.d.mts', text: `${banner}\n\n${parserTypes(compilation)}` },
  ];
}

/** What its user must know of an exported parser, if anything. */
export function exportCaveat({ sources }: Compilation, target: TargetName): string | undefined {
  if (!sources.command || target !== 'js') return undefined;
  return 'An exported parser cannot run the lexer command, so give it your lexer’s tokens: parse(tokens, { text }).';
}

function parserSource(compilation: Compilation): string {
  const { definition, sources, catalogue } = compilation.prepare();
  const prepared = compilation.starts.map((name) => compilation.startingAt(name).prepare());
  const { scanner } = compilation.context.language;
  /** Each bundle, and each datum, is written once and has a constant. */
  const constants = new Map<string, string>();
  const constant = (source: string): string => {
    if (!constants.has(source)) constants.set(source, `$${constants.size}`);
    return constants.get(source) as string;
  };
  const bundle = (name: string): string => {
    const { steered, plain, bare } = bundles[name];
    const isAllBare = (): boolean =>
      prepared.every(({ parser, config }) => isBare(parser.language, config as SearchConfig));
    const code = bare && !catalogue && (name !== 'search' || isAllBare()) ? bare : plain;
    return constant(`(() => {let bundle;${scanner.steering ? steered : code}return bundle;})()`);
  };
  const runtime = bundle(definition.name);
  const starts = prepared.map(({ parser, config, lexerMessages, names, catalogue }, index) => {
    // The parsers of several start symbols have most of their language in common.
    const language = constant(
      literal(
        withoutCommand(parser.language),
        shortNames,
        prepared.length > 1 ? constant : undefined,
      ),
    );
    // The innermost first.
    const layers = [
      ['lexer-messages', 'withLexerMessages', lexerMessages],
      ['names', 'withNames', names],
      ['catalogue', 'withCatalogue', catalogue],
    ] as const;
    const strategy = layers.reduce(
      (inner, [name, wrap, data]) =>
        data ? `${bundle(name)}.${wrap}(${inner},${literal(data, shortNames)})` : inner,
      `${runtime}.createStrategy(${literal(config, shortNames)},${language})`,
    );
    return `[${literal(compilation.starts[index])},${language},${strategy}]`;
  });
  const extension = sources
    ? `,${bundle('sources')}.withSources(${literal(sources, shortNames)})`
    : '';
  const rules = literal(standaloneRules(compilation));
  return `${UNPACK_SOURCE}
${[...constants].map(([source, name]) => `const ${name} = ${source};`).join('\n')}
export const { ${FUNCTIONS.join(', ')} } = ${runtime}.createStandalone([${starts.join()}],${rules}${extension});
`;
}

function isBare({ scanner, ignoresCase, terminals }: Language, config: SearchConfig): boolean {
  const { enclosures, phrasebook, phrases, closers, roles } = config;
  const hasBlockComments = enclosures.some(({ isComment, close }) => isComment && close);
  const hasLineBreaks = ['\n', '\r\n', ' \n'].some((text) => scanText(scanner, text).count > 0);
  const hasWords =
    phrasebook.hasClauses ||
    phrasebook.hasBlockWords ||
    phrasebook.comparisons.length > 0 ||
    closers.some((it) => it && roles[it] === 'keyword');
  const isSimple =
    scanner.conditions.length === 1 &&
    [...scanner.actions, scanner.conditions[0].atEnd].every(
      (it) => !(it && (it.cuts.length || it.moves.length || it.more || it.joins)),
    );
  const isOdd = ignoresCase || terminals.some(({ isVirtual }) => isVirtual);
  return isSimple && !(hasBlockComments || hasLineBreaks || hasWords || isOdd || phrases);
}
