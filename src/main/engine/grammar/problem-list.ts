import type { Problem, ProblemFix, QuickFix, Severity } from '../text/problem';
import type { Range } from '../text/range';

const ERROR_LIMIT = 25;
const WARNING_LIMIT = 100;

/** Collects problems without repeats, up to a limit for all errors and one for each kind of warning. */
export class ProblemList {
  private readonly problems: Problem[] = [];
  private readonly seen = new Set<string>();
  private readonly counts = new Map<string, number>();

  get hasErrors(): boolean {
    return this.counts.has('errors');
  }

  /** Whether further errors would be dropped, so that looking for them is pointless. */
  get isFull(): boolean {
    return (this.counts.get('errors') ?? 0) > ERROR_LIMIT;
  }

  /** Whether further warnings of this kind would be dropped. */
  isFullOf(code: string): boolean {
    return (this.counts.get(`${code} warnings`) ?? 0) > WARNING_LIMIT;
  }

  error(range: Range, code: string, message: string, fixes?: ProblemFix[]): void {
    this.add('error', range, code, message, fixes);
  }

  warning(range: Range, code: string, message: string, fixes?: ProblemFix[]): void {
    this.add('warning', range, code, message, fixes);
  }

  add(severity: Severity, range: Range, code: string, text: string, fixes?: ProblemFix[]): void {
    // A message may quote a decoded string, and has to stay on its line.
    const message = text.replace(/[^\P{Cc}\t]/gu, '\ufffd');
    const { start, end } = range;
    const key = `${start} ${message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    const [group, limit] =
      severity === 'error' ? ['errors', ERROR_LIMIT] : [`${code} ${severity}s`, WARNING_LIMIT];
    const count = (this.counts.get(group) ?? 0) + 1;
    this.counts.set(group, count);
    if (count <= limit) {
      this.problems.push({ start, end, severity, code, message, ...(fixes?.length && { fixes }) });
    } else if (count === limit + 1) {
      const note = `more ${group} are not shown: the limit is ${limit}`;
      const rest = { message: note, ...(severity !== 'error' && { standsFor: code }) };
      this.problems.push({ start, end, severity: 'note', code: 'problem-limit', ...rest });
    }
  }

  inSourceOrder(): Problem[] {
    return this.problems.toSorted((a, b) => a.start - b.start);
  }
}

/** The end of a message about a misspelt name, and the fix that goes with it. */
export function suggestion(range: Range, name: string | undefined): [string, QuickFix[]] {
  if (name === undefined) return ['', []];
  const edits = [{ start: range.start, end: range.end, insert: name }];
  return [`; did you mean ${name}?`, [{ title: `Change to ${name}`, edits }]];
}
