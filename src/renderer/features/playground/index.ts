import { registerCommands } from '../../frame/commands';
import { defineFeature } from '../../frame/feature';
import { usePlayground } from '../../subjects/playground';
import { addPrograms } from '../bench/add-cases';
import { useBench } from '../bench/store';
import PlaygroundPane from './PlaygroundPane.vue';

export default defineFeature({
  views: [
    {
      id: 'playground',
      title: 'Playground',
      icon: 'play',
      component: PlaygroundPane,
      group: 'panel',
      order: 20,
      shortcut: 'Mod+Shift+Y',
    },
  ],
  setup() {
    const playground = usePlayground();
    registerCommands({
      id: 'playground.save',
      title: 'Save the Playground’s Program as a Case',
      isEnabled: () => playground.program !== '',
      async run() {
        useBench().select(await addPrograms([{ name: 'playground', program: playground.program }]));
      },
    });
  },
});
