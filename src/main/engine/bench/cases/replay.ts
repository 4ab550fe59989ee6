import { scanProgram } from '../../command/program-tokens';
import type { CaseSource } from '../../compile/sources';
import { type Diagnostic, toDiagnostics } from '../../runtime/diagnostic';
import type { Language } from '../../runtime/language';
import type { ParseResult, Parser } from '../../runtime/parser';
import type { Report } from '../../runtime/report';
import { applyEdits } from '../../text/range';
import { diagnosticLines, repairLines, sameLines } from './diagnostic-lines';
import { type Rating, readExpectation } from './expectation';
import { type Grade, gradeResult, intentionOf } from '../grading/grade';
import { type DiffLine, diffLines } from './line-diff';
import { compareLevels, recoveryLevels } from './recovery-levels';

/** `unreadable` is a case whose stored expectation is broken, or from a newer Emend. */
export const STATUSES = ['same', 'changed', 'new', 'unreadable'] as const;
export type Status = (typeof STATUSES)[number];

export interface CaseResult {
  name: string;
  status: Status;
  /** Why it is unreadable. */
  fault?: string;
  reports: Report[];
  diagnostics: Diagnostic[];
  /** The diagnostics as readable lines, and the accepted ones likewise. */
  lines: string[];
  expectedLines?: readonly string[];
  /** What was done to the program, without the wording. */
  repair: string[];
  /** These two need an intended program. */
  grade?: Grade;
  errors?: number;
  /** The writer's verdict, if it was given to this repair. */
  verdict?: Rating;
  /** A verdict that was given to another repair. */
  lapsedVerdict?: Rating;
  /** The level of recovery of each error, and the most drastic of them. */
  levels: string[];
  level?: string;
  /** Tokens that recovery passed over. A token that a repair deletes is not one of them. */
  skipped: number;
}

interface Stored {
  text?: string;
  fault?: string;
  lines?: string[];
  verdict?: { rating: Rating; repair: string[] };
}

const stored = new WeakMap<CaseSource, Stored>();

/** Pass the same case object each time: what does not depend on the parser is kept with it. */
export function replayCase(parser: Parser, source: CaseSource): CaseResult {
  const { language } = parser;
  const { name, program } = source;
  const parsed = parser.parse(program, { tokens: true, caseName: name });
  const { reports } = parsed;
  const diagnostics = toDiagnostics(language, program, reports);
  const [lines, repair] = [diagnosticLines(diagnostics), repairLines(diagnostics)];
  const { fault, lines: expectedLines, verdict } = storedWith(source);
  const intention = intentionOf(language, source);
  const levels = recoveryLevels(language, program, reports);
  const verdictHolds = verdict !== undefined && sameLines(verdict.repair, repair);
  return {
    name,
    status: fault ? 'unreadable' : statusOf(expectedLines, lines),
    fault,
    reports,
    diagnostics,
    lines,
    expectedLines,
    repair,
    grade: intention && gradeResult(language, intention, parsed),
    errors: intention?.errors,
    verdict: verdictHolds ? verdict.rating : undefined,
    lapsedVerdict: verdictHolds ? undefined : verdict?.rating,
    levels,
    level: levels.toSorted(compareLevels).at(-1),
    skipped: countSkipped(language, program, parsed),
  };
}

/** The accepted diagnostics against the current ones. */
export function caseDiff({ expectedLines = [], lines }: CaseResult): DiffLine[] {
  return diffLines(expectedLines, lines);
}

export function repairedText(program: string, reports: readonly Report[]): string {
  return applyEdits(
    program,
    reports.flatMap(({ edits }) => edits),
  );
}

function statusOf(expected: readonly string[] | undefined, lines: readonly string[]): Status {
  if (!expected) return 'new';
  return sameLines(expected, lines) ? 'same' : 'changed';
}

function storedWith(source: CaseSource): Stored {
  const known = stored.get(source);
  if (known && known.text === source.expected) return known;
  const { expectation, fault } = readExpectation(source.expected);
  const lines = expectation?.diagnostics && diagnosticLines(expectation.diagnostics);
  const read = { text: source.expected, fault, lines, verdict: expectation?.verdict };
  stored.set(source, read);
  return read;
}

function countSkipped(language: Language, program: string, parsed: ParseResult): number {
  const { reports, tokens = [] } = parsed;
  if (reports.every(({ repaired }) => repaired)) return 0;
  const offered = scanProgram(language, repairedText(program, reports)).count;
  return Math.max(0, offered - tokens.length);
}
