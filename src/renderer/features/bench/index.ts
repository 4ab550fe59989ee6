import { defineFeature, type Bookmark, type View } from '../../frame/feature';
import { bookmarkOf } from '../../frame/history';
import BenchPane from './BenchPane.vue';
import BenchStatus from './BenchStatus.vue';
import { registerBenchCommands } from './commands';
import GenerateDialog from './GenerateDialog.vue';
import RenameDialog from './RenameDialog.vue';
import { useBench } from './store';

export default defineFeature({
  views: [
    {
      id: 'bench',
      title: 'Test Bench',
      icon: 'beaker',
      component: BenchPane,
      group: 'panel',
      order: 10,
      shortcut: 'Mod+Shift+B',
      bookmark: (): Bookmark => bookmarkOf(() => useBench().selected, useBench().select),
      badge(): ReturnType<NonNullable<View['badge']>> {
        const changed = useBench().totals?.statuses.changed;
        return changed ? { text: changed, tone: 'warning' } : undefined;
      },
    },
  ],
  statusItems: [{ side: 'left', order: 20, component: BenchStatus }],
  overlays: [GenerateDialog, RenameDialog],
  setup: registerBenchCommands,
});
