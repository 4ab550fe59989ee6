import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { QueryInput, QueryOutput } from '../../../preload/api';
import { useQuery } from '../../bridge/use-query';
import { useLayout } from '../../frame/layout';
import { useBaseline } from '../../workspace/baseline';
import { TABLE_SOURCES } from '../../workspace/table-kinds';
import { useWorkspace } from '../../workspace/workspace';

export type Change = NonNullable<QueryOutput<'changes.summary'>>['change'];
export type Difference = Change['differences'][number];
export type Offer = NonNullable<QueryOutput<'fixes.others'>>[number];

/** What the edits have done to the language, which follows the typing; and the dialogs of fixes. */
export const useChanges = defineStore('changes', () => {
  const workspace = useWorkspace();
  const baseline = useBaseline();
  const layout = useLayout();
  const options = { dependsOn: [...TABLE_SOURCES, 'saved' as const] };
  const ask = (isFirstLook: boolean): QueryInput<'changes.summary'> => ({
    before: baseline.version,
    isFirstLook,
  });
  const query = useQuery('changes.summary', () => ask(true), options);
  const isPartial = computed(
    () => !query.isRunning && !query.error && query.data?.change.isPartial,
  );
  const rest = useQuery(
    'changes.summary',
    () => (isPartial.value ? ask(false) : undefined),
    options,
  );
  const summary = computed(() => rest.data ?? query.data);
  /** The fix whose edit and effect are open. */
  const preview = shallowRef<Offer>();
  const isRanking = shallowRef(false);

  // A fix holds whole texts, so it must not outlive those that it was made from.
  watch(
    TABLE_SOURCES.map((role) => (): unknown => workspace.texts[role]),
    () => {
      preview.value = undefined;
      isRanking.value = false;
    },
  );

  // The button that opened a dialog may be gone when that closes.
  watch(
    () => !!preview.value || isRanking.value,
    (isOpen) => {
      if (!isOpen && layout.currentId) layout.show(layout.currentId, { focus: true });
    },
    { flush: 'post' },
  );

  return {
    query,
    summary,
    /** Absent while the project has errors. */
    change: computed(() => (query.error || query.isCancelled ? undefined : summary.value?.change)),
    preview,
    isRanking,
    apply: (offer: Offer): void => void workspace.setTexts(offer.texts),
  };
});
