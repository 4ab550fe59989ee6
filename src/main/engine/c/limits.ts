import { count } from '../text/count';
import { LimitError } from '../text/limit-error';
import type { CToken } from './tokens';

export const C_LIMITS = {
  /** Of brackets, statements, macros in macros, and headers in headers. */
  nesting: 200,
  /** What all macros together may expand to. */
  expandedTokens: 3_000_000,
} as const;

export class CLimitError extends LimitError {
  constructor(
    subject: string,
    limit: number,
    unit: string,
    readonly token?: CToken,
  ) {
    super(`${subject} exceeds the limit of ${count(limit, unit, unit)}`);
  }
}
