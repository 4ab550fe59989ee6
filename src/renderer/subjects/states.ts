import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { useHistory } from '../frame/history';
import { useLayout } from '../frame/layout';

/** The state that the States pane shows. */
export const useStates = defineStore('states', () => {
  const current = shallowRef(0);

  /** As a jump, which Go Back takes back. */
  function visit(state: number): void {
    useHistory().leaveFor('states');
    current.value = state;
  }

  return {
    current,
    visit,
    /** For other panes: also brings this one to the front. */
    open(state: number): void {
      visit(state);
      useLayout().show('states', { focus: true });
    },
  };
});
