import { computed, onScopeDispose, shallowReactive, watch } from 'vue';
import { FILE_ROLES } from '../../common/snapshot';
import type { FileRole, QueryInput, QueryName, QueryOutput } from '../../preload/api';
import { useIsVisible } from '../frame/visibility';
import { useWorkspace } from '../workspace/workspace';
import { useJob, type JobState } from './use-job';

export type Dependency = FileRole | 'cases' | 'saved';

export interface LiveQuery<Output> extends JobState<Output> {
  rerun(): void;
}

const liveQueries = shallowReactive(new Set<LiveQuery<unknown>>());

export const isEngineBusy = computed(() => [...liveQueries].some((query) => query.isRunning));

/** Most queries need the tables, so a build stops only when all of them do. */
export function cancelLiveQueries(): void {
  for (const query of liveQueries) if (query.isRunning) query.cancel();
}

export function resumeLiveQueries(): void {
  for (const query of liveQueries) if (query.isCancelled || query.error) query.rerun();
}

/**
 * A query that runs again whenever its input or the project changes, and cancels the run before.
 * While `input` returns undefined it is idle and empty. In a view that is hidden it waits; in a
 * store it is always live.
 */
export function useQuery<Name extends QueryName>(
  name: Name,
  input: () => QueryInput<Name> | undefined,
  options: { dependsOn?: readonly Dependency[]; background?: boolean } = {},
): LiveQuery<QueryOutput<Name>> {
  const { dependsOn = [...FILE_ROLES, 'cases', 'saved'] } = options;
  const workspace = useWorkspace();
  const isVisible = useIsVisible();
  const job = useJob(name, { background: options.background, keepsData: true });
  const inputKey = computed(() => JSON.stringify(input()));
  let isOutdated = true;

  function rerun(): void {
    const value = input();
    isOutdated = false;
    if (value !== undefined) return void job.run(value);
    job.cancel();
    Object.assign(job, { data: undefined, error: undefined, isCancelled: false });
  }

  const valueOf = (dependency: Dependency): unknown => {
    if (dependency === 'cases') return workspace.cases;
    return dependency === 'saved' ? workspace.saved : workspace.texts[dependency];
  };
  const codeVersion = (): number => (dependsOn.includes('lexer') ? workspace.codeVersion : 0);
  watch(
    [inputKey, codeVersion, ...dependsOn.map((dependency) => (): unknown => valueOf(dependency))],
    () => {
      isOutdated = true;
      if (isVisible.value) rerun();
      else job.cancel();
    },
    { immediate: true },
  );
  watch(isVisible, () => isVisible.value && isOutdated && rerun());
  const query = Object.assign(job, { rerun });
  liveQueries.add(query);
  onScopeDispose(() => liveQueries.delete(query));
  return query;
}
