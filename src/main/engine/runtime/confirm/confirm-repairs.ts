// A strategy repairs tokens, but the user gets a text, and an edit can change how the text around it
// is scanned: a quote pairs up with another, two tokens run together, a bracket joins lines. So a
// repair stands only if the edited text is read as it was parsed, and, where nothing is left
// unrepaired, parses.
import { applyEdits, type Range, type TextEdit } from '../../text/range';
import { END } from '../ids';
import type { ParseRun } from '../parse-run';
import { isSyntaxError, type Report } from '../report';
import { scanText } from '../scanner/scanner';
import { isFutile, trimBlanks, unclosedBrackets } from '../textless';
import { type EditedText, misreadings } from './misreadings';
import { touchedOffsets } from './remains';

/** Each round scans the whole text. The last withdraws all repairs from the first suspect on. */
const MOST_ROUNDS = 8;
/** One fault can bring others, so a round blames one repair, and only later ones this many times more. */
const GROWTH = 4;

/** Where a text has its first syntax error. */
export type Judge = (text: string) => number | undefined;

/** Call it after the strategy. A repair that does not hold becomes a plain report. */
export function confirmRepairs(run: ParseRun, judge: Judge): void {
  const reports = run.reports.filter(isSyntaxError);
  if (!reports.some(({ repaired }) => repaired)) return;
  let suspects = reports.filter(({ edits }) => edits.some(isFutile));
  withdraw(reports, suspects);
  // Of the caller's own tokens there is no text to scan.
  for (let round = 0; !run.options.input && round < MOST_ROUNDS; round++) {
    if (!reports.some(({ repaired }) => repaired)) break;
    // Only an edit or a scanner's recovery makes the parsed tokens differ from those of the text.
    const placed = reports
      .filter(({ repaired, method }) => repaired || method === 'scanner')
      .sort((a, b) => placeOf(a) - placeOf(b));
    suspects = blamed(placed, faultsOf(run, reports, judge));
    if (suspects.length === 0) break;
    const isLast = round === MOST_ROUNDS - 1;
    const rest = placed.slice(placed.indexOf(suspects[0]));
    withdraw(reports, isLast ? rest : suspects.slice(0, GROWTH ** round));
  }
  if (reports.every(({ repaired }) => repaired)) return;
  // A placeholder that is not written is none to fill in.
  const touched = touchedOffsets(run, editsOf(reports));
  for (const [token, text] of run.tokens.texts) {
    if (text === null && !touched[run.tokens.starts[token]]) run.tokens.texts.set(token, '');
  }
}

function withdraw(reports: readonly Report[], faulty: readonly Report[]): void {
  const message = 'this is left as it is: the edited text would not be read as intended';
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

/** The stretches of the original text, in order, that the edits do not leave as they were parsed. */
function faultsOf(run: ParseRun, reports: readonly Report[], judge: Judge): Range[] {
  const edits = editsOf(reports);
  const isWhole = reports.every(({ repaired }) => repaired);
  const read = (): EditedText => {
    const text = applyEdits(run.text, edits);
    const brackets = isWhole ? undefined : unclosedBrackets(run.language, text);
    const scanned = scanText(run.language.scanner, text, undefined, 'trial', brackets);
    return { text, edits, isWhole, scanned };
  };
  let edited = read();
  if (trimBlanks(run, edits, edited.text, edited.scanned)) edited = read();
  const { text, scanned } = edited;
  scanned.push(END, text.length, text.length);
  const faults = misreadings(run, edited);
  // A caller's classifier knows only the original text.
  if (faults.length > 0 || !isWhole || run.options.classifier) return faults;
  let error = judge(text);
  if (error === undefined) return [];
  for (const { start, end, insert } of edits) {
    if (error > start) error = Math.max(start, error - insert.length) + end - start;
  }
  return [{ start: error, end: error }];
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
