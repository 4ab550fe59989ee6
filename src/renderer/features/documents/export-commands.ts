import type { QueryInput } from '../../../preload/api';
import { request } from '../../bridge/request';
import { runQuery } from '../../bridge/run-query';
import { registerCommands } from '../../frame/commands';
import { notify } from '../../frame/notices';

type Target = QueryInput<'export.files'>['target'];

export function registerExportCommands(): void {
  registerCommands(
    {
      id: 'project.export',
      title: 'Export Parser…',
      shortcut: 'Mod+Shift+E',
      menu: ['File', '3'],
      run: () => exportAs('js', 'the parser'),
    },
    {
      id: 'project.exportLibrary',
      title: 'Export C Library…',
      menu: ['File', '3'],
      run: () => exportAs('c', 'the C library'),
    },
    {
      id: 'project.exportExtension',
      title: 'Export Extension for VS Code…',
      menu: ['File', '3'],
      run: () => exportAs('vscode', 'the extension'),
    },
  );
}

async function exportAs(target: Target, what: string): Promise<void> {
  const { files, strategy, summary, caveat } = await runQuery('export.files', { target });
  const folder = await request('saveFiles', { title: `Export ${what} into a folder`, files });
  const names = files.map(({ name }) => name).join(' and ');
  if (folder) notify(`Wrote ${names} to ${folder}, with the strategy ${strategy}.${summary}`);
  if (folder && caveat) notify(caveat, { severity: 'warning', stays: true });
}
