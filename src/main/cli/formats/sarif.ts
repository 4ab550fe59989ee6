// SARIF 2.1.0, with repairs as fixes.
import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../../package.json';
import { codeOf, confidenceOf } from '../../engine/runtime/diagnostic';
import type { Origin, Report } from '../../engine/runtime/report';
import { LineIndex, type Span } from '../../engine/text/line-index';
import type { Range } from '../../engine/text/range';
import { SavedText } from '../../project/saved-text';
import { toJson } from '../terminal';
import type { ParsedFile } from './parsed-file';
import { ruleId, ruleOf } from './sarif-rules';

/** `failures` say why some files, or all, were not parsed. */
export function sarif(files: readonly ParsedFile[], failures: readonly string[]): string {
  const rules = new Map(files.flatMap(({ reports }) => reports.map((it) => [ruleId(it), it])));
  const encodings = new Map(files.map(({ name, format }) => [uriOf(name), format.encoding]));
  const invocation = {
    executionSuccessful: failures.length === 0,
    toolExecutionNotifications: failures.map((failure) => {
      return { level: 'error', message: messageOf(failure) };
    }),
  };
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: {
          driver: {
            name: 'Emend',
            version,
            rules: [...rules]
              .sort(([a], [b]) => (a < b ? -1 : 1))
              .map(([, report]) => ruleOf(report)),
          },
        },
        invocations: [invocation],
        artifacts: [...encodings].map(([uri, encoding]) => ({ location: { uri }, encoding })),
        columnKind: 'unicodeCodePoints',
        newlineSequences: ['\r\n', '\n', '\r'],
        // An empty list would say that files were parsed and have no errors.
        results: files.length > 0 ? files.flatMap(resultsOf) : undefined,
      },
    ],
  });
}

function resultsOf(file: ParsedFile): object[] {
  if (file.reports.length === 0) return [];
  const saved = new SavedText(file);
  const lines = new LineIndex(file.text);
  return file.reports.map((report) => result(uriOf(file.name), lines, saved, report));
}

/** A single brace would begin a placeholder. */
function messageOf(text: string): object {
  return { text: text.replace(/[{}]/g, '$&$&') };
}

function uriOf(path: string): string {
  if (isAbsolute(path)) return pathToFileURL(path).href;
  return path.toWellFormed().split(sep).map(encodeURIComponent).join('/');
}

function regionOf({ line, column, endLine, endColumn }: Span): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function result(uri: string, lines: LineIndex, saved: SavedText, report: Report): object {
  const artifactLocation = { uri };
  const region = (range: Range): object => regionOf(lines.spanOf(range));
  const location = (range: Range, origin?: Origin): object => ({
    physicalLocation: {
      artifactLocation: origin?.file === undefined ? artifactLocation : { uri: uriOf(origin.file) },
      region: origin ? regionOf(origin) : region(range),
    },
  });
  const fixes = [{ title: report.message, edits: report.edits }, ...(report.alternatives ?? [])]
    .filter(({ edits }) => edits.length > 0)
    .map(({ title, edits }) => {
      const replacements = edits.map((edit) => ({
        deletedRegion: region(edit),
        insertedContent: { text: saved.asSaved(edit).insert },
      }));
      return {
        description: messageOf(title),
        artifactChanges: [{ artifactLocation, replacements }],
      };
    });
  return {
    ruleId: ruleId(report),
    level: report.severity,
    message: messageOf(report.message + (report.help ? `\n${report.help}` : '')),
    locations: [location(report, report.origin)],
    relatedLocations: report.notes.map(({ offset, origin, message: text }, id) => {
      return { id, ...location({ start: offset, end: offset }, origin), message: messageOf(text) };
    }),
    // The first is the repair, so there are none without one.
    fixes: report.edits.length > 0 ? fixes : undefined,
    properties: {
      code: codeOf(report),
      help: report.help ?? null,
      confidence: confidenceOf(report),
    },
  };
}
