import type { Language } from '../language';
import type { ParseOptions, ParseRun } from '../parse-run';
import { Parser, type ParseResult, type Strategy } from '../parser';
import type { CaseReaders } from './include-reader';
import { parseSources, refusing, type SourcesConfig } from './parse-sources';
import type { SourceMap } from './source-map';

/** The parser of a project that has includes or line markers. */
export class SourceParser extends Parser {
  constructor(
    language: Language,
    strategy: Strategy,
    private readonly config: SourcesConfig,
    private readonly caseReaders?: CaseReaders,
  ) {
    super(language, strategy);
  }

  override parse(program: string, options: ParseOptions = {}): ParseResult {
    const { config, language } = this;
    const reader =
      options.includes ??
      this.caseReaders?.(options.caseName) ??
      refusing('the project has no folder until it is saved');
    return parseSources({ config, tables: language.scanner, program, reader }, (map, lineAt) => {
      const strategy: Strategy = (run) => {
        this.strategy(run);
        if (options.caseName !== undefined) keepOwnTokens(run, map);
      };
      return new Parser(language, strategy).parse(map.text, { ...options, lineAt });
    });
  }
}

function keepOwnTokens(run: ParseRun, map: SourceMap): void {
  const { consumed, tokens } = run;
  let kept = 0;
  for (const token of consumed) {
    const start = tokens.starts[token];
    if (map.isOwn({ start, end: start })) consumed[kept++] = token;
  }
  consumed.length = kept;
}
