import { END, type TokenId } from '../../../runtime/ids';
import type { ParseRun } from '../../../runtime/parse-run';
import { type ScanPoint, START_OF_TEXT } from '../../../runtime/scanner/scan-point';
import { openScanner, type Scanner } from '../../../runtime/scanner/scanner';
import { TokenList } from '../../../runtime/token-list';

/** Tells what state the scanner was in between two tokens, by scanning again only as far as asked. */
export class ScanPoints {
  private readonly scanner: Scanner;
  /** By the end of the token before; only those outside the initial state. */
  private readonly points = new Map<number, ScanPoint>();
  private scanned = 0;
  private latest = START_OF_TEXT;

  constructor(private readonly run: ParseRun) {
    this.scanner = openScanner(run.language.scanner, run.text);
  }

  /** At a token's start; or, if `edited` lies before that, at the end of the token before. */
  before(token: TokenId, edited: number): ScanPoint {
    const { scanner, run } = this;
    const offset = token > 0 ? run.tokens.ends[token - 1] : +run.text.startsWith('\ufeff');
    const ignored = new TokenList(1);
    const { conditions, steering } = run.language.scanner;
    while ((conditions.length > 1 || steering) && this.scanned <= offset) {
      ignored.count = 0;
      scanner.fill(ignored, 1);
      const point = scanner.point();
      if (!point.isAhead) this.latest = point;
      this.scanned = ignored.kinds[0] === END ? Infinity : ignored.ends[0];
      if (this.latest.state.id || this.latest.parser) this.points.set(this.scanned, this.latest);
    }
    const start = edited < run.tokens.starts[token] ? offset : run.tokens.starts[token];
    const atLineStart = start === 0 || /[\r\n\ufeff]/.test(run.text[start - 1]);
    return { ...(this.points.get(offset) ?? START_OF_TEXT), offset: start, atLineStart };
  }
}
