import { existsSync, readFileSync } from 'node:fs';
import { compile } from '../../src/main/engine/compile/compiler';
import type { StrategyName } from '../../src/main/engine/compile/strategy-names';
import { toDiagnostics } from '../../src/main/engine/runtime/diagnostic';
import type { ParseOptions } from '../../src/main/engine/runtime/parse-run';
import type { Parser } from '../../src/main/engine/runtime/parser';
import { applyEdits } from '../../src/main/engine/text/range';

export interface Texts {
  grammar: string;
  lexer?: string;
  spec?: string;
  profile?: string;
  messages?: string;
  manifest?: object;
}

export const ONE_CHARACTER_TOKENS = '%%\n[ \\t\\r\\n]+ ;\n. return yytext[0];\n';

export function compileTexts({ grammar, lexer, spec, profile, messages, manifest }: Texts) {
  const file = (name: string, text?: string) => (text === undefined ? undefined : { name, text });
  return compile({
    grammar: { name: 'g.y', text: grammar },
    lexer: file('g.l', lexer),
    spec: file('g.recor', spec),
    profile: file('g.profile.json', profile),
    messages: file('g.messages', messages),
    manifest: file('emend.json', manifest && JSON.stringify(manifest)),
  });
}

/** The grammar at a path such as `grammars/json/json.y`, with the lexer and spec beside it. */
export function textsAt(grammarPath: string): Texts {
  const read = (extension: string) => {
    const path = grammarPath.replace(/\.y$/, extension);
    return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
  };
  return { grammar: readFileSync(grammarPath, 'utf8'), lexer: read('.l'), spec: read('.recor') };
}

export const exampleTexts = (name: string) => textsAt(`grammars/${name}/${name}.y`);

export function parserFor(texts: Texts, strategy: StrategyName, options?: object) {
  const manifest = { ...texts.manifest, ...(options && { strategies: { [strategy]: options } }) };
  return compileTexts({ ...texts, manifest }).parser(strategy);
}

/** Parses with tokens and a tree, and adds the diagnostics and the repaired text. */
export function parse(parser: Parser, text: string, options: ParseOptions = {}) {
  const result = parser.parse(text, { tokens: true, tree: true, ...options });
  const edits = result.reports.flatMap((report) => report.edits);
  return {
    reports: result.reports,
    tokens: result.tokens!,
    terminals: result.terminals!,
    tree: result.tree!,
    diagnostics: toDiagnostics(parser.language, text, result.reports),
    fixed: applyEdits(text, edits),
  };
}
