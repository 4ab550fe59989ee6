import type { Change, Comparison } from '../grading/compare-results';
import { folderOf } from './case-names';
import type { Rating } from './expectation';
import { type Grade, GRADES } from '../grading/grade';
import type { CaseResult, Status } from './replay';
import { type ModelPlace, winnerOf } from '../grading/totals';

/** A case's result, and how it differs from the baseline's. */
export interface ComparedCase {
  result: CaseResult;
  comparison?: Comparison;
}

/** A case must meet every part that is given. */
export interface CaseFilter {
  /** Words that its name or its diagnostics hold, in any case. */
  text?: string;
  folder?: string;
  status?: Status;
  grade?: Grade;
  change?: Change;
  verdict?: Rating;
  level?: string;
  winner?: ModelPlace;
}

export const SORT_KEYS = ['name', 'change', 'grade', 'status', 'diagnostics'] as const;
export type SortKey = (typeof SORT_KEYS)[number];

/** One line of the list of cases. */
export type CaseRow = Pick<CaseResult, 'name' | 'status' | 'grade' | 'verdict'> & {
  comparison?: Comparison;
  diagnostics: number;
  /** Its first diagnostic's. */
  message?: string;
};

/** What needs attention most comes first. */
const RANKS: Record<SortKey, (compared: ComparedCase) => number> = {
  name: () => 0,
  change: ({ comparison }) =>
    ['worse', 'better', 'different', undefined].indexOf(comparison?.change),
  grade: ({ result }) => (result.grade ? -GRADES.indexOf(result.grade) : 1),
  status: ({ result }) => ['unreadable', 'changed', 'new', 'same'].indexOf(result.status),
  diagnostics: ({ result }) => -result.reports.length,
};

/** Cases of equal rank keep their order. */
export function listCases(
  cases: readonly ComparedCase[],
  filter: CaseFilter,
  sort: SortKey,
): ComparedCase[] {
  const words = filter.text?.toLowerCase().match(/\S+/g) ?? [];
  const rank = RANKS[sort];
  return cases
    .filter((compared) => meets(compared, filter) && holdsWords(compared.result, words))
    .sort((a, b) => rank(a) - rank(b));
}

export function rowOf({ result, comparison }: ComparedCase): CaseRow {
  const { name, status, grade, verdict, reports } = result;
  const [diagnostics, message] = [reports.length, reports.at(0)?.message];
  return { name, status, grade, verdict, comparison, diagnostics, message };
}

function meets({ result, comparison }: ComparedCase, filter: CaseFilter): boolean {
  const { folder, status, grade, change, verdict, level, winner } = filter;
  const isWon = (place?: ModelPlace): boolean =>
    place?.list === winner?.list && place?.model === winner?.model;
  return (
    (!folder || folder === folderOf(result.name)) &&
    (!status || status === result.status) &&
    (!grade || grade === result.grade) &&
    (!change || change === comparison?.change) &&
    (!verdict || verdict === result.verdict) &&
    (!level || result.levels.includes(level)) &&
    (!winner || result.reports.map(winnerOf).some(isWon))
  );
}

function holdsWords({ name, lines }: CaseResult, words: readonly string[]): boolean {
  if (words.length === 0) return true;
  const text = [name, ...lines].join('\n').toLowerCase();
  return words.every((word) => text.includes(word));
}
