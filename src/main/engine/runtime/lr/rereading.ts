// An edit of a token that changes the scanner's state changes how the text after it is read. Such an
// edit is tried on, and goes on with, a tail: that text scanned anew, up to where it rejoins the input.
import type { TextEdit } from '../../text/range';
import type { SymbolId, TokenId } from '../ids';
import { rescan } from '../scanner/rescan';
import type { ScanPoint } from '../scanner/scan-point';
import { isSameState } from '../scanner/scan-state';
import { pointAfter } from '../scanner/state-steps';
import { isTextless } from '../textless';
import type { LrParse } from './lr-parse';
import { isSamePoint, Tail } from './tail';

/** For the trials of one error, which share their tails. */
export class Rereading {
  private readonly tails = new Map<TokenId, Tail[]>();

  constructor(private readonly parse: LrParse) {}

  /**
   * Whether putting `added` in place of the input from `start` up to `end` leaves the scanner as it
   * was. It is quick, and false when in doubt.
   */
  keepsState(start: TokenId, end: TokenId, added: readonly SymbolId[]): boolean {
    const { points } = this.parse.reader;
    if (points.length === 0) return true;
    const [from, old] = [points[start], points[end]];
    if (!from || !old) return true;
    const point = this.stepOver(from, added);
    return !!point && isSameState(point.state, old.state);
  }

  /** What probably follows such an edit, if that can be told without writing it out. */
  guessTail(start: TokenId, end: TokenId, added: readonly SymbolId[]): Tail | undefined {
    const { run, reader } = this.parse;
    const [from, old] = [reader.points[start], reader.points[end]];
    const point = from && this.stepOver(from, added);
    if (!point || !old || point.isAhead || old.isAhead) return undefined;
    const offset = isTextless(run, end - 1) ? run.tokens.starts[end] : old.offset;
    const guess = { ...old, offset, state: point.state, parser: point.parser ?? old.parser };
    const known = this.tails.get(end) ?? [];
    this.tails.set(end, known);
    const shared = known.find((tail) => isSamePoint(guess, tail.point));
    if (shared) return shared;
    const tail = new Tail(this.parse, end, guess);
    if (tail.point) known.push(tail);
    return tail;
  }

  /**
   * What follows edits that are meant to put `kinds` in place of the input from `start` up to `end`;
   * nothing if the edited text is not scanned as meant.
   */
  tailAfter(
    start: TokenId,
    end: TokenId,
    kinds: readonly SymbolId[],
    edits: readonly TextEdit[],
  ): Tail | undefined {
    const { parse } = this;
    const { run, reader } = parse;
    const earliest = parse.position - parse.reach;
    const { starts, ends } = run.tokens;
    // The token before is read too, as it may run into the edit.
    let first = Math.max(earliest, start - 1);
    while (first > earliest && (reader.points[first]?.isAhead ?? true)) first--;
    const from = reader.points[first];
    if (!from || from.isAhead || edits.length === 0) return new Tail(parse, end);
    const goal = Math.max(
      from.offset,
      edits[edits.length - 1].end,
      start < end ? ends[end - 1] : 0,
    );
    const all = this.withCorrections(edits, from.offset, goal);
    const { tokens, points, next } = rescan(run.language.scanner, run.text, from, all, goal);

    const meant = [...run.tokens.kinds.subarray(first, start), ...kinds];
    const fits = (kind: SymbolId, at: number): boolean =>
      kind === tokens[at].kind || !!run.options.classifier?.terminals.has(tokens[at].kind);
    const last = meant.length - 1;
    if (tokens.length <= last || !meant.every(fits)) return undefined;
    const runsOn =
      (!!tokens[start - first - 1]?.text && tokens[start - first - 1].end > ends[start - 1]) ||
      (last >= 0 && tokens[last].end > Math.max(goal, starts[end]));
    if (runsOn) return undefined;
    const point = points[last] ?? from;
    if (point.offset >= goal) return new Tail(parse, end, point);
    // The edit ends in a gap, which a scanner with filters passes only together with the next token.
    return new Tail(parse, end, tokens.length > meant.length ? { ...point, offset: goal } : next);
  }

  private stepOver(from: ScanPoint, added: readonly SymbolId[]): ScanPoint | null {
    let point: ScanPoint | null = from;
    for (let at = 0; point && at < added.length; at++) {
      point = pointAfter(this.parse.run.language, point, added[at]);
    }
    return point;
  }

  /** Adds what a scanner's recovery did between two offsets, and keeps all edits within them. */
  private withCorrections(edits: readonly TextEdit[], from: number, to: number): TextEdit[] {
    const { dropped } = this.parse.run;
    const all = edits.map(({ start, end, insert }) => ({
      start: Math.max(from, start),
      end: Math.max(from, end),
      insert,
    }));
    for (let at = dropped.length - 1; at >= 0 && dropped[at].end > from; at--) {
      const { start, end, insert = '' }: Partial<TextEdit> & (typeof dropped)[0] = dropped[at];
      const isEdited = edits.some((edit) => edit.start <= start && start < edit.end);
      if (start >= from && start < to && !isEdited) all.push({ start, end, insert });
    }
    return all;
  }
}
