// A parse of a program that has includes or line markers. The strategy sees one text, and what it
// finds is mapped back, so that every offset of the result is one of the program.
import type { ParseOptions } from '../parse-run';
import type { ParseResult } from '../parser';
import type { ScannerTables } from '../scanner/scanner-tables';
import type { IncludeReader } from './include-reader';
import { Locator } from './locator';
import { restoreReports } from './restore-reports';
import { restoreTree } from './restore-tree';
import { SourceMap } from './source-map';
import { type Spliced, spliceIncludes } from './splice-includes';

/** Plain data, so that it can be exported. */
export interface SourcesConfig {
  includes: boolean;
  lineMarkers: boolean;
}

export interface SourceParse {
  config: SourcesConfig;
  tables: ScannerTables;
  program: string;
  reader: IncludeReader;
  caret?: number;
}

/** `parse` must parse `map.text`, with these options. */
export function parseSources<Result extends ParseResult>(
  { config, tables, program, reader, caret }: SourceParse,
  parse: (map: SourceMap, options: ParseOptions) => Result,
): Result {
  const spliced = config.includes ? spliceIncludes(tables, program, reader) : alone(program);
  const { map } = spliced;
  const locator = new Locator(map, config.lineMarkers ? tables : undefined);
  const result = parse(map, {
    lineAt: (offset) => locator.programLine(offset),
    caret: caret === undefined ? caret : map.fromProgram(caret),
  });
  if (result.tree && map.hasIncludes) restoreTree(result.tree, map);
  return { ...result, reports: restoreReports(result.reports, spliced, locator) };
}

function alone(program: string): Spliced {
  const map = new SourceMap(program);
  map.append({ start: 0, end: program.length });
  return { map, faults: [] };
}

/** For a parse that has no way to read files. */
export function refusing(reason: string): IncludeReader {
  return {
    read(): never {
      throw new Error(reason);
    },
  };
}
