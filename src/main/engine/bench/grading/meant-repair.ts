// Single repairs, set against a case's intended program.
import type { CaseSource } from '../../compile/sources';
import type { Parser } from '../../runtime/parser';
import type { Report } from '../../runtime/report';
import type { Candidate } from '../../runtime/trace';
import { applyEdits, type Range, type TextEdit } from '../../text/range';
import { distanceBetween, tokenise, type Word } from './compare-tokens';
import { intentionOf } from './grade';
import { editsOnlyBlankLines } from './line-breaks';
import { editsToGo } from './match';
import { repairedText } from '../cases/replay';

/** How many reports are searched for one that went wrong. */
const MAX_SEARCHED = 20;

type Repair = Pick<Candidate, 'edits' | 'inserted'>;

/** One error of a case: `reports[index]`. */
export interface CaseError {
  parser: Parser;
  source: CaseSource;
  reports: readonly Report[];
  index: number;
}

/** Whether a repair of the error is part of a shortest way to the intended program. */
export function isMeant(error: CaseError, { edits, inserted }: Repair): boolean {
  const { source, parser } = error;
  const { language } = parser;
  const intention = intentionOf(language, source);
  if (!intention || !edits) return false;
  const settled = settledEdits(error, edits);
  const all = [...settled, ...edits];
  const places = edits.map((edit) => placeAfter(all, edit));
  const isMadeUp = ({ terminal, text, start, end }: Word): boolean =>
    !!inserted?.includes(terminal) &&
    text === language.terminals[terminal].sample &&
    places.some((place) => place.start <= start && end <= place.end);
  const from = tokenise(language, applyEdits(source.program, settled));
  const via = tokenise(language, applyEdits(source.program, all), isMadeUp);
  const made = distanceBetween(from, via).edits;
  if (made === 0) return editsOnlyBlankLines(source.program, edits);
  return made + editsToGo(from, via, intention) === distanceBetween(from, intention).edits;
}

/** Where the text that `edit` inserts lies, once all the edits are made. */
function placeAfter(all: readonly TextEdit[], edit: TextEdit): Range {
  const ordered = all.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const start = ordered
    .slice(0, ordered.indexOf(edit))
    .reduce((offset, it) => offset + it.insert.length - (it.end - it.start), edit.start);
  return { start, end: start + edit.insert.length };
}

/** A scanner's repair may need the next one to complete it, as a deletion needs an insertion. */
export function wasMeant(error: CaseError): boolean {
  const { method, edits, trace } = error.reports[error.index];
  const candidates = trace?.attempts.flatMap((attempt) => attempt.candidates);
  const inserted = candidates?.find(({ verdict }) => verdict === 'chosen')?.inserted;
  if (isMeant(error, { edits, inserted })) return true;
  const next = error.reports.at(error.index + 1);
  if (method !== 'scanner' || !next) return false;
  return edits.length === 0 ? next.repaired : isMeant(error, { edits: [...edits, ...next.edits] });
}

/**
 * The error nearest to `offset`; without one, the first whose repair was not meant. Its index is -1
 * if there is none. Traces are dear, so the reports after it may have none.
 */
export function traceError(parser: Parser, source: CaseSource, offset?: number): CaseError {
  const plain = parser.parse(source.program, { caseName: source.name }).reports;
  const last = offset === undefined ? MAX_SEARCHED - 1 : nearest(plain, offset);
  const reports = withTraces(parser, source, plain, last + 1);
  const errorAt = (index: number): CaseError => ({ parser, source, reports, index });
  if (offset !== undefined) return errorAt(last);
  const wrong = reports.findIndex((_, index) => index <= last && !wasMeant(errorAt(index)));
  return errorAt(Math.max(wrong, Math.min(0, reports.length - 1)));
}

/** The `plain` reports, of which at least the first `count` have their traces. */
function withTraces(parser: Parser, source: CaseSource, plain: Report[], count: number): Report[] {
  const { program, name: caseName } = source;
  // A scanner makes all its reports before the parser makes its first.
  const maxDiagnostics = count + plain.filter(({ method }) => method === 'scanner').length;
  const traced = parser
    .parse(program, { explain: true, maxDiagnostics, caseName })
    .reports.slice(0, count);
  const keyOf = (reports: Report[]): string =>
    JSON.stringify(reports.map(({ message, edits, expected }) => [message, edits, expected]));
  // Some strategies complete their reports only at the end of the parse.
  if (keyOf(traced) === keyOf(plain.slice(0, count))) return [...traced, ...plain.slice(count)];
  return parser.parse(program, { explain: true, caseName }).reports;
}

function nearest(reports: readonly Report[], offset: number): number {
  const distances = reports.map(({ start }) => Math.abs(start - offset));
  return distances.indexOf(distances.reduce((least, one) => Math.min(least, one), Infinity));
}

/** The program with this repair of the error, and with the repairs that follow from that. */
export function intendedWith(error: CaseError, { edits = [] }: Repair): string {
  const text = applyEdits(error.source.program, [...settledEdits(error, edits), ...edits]);
  return repairedText(text, error.parser.parse(text, { caseName: error.source.name }).reports);
}

/** The repairs that were made before this error was met, less those that `edits` replace. */
export function settledEdits(
  { reports, index }: CaseError,
  edits: readonly TextEdit[],
): TextEdit[] {
  const isScanned = reports[index].method !== 'scanner';
  return reports
    .filter(({ method }, at) => at < index || (isScanned && method === 'scanner'))
    .flatMap((report) => report.edits)
    .filter((made) => edits.every(({ start, end }) => made.end <= start || end <= made.start));
}
