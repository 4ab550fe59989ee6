import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { QueryInput, QueryOutput } from '../../../preload/api';
import { runQuery } from '../../bridge/run-query';
import { useHistory } from '../../frame/history';
import { useLayout } from '../../frame/layout';
import { reportError } from '../../frame/notices';

export type Explanation = NonNullable<QueryOutput<'conflicts.explain'>>;
export type Reading = Explanation['examples'][number]['readings'][number];
export type ChoiceReference = QueryInput<'conflicts.positionOf'>;

export const useConflicts = defineStore('conflicts', () => {
  const list = shallowRef<ChoiceReference['list']>('conflicts');
  /** Of the choice that is explained, in the order of the list's groups. */
  const position = shallowRef(0);

  /** Shows one conflict, or one choice of precedence. */
  function open(choice: ChoiceReference): void {
    runQuery('conflicts.positionOf', choice).then((found) => {
      useHistory().leaveFor('conflicts');
      list.value = choice.list;
      position.value = Math.max(0, found);
      useLayout().show('conflicts', { focus: true });
    }, reportError);
  }

  return { list, position, open };
});
