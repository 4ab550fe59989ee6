import { applyEdits, type Range, type TextEdit } from '../../text/range';
import { END, type SymbolId } from '../ids';
import { TokenList } from '../token-list';
import { type Match, Matcher } from './matcher';
import type { ScanPoint } from './scan-point';
import { scannerOn } from './scanner';
import { NO_MATCH, type ScannerTables } from './scanner-tables';

/** Its range is in the original text, so a token that was wholly inserted has an empty one. */
export interface RescannedToken extends Range {
  kind: SymbolId;
  /** As edited. */
  text: string;
  isEdited: boolean;
}

export interface Rescan {
  /** Lexical errors are `UNDEFINED` tokens; `END` is never among them. */
  tokens: RescannedToken[];
  /** The point after each token. Only those past the edits are right for the original text. */
  points: ScanPoint[];
  /** Where to go on in the original text. */
  next: ScanPoint;
}

const FIRST_MARGIN = 32;

/** The latest text's long runs, so that many repairs before one unclosed comment read it once. */
const lookaheads = new WeakMap<ScannerTables, Matcher>();

/**
 * Scans as if the edits, none of which starts before `from`, were applied. Stops at the first token
 * boundary at or past both `until` and the last edit, and takes time in proportion to that stretch.
 */
export function rescan(
  tables: ScannerTables,
  text: string,
  from: ScanPoint,
  edits: readonly TextEdit[],
  until: number,
): Rescan {
  const base = from.opened?.offset ?? from.offset;
  const local = edits
    .map(({ start, end, insert }) => ({ start: start - base, end: end - base, insert }))
    .sort((a, b) => a.start - b.start || a.end - b.end);
  const growth = local.reduce((sum, edit) => sum + edit.insert.length - edit.end + edit.start, 0);
  const goal = Math.min(text.length, Math.max(until, from.offset, ...edits.map(({ end }) => end)));

  for (let margin = FIRST_MARGIN; ; margin *= 4) {
    let end = Math.min(text.length, goal + margin);
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    const window = new WindowMatcher(tables, applyEdits(text.slice(base, end), local), text, end);
    const runner = scannerOn(window, 'trial');
    const found = new TokenList(8);
    const points: ScanPoint[] = [];
    let point = shifted(from, -base);
    runner.seek(point);
    while (
      !window.isTooShort &&
      (point.offset < goal - base + growth || point.opened || point.isAhead)
    ) {
      if (runner.step(found) === END) {
        found.count--;
        const next = { ...runner.point(), offset: text.length };
        if (!window.isTooShort)
          return { tokens: locate(found, window.text, local, base), points, next };
      }
      point = runner.point();
      if (points.length < found.count) points.push(shifted(point, base - growth));
    }
    if (window.isTooShort) continue;
    const next = shifted(point, base - growth);
    return { tokens: locate(found, window.text, local, base), points, next };
  }
}

/** Matches in an edited piece of a text, and notices when the rest of the text would matter. */
class WindowMatcher extends Matcher {
  isTooShort = false;

  constructor(
    tables: ScannerTables,
    piece: string,
    private readonly whole: string,
    private readonly rest: number,
  ) {
    super(tables, piece);
  }

  override longest(from: number, start: number): Match {
    const match = super.longest(from, start);
    if (match.stop < this.text.length || this.rest === this.whole.length) return match;
    let lookahead = lookaheads.get(this.tables);
    if (lookahead?.text !== this.whole) {
      lookahead = new Matcher(this.tables, this.whole);
      lookaheads.set(this.tables, lookahead);
    }
    this.isTooShort ||=
      start === this.text.length ||
      lookahead.longest(match.stopState, this.rest).outcome !== NO_MATCH;
    return match;
  }
}

function shifted(point: ScanPoint, by: number): ScanPoint {
  return { ...point, offset: point.offset + by, opened: point.opened && shifted(point.opened, by) };
}

function locate(
  found: TokenList,
  edited: string,
  edits: readonly TextEdit[],
  base: number,
): RescannedToken[] {
  return Array.from({ length: found.count }, (_, i) => {
    const from = found.starts[i];
    const to = found.ends[i];
    let start = from;
    let end = to;
    let isEdited = false;
    let growth = 0;
    for (const edit of edits) {
      const insertStart = edit.start + growth;
      const insertEnd = insertStart + edit.insert.length;
      if (from > insertStart || from === insertEnd)
        start = edit.end + Math.max(0, from - insertEnd);
      if (to > insertStart) end = edit.end + Math.max(0, to - insertEnd);
      isEdited ||= from < insertEnd && to > insertStart;
      growth = insertEnd - edit.end;
    }
    const text = edited.slice(from, to);
    return {
      kind: found.kinds[i],
      start: base + start,
      end: base + Math.max(start, end),
      text,
      isEdited,
    };
  });
}
