import { defineStore } from 'pinia';
import { computed } from 'vue';
import { FILE_ROLES } from '../../preload/snapshot';
import { useQuery } from '../bridge/use-query';

/** What compiling the project gives, kept up to date. */
export const useProjectStatus = defineStore('project-status', () => {
  const query = useQuery('project.status', () => ({}), { dependsOn: FILE_ROLES });
  const problems = computed(() => query.data?.problems ?? []);
  return {
    query,
    problems,
    problemGroups: computed(() => query.data?.problemGroups ?? []),
    muted: computed(() => query.data?.muted ?? []),
    errorCount: computed(
      () => problems.value.filter(({ severity }) => severity === 'error').length,
    ),
    warningCount: computed(
      () => problems.value.filter(({ severity }) => severity === 'warning').length,
    ),
    counts: computed(() => query.data?.counts),
    strategy: computed(() => query.data?.strategy),
    tableKind: computed(() => query.data?.tableKind),
  };
});
