import { defineStore } from 'pinia';
import { computed, nextTick, shallowRef, watch } from 'vue';
import type { QueryInput, Range } from '../../preload/api';
import { useHistory } from '../frame/history';
import { useLayout } from '../frame/layout';
import { useWorkspace } from '../workspace/workspace';

/** A longer program is not kept for the next sitting. */
const LONGEST_KEPT = 100_000;

export type Trial = QueryInput<'playground.parse'>;

export const usePlayground = defineStore('playground', () => {
  const workspace = useWorkspace();
  const key = computed(() => `playground ${workspace.folder ?? workspace.name}`);
  const program = shallowRef(localStorage.getItem(key.value) ?? '');
  /** If not the project's. */
  const strategy = shallowRef<Trial['strategy']>();
  /** What the writer has selected in the text. */
  const cursor = shallowRef<Range>();

  watch([key, program], () => {
    if (program.value.length > LONGEST_KEPT) localStorage.removeItem(key.value);
    else localStorage.setItem(key.value, program.value);
  });

  /** As one edit, so that Undo brings back what was there. */
  async function open(text: string): Promise<void> {
    useHistory().leaveFor('playground');
    useLayout().show('playground', { focus: true });
    // An editor that is shown for the first time must start from the old text.
    await nextTick();
    program.value = text;
  }

  return {
    program,
    strategy,
    cursor,
    trial: computed((): Trial => ({ program: program.value, strategy: strategy.value })),
    open,
  };
});
