import { FILE_ROLES } from '../../../common/snapshot';
import { monaco } from '../../editor/monaco';
import { toOffsets } from '../../editor/text-model';
import { defineFeature, type Badge, type View } from '../../frame/feature';
import { useProjectStatus } from '../../workspace/project-status';
import { ROLES } from '../../workspace/roles';
import { useWorkspace } from '../../workspace/workspace';
import { bookmarkIn } from './bookmarks';
import CursorStatus from './CursorStatus.vue';
import { registerDocumentCommands } from './document-commands';
import DocumentEditor from './DocumentEditor.vue';
import { registerExportCommands } from './export-commands';
import { registerProjectCommands } from './project-commands';
import RenameFilesDialog from './RenameFilesDialog.vue';
import SaveStatus from './SaveStatus.vue';

export default defineFeature(() => {
  const workspace = useWorkspace();
  const status = useProjectStatus();
  return {
    views: FILE_ROLES.map((role, index): View => ({
      id: role,
      get title(): string {
        return workspace.fileNames[role];
      },
      icon: ROLES[role].icon,
      component: DocumentEditor,
      props: { file: role },
      group: 'editor',
      order: index * 10,
      startsClosed: ROLES[role].language === 'json',
      shortcut: `Mod+${index + 1}`,
      isAvailable: () => role in workspace.models,
      isDirty: () => workspace.isFileDirty(role),
      bookmark: () => bookmarkIn(role),
      badge(): Badge | undefined {
        const errors = status.problems.filter(
          ({ file, severity }) => file === role && severity === 'error',
        );
        return errors.length > 0 ? { text: errors.length, tone: 'error' } : undefined;
      },
    })),
    statusItems: [
      { side: 'right', order: 80, component: CursorStatus },
      { side: 'right', order: 90, component: SaveStatus },
    ],
    overlays: [RenameFilesDialog],
    setup(): void {
      registerDocumentCommands();
      registerProjectCommands();
      registerExportCommands();
      // Go to Definition, and a choice among the references.
      monaco.editor.registerEditorOpener({
        openCodeEditor(_source, uri, place = { lineNumber: 1, column: 1 }) {
          const role = workspace.roleOf(uri);
          const model = role && workspace.models[role];
          if (!role || !model) return false;
          const range = monaco.Range.isIRange(place) ? place : monaco.Range.fromPositions(place);
          workspace.reveal(role, toOffsets(model, range));
          return true;
        },
      });
    },
  };
});
