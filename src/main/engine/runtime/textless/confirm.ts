// Tokens without text follow from the text around them, so an edit can change them from afar: a
// bracket joins lines, a deletion moves a margin. A repair stands only if the repaired text scans as
// the tokens that were parsed.
import { applyEdits, type TextEdit } from '../../text/range';
import { END, type SymbolId, type TokenId, UNDEFINED } from '../ids';
import type { ParseRun } from '../parse-run';
import type { Report } from '../report';
import { scanText } from '../scanner/scanner';
import { trimBlanks } from './blanks';
import { layOutAgain } from './brackets';
import { isFutile, isTextless } from './tokens';

/** Each round scans the whole text. After the last, all repairs from the fault on are withdrawn. */
const MOST_ROUNDS = 8;

/** Call it after the strategy. A repair that does not hold becomes a plain report. */
export function confirmRepairs(run: ParseRun): void {
  const { reports, options } = run;
  if (!run.language.scanner.steering || !reports.some(({ repaired }) => repaired)) return;
  for (const report of reports) if (report.edits.some(isFutile)) withdraw(run, report);
  if (options.input || !hasTextless(run)) return;
  for (let round = 1; ; round++) {
    const standing = reports
      .filter(({ edits }) => edits.length > 0)
      .sort((a, b) => a.edits[0].start - b.edits[0].start);
    const fault = standing.length > 0 ? firstFault(run) : undefined;
    if (fault === undefined) break;
    const reached = standing.filter(({ edits }) => edits[0].start <= fault).length;
    const blamed = Math.max(0, reached - 1);
    const end = round < MOST_ROUNDS ? blamed + 1 : undefined;
    for (const report of standing.slice(blamed, end)) withdraw(run, report);
  }
  if (reports.every(({ repaired }) => repaired)) return;
  // A placeholder that is not written is none to fill in.
  const edited = editedOffsets(run, editsOf(run));
  for (const [token, text] of run.tokens.texts) {
    if (text === null && !edited[run.tokens.starts[token]]) run.tokens.texts.set(token, '');
  }
}

function hasTextless(run: ParseRun): boolean {
  for (let token = 0; token < run.endToken; token++) if (isTextless(run, token)) return true;
  return false;
}

function withdraw(run: ParseRun, report: Report): void {
  const message = 'this is left as it is: the edited text would not be read as intended';
  report.notes.push({ offset: report.start, severity: 'note', message });
  report.edits = [];
  delete report.alternatives;
  // A repair without edits has left them to a later one, which may be this.
  for (const other of run.reports) {
    if (other.edits.length === 0 && other.repaired) {
      Object.assign(other, { repaired: false, severity: 'error' });
    }
  }
}

function editsOf({ reports }: ParseRun): TextEdit[] {
  return [...reports]
    .sort((a, b) => a.start - b.start)
    .flatMap(({ edits }) => edits)
    .sort((a, b) => a.start - b.start || a.end - b.end);
}

/** Where in the original text the repaired one is first read otherwise than it was parsed. */
function firstFault(run: ParseRun): number | undefined {
  const { language, options, tokens } = run;
  const edits = editsOf(run);
  let text = applyEdits(run.text, edits);
  let scanned = scanText(language.scanner, text);
  if (trimBlanks(run, edits, text, scanned)) {
    text = applyEdits(run.text, edits);
    scanned = scanText(language.scanner, text);
  }
  scanned.push(END, text.length, text.length);
  if (!run.reports.every(({ repaired }) => repaired)) layOutAgain(language, text, scanned);

  const { wrapper, rewrites, parser } = language.scanner.steering ?? {};
  const mayRename = (wrapper ?? rewrites ?? parser ?? options.classifier) !== undefined;
  const isAlike = (token: TokenId, at: number): boolean => {
    const kind: SymbolId = run.kindOf(token);
    if (kind === scanned.kinds[at]) return true;
    const written = run.textOf(token) ?? language.terminals[kind].sample;
    return mayRename && !!written && written === text.slice(scanned.starts[at], scanned.ends[at]);
  };
  let at = 0;
  for (const token of intendedTokens(run, edits)) {
    if (run.kindOf(token) === UNDEFINED) continue;
    while (scanned.kinds[at] === UNDEFINED) at++;
    if (at >= scanned.count || !isAlike(token, at++)) return tokens.starts[token];
  }
  return undefined;
}

/** The input as the edits are meant to leave it, skipped tokens and the end included. */
function intendedTokens(run: ParseRun, edits: readonly TextEdit[]): TokenId[] {
  const { starts, ends, texts } = run.tokens;
  const edited = editedOffsets(run, edits);
  const removed = new Uint8Array(run.text.length + 1);
  for (const { start, end } of edits) removed.fill(1, start, end);
  const intended: TokenId[] = [];
  let unread = 0;
  const addUnconsumed = (isBefore: (token: TokenId) => boolean): void => {
    for (; unread < run.endToken && isBefore(unread); unread++) {
      if (!removed[starts[unread]] || isTextless(run, unread)) intended.push(unread);
    }
  };
  for (const token of [...run.consumed, run.endToken]) {
    const [start, end] = [starts[token], ends[token]];
    if (token <= run.endToken) {
      addUnconsumed((other) => other < token);
      intended.push(token);
      unread = token + 1;
      continue;
    }
    const isCopy = !texts.has(token);
    const isWritten = !isTextless(run, token) && edited.subarray(start, end + 1).includes(1);
    if (!isCopy && !isWritten) continue;
    addUnconsumed((other) => starts[other] < start || isSkippedBefore(run, other, token));
    // A repair of characters scans a stretch again, and what it finds replaces the tokens there.
    while (unread < run.endToken && starts[unread] < end) unread++;
    if (isCopy && start === end && starts[unread] === start && isTextless(run, unread)) unread++;
    intended.push(token);
  }
  return intended;
}

/** An INDENT or DEDENT stands before all that is written at its place; a NEWLINE, after. */
function isSkippedBefore(run: ParseRun, input: TokenId, made: TokenId): boolean {
  const { indent, dedent } = run.language.scanner.steering?.indentation ?? {};
  const { starts, texts } = run.tokens;
  const isMargin = run.kindOf(input) === indent || run.kindOf(input) === dedent;
  return isMargin && starts[input] === starts[made] && texts.has(made);
}

/** By offset: 1 within an edit, and at either end of one. */
function editedOffsets({ text }: ParseRun, edits: readonly TextEdit[]): Uint8Array {
  const edited = new Uint8Array(text.length + 1);
  for (const { start, end } of edits) edited.fill(1, start, end + 1);
  return edited;
}
