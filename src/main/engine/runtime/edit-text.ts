// Turns a change of tokens into edits of the text. Layout and comments stay, and a blank is added
// where a person would type one or where two tokens would otherwise run together.
import type { Range, TextEdit } from '../text/range';
import { END, type TokenId } from './ids';
import type { ParseRun } from './parse-run';
import { sketch } from './scanner/dfa';
import { scanFragment } from './scanner/scanner';
import { isTextless, placeAmongTextless } from './textless';

/** Replaces a run of adjacent tokens, possibly empty, with others. */
export interface TokenChange {
  /** The last one or two tokens before it, after repair; none at the start of input. */
  before: readonly TokenId[];
  removed: readonly TokenId[];
  /** From `run.invent`. */
  added: readonly TokenId[];
  /** The input token after it. */
  next: TokenId;
}

const WORD_START = /^[\p{L}\p{N}_"']/u;
const WORD_END = /[\p{L}\p{N}_"']$/u;
/** People set these apart from their operands. */
const OPERATOR = /^([-+*/%^<>]|[-+*/:=!<>]?=|&&|\|\|)$/;

/** Also gives the added tokens their place in the text. */
export function editText(run: ParseRun, change: TokenChange): TextEdit[] {
  const { starts, ends } = run.tokens;
  const { removed, added } = change;
  const edits: TextEdit[] = [];
  for (const token of removed) {
    const previous = edits.at(-1);
    const gap = previous && run.text.slice(previous.end, starts[token]);
    if (previous && /^[ \t]*$/.test(gap ?? '')) previous.end = ends[token];
    else edits.push({ start: starts[token], end: ends[token], insert: '' });
  }
  if (edits.length === 0) {
    const offset = insertionPoint(run, change);
    edits.push({ start: offset, end: offset, insert: '' });
  }
  const [edit] = edits;
  placeAmongTextless(run, change, edit);
  added.forEach((token, index) => {
    starts[token] = index === 0 ? edit.start : edit.end;
    ends[token] = edit.end;
  });
  const left = textTouchingLeft(run, change.before, edit.start);
  const right = textTouchingRight(run, change.next, edit.end);
  edit.insert = spaced(run, left, added, right);
  if (added.length === 0 && edits.length === 1) absorbBlanks(run, change, edit);
  return edits;
}

/** What a change removes and its added tokens, once placed, do not cover. The tree has it as skipped. */
export function leftOver(
  { tokens: { starts, ends } }: ParseRun,
  { removed, added }: Pick<TokenChange, 'removed' | 'added'>,
): Range | undefined {
  const covered = ends[added[added.length - 1]] ?? 0;
  const first = removed.find((token) => starts[token] >= covered);
  if (first === undefined) return undefined;
  return { start: starts[first], end: ends[removed[removed.length - 1]] };
}

/** Closers and separators go with the token before, and openers with the token after. */
function insertionPoint(run: ParseRun, { before, added, next }: TokenChange): number {
  const previous = before.at(-1);
  const atNext = run.rangeOf(next).start;
  if (previous === undefined) return atNext;
  const { opens } = run.language.terminals[run.kindOf(added[0])];
  return opens && run.kindOf(next) !== END ? atNext : run.tokens.ends[previous];
}

/** Its text, or else the placeholder that stands for it. */
export function written(run: ParseRun, token: TokenId): string {
  return run.textOf(token) ?? run.language.terminals[run.kindOf(token)].sample ?? '';
}

/** Only a blank surely keeps tokens apart: another edit may have deleted anything else. */
function textTouchingLeft(run: ParseRun, before: readonly TokenId[], offset: number): string {
  const lastEdit = run.reports.at(-1)?.edits.at(-1);
  if (lastEdit?.end === offset && lastEdit.insert.endsWith(' ')) return '';
  let text = '';
  let boundary = offset;
  for (const token of before.slice(-2).reverse()) {
    if (run.tokens.ends[token] < boundary && /\s/.test(run.text[boundary - 1])) break;
    text = written(run, token) + text;
    boundary = run.tokens.starts[token];
  }
  return text;
}

function textTouchingRight(run: ParseRun, next: TokenId, offset: number): string {
  let text = '';
  let boundary = offset;
  for (let token = next; token < Math.min(next + 2, run.endToken); token++) {
    if (run.tokens.starts[token] > boundary && /\s/.test(run.text[boundary])) break;
    text += written(run, token);
    boundary = run.tokens.ends[token];
  }
  return text;
}

function spaced(run: ParseRun, left: string, added: readonly TokenId[], right: string): string {
  const kinds = (text: string): string => {
    if (run.options.input) return sketch(run.language.scanner, text);
    const { kinds, count } = scanFragment(run.language.scanner, text);
    return kinds.slice(0, count).reduce((all, kind) => `${all}${kind},`, '');
  };
  const pieces = added.map((token) => written(run, token));
  const gap = (a: string, b: string): string => {
    if (a === '' || b === '') return '';
    const readsBetter =
      (WORD_START.test(b) && (WORD_END.test(a) || /[,;:=]$/.test(a) || OPERATOR.test(a))) ||
      (WORD_END.test(a) && OPERATOR.test(b));
    const isNeeded = readsBetter || kinds(a + b) !== kinds(a) + kinds(b);
    return isNeeded && kinds(' ') === '' ? ' ' : '';
  };
  let text = '';
  let [older, last] = ['', left];
  for (const piece of pieces) {
    const blank = gap(older + last, piece);
    text += blank + piece;
    [older, last] = [blank ? '' : last, piece];
  }
  return text + gap(older + last, right);
}

/** Leaves no doubled blank, and none before what the deleted token touched. */
function absorbBlanks(run: ParseRun, { before, next }: TokenChange, edit: TextEdit): void {
  const { text, tokens } = run;
  const previous = before.at(-1);
  const leftEnd = previous === undefined ? 0 : tokens.ends[previous];
  const gapBefore = text.slice(leftEnd, edit.start);
  const opensText = previous === undefined && edit.start === 0;
  const opensLine = isTextless(run, previous);
  if (edit.insert !== '' || !(opensText || opensLine || /\s$/.test(gapBefore))) return;
  const end = edit.end;
  // With no token left, a later insertion goes right after this one.
  const limit = previous === undefined ? run.rangeOf(next).start : tokens.starts[next];
  while (edit.end < limit && /[ \t]/.test(text[edit.end])) edit.end++;
  const endsLine = edit.end === end && /^[\r\n]?$/.test(text.charAt(end));
  if (endsLine && /^[ \t]+$/.test(gapBefore)) edit.start = leftEnd;
}

/** A token that is removed takes the correction of its characters with it. */
export function dropCorrections(run: ParseRun, removed: readonly TokenId[]): void {
  for (const token of removed) {
    const correction = run.corrections.get(token);
    if (correction) correction.edits = [];
  }
}
