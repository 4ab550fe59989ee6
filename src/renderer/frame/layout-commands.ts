import { paletteText, registerCommands, type Command } from './commands';
import { areaOf, useLayout } from './layout';

export function registerLayoutCommands(): void {
  const layout = useLayout();
  const onCurrent = (act: (id: string) => void) => (): void => {
    const id = layout.currentId ?? layout.frontOf('editor')?.id;
    if (id) act(id);
  };
  const stepTab = (step: number): (() => void) =>
    onCurrent((id) => {
      const view = layout.find(id);
      const tabs = view ? layout.tabsOf(layout.groupOf(view)) : [];
      const next = tabs.at((tabs.findIndex((tab) => tab === view) + step) % tabs.length);
      if (next) layout.show(next.id, { focus: true });
    });
  const changeArea = onCurrent((id) => {
    const view = layout.find(id);
    if (view) layout.move(id, areaOf(layout.groupOf(view)) === 'editor' ? 'panel' : 'editor');
  });

  registerCommands(
    {
      id: 'palette.views',
      title: 'Go to File or Pane…',
      shortcut: 'Mod+P',
      menu: ['View', '1'],
      run: () => (paletteText.value = 'Show '),
    },
    ...layout.views.map((view): Command => ({
      id: `show.${view.id}`,
      get title(): string {
        return `Show ${view.title}`;
      },
      shortcut: view.shortcut,
      get menu(): Command['menu'] {
        return layout.isAvailable(view) ? ['View', `2 ${areaOf(view.group)}`] : undefined;
      },
      isEnabled: () => layout.isAvailable(view),
      run: () => layout.show(view.id, { focus: true }),
    })),
    {
      id: 'layout.sidebar',
      title: 'Toggle Sidebar',
      shortcut: 'Mod+B',
      menu: ['View', '3'],
      run: () => (layout.arrangement.isSidebarOpen = !layout.arrangement.isSidebarOpen),
    },
    {
      id: 'layout.panel',
      title: 'Toggle Panel',
      shortcut: 'Mod+J',
      menu: ['View', '3'],
      run: () => layout.toggleMaximized('editor'),
    },
    {
      id: 'layout.maximize',
      title: 'Maximize or Restore Panel',
      shortcut: 'Mod+Shift+J',
      menu: ['View', '3'],
      run: () => layout.toggleMaximized('panel'),
    },
    {
      id: 'layout.position',
      title: 'Move Panel Right or Down',
      menu: ['View', '3'],
      run: layout.togglePanelPosition,
    },
    { id: 'layout.reset', title: 'Reset Layout', menu: ['View', '3'], run: layout.reset },
    {
      id: 'tab.side',
      title: 'Move Tab to the Other Side',
      shortcut: 'Mod+\\',
      menu: ['View', '4'],
      run: onCurrent(layout.moveAcross),
    },
    { id: 'tab.area', title: 'Move Tab Between Editors and Panel', run: changeArea },
    {
      id: 'tab.next',
      title: 'Next Tab',
      shortcut: 'Ctrl+Tab',
      secondShortcut: 'Ctrl+PageDown',
      run: stepTab(1),
    },
    {
      id: 'tab.previous',
      title: 'Previous Tab',
      shortcut: 'Ctrl+Shift+Tab',
      secondShortcut: 'Ctrl+PageUp',
      run: stepTab(-1),
    },
    {
      id: 'tab.close',
      title: 'Close Tab',
      shortcut: 'Mod+W',
      menu: ['File', '8'],
      run: onCurrent(layout.close),
    },
    { id: 'focus.next', title: 'Focus Next Part', shortcut: 'F6', run: () => focusPart(1) },
    {
      id: 'focus.previous',
      title: 'Focus Previous Part',
      shortcut: 'Shift+F6',
      run: () => focusPart(-1),
    },
  );
}

/** Also the way out of an editor, which keeps Tab for itself. */
function focusPart(step: number): void {
  const parts = [...document.querySelectorAll('[data-part]')].filter((part) =>
    part.checkVisibility(),
  );
  const index = parts.findIndex((part) => part.contains(document.activeElement));
  const part = parts.at((index + step) % parts.length);
  const tab = part?.querySelector<HTMLElement>('[role=tab][aria-selected=true]');
  (tab ?? part?.querySelector('button'))?.focus();
}
