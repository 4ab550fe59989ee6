import type { TokenId } from '../../../runtime/ids';
import type { ParseRun } from '../../../runtime/parse-run';
import { type ScanPoint, START_OF_TEXT } from '../../../runtime/scanner/scan-point';

/** Tells what state the scanner was in between two tokens. */
export class ScanPoints {
  constructor(private readonly run: ParseRun) {}

  /** At a token's start; or, if `edited` lies before that, at the end of the token before. */
  before(token: TokenId, edited: number): ScanPoint {
    const { text, tokens, reader } = this.run;
    const points = reader?.points ?? [];
    let latest = points.length > 0 ? token : 0;
    while (latest > 0 && (points[latest]?.isAhead ?? !points[latest])) latest--;
    const gap = token > 0 ? tokens.ends[token - 1] : (reader?.pointBefore(0).offset ?? 0);
    const offset = edited < tokens.starts[token] ? gap : tokens.starts[token];
    const atLineStart = offset === 0 || /[\r\n\ufeff]/.test(text[offset - 1]);
    return { ...(points[latest] ?? START_OF_TEXT), offset, atLineStart };
  }
}
