import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { useLayout } from '../frame/layout';

const MOST_REMEMBERED = 200;

/** The state that is shown, with a history like a browser's. */
export const useStates = defineStore('states', () => {
  const history = shallowRef([0]);
  const place = shallowRef(0);
  const current = computed(() => history.value[place.value]);
  const canGoBack = computed(() => place.value > 0);
  const canGoForward = computed(() => place.value < history.value.length - 1);

  function visit(state: number): void {
    if (state === current.value) return;
    history.value = [...history.value.slice(0, place.value + 1), state].slice(-MOST_REMEMBERED);
    place.value = history.value.length - 1;
  }

  return {
    current,
    canGoBack,
    canGoForward,
    visit,
    back: (): void => void (canGoBack.value && place.value--),
    forward: (): void => void (canGoForward.value && place.value++),
    /** For other panes: also brings this one to the front. */
    open(state: number): void {
      visit(state);
      useLayout().show('states', { focus: true });
    },
  };
});
