import type { QueryInput, QueryOutput } from '../../preload/api';

export type Version = QueryInput<'bench.totals'>['before'];
export type CaseFilter = QueryInput<'bench.list'>['filter'];
export type SortKey = QueryInput<'bench.list'>['sort'];
export type CaseRow = QueryOutput<'bench.list'>['rows'][number];
export type CaseDetail = QueryOutput<'bench.detail'>;
export type RepairView = CaseDetail['after'];
export type ShownReport = RepairView['reports'][number];

export type Status = CaseRow['status'];
export type Grade = NonNullable<CaseRow['grade']>;
export type Rating = NonNullable<CaseRow['verdict']>;
export type Change = NonNullable<CaseRow['comparison']>['change'];
export type IntendedProblem = QueryOutput<'bench.problems'>[number];
