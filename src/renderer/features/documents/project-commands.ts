import { shallowRef } from 'vue';
import { request } from '../../bridge/request';
import { runQuery } from '../../bridge/run-query';
import { registerCommands } from '../../frame/commands';
import { useLayout } from '../../frame/layout';
import { notify } from '../../frame/notices';
import { ask } from '../../frame/questions';
import { useProjectStatus } from '../../workspace/project-status';
import { useWorkspace } from '../../workspace/workspace';

const FLEX_FILTERS = [
  { name: 'Flex lexers', extensions: ['l', 'll', 'lex', 'lpp', 'lxx', 'flex'] },
  { name: 'All files', extensions: ['*'] },
];
const MOST_LEXERS_OFFERED = 6;

export const isRenamingFiles = shallowRef(false);

export function registerProjectCommands(): void {
  const workspace = useWorkspace();
  registerCommands(
    {
      id: 'create.lexer',
      title: 'Add a Lexer…',
      menu: ['Project', '1'],
      isEnabled: () => !workspace.models.lexer,
      run: addLexer,
    },
    {
      id: 'create.manifest',
      title: 'Add a Manifest',
      menu: ['Project', '1'],
      isEnabled: () => !workspace.models.manifest,
      async run() {
        await workspace.setManifestField(['strategy'], useProjectStatus().strategy);
        useLayout().show('manifest', { focus: true });
      },
    },
    {
      id: 'project.rename',
      title: 'Rename Files…',
      menu: ['File', '2'],
      run: () => (isRenamingFiles.value = true),
    },
  );
  raiseDoubts();
}

function raiseDoubts(): void {
  const { doubts, fileNames, models } = useWorkspace();
  if (doubts.rivalLexers.length > 0 && !models.lexer) {
    notify(`Several lexers return this grammar’s tokens: ${doubts.rivalLexers.join(', ')}.`, {
      severity: 'warning',
      action: { label: 'Choose…', run: addLexer },
      stays: true,
    });
  }
  if (doubts.manifestOwner) {
    const owner = doubts.manifestOwner;
    notify(`${fileNames.manifest} is for ${owner}, and ${fileNames.grammar} shares its settings.`, {
      action: { label: 'Keep Them Apart', run: () => request('takeOwnManifest', {}) },
      stays: true,
    });
  }
}

async function addLexer(): Promise<void> {
  const workspace = useWorkspace();
  const nearby = workspace.doubts.offeredLexers.slice(0, MOST_LEXERS_OFFERED);
  const choice = await ask({
    title: 'Add a lexer',
    detail: `Without one, a program is split into the tokens’ aliases and names.${nearby.length > 0 ? ' Using a file from the project’s folder notes it in this grammar’s manifest on disk.' : ''}`,
    choices: ['Cancel', ...nearby.map((name) => `Use ${name}`), 'Copy a File…', 'Write a New One'],
  });
  const lexer = nearby.find((name) => choice === `Use ${name}`);
  if (lexer) return request('takeOwnManifest', { lexer });
  if (choice === 'Cancel') return;
  const text =
    choice === 'Write a New One'
      ? await runQuery('project.starterLexer', {})
      : (await request('pickFiles', { title: 'Copy a lexer', filters: FLEX_FILTERS })).at(0)?.text;
  if (text === undefined) return;
  workspace.setText('lexer', text);
  useLayout().show('lexer', { focus: true });
  // The manifest may have said that there is no lexer.
  if (workspace.models.manifest && !workspace.doubts.lacksLexer) {
    await workspace.setManifestField(['files', 'lexer'], undefined);
  }
}
