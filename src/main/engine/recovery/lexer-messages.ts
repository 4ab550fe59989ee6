// Gives the reports on lexical errors the messages that the lexer's own C has for them. The strategy
// works as ever; this only notes what the scanner said on the way, and goes over the finished reports.
import { BUILT_IN_CODE } from '../runtime/messages/say';
import type { ParseRun } from '../runtime/parse-run';
import type { Strategy } from '../runtime/parser';
import type { Report } from '../runtime/report';
import type { ScanFailure } from '../runtime/scanner/scan-point';
import type { Range } from '../text/range';

const LONGEST_TEXT = 40;
/** Of the further errors in the text that one report covers. */
const MOST_NOTES = 3;
/** So many reports on either side of an error may be its own. */
const NEIGHBOURS = 2;
const RADIXES: Record<string, number | undefined> = { o: 8, x: 16, X: 16 };

/** Its range is the token's. */
interface Complaint extends Range {
  offender: number;
  template: string;
  /** Where the rule's own match starts. */
  matched: number;
}

export interface LexerMessagesConfig {
  /** The strategy's wording stays. */
  asNote: boolean;
}

export function withLexerMessages(strategy: Strategy, { asNote }: LexerMessagesConfig): Strategy {
  return (run) => {
    const complaints: Complaint[] = [];
    let latest: ScanFailure | undefined;
    const forgetFrom = (offset: number): void => {
      while ((complaints.at(-1)?.start ?? -1) >= offset) complaints.pop();
    };
    run.scanWatcher = {
      forgetFrom,
      scanned(failure): void {
        if (failure === latest || !failure.complaint) return;
        const { point, offender } = (latest = failure);
        const [template, matched, end] = failure.complaint;
        forgetFrom(point.offset);
        complaints.push({ start: point.offset, end, offender, template, matched });
      },
    };
    try {
      strategy(run);
    } finally {
      tell(run, complaints, asNote);
    }
  };
}

function tell(run: ParseRun, complaints: readonly Complaint[], asNote: boolean): void {
  const reports = run.reports.toSorted((a, b) => a.start - b.start);
  const told = new Map<Report, Set<string>>();
  let next = 0;
  for (const complaint of complaints) {
    const { start } = complaint;
    while (next < reports.length && reports[next].start < start) next++;
    const near = reports.slice(Math.max(0, next - NEIGHBOURS), next + NEIGHBOURS);
    const found = reportOn(complaint, near);
    const report = found ?? mendedEarlier(run.text, complaint, reports[next - 1]);
    const said = (report && told.get(report)) ?? new Set<string>();
    if (!report || said.size > MOST_NOTES) continue;
    const message = fill(complaint.template, run.text.slice(complaint.matched, complaint.end));
    // An error before it, whose recovery passed over it, keeps its own message.
    const isOwn = found && (report.method === 'scanner' || report.start >= start);
    // A rule for any other character knows less than a repair that names the cause.
    const isCatchAll = /^[^"']$/u.test(run.text.slice(start, complaint.end));
    const isOutdone =
      isCatchAll && report.repaired && !/^$|stray|unexpected/.test(report.code ?? '');
    if (isOwn && !asNote && !isOutdone && said.size === 0) {
      // What the repair knows beyond the lexer is still of use.
      if (report.repaired && report.code && !isCatchAll) report.help ??= report.message;
      Object.assign(report, { message, code: `${BUILT_IN_CODE}lexer-error`, severity: 'error' });
    } else if (!said.has(message)) {
      report.notes.push({ offset: start, severity: 'note', message });
    }
    told.set(report, said.add(message));
  }
}

/** The report that stands on the token, or where the automaton gave up, or whose repair changes it. */
function reportOn(
  { start, end, offender }: Complaint,
  reports: readonly Report[],
): Report | undefined {
  const overlaps = (range: Range): boolean => range.start < end && range.end > start;
  const isUpTo = (last: number, range: Range): boolean =>
    range.start >= start && range.start <= last;
  return (
    reports.find(overlaps) ??
    reports.find((it) => it.method === 'scanner' && isUpTo(Math.max(end, offender), it)) ??
    reports.find(({ edits }) => edits.some(overlaps)) ??
    reports.find((it) => it.start === it.end && isUpTo(end, it))
  );
}

/** A quote that is put in earlier on the line mends the one that stood alone. */
function mendedEarlier(text: string, { start }: Complaint, report?: Report): Report | undefined {
  const isRepair = report?.repaired && report.method === 'scanner';
  return isRepair && !/[\r\n]/.test(text.slice(report.start, start)) ? report : undefined;
}

/**
 * In a template, `%s` is the match and `%2s` its rest after two characters. `%c` is its first
 * character, and `%d`, `%o`, `%x` and `%X` are that one's code, which `%2x` pads with zeros.
 */
function fill(template: string, match: string): string {
  const [first = ''] = match;
  return template.replace(/%(\d*)([%scdoxX])/g, (_, number: string, kind: string) => {
    if (kind === '%') return kind;
    if (kind === 's' || kind === 'c') return shown(kind === 'c' ? first : match.slice(+number));
    const code = (first.codePointAt(0) ?? 0).toString(RADIXES[kind]).padStart(+number, '0');
    return kind === 'X' ? code.toUpperCase() : code;
  });
}

/** Short, and on one line. */
function shown(text: string): string {
  const characters = [...text.slice(0, 2 * LONGEST_TEXT + 1)];
  const cut = characters.length > LONGEST_TEXT ? '…' : '';
  return (characters.slice(0, LONGEST_TEXT).join('') + cut).replace(
    /[\r\n][^]*/,
    (rest) => rest.trim() && '…',
  );
}
