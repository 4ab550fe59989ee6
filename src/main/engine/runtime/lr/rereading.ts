// An edit of a token that changes the scanner's state changes how the text after it is read. Such an
// edit is tried on, and goes on with, a tail: that text scanned anew, up to where it rejoins the input.
import type { TextEdit } from '../../text/range';
import { END, type SymbolId, type TokenId } from '../ids';
import type { ParseRun } from '../parse-run';
import type { Reader } from '../reader';
import { rescan } from '../scanner/rescan';
import type { ScanPoint } from '../scanner/scan-point';
import { isSameState } from '../scanner/scan-state';
import type { Scanner } from '../scanner/scanner';
import { pointAfter } from '../scanner/state-steps';
import { isTextless } from '../textless';
import { TokenList } from '../token-list';
import type { LrParse } from './lr-parse';

/** The text from a point on, scanned only as far as asked, in place of the input from `first` on. */
export class Tail {
  /** The index of its first token that does not repeat the input, as far as it has been read. */
  partsAt = Infinity;
  /** The index of its first token that takes in an input token which changed the scanner's state. */
  swallowsAt = Infinity;
  /** After each of its tokens. */
  readonly points: ScanPoint[] = [];
  private readonly tokens = new TokenList(8);
  /** For each of its tokens, the input token at that place. */
  private readonly places: TokenId[] = [];
  /** The input token that follows its last one, once that is known. */
  private rejoinsAt: TokenId = -1;
  private scanner?: Scanner;
  /** The first input token that does not lie before what has been read. */
  private next: TokenId;

  constructor(
    private readonly run: ParseRun,
    private readonly reader: Reader,
    readonly first: TokenId,
    /** Absent if it is the input itself. */
    readonly point?: ScanPoint,
  ) {
    this.next = first;
    if (!point) this.rejoinsAt = first;
  }

  /** Whether from this index on it is the input. */
  hasRejoined(index: number): boolean {
    while (this.rejoinsAt < 0 && this.tokens.count <= index) this.readToken();
    return index >= this.tokens.count;
  }

  placeOf(index: number): TokenId {
    if (!this.hasRejoined(index)) return this.places[index];
    return Math.min(this.rejoinsAt + index - this.tokens.count, this.run.endToken);
  }

  kindAt(index: number): SymbolId {
    return this.hasRejoined(index)
      ? this.run.kindOf(this.placeOf(index))
      : this.tokens.kinds[index];
  }

  private readToken(): void {
    const { run, tokens, reader } = this;
    const { endToken } = run;
    const { kinds, starts, ends } = run.tokens;
    if (!this.scanner) (this.scanner = reader.open('trial')).seek(this.point as ScanPoint);
    this.scanner.fill(tokens, 1);
    const index = tokens.count - 1;
    const [kind, start, end] = [tokens.kinds[index], tokens.starts[index], tokens.ends[index]];
    let place = this.next;
    const isAlike = kind === kinds[place] || run.options.classifier?.terminals.has(kind);
    const isRepeated = isAlike && start === starts[place] && end === ends[place];
    if (isRepeated) {
      tokens.kinds[index] = kinds[place];
      this.next = Math.min(place + 1, endToken);
    } else {
      this.partsAt = Math.min(this.partsAt, index);
      while (place < endToken && ends[place] <= start) place++;
      let old = place;
      for (; old < endToken && starts[old] < end && ends[old] <= end; old++) {
        const length = ends[old] - starts[old];
        const isHidden = length > 0 && length < end - start && !keepsState(reader, old, old + 1);
        if (isHidden) this.swallowsAt = Math.min(this.swallowsAt, index);
      }
      this.next = old;
    }
    this.places.push(place);
    this.points.push(this.scanner.point());
    if (kind === END || isSamePoint(this.points[index], reader.pointBefore(this.next))) {
      this.rejoinsAt = this.next;
    }
  }
}

/** For the trials of one error, which share their tails. */
export class Rereading {
  private readonly tails = new Map<TokenId, Tail[]>();
  private readonly run: ParseRun;
  private readonly reader: Reader;
  /** No token before it is read again. */
  private readonly earliest: TokenId;

  constructor({ run, reader, position, reach }: LrParse) {
    this.run = run;
    this.reader = reader;
    this.earliest = position - reach;
  }

  /**
   * Whether putting `added` in place of the input from `start` up to `end` leaves the scanner as it
   * was. It is quick, and false when in doubt.
   */
  keepsState(start: TokenId, end: TokenId, added: readonly SymbolId[]): boolean {
    const { points } = this.reader;
    if (points.length === 0) return true;
    const [from, old] = [points[start], points[end]];
    if (!from || !old) return true;
    const point = this.stepOver(from, added);
    return !!point && isSameState(point.state, old.state);
  }

  /** What probably follows such an edit, if that can be told without writing it out. */
  guessTail(start: TokenId, end: TokenId, added: readonly SymbolId[]): Tail | undefined {
    const { run, reader } = this;
    const [from, old] = [reader.points[start], reader.points[end]];
    const point = from && this.stepOver(from, added);
    if (!point || !old || point.isAhead || old.isAhead) return undefined;
    const offset = isTextless(run, end - 1) ? run.tokens.starts[end] : old.offset;
    return this.tailFrom(end, {
      ...old,
      offset,
      state: point.state,
      parser: point.parser ?? old.parser,
    });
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
    const { run, reader, earliest } = this;
    const { starts, ends } = run.tokens;
    // The token before is read too, as it may run into the edit.
    let first = Math.max(earliest, start - 1);
    while (first > earliest && (reader.points[first]?.isAhead ?? true)) first--;
    const from = reader.points[first];
    if (!from || from.isAhead || edits.length === 0) return this.tailFrom(end);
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
    const after =
      point.offset >= goal
        ? point
        : tokens.length > meant.length
          ? { ...point, offset: goal }
          : next;
    return isSamePoint(after, reader.pointBefore(end))
      ? this.tailFrom(end)
      : new Tail(run, reader, end, after);
  }

  private stepOver(from: ScanPoint, added: readonly SymbolId[]): ScanPoint | null {
    let point: ScanPoint | null = from;
    for (let at = 0; point && at < added.length; at++) {
      point = pointAfter(this.run.language, point, added[at]);
    }
    return point;
  }

  /** Adds what a scanner's recovery did between two offsets, and keeps all edits within them. */
  private withCorrections(edits: readonly TextEdit[], from: number, to: number): TextEdit[] {
    const { dropped } = this.run;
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

  /** What is scanned from a point, in place of the input from `first` on. */
  tailFrom(first: TokenId, point?: ScanPoint): Tail {
    const { run, reader, tails } = this;
    if (!point || isSamePoint(point, reader.pointBefore(first)))
      return new Tail(run, reader, first);
    const known = tails.get(first) ?? [];
    tails.set(first, known);
    let tail = known.find((it) => isSamePoint(point, it.point));
    if (!tail) known.push((tail = new Tail(run, reader, first, point)));
    return tail;
  }
}

function isSamePoint(point: ScanPoint, other: ScanPoint | undefined): boolean {
  return point.offset === other?.offset && isSameState(point.state, other.state);
}

function keepsState({ points }: Reader, start: TokenId, end: TokenId): boolean {
  const [before, after] = [points[start], points[end]];
  return !before || !after || isSameState(before.state, after.state);
}
