import type { Report } from '../../runtime/report';
import { folderOf, TOP_FOLDER } from '../cases/case-names';
import type { Rating } from '../cases/expectation';
import type { Grade } from './grade';
import { compareLevels } from '../cases/recovery-levels';
import type { CaseResult, Status } from '../cases/replay';

export type ModelList = 'scanner' | 'parser';

/** A correction model, by its index in the scanner's or the parser's list. */
export interface ModelPlace {
  list: ModelList;
  model: number;
}

export interface ModelWins extends ModelPlace {
  count: number;
  /** The first case in which it won, and its message there. */
  example: { name: string; message: string };
}

export interface Score {
  cases: number;
  /** How many cases have an intended program, and their grades. */
  graded: number;
  grades: Record<Grade, number>;
  /** From 0 to 100: an exact repair counts 1 and a clean one half. Absent if nothing is graded. */
  score?: number;
}

export interface Totals extends Score {
  /** By name, the top one first. */
  folders: (Score & { folder: string })[];
  statuses: Record<Status, number>;
  verdicts: Record<Rating, number>;
  /** Errors by level of recovery, mildest first. */
  levels: { level: string; count: number }[];
  /** Only the models that won, in their lists' order. */
  wins: ModelWins[];
  diagnostics: number;
  repaired: number;
  /** The errors in the graded cases, and the diagnostics that they drew, per error. */
  errors: number;
  diagnosticsPerError?: number;
  skipped: number;
}

export function totalsOf(results: readonly CaseResult[]): Totals {
  const totals: Totals = {
    ...scoreOf(results),
    folders: folderScores(results),
    statuses: { same: 0, changed: 0, new: 0, unreadable: 0 },
    verdicts: { excellent: 0, mean: 0, poor: 0 },
    levels: countLevels(results),
    wins: countWins(results),
    diagnostics: 0,
    repaired: 0,
    errors: 0,
    skipped: 0,
  };
  let gradedDiagnostics = 0;
  for (const { status, grade, errors = 0, verdict, reports, skipped } of results) {
    totals.statuses[status]++;
    if (verdict) totals.verdicts[verdict]++;
    totals.diagnostics += reports.length;
    totals.repaired += reports.filter(({ repaired }) => repaired).length;
    totals.skipped += skipped;
    if (!grade) continue;
    totals.errors += errors;
    gradedDiagnostics += reports.length;
  }
  if (totals.errors > 0) totals.diagnosticsPerError = gradedDiagnostics / totals.errors;
  return totals;
}

function scoreOf(results: readonly CaseResult[]): Score {
  const grades = { exact: 0, clean: 0, poor: 0 };
  for (const { grade } of results) if (grade) grades[grade]++;
  const graded = grades.exact + grades.clean + grades.poor;
  const score = graded > 0 ? (100 * (grades.exact + grades.clean / 2)) / graded : undefined;
  return { cases: results.length, graded, grades, score };
}

function folderScores(results: readonly CaseResult[]): Totals['folders'] {
  const byFolder = new Map<string, CaseResult[]>();
  for (const result of results) {
    const folder = folderOf(result.name);
    const members = byFolder.get(folder) ?? [];
    byFolder.set(folder, members);
    members.push(result);
  }
  const keyOf = (folder: string): string => (folder === TOP_FOLDER ? '' : folder);
  return [...byFolder]
    .sort(([a], [b]) => (keyOf(a) < keyOf(b) ? -1 : 1))
    .map(([folder, members]) => ({ folder, ...scoreOf(members) }));
}

export function winnerOf({ method, model }: Report): ModelPlace | undefined {
  if (model === undefined) return undefined;
  return { list: method === 'scanner' ? 'scanner' : 'parser', model };
}

function countLevels(results: readonly CaseResult[]): Totals['levels'] {
  const counts = new Map<string, number>();
  for (const { levels } of results) {
    for (const level of levels) counts.set(level, (counts.get(level) ?? 0) + 1);
  }
  return [...counts]
    .map(([level, count]) => ({ level, count }))
    .sort((a, b) => compareLevels(a.level, b.level));
}

function countWins(results: readonly CaseResult[]): ModelWins[] {
  const wins: Record<ModelList, ModelWins[]> = { scanner: [], parser: [] };
  for (const { name, reports } of results) {
    for (const report of reports) {
      const place = winnerOf(report);
      if (!place) continue;
      const example = { name, message: report.message };
      (wins[place.list][place.model] ??= { ...place, count: 0, example }).count++;
    }
  }
  return [...Object.values(wins.scanner), ...Object.values(wins.parser)];
}
