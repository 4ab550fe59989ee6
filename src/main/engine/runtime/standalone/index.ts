// The face of an exported parser. Its public types are in `src/main/export/parser-api.d.ts`.
import { type Diagnostic, toDiagnostics } from '../diagnostic';
import type { SymbolId } from '../ids';
import type { Language } from '../language';
import type { Classifier, ParseOptions } from '../parse-run';
import { Parser, type ParseResult, type Strategy } from '../parser';
import type { IncludedFile } from '../sources/include-reader';
import { SyntaxTree } from '../syntax-tree';
import { type Action, ActionRunner } from './actions';
import { type CallerToken, readCallerTokens, terminalNamer } from './caller-tokens';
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
}

type Evaluated = ParseResult & { value?: unknown };
type TextParse = (text: string, options: StandaloneOptions, more: ParseOptions) => Evaluated;

/** What the bundle for includes and line markers adds. */
export interface Extension {
  parse(parse: TextParse, text: string, options: StandaloneOptions): Evaluated;
  forEditor: (diagnostic: Diagnostic) => Diagnostic;
}

interface StandaloneResult {
  diagnostics: Diagnostic[];
  tree?: SyntaxTree;
  value?: unknown;
}

interface Standalone {
  parse(input: string | Iterable<CallerToken>, options?: StandaloneOptions): StandaloneResult;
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

  const parse: Standalone['parse'] = (input, options = {}) => {
    const { text, tokens } =
      typeof input === 'string'
        ? { text: input, tokens: undefined }
        : readCallerTokens(language, terminalNamed, input, options.text);
    const { reports, tree, ...rest } =
      extension && !tokens
        ? extension.parse(parseText, text, options)
        : parseText(text, options, { input: tokens });
    return {
      diagnostics: toDiagnostics(language, text, reports),
      tree: (options.tree ?? true) && tree ? new SyntaxTree(language, text, tree) : undefined,
      ...rest,
    };
  };

  return {
    parse,
    toLsp: (found, document) => toLsp(extension ? found.map(extension.forEditor) : found, document),
  };
}
