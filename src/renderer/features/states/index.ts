import { defineFeature, type Bookmark } from '../../frame/feature';
import { bookmarkOf } from '../../frame/history';
import { useStates } from '../../subjects/states';
import StatesPane from './StatesPane.vue';

export default defineFeature({
  views: [
    {
      id: 'states',
      title: 'States',
      icon: 'circuit-board',
      component: StatesPane,
      group: 'panel',
      order: 60,
      bookmark: (): Bookmark =>
        bookmarkOf(
          () => useStates().current,
          (state) => (useStates().current = state),
        ),
    },
  ],
});
