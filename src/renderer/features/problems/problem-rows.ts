import type { QueryOutput } from '../../../preload/api';

/** In one of the project's files, or in a case. */
export type Problem =
  QueryOutput<'project.status'>['problems'][number] | QueryOutput<'bench.problems'>[number];

const SEVERITY_ORDER = ['error', 'warning', 'note'];

export interface ProblemRow {
  /** For the heading of a group, the first of its problems. */
  problem: Problem;
  heading?: { key: string; size: number; isOpen: boolean };
  isInGroup?: boolean;
}

/** By severity. Within one, problems that stand alone come before the groups. */
export function rowsOf(groups: readonly Problem[][], openKeys: ReadonlySet<string>): ProblemRow[] {
  const rank = (group: Problem[]): number =>
    2 * SEVERITY_ORDER.indexOf(group[0].severity) + Number(group.length > 1);
  return groups
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((group): ProblemRow[] => {
      const [first] = group;
      if (group.length === 1) return [{ problem: first }];
      const key = `${first.severity} ${first.code}`;
      const heading = { key, size: group.length, isOpen: openKeys.has(key) };
      const members = heading.isOpen ? group.map((problem) => ({ problem, isInGroup: true })) : [];
      return [{ problem: first, heading }, ...members];
    });
}
