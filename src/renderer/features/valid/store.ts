import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { QueryOutput } from '../../../preload/api';
import { request } from '../../bridge/request';
import { useQuery } from '../../bridge/use-query';
import { useProjectStatus } from '../../workspace/project-status';

export type Failure = QueryOutput<'valid.verdict'>['failures'][number];
export type Advice = QueryOutput<'valid.advice'>;

/** A spec or a profile changes only how errors are repaired. */
export const JUDGED_FILES = ['grammar', 'lexer', 'manifest'] as const;

/** Whether the valid programs parse. It follows every edit, on the engine's second thread. */
export const useValid = defineStore('valid', () => {
  const status = useProjectStatus();
  /** They outlast the errors of a manifest that is being typed in. */
  const globs = computed((last?: string[]) => status.query.data?.validGlobs ?? last ?? []);
  const outsideFolders = shallowRef<readonly string[]>([]);
  const hasPrograms = computed(() => globs.value.length + outsideFolders.value.length > 0);
  const query = useQuery('valid.verdict', () => (hasPrograms.value ? {} : undefined), {
    dependsOn: JUDGED_FILES,
    background: true,
  });

  async function readOutsideFolders(): Promise<void> {
    outsideFolders.value = await request('outsideValidFolders', {});
    query.rerun();
  }

  return {
    query,
    globs,
    outsideFolders,
    hasPrograms,
    failures: computed(() => query.data?.failures ?? []),
    faults: computed(() => query.data?.faults ?? []),
    readOutsideFolders,
  };
});
