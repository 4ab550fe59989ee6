import { runQuery } from '../../bridge/run-query';
import { registerCommands } from '../../frame/commands';
import { defineFeature } from '../../frame/feature';
import { useWorkspace } from '../../workspace/workspace';
import EntryOverlay from './EntryOverlay.vue';

export default defineFeature({
  overlays: [EntryOverlay],
  setup(): void {
    const workspace = useWorkspace();
    registerCommands({
      id: 'create.messages',
      title: 'Add a Catalogue of Messages',
      menu: ['Project', '1'],
      isEnabled: () => !workspace.models.messages,
      async run() {
        const text = await runQuery('messages.starter', {});
        workspace.setText('messages', text);
        workspace.reveal('messages', { start: text.length, end: text.length });
      },
    });
  },
});
