// The face of an exported parser. Its public types are in `src/main/export/parser-api.d.ts`.
import type { Range } from '../../text/range';
import type { Parse } from '../caret';
import { type Diagnostic, toDiagnostics } from '../diagnostic';
import { COMMENT, complete, endsTooEarly, findComments, scanPieces } from '../editing';
import type { SymbolId } from '../ids';
import type { Language } from '../language';
import type { Classifier, ParseOptions } from '../parse-run';
import { Parser, type ParseResult, type Strategy } from '../parser';
import { isSyntaxError } from '../report';
import type { IncludedFile } from '../sources/include-reader';
import { SyntaxTree } from '../syntax-tree';
import { type Action, ActionRunner } from './actions';
import { type CallerToken, COMMENT_TYPE, readCallerTokens, terminalNamer } from './caller-tokens';
import { toLsp } from './lsp';

type Classify = (text: string, start: number) => string | undefined;

export interface StandaloneOptions {
  tree?: boolean;
  actions?: Record<string, Action | undefined>;
  classify?: Record<string, Classify | undefined>;
  text?: string;
  maxDiagnostics?: number;
  include?: (name: string, from: string | undefined) => IncludedFile | string | null | undefined;
  file?: string;
  comments?: boolean;
}

type Evaluated = ParseResult & { value?: unknown };
type TextParse = (text: string, options: StandaloneOptions, more: ParseOptions) => Evaluated;

/** What the bundle for includes and line markers adds. */
export interface Extension {
  parse(parse: TextParse, text: string, options: StandaloneOptions, more: ParseOptions): Evaluated;
  forEditor: (diagnostic: Diagnostic) => Diagnostic;
}

interface StandaloneResult {
  diagnostics: Diagnostic[];
  tree?: SyntaxTree;
  value?: unknown;
  comments?: Range[];
  readonly incomplete: boolean;
}

interface Standalone {
  parse(input: string | Iterable<CallerToken>, options?: StandaloneOptions): StandaloneResult;
  complete(text: string, offset?: number, options?: StandaloneOptions): object[];
  tokenize(text: string, options?: StandaloneOptions): CallerToken[];
  toLsp: typeof toLsp;
}

export function createStandalone(
  language: Language,
  strategy: Strategy,
  ruleNames: readonly string[],
  extension?: Extension,
): Standalone {
  const parser = new Parser(language, strategy);
  const terminalNamed = terminalNamer(language);

  function classifier(
    hooks: Record<string, Classify | undefined>,
    actions?: ActionRunner,
  ): Classifier {
    const byTerminal = new Map<SymbolId, Classify | undefined>(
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
    const actions = options.actions && new ActionRunner(language, ruleNames, options.actions, text);
    const result = parser.parse(text, {
      tree: tree || actions !== undefined,
      classifier: classify && classifier(classify, actions),
      maxDiagnostics,
      ...more,
    });
    return { ...result, ...(actions && result.tree && { value: actions.finish(result.tree) }) };
  };

  const parseWith =
    (options: StandaloneOptions) =>
    (text: string, more: ParseOptions): Evaluated =>
      extension && !more.input
        ? extension.parse(parseText, text, options, more)
        : parseText(text, options, more);
  /** For a question about a text, which builds nothing and runs no action. */
  const asking = (options?: StandaloneOptions): Parse =>
    parseWith({ ...options, tree: false, actions: undefined });

  const parse: Standalone['parse'] = (input, options = {}) => {
    const { text, tokens } =
      typeof input === 'string'
        ? { text: input, tokens: undefined }
        : readCallerTokens(language, terminalNamed, input, options.text);
    const { reports, tree, ...rest } = parseWith(options)(text, { input: tokens });
    let isIncomplete: boolean | undefined;
    return {
      diagnostics: toDiagnostics(language, text, reports),
      tree: (options.tree ?? true) && tree ? new SyntaxTree(language, text, tree) : undefined,
      ...rest,
      ...(options.comments && { comments: findComments(language.scanner, text) }),
      // It takes another parse, so only those who ask pay for it.
      get incomplete(): boolean {
        return (isIncomplete ??=
          reports.some((it) => isSyntaxError(it) && it.method !== 'include') &&
          endsTooEarly(language, asking(options), text, tokens));
      },
    };
  };

  return {
    parse,
    complete: (text, offset = text.length, options) =>
      complete(language, asking(options), text, offset).map((it) => ({
        ...it,
        terminal: language.terminals[it.terminal].name,
      })),
    tokenize: (text, options) =>
      scanPieces(language.scanner, text)
        .filter(({ kind }) => options?.comments || kind !== COMMENT)
        .map(({ kind, start, end }) => {
          const type = language.terminals[kind]?.name ?? COMMENT_TYPE;
          return { type, text: text.slice(start, end), start, end };
        }),
    toLsp: (found, document) => toLsp(extension ? found.map(extension.forEditor) : found, document),
  };
}
