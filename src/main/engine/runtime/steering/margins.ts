/** Indentation as tokens, as in Python: they follow from where the other tokens stand. */
import { END, type SymbolId } from '../ids';
import type { Indentation } from './steering';
import type { Token } from './action-run';

export interface Margins {
  /** Of the open blocks, the outermost first. */
  readonly widths: readonly number[];
  /** How many brackets are open. */
  readonly depth: number;
  /** A token has come since the last NEWLINE. */
  readonly isInLine: boolean;
}

/** With it, a scanner gives up open brackets that the text never closes. */
export interface UnclosedBrackets {
  opensBlock(terminal: SymbolId): boolean;
  /** Whether the innermost bracket that is open at an offset is closed later. */
  isClosedFrom(offset: number): boolean;
}

export const NO_MARGINS: Margins = { widths: [], depth: 0, isInLine: false };

const TAB_WIDTH = 8;
/** After a backslash a line goes on. */
const LINE_BREAK = /(?<!\\\r?)(?:\r\n?|\n)/;

/** The token that comes before `next`, if any, and the margins after it. `from` ends the last. */
export function layoutToken(
  { indent, dedent, newline }: Indentation,
  margins: Margins,
  text: string,
  from: number | undefined,
  next: Token,
): [Token, Margins] | undefined {
  const gap = text.slice(from, next.start);
  const lineBreak = LINE_BREAK.exec(gap);
  const isEnd = next.kind === END;
  if (!isEnd && (margins.depth > 0 || (!lineBreak && from !== undefined))) return undefined;
  if (margins.isInLine && newline !== undefined) {
    const start = (from ?? 0) + (lineBreak?.index ?? gap.length);
    return [
      { kind: newline, start, end: start },
      { ...margins, isInLine: false },
    ];
  }
  const width = isEnd ? 0 : marginIn(gap);
  const { widths } = margins;
  const current = widths.at(-1) ?? 0;
  if (width === current) return undefined;
  const token = { kind: width > current ? indent : dedent, start: next.start, end: next.start };
  return [
    token,
    { ...margins, widths: width > current ? [...widths, width] : widths.slice(0, -1) },
  ];
}

export function marginsAfter(
  { openers, closers }: Indentation,
  margins: Margins,
  kind: SymbolId,
): Margins {
  const depth = Math.max(0, margins.depth + +openers.includes(kind) - +closers.includes(kind));
  const isInLine = kind !== END;
  return depth === margins.depth && isInLine === margins.isInLine
    ? margins
    : { ...margins, depth, isInLine };
}

/** Whether, brackets aside, the line that begins in `gap` looks like no continuation of the last. */
export function startsStatement({ widths }: Margins, gap: string, opensBlock: boolean): boolean {
  return LINE_BREAK.test(gap) && (opensBlock || marginIn(gap) <= (widths.at(-1) ?? 0));
}

/** The width of the last line's margin. */
function marginIn(gap: string): number {
  const line = gap.slice(Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1);
  let width = 0;
  for (const blank of /^\ufeff?([ \t]*)/.exec(line)?.[1] ?? '') {
    width += blank === ' ' ? 1 : TAB_WIDTH - (width % TAB_WIDTH);
  }
  return width;
}
