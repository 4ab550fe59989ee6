import { defineFeature } from '../../frame/feature';
import { useWorkspace } from '../../workspace/workspace';
import DesignerPane from './DesignerPane.vue';
import ModelGallery from './ModelGallery.vue';
import { registerSpecCommands } from './spec-commands';
import { showWinsInText } from './wins-in-text';

export default defineFeature({
  views: [
    {
      id: 'designer',
      title: 'Designer',
      icon: 'list-ordered',
      component: DesignerPane,
      group: 'editor-side',
      order: 25,
      companionOf: ['spec'],
      isAvailable: (): boolean => 'spec' in useWorkspace().models,
    },
  ],
  overlays: [ModelGallery],
  setup(): void {
    registerSpecCommands();
    showWinsInText();
  },
});
