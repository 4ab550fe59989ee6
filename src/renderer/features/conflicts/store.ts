import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { QueryInput, QueryOutput } from '../../../preload/api';
import { useHistory } from '../../frame/history';
import { useLayout } from '../../frame/layout';

export type Explanation = NonNullable<QueryOutput<'conflicts.explain'>>;
export type Reading = Explanation['examples'][number]['readings'][number];
export type ChoiceReference = QueryInput<'conflicts.explain'>;
export type Outline = QueryOutput<'conflicts.groups'>;
export type Group = Outline['groups'][number];

export const useConflicts = defineStore('conflicts', () => {
  const list = shallowRef<ChoiceReference['list']>('conflicts');
  /** Of the choice that is explained. If the list does not show that one, it is the first. */
  const index = shallowRef<number>();
  const filter = shallowRef('');

  /** Shows one conflict, or one choice of precedence. */
  function open(choice: ChoiceReference): void {
    useHistory().leaveFor('conflicts');
    [list.value, index.value, filter.value] = [choice.list, choice.index, ''];
    useLayout().show('conflicts', { focus: true });
  }

  return { list, index, filter, open };
});
