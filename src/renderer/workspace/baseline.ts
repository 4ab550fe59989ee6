import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Snapshot } from '../../common/snapshot';

/** What edits are compared with: the saved files, unless a version is pinned. */
export const useBaseline = defineStore('baseline', () => {
  const pinned = shallowRef<Snapshot['texts']>();
  return {
    pinned,
    version: computed(() => pinned.value ?? ('saved' as const)),
    name: computed(() => (pinned.value ? 'pinned' : 'saved')),
  };
});
