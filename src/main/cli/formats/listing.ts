// The numbered listing of Boullier and Jourdan's Fig. 3.
import type { ListingStyle } from '../../engine/compile/strategies/models/listing-style';
import type { Note } from '../../engine/runtime/report';
import { withOrigin } from '../../engine/runtime/sources/origin';
import type { Trace } from '../../engine/runtime/trace';
import { LineIndex } from '../../engine/text/line-index';
import { visibleLine } from '../terminal';
import { displayWidth } from './display-width';
import { displayed } from './excerpt';
import type { ParsedFile } from './parsed-file';
import { traceLines } from './trace';

type Entry = Note & { help?: string; trace?: Trace };

const NUMBER_WIDTH = 6;
const MARGIN = ' '.repeat(NUMBER_WIDTH + 3);

export function* listing({ text, reports }: ParsedFile, style: ListingStyle): Generator<string> {
  const lines = new LineIndex(text);
  const entries = reports
    .flatMap((report): Entry[] => [{ ...report, offset: report.start }, ...report.notes])
    .sort((a, b) => a.offset - b.offset);
  let next = 0;
  for (let line = 1; line <= lines.lineCount; line++) {
    const first = next;
    while (next < entries.length && lines.lineOf(entries[next].offset) === line) next++;
    if (line === lines.lineCount && lines.lineText(line) === '' && next === first) break;
    const here = entries.slice(first, next);
    const own = here.filter(({ included }) => !included);
    yield* annotated(lines, line, own, style);
    if (own.length < here.length) yield* includedLines(here, style);
  }
  const total = (severity: string): number => entries.filter((e) => e.severity === severity).length;
  const abstract = entries.length > 0 ? style.abstract(total('error'), total('warning')) : '';
  if (abstract !== '') yield* ['', MARGIN + visibleLine(abstract)];
}

/** The lines of included files that have entries, each under its file's name. */
function* includedLines(entries: Entry[], style: ListingStyle): Generator<string> {
  const groups = new Map<string, { file: string; lines: LineIndex; line: number; own: Entry[] }>();
  for (const entry of entries) {
    if (!entry.included) continue;
    const { file, lines, start } = entry.included;
    const line = lines.lineOf(start);
    const key = `${line} ${file}`;
    const group = groups.get(key) ?? { file, lines, line, own: [] };
    groups.set(key, group);
    group.own.push({ ...entry, offset: start });
  }
  for (const { file, lines, line, own } of groups.values()) {
    yield `${MARGIN}In ${visibleLine(file)}:`;
    own.sort((a, b) => a.offset - b.offset);
    yield* annotated(lines, line, own, style);
  }
}

function* annotated(
  lines: LineIndex,
  line: number,
  entries: Entry[],
  { titles }: ListingStyle,
): Generator<string> {
  yield `${String(line).padStart(NUMBER_WIDTH)} : ${displayed(lines.lineText(line))}`;
  if (entries.length === 0) return;
  const numbers = new Map<number, number>();
  let [arrows, labels, column, passed] = ['', '', 0, lines.lineStart(line)];
  for (const { offset } of entries) {
    if (numbers.has(offset)) continue;
    column += displayWidth(lines.text.slice(passed, offset));
    passed = offset;
    arrows = `${arrows.padEnd(column)}^`;
    labels = labels.padEnd(column) + numbers.size;
    numbers.set(offset, numbers.size);
  }
  yield MARGIN + arrows;
  if (numbers.size > 1) yield MARGIN + labels;
  for (const { offset, severity, message, help, trace, origin, included } of entries) {
    const isMarked = origin && (origin.line !== line || origin.file !== included?.file);
    const number = numbers.size > 1 ? ` (${numbers.get(offset)})` : '';
    const title = titles[severity].replace(
      /\s*:?\s*$/,
      (tail) => number + (tail || (number && ' ')),
    );
    yield visibleLine(title + (isMarked ? withOrigin(message, origin) : message));
    if (help) yield MARGIN + visibleLine(help);
    if (trace) yield* traceLines(trace);
  }
}
