import { END, type SymbolId, type TokenId } from '../ids';
import type { ParseRun } from '../parse-run';
import type { Reader } from '../reader';
import type { ScanPoint } from '../scanner/scan-point';
import { isSameState } from '../scanner/scan-state';
import type { Scanner } from '../scanner/scanner';
import { TokenList } from '../token-list';
import type { LrParse } from './lr-parse';

/** The text from a point on, scanned only as far as asked, in place of the input from `first` on. */
export class Tail {
  /** Absent if it is the input itself. */
  readonly point?: ScanPoint;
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
  private readonly run: ParseRun;
  private readonly reader: Reader;

  constructor(
    { run, reader }: LrParse,
    readonly first: TokenId,
    point?: ScanPoint,
  ) {
    this.run = run;
    this.reader = reader;
    this.next = first;
    if (point && !isSamePoint(point, reader.pointBefore(first))) this.point = point;
    else this.rejoinsAt = first;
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

export function isSamePoint(point: ScanPoint, other: ScanPoint | undefined): boolean {
  return point.offset === other?.offset && isSameState(point.state, other.state);
}

function keepsState({ points }: Reader, start: TokenId, end: TokenId): boolean {
  const [before, after] = [points[start], points[end]];
  return !before || !after || isSameState(before.state, after.state);
}
