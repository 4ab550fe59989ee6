import { defineStore } from 'pinia';
import { computed } from 'vue';
import { FILE_ROLES } from '../../common/snapshot';
import { useQuery } from '../bridge/use-query';

/** What compiling the project gives, kept up to date. */
export const useProjectStatus = defineStore('project-status', () => {
  const query = useQuery('project.status', () => ({}), { dependsOn: FILE_ROLES });
  const problems = computed(() => query.data?.problems ?? []);
  const ofCases = useQuery('bench.problems', () => ({}), { dependsOn: [...FILE_ROLES, 'cases'] });
  /** Intended programs that do not parse. Without a parser, nothing is known of them. */
  const caseProblems = computed(() => (ofCases.error ? [] : (ofCases.data ?? [])));
  return {
    query,
    problems,
    caseProblems,
    problemGroups: computed(() => query.data?.problemGroups ?? []),
    muted: computed(() => query.data?.muted ?? []),
    errorCount: computed(
      () =>
        problems.value.filter(({ severity }) => severity === 'error').length +
        caseProblems.value.length,
    ),
    warningCount: computed(
      () => problems.value.filter(({ severity }) => severity === 'warning').length,
    ),
    counts: computed(() => query.data?.counts),
    strategy: computed(() => query.data?.strategy),
    tableKind: computed(() => query.data?.tableKind),
  };
});
