/** The stage of a compilation that makes a language of a grammar, a lexer and the project's C. */
import { commandScanner } from '../command/command-scanner';
import type { CommandLanguage } from '../command/program-tokens';
import { LR_KINDS, type TableKind } from '../grammar/grammar';
import { compileCommandLexer, compileLexer } from '../lexer/compile-lexer';
import { lexerFields, type LexerSettings } from '../lexer/lexer-options';
import { LimitError } from '../text/limit-error';
import { buildLanguage } from './build-language';
import type { GrammarStage, LexerStage } from './compilation';
import type { Manifest } from './manifest';
import { lazy } from './memo';
import type { NamesOptions } from './names';
import type { ProjectSources, SourceFile } from './sources';
import { withSteeringParser } from './steering-parser';

/** All that the stage depends on, besides the grammar's text. */
export interface LexerInput {
  grammarName: string;
  lexer?: SourceFile;
  /** The identity of the lexer command. */
  command?: string;
  named: SourceFile[];
  headers: SourceFile[];
  settings: LexerSettings;
  names?: NamesOptions;
  tableKind?: TableKind;
}

export function lexerInput(
  { grammar, lexer, command, code = [] }: ProjectSources,
  manifest: Partial<Manifest> = {},
): LexerInput {
  const paths = (manifest.files?.code ?? []).map(
    (path) => `/${path.replaceAll('\\', '/').replace(/^(\.\.?\/)*/, '')}`,
  );
  const isNamed = ({ name }: SourceFile): boolean =>
    paths.some((path) => `/${name}`.endsWith(path));
  return {
    grammarName: grammar.name,
    lexer,
    command: command?.identity,
    named: code.filter(isNamed),
    headers: code.filter((file) => !isNamed(file)),
    settings: Object.fromEntries(
      Object.entries(manifest).filter(([field]) => field in lexerFields),
    ),
    names: manifest.names?.tokens && manifest.names,
    tableKind: manifest.tables,
  };
}

export function lexerStage(
  { reading: { grammar }, tables }: GrammarStage,
  sources: ProjectSources,
  { lexer: file, named, headers, settings, names, tableKind }: LexerInput,
): LexerStage {
  const code = file && { lexer: file, grammar: sources.grammar, named, headers };
  const { command } = sources;
  const reading = lazy(() => {
    if (!grammar) return undefined;
    if (!command) return compileLexer(code, grammar, settings, names);
    const probed = compileCommandLexer(command, grammar);
    if (!code) return probed;
    // The Flex file decides nothing then, but it can still be navigated, and follows a renaming.
    const { mentions, outline } = compileLexer(code, grammar);
    return { ...probed, mentions, outline };
  });
  const language = lazy((): CommandLanguage | undefined => {
    const lexer = reading()?.lexer;
    if (!grammar || !tables || !lexer) return undefined;
    const lrKind = LR_KINDS.find((kind) => kind === tableKind) ?? grammar.tableKind ?? 'lalr';
    const context = { sources, grammar, language: buildLanguage(grammar, lexer), tables, lrKind };
    if (command) return { ...context.language, scanByCommand: commandScanner(command, grammar) };
    try {
      return withSteeringParser(context, lexer, names);
    } catch (error) {
      // The check of the tables reports it.
      if (error instanceof LimitError) return context.language;
      throw error;
    }
  });
  return { reading, language };
}
