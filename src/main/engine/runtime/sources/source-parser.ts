import type { Language } from '../language';
import type { ParseOptions } from '../parse-run';
import { Parser, type ParseResult, type Strategy } from '../parser';
import type { CaseReaders } from './include-reader';
import { parseSources, refusing, type SourcesConfig } from './parse-sources';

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
    const sources = { config, tables: language.scanner, program, reader, caret: options.caret };
    return parseSources(sources, (map, mapped) => {
      const lists = (start: number): boolean =>
        options.caseName === undefined || map.isOwn({ start, end: start });
      return super.parse(map.text, { ...options, ...mapped, lists });
    });
  }
}
