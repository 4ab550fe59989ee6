import { registerCommands } from '../../frame/commands';
import { defineFeature } from '../../frame/feature';
import { useLayout } from '../../frame/layout';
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
    },
  ],
  setup() {
    const { back, forward } = useStates();
    const isEnabled = (): boolean => useLayout().currentId === 'states';
    registerCommands(
      {
        id: 'states.back',
        title: 'Back to the Previous State',
        shortcut: 'Alt+ArrowLeft',
        run: back,
        isEnabled,
      },
      {
        id: 'states.forward',
        title: 'Forward to the Next State',
        shortcut: 'Alt+ArrowRight',
        run: forward,
        isEnabled,
      },
    );
  },
});
