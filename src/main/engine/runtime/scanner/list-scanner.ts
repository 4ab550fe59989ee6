import { END } from '../ids';
import type { TokenList } from '../token-list';
import { type ScanPoint, START_OF_TEXT } from './scan-point';
import type { Scanner } from './scanner';

/** Hands out a caller's own tokens, `$end` included. The offset of a point is an index among them. */
export function listScanner({ kinds, starts, ends, count }: TokenList): Scanner {
  let next = 0;
  const step = (tokens: TokenList): number => {
    tokens.push(kinds[next], starts[next], ends[next]);
    return next + 1 < count ? kinds[next++] : END;
  };
  return {
    step,
    fill(tokens, limit): void {
      for (let left = limit; left > 0 && step(tokens) !== END;) left--;
    },
    point: (): ScanPoint => ({ ...START_OF_TEXT, offset: next }),
    seek(point): void {
      next = point.offset;
    },
    failure: { point: START_OF_TEXT, offender: 0, state: 0 },
    includes: [],
  };
}
