/** A program's reports, as an editor shows and applies them. */
import { codeOf, confidenceOf, ownCode } from '../../runtime/diagnostic';
import type { Note, Report } from '../../runtime/report';
import { withOrigin } from '../../runtime/sources/origin';
import { count } from '../../text/count';
import { LineIndex } from '../../text/line-index';
import type { QuickFix } from '../../text/problem';
import { applyEdits } from '../../text/range';
import type { Finding, Fix } from '../service';
import { findHarm } from './harm';
import { findNewError } from './new-error';

export function findingOf(report: Report): Finding {
  const { start, end, severity, help, notes, included } = report;
  const message = withOrigin(report.message, report.origin);
  return {
    start,
    end,
    severity,
    code: ownCode(report) ?? report.method,
    message: help ? `${message}\n${help}` : message,
    related: [...(included ? [{ ...report, offset: start }] : []), ...notes].map(relatedOf),
    data: { code: codeOf(report), help: help ?? null, confidence: confidenceOf(report) },
  };
}

function relatedOf({ offset, message, included }: Note): Finding['related'][number] {
  if (!included) return { start: offset, end: offset, message };
  return { file: included.file, start: included.start, end: included.end, message };
}

/** The repair that was made, then those that came second. */
export function fixesOf(report: Report): Fix[] {
  const { edits, message, alternatives = [] } = report;
  const finding = findingOf(report);
  const made = edits.length > 0 ? [{ title: `Fix: ${message}`, edits }] : [];
  return [...made, ...alternatives].map((fix) => ({
    ...fix,
    finding,
    isPreferred: fix === made[0],
  }));
}

/** All repairs as one fix, unless `emend fix` would refuse them too. */
export function fixOfAll(
  text: string,
  found: readonly Report[],
  check: (text: string) => Report[],
  onlySure: boolean,
): (QuickFix & { repairs: number }) | undefined {
  const isKept = (report: Report): boolean => !onlySure || confidenceOf(report) === 'sure';
  const reports = found.map((it) => (isKept(it) ? it : { ...it, repaired: false, edits: [] }));
  const repairs = reports.filter(({ edits }) => edits.length > 0).length;
  if (repairs === 0 || findHarm(new LineIndex(text), reports)) return undefined;
  const edits = reports.flatMap((report) => report.edits);
  const fixed = applyEdits(text, edits);
  if (findNewError(reports, fixed, check(fixed))) return undefined;
  return { title: `Fix all: make ${count(repairs, 'repair')}`, edits, repairs };
}
