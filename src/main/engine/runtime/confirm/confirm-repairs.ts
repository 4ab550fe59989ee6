// A strategy repairs tokens, but the user gets a text, and an edit can change how the text around it
// is scanned: a quote pairs up with another, two tokens run together, a bracket joins lines. So a
// repair stands only if the edited text is read as it was parsed, and, where nothing is left
// unrepaired, parses.
import { applyEdits, type Range, type TextEdit } from '../../text/range';
import { say } from '../messages/say';
import * as common from '../messages/sentences';
import type { ParseRun } from '../parse-run';
import { isSyntaxError, type Report } from '../report';
import type { ScanPoint } from '../scanner/scan-point';
import { isFutile, trimBlanks } from '../textless';
import { type EditedText, readEdited } from './edited-text';
import { misreadings } from './misreadings';
import { touchedOffsets } from './remains';

/** Each round scans the whole window. The last withdraws all repairs from the first suspect on. */
const MOST_ROUNDS = 8;
/** One fault can bring others, so a round blames one repair, and only later ones this many times more. */
const GROWTH = 4;

/** Where a text has its first syntax error. */
export type Judge = (text: string) => number | undefined;

/** Call it after the strategy. A repair that does not hold becomes a plain report. */
export function confirmRepairs(run: ParseRun, judge: Judge): void {
  confirmWindow(run);
  const reports = run.reports.filter(isSyntaxError);
  // A caller's classifier knows only the original text.
  if (!run.isInDoubt || run.options.classifier || !reports.every(({ repaired }) => repaired))
    return;
  const edits = editsOf(reports);
  let error = judge(applyEdits(run.text, edits));
  if (error === undefined) return;
  for (const { start, end, insert } of edits) {
    if (error > start) error = Math.max(start, error - insert.length) + end - start;
  }
  withdraw(run, reports, blamed(inOrder(reports), [{ start: error, end: error }]));
  confirmWindow(run, undefined, true);
}

/**
 * Compares the tokens of the open window, which ends at `until` or with the text, with those of its
 * edited text. If all its errors are repaired, returns the point that this text leads to.
 */
export function confirmWindow(
  run: ParseRun,
  until?: ScanPoint,
  hadRepairs = false,
): ScanPoint | undefined {
  const reports = run.reports.slice(run.closedReports).filter(isSyntaxError);
  if (!hadRepairs && !reports.some(({ repaired }) => repaired)) return undefined;
  let suspects = reports.filter(({ edits }) => edits.some(isFutile));
  withdraw(run, reports, suspects);
  // Of the caller's own tokens there is no text to scan.
  for (let round = 0; !run.options.input && round < MOST_ROUNDS; round++) {
    if (!reports.some(({ repaired }) => repaired)) break;
    const edits = editsOf(reports);
    const isWhole = reports.every(({ repaired }) => repaired);
    let edited = readEdited(run, edits, isWhole, until);
    if (trimBlanks(run, edited)) edited = readEdited(run, edits, isWhole, until);
    const placed = inOrder(reports);
    suspects = blamed(placed, misreadings(run, edited));
    if (suspects.length === 0 && !isWhole) break;
    if (suspects.length === 0) {
      run.isInDoubt ||= !isProven(run, edited);
      return edited.next;
    }
    const isLast = round === MOST_ROUNDS - 1;
    const rest = placed.slice(placed.indexOf(suspects[0]));
    withdraw(run, reports, isLast ? rest : suspects.slice(0, GROWTH ** round));
  }
  if (reports.every(({ repaired }) => repaired)) return undefined;
  // A placeholder that is not written is none to fill in.
  const touched = touchedOffsets(run, editsOf(reports));
  for (const [token, text] of run.tokens.texts) {
    if (text === null && !touched[run.tokens.starts[token]]) run.tokens.texts.set(token, '');
  }
  return undefined;
}

/** Whether the edited text scans as the very terminals that were parsed, so that it parses too. */
function isProven({ consumed, tokens, reader }: ParseRun, { scanned }: EditedText): boolean {
  // A method that reads all at once may repair in other ways than by parsing its tokens.
  if (!reader?.reading.ahead || scanned.count !== consumed.length + 1) return false;
  return consumed.every((token, index) => tokens.kinds[token] === scanned.kinds[index]);
}

/** Only an edit or a scanner's recovery makes the parsed tokens differ from those of the text. */
function inOrder(reports: readonly Report[]): Report[] {
  return reports
    .filter(({ repaired, method }) => repaired || method === 'scanner')
    .sort((a, b) => placeOf(a) - placeOf(b));
}

function withdraw(run: ParseRun, reports: readonly Report[], faulty: readonly Report[]): void {
  const message = say(run, common.withdrawn());
  for (const report of faulty) {
    if (report.repaired) report.notes.push({ offset: report.start, severity: 'note', message });
    report.edits = [];
    delete report.alternatives;
  }
  // A repair without edits has left them to a later one, which may be among these.
  for (const report of faulty.length > 0 ? reports : []) {
    if (report.edits.length === 0 && report.repaired) {
      Object.assign(report, { repaired: false, severity: 'error' });
    }
  }
}

/**
 * For each fault, the first repair that edits it, or else the last report before it. If that one
 * repairs nothing, it explains the fault.
 */
function blamed(placed: readonly Report[], faults: readonly Range[]): Report[] {
  let reached = 0;
  const suspects = faults.map(({ start, end }) => {
    const from = Math.max(0, reached - 1);
    while (reached < placed.length && placeOf(placed[reached]) <= end) reached++;
    const editor = placed
      .slice(from, reached)
      .find(({ edits }) => edits.some((edit) => edit.end >= start && edit.start <= end));
    return editor ?? placed[Math.max(0, reached - 1)];
  });
  return [...new Set(suspects)].filter(({ repaired }) => repaired);
}

function placeOf(report: Report): number {
  return (report.edits.at(0) ?? report).start;
}

/** In the order in which they are applied. */
function editsOf(reports: readonly Report[]): TextEdit[] {
  return reports
    .toSorted((a, b) => a.start - b.start)
    .flatMap(({ edits }) => edits)
    .sort((a, b) => a.start - b.start || a.end - b.end);
}
