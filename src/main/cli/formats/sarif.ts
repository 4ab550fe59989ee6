// SARIF 2.1.0, with repairs as fixes.
import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../../package.json';
import type { Origin, Report } from '../../engine/runtime/report';
import { LineIndex, type Span } from '../../engine/text/line-index';
import type { Range } from '../../engine/text/range';
import { toJson } from '../terminal';
import type { ParsedFile } from './parsed-file';

export function sarif(files: readonly ParsedFile[]): string {
  const methods = new Set(files.flatMap(({ reports }) => reports.map(({ method }) => method)));
  const rules = [...methods].sort().map((method) => ({
    id: ruleId(method),
    shortDescription: { text: `A syntax error, handled by the method "${method}"` },
  }));
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Emend', version, rules } },
        columnKind: 'unicodeCodePoints',
        newlineSequences: ['\r\n', '\n', '\r'],
        results: files.flatMap(({ name, text, reports }) => {
          const lines = new LineIndex(text);
          return reports.map((report) => result(uriOf(name), lines, report));
        }),
      },
    ],
  });
}

function ruleId(method: string): string {
  return `syntax/${method}`;
}

function uriOf(path: string): string {
  if (isAbsolute(path)) return pathToFileURL(path).href;
  return path.toWellFormed().split(sep).map(encodeURIComponent).join('/');
}

function regionOf({ line, column, endLine, endColumn }: Span): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function result(uri: string, lines: LineIndex, report: Report): object {
  const artifactLocation = { uri };
  const region = (range: Range): object => regionOf(lines.spanOf(range));
  const location = (range: Range, origin?: Origin): object => ({
    physicalLocation: {
      artifactLocation: origin?.file === undefined ? artifactLocation : { uri: uriOf(origin.file) },
      region: origin ? regionOf(origin) : region(range),
    },
  });
  const replacements = report.edits.map((edit) => ({
    deletedRegion: region(edit),
    insertedContent: { text: edit.insert },
  }));
  const message = { text: report.message };
  return {
    ruleId: ruleId(report.method),
    level: report.severity,
    message,
    locations: [location(report, report.origin)],
    relatedLocations: report.notes.map(({ offset, origin, message: text }, id) => {
      return { id, ...location({ start: offset, end: offset }, origin), message: { text } };
    }),
    fixes: replacements.length
      ? [{ description: message, artifactChanges: [{ artifactLocation, replacements }] }]
      : undefined,
  };
}
