import { FILE_ROLES, patchOf } from '../../../common/snapshot';
import type { FileRole } from '../../../preload/api';
import { request } from '../../bridge/request';
import { monaco } from '../../editor/monaco';
import { registerCommands, type Command } from '../../frame/commands';
import { useLayout } from '../../frame/layout';
import { isMac } from '../../frame/shortcuts';
import { takeFromDisk } from '../../workspace/disk-changes';
import { useWorkspace } from '../../workspace/workspace';
import { currentEditor } from './current-editor';

/** Monaco's own actions, which keep its keys. */
const EDITOR_ACTIONS = [
  ['actions.find', 'Find', '3', 'Mod+F'],
  ['editor.action.startFindReplaceAction', 'Replace', '3', isMac ? 'Mod+Alt+F' : 'Mod+H'],
  ['editor.action.commentLine', 'Toggle Comment', '4', 'Mod+/'],
  ['editor.action.quickFix', 'Quick Fix…', '4', 'Mod+.'],
  ['editor.action.rename', 'Rename Symbol…', '4', 'F2'],
  ['editor.action.gotoLine', 'Go to Line…', '5', 'Ctrl+G'],
  ['editor.action.quickOutline', 'Go to Symbol…', '5', 'Mod+Shift+O'],
  ['editor.action.revealDefinition', 'Go to Definition', '5', 'F12'],
  ['editor.action.goToReferences', 'Go to References', '5', 'Shift+F12'],
  ['editor.action.marker.next', 'Go to Next Problem', '5', 'Alt+F8'],
];

export function registerDocumentCommands(): void {
  const workspace = useWorkspace();
  const layout = useLayout();

  function currentFile(): FileRole | undefined {
    const view = layout.find(layout.currentId);
    const ids = [view?.id, view?.edits, ...(view?.companionOf ?? []), layout.frontOf('editor')?.id];
    return ids.map((id) => FILE_ROLES.find((role) => role === id)).find(Boolean);
  }

  /** Outside any text field, such as in the designer, it works on the file in front. */
  function travel(direction: 'undo' | 'redo'): unknown {
    const editor = monaco.editor.getEditors().find((one) => one.hasTextFocus());
    if (editor) return editor.trigger('keyboard', direction, null);
    const isTyping = document.activeElement?.matches('textarea, input:not([type=checkbox])');
    if (isTyping) return document.execCommand(direction);
    const file = currentFile();
    return file && workspace.models[file]?.[direction]();
  }

  function revert(): void {
    const file = currentFile();
    if (file) takeFromDisk(patchOf({ texts: { [file]: workspace.saved.texts[file] ?? null } }));
  }

  function runEditorAction(id: string): void {
    const editor = currentEditor.value?.editor;
    const uri = editor?.getModel()?.uri;
    const file = uri && workspace.roleOf(uri);
    if (file) layout.show(file);
    requestAnimationFrame(() => {
      editor?.focus();
      editor?.trigger('menu', id, null);
    });
  }

  registerCommands(
    {
      id: 'project.save',
      title: 'Save',
      shortcut: 'Mod+S',
      menu: ['File', '2'],
      run: () => request('save', {}),
    },
    {
      id: 'project.saveAs',
      title: 'Save As…',
      shortcut: 'Mod+Shift+S',
      menu: ['File', '2'],
      run: () => request('saveAs', {}),
    },
    { id: 'file.revert', title: 'Revert File', menu: ['File', '2'], run: revert },
    {
      id: 'project.showFolder',
      title: 'Show the Project’s Folder',
      menu: ['File', '8'],
      isEnabled: () => workspace.folder !== undefined,
      run: () => request('showFolder', {}),
    },
    {
      id: 'project.close',
      title: 'Close Project',
      shortcut: 'Mod+Shift+W',
      menu: ['File', '8'],
      run: () => request('closeProject', {}),
    },
    {
      id: 'edit.undo',
      title: 'Undo',
      shortcut: 'Mod+Z',
      menu: ['Edit', '1'],
      run: () => travel('undo'),
    },
    {
      id: 'edit.redo',
      title: 'Redo',
      shortcut: 'Mod+Shift+Z',
      secondShortcut: 'Mod+Y',
      menu: ['Edit', '1'],
      run: () => travel('redo'),
    },
    ...EDITOR_ACTIONS.map(([id, title, group, shortcut]): Command => ({
      id,
      title,
      shortcut,
      isEditorKey: true,
      menu: ['Edit', group],
      isEnabled: () => currentEditor.value !== undefined,
      run: () => runEditorAction(id),
    })),
  );
}
