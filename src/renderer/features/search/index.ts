import { monaco } from '../../editor/monaco';
import { registerCommands } from '../../frame/commands';
import { defineFeature } from '../../frame/feature';
import { useLayout } from '../../frame/layout';
import SearchPane from './SearchPane.vue';
import { useSearch } from './store';

export default defineFeature({
  views: [
    {
      id: 'search',
      title: 'Find in Files',
      icon: 'search',
      component: SearchPane,
      group: 'panel',
      order: 95,
      startsClosed: true,
    },
  ],
  setup() {
    registerCommands({
      id: 'search.files',
      title: 'Search in All Files',
      shortcut: 'Mod+Shift+F',
      menu: ['Edit', '3'],
      run: searchForSelection,
    });
  },
});

function searchForSelection(): void {
  const search = useSearch();
  const editor = monaco.editor.getEditors().find((one) => one.hasTextFocus());
  const selection = editor?.getSelection();
  const text = selection && editor?.getModel()?.getValueInRange(selection);
  if (text && !text.includes('\n')) {
    search.text = search.options.isPattern ? text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&') : text;
  }
  useLayout().show('search', { focus: true });
}
