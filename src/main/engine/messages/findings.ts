import { listOf } from '../runtime/wording';
import type { Problem, QuickFix } from '../text/problem';
import type { Range } from '../text/range';
import { nearestSpelling } from '../text/spelling';
import type { Field } from './syntax';

const MOST_PROBLEMS = 200;
const MOST_LISTED = 8;

/** The problems of one catalogue. */
export class Findings {
  readonly problems: Problem[] = [];
  private errors = 0;

  error(range: Range, code: string, message: string, fixes?: QuickFix[]): void {
    if (this.errors++ < MOST_PROBLEMS) this.add(range, { severity: 'error', code, message }, fixes);
  }

  warning(range: Range, code: string, message: string, fixes?: QuickFix[]): void {
    this.add(range, { severity: 'warning', code, message }, fixes);
  }

  /** `range` holds the word, and may hold brackets around it too. */
  unknown(
    range: Range,
    what: string,
    word: string,
    known: readonly string[],
    severity: 'error' | 'warning' = 'error',
  ): void {
    const near = nearestSpelling(word, known);
    const choices = known.length > 0 ? `use ${listOf(known, 'or')}` : 'there are none here';
    const advice = near ? `did you mean ${near}?` : known.length <= MOST_LISTED && choices;
    const margin = (range.end - range.start - word.length) >> 1;
    const place = { start: range.start + margin, end: range.end - margin };
    const fixes = near ? [{ title: `Change to ${near}`, edits: [{ ...place, insert: near }] }] : [];
    const message = `unknown ${what} ${word}${advice ? `; ${advice}` : ''}`;
    this[severity](range, `unknown-${what}`, message, fixes);
  }

  oneOf(field: Field | undefined, values: readonly string[]): void {
    if (!field || values.includes(field.value)) return;
    this.error(field.valueRange, 'invalid-value', `${field.key} must be ${listOf(values, 'or')}`);
  }

  private add({ start, end }: Range, rest: Omit<Problem, keyof Range>, fixes?: QuickFix[]): void {
    this.problems.push({ start, end, ...rest, ...(fixes?.length && { fixes }) });
  }
}
