import { bridge } from '../../bridge/request';
import { registerCommands } from '../../frame/commands';
import { type Badge, defineFeature } from '../../frame/feature';
import { reportError } from '../../frame/notices';
import { adoptFolder, pickValidFolder } from './add-folders';
import { useValid } from './store';
import ValidPane from './ValidPane.vue';
import ValidStatus from './ValidStatus.vue';

export default defineFeature({
  views: [
    {
      id: 'valid',
      title: 'Valid Programs',
      icon: 'verified',
      component: ValidPane,
      group: 'panel',
      order: 80,
      startsClosed: true,
      edits: 'manifest',
      badge(): Badge | undefined {
        const { length } = useValid().failures;
        return length > 0 ? { text: length, tone: 'error' } : undefined;
      },
    },
  ],
  statusItems: [{ side: 'left', order: 15, component: ValidStatus }],
  setup() {
    const valid = useValid();
    registerCommands({
      id: 'valid.addFolder',
      title: 'Add a Folder of Valid Programs…',
      menu: ['Project', '4 cases'],
      run: pickValidFolder,
    });
    bridge.on('validFolderAdded', (folder) => void adoptFolder(folder).catch(reportError));
    // The programs are not watched, and may have been edited meanwhile.
    window.addEventListener('focus', () => valid.query.isRunning || valid.query.rerun());
    valid.readOutsideFolders().catch(reportError);
  },
});
