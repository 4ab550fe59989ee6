// The face of an exported parser, and of the library's.
import type { Parse } from '../caret';
import { type Diagnostic, toDiagnostics } from '../diagnostic';
import { COMMENT, complete, endsTooEarly, findComments, scanPieces } from '../editing';
import type { SymbolId } from '../ids';
import type { Language } from '../language';
import type { Classifier, ParseOptions } from '../parse-run';
import { Parser, type ParseResult, type Strategy } from '../parser';
import { isSyntaxError } from '../report';
import type { ScannerTables } from '../scanner/scanner-tables';
import { SyntaxTree } from '../syntax-tree';
import { ActionRunner } from './actions';
import type * as Api from './api';
import { COMMENT_TYPE, readCallerTokens, terminalNamer } from './caller-tokens';
import { toLsp } from './lsp';

/** The parser for one `%start` symbol. All have the same symbols and rules. */
export type Start = [name: string, language: Language, strategy: Strategy];

/** By rule: its key among actions, and its link for `TreeShape`. */
export type Rules = [names: readonly string[], links: Uint8Array];

type Evaluated = ParseResult & { value?: unknown };
type TextParse = (text: string, options: Api.ParseOptions, more: ParseOptions) => Evaluated;

/** What the bundle for includes and line markers adds. */
export interface Extension {
  parse(parse: TextParse, tables: ScannerTables, ...what: Parameters<TextParse>): Evaluated;
  forEditor: (diagnostic: Diagnostic) => Diagnostic;
}

export function createStandalone(
  starts: readonly Start[],
  [ruleNames, links]: Rules,
  extension?: Extension,
): Api.Parser {
  const parsers = starts.map(([, language, strategy]) => new Parser(language, strategy));
  const terminalNamed = terminalNamer(parsers[0].language);

  function parserFor({ start = starts[0][0] }: Api.ScanOptions): Parser {
    const parser = parsers[starts.findIndex(([name]) => name === start)];
    if (!parser) throw new TypeError(`the grammar has no start symbol "${start}"`);
    return parser;
  }

  function classifier(
    hooks: Api.ParseOptions['classify'] & {},
    actions?: ActionRunner,
  ): Classifier {
    const byTerminal = new Map(
      Object.entries(hooks).map(([name, hook]) => [terminalNamed(name), hook]),
    );
    return {
      terminals: new Set(byTerminal.keys()),
      needsTree: actions !== undefined,
      classify(run, token): SymbolId {
        if (run.tree) actions?.catchUp(run.tree);
        const terminal = run.kindOf(token);
        const name = byTerminal.get(terminal)?.(run.labelOf(token), run.tokens.starts[token]);
        return name ? terminalNamed(name) : terminal;
      },
    };
  }

  const parseText: TextParse = (text, options, more) => {
    const { tree = true, classify, maxDiagnostics } = options;
    const parser = parserFor(options);
    const actions =
      options.actions && new ActionRunner(parser.language, ruleNames, options.actions, text);
    const result = parser.parse(text, {
      tree: tree || actions !== undefined,
      classifier: classify && classifier(classify, actions),
      maxDiagnostics,
      ...more,
    });
    return { ...result, ...(actions && result.tree && { value: actions.finish(result.tree) }) };
  };

  const parseSources: TextParse = (text, options, more) =>
    extension && !more.input
      ? extension.parse(parseText, parserFor(options).language.scanner, text, options, more)
      : parseText(text, options, more);

  /** For a question about a text, which builds nothing and runs no action. */
  function asking(options: Api.ParseOptions): Parse {
    return (text, more) =>
      parseSources(text, { ...options, tree: false, actions: undefined }, more);
  }

  function parse(
    input: string | Iterable<Api.Token>,
    options: Api.ParseOptions = {},
  ): Api.ParseResult {
    const { language } = parserFor(options);
    const { text, tokens } =
      typeof input === 'string'
        ? { text: input, tokens: undefined }
        : readCallerTokens(language, terminalNamed, input, options.text);
    const { reports, tree, ...rest } = parseSources(text, options, { input: tokens });
    const shape = { links: options.flatLists ? links : undefined, unitRules: options.unitRules };
    let isIncomplete: boolean | undefined;
    return {
      diagnostics: toDiagnostics(language, text, reports),
      tree:
        (options.tree ?? true) && tree ? new SyntaxTree(language, text, tree, shape) : undefined,
      ...rest,
      ...(options.comments && { comments: findComments(language.scanner, text) }),
      // It takes another parse, so only those who ask pay for it.
      get incomplete(): boolean {
        return (isIncomplete ??=
          reports.some((it) => isSyntaxError(it) && it.method !== 'include') &&
          endsTooEarly(language, asking(options), text, tokens));
      },
    };
  }

  return {
    parse: parse as Api.Parser['parse'],
    complete(text, offset = text.length, options = {}): Api.Completion[] {
      const { language } = parserFor(options);
      return complete(language, asking(options), text, offset).map((it) => ({
        ...it,
        terminal: language.terminals[it.terminal].name,
      }));
    },
    tokenize(text, options = {}): Api.ScannedToken[] {
      const { scanner, terminals } = parserFor(options).language;
      return scanPieces(scanner, text)
        .filter(({ kind }) => options.comments || kind !== COMMENT)
        .map(({ kind, start, end }) => {
          const type = terminals[kind]?.name ?? COMMENT_TYPE;
          return { type, text: text.slice(start, end), start, end };
        });
    },
    toLsp: (found, document) => toLsp(extension ? found.map(extension.forEditor) : found, document),
  };
}
