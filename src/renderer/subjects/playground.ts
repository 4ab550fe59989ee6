import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { QueryInput, Range } from '../../preload/api';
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

  function open(text: string): void {
    program.value = text;
    useLayout().show('playground', { focus: true });
  }

  return {
    program,
    strategy,
    cursor,
    trial: computed((): Trial => ({ program: program.value, strategy: strategy.value })),
    open,
  };
});
