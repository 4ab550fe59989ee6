import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Range } from '../../../preload/api';
import { useLastResult } from '../../bridge/use-last-result';
import { useQuery } from '../../bridge/use-query';
import type { CaseFilter, SortKey } from '../../cases/types';
import { useHistory } from '../../frame/history';
import { useLayout } from '../../frame/layout';
import { persisted } from '../../kit';
import { useBaseline } from '../../workspace/baseline';
import { useProjectStatus } from '../../workspace/project-status';
import { useWorkspace } from '../../workspace/workspace';
import { useScoreHistory } from './score-history';

/** A stretch of one of a case's two programs. */
interface CasePlace extends Range {
  caseName: string;
  part: 'program' | 'intended';
}

/** Rows come three pages at a time, so that scrolling seldom meets one that is missing. */
const PAGE = 80;

/** The bench's results, which follow every edit, and which of them the writer is looking at. */
export const useBench = defineStore('bench', () => {
  const workspace = useWorkspace();
  const status = useProjectStatus();
  const baseline = useBaseline();
  const filter = shallowRef<CaseFilter>({});
  const sort = persisted<SortKey>('bench.sort', 'change');
  const firstRow = shallowRef(0);
  const chosen = shallowRef<string>();
  const isEditing = shallowRef(false);
  /** Where a case's editor is to put its cursor, once it is there. */
  const toReveal = shallowRef<CasePlace>();

  const from = computed(() => Math.max(0, Math.floor(firstRow.value / PAGE) - 1) * PAGE);
  const query = useQuery('bench.totals', () => ({ before: baseline.version }));
  const summary = useLastResult(query);
  const list = useLastResult(
    useQuery('bench.list', () => ({
      ...{ before: baseline.version, filter: filter.value, sort: sort.value },
      ...{ from: from.value, count: 3 * PAGE },
    })),
  );

  const isFiltered = computed(() => Object.values(filter.value).some(Boolean));
  const names = computed(() => {
    // While the project has errors, its cases can still be read and edited.
    if (query.error && !(isFiltered.value && list.value)) {
      const known = (list.value?.names ?? []).filter((name) => workspace.casesByName.has(name));
      return [...new Set([...known, ...workspace.casesByName.keys()])];
    }
    return list.value?.names ?? [];
  });
  /** Until the writer chooses a case it is the first, and so the one that an edit harmed. */
  const selected = computed(() =>
    [chosen.value, names.value[0]].find((name) => name && workspace.casesByName.has(name)),
  );
  const selectedIndex = computed(() => names.value.indexOf(selected.value ?? ''));

  function setFilter(next: CaseFilter): void {
    const isNarrower = Object.entries(next).some(
      ([key, value]) => value && value !== filter.value[key as keyof CaseFilter],
    );
    chosen.value = isNarrower ? undefined : selected.value;
    isEditing.value &&= !isNarrower;
    filter.value = next;
  }

  function select(name: string | undefined): void {
    chosen.value = name;
  }

  /** Around the list, from either end to the other. */
  function step(by: 1 | -1): void {
    const index = selectedIndex.value < 0 ? Math.min(0, by) : selectedIndex.value + by;
    select(names.value.at(index % names.value.length));
  }

  function edit(isOn = true): void {
    select(selected.value);
    isEditing.value = isOn;
  }

  function showCases(wanted: CaseFilter): void {
    setFilter(wanted);
    useLayout().show('bench');
  }

  function open(name: string): void {
    useHistory().leaveFor('bench');
    if (!names.value.includes(name)) filter.value = {};
    select(name);
    useLayout().show('bench');
  }

  function editAt(place: CasePlace): void {
    open(place.caseName);
    edit();
    toReveal.value = place;
  }

  return {
    query,

    totals: computed(() => summary.value?.totals),
    hasUnaccepted: computed(() => {
      const statuses = summary.value?.totals.statuses;
      return statuses !== undefined && statuses.changed + statuses.new > 0;
    }),
    changes: computed(() => summary.value?.changes),
    scoreBefore: computed(() => summary.value?.scoreBefore),
    folderScoresBefore: computed(() => new Map(summary.value?.folderScoresBefore)),
    /** By the name of the case. */
    problems: computed(() => new Map(status.caseProblems.map((it) => [it.caseName, it]))),
    history: useScoreHistory(() => query.data?.totals),
    filter,
    isFiltered,
    sort,
    firstRow,
    names,
    rows: computed(() => new Map(list.value?.rows.map((row) => [row.name, row]))),
    selected,
    selectedIndex,
    isEditing,
    toReveal,
    setFilter,
    select,
    step,
    edit,
    editAt,
    showCases,
    open,
  };
});
