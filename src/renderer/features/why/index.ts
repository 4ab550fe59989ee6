import { watch } from 'vue';
import { defineFeature } from '../../frame/feature';
import { useLayout } from '../../frame/layout';
import { usePlayground } from '../../subjects/playground';
import { useWhy } from '../../subjects/why';
import { useBench } from '../bench/store';
import WhyPane from './WhyPane.vue';

export default defineFeature({
  views: [
    {
      id: 'why',
      title: 'Why This Repair',
      icon: 'question',
      component: WhyPane,
      group: 'panel-side',
      order: 25,
      companionOf: ['bench', 'playground', 'coverage', 'compare'],
      startsClosed: true,
    },
  ],
  // The pane follows whichever of the bench and the playground is in front.
  setup() {
    const [layout, why, bench, playground] = [useLayout(), useWhy(), useBench(), usePlayground()];
    watch(
      () => layout.isVisible('bench') && bench.selected,
      (caseName) => {
        const { caseName: current, strategy } = why.subject ?? {};
        if (caseName && (caseName !== current || strategy)) why.subject = { caseName };
      },
      { immediate: true },
    );
    watch(
      () => layout.isVisible('playground') && playground.trial,
      (trial) => {
        const offset = why.subject?.caseName === undefined ? why.subject?.offset : undefined;
        if (trial) why.subject = trial.program === '' ? undefined : { ...trial, offset };
      },
      { immediate: true },
    );
  },
});
