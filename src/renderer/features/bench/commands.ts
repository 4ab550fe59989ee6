import { shallowRef } from 'vue';
import { runQuery } from '../../bridge/run-query';
import { keysOf, RATING_LOOKS } from '../../cases/looks';
import { commands, isEnabled, registerCommands, runCommand } from '../../frame/commands';
import type { Command } from '../../frame/commands';
import { useLayout } from '../../frame/layout';
import { formatShortcut } from '../../frame/shortcuts';
import type { MenuEntry } from '../../kit';
import { usePlayground } from '../../subjects/playground';
import { useWhy } from '../../subjects/why';
import { useBaseline } from '../../workspace/baseline';
import { useWorkspace } from '../../workspace/workspace';
import { importFiles, importFolder, newCase } from './add-cases';
import {
  acceptAll,
  acceptCase,
  acceptCases,
  deleteCases,
  deleteListed,
  judgeCase,
  setIntended,
} from './change-cases';
import { restoreBest } from './restore-best';
import type { ScorePoint } from './score-history';
import { useBench } from './store';

export const isGenerating = shallowRef(false);
/** The case whose name is being changed. */
export const renaming = shallowRef<string>();

/** Keys that run a command while the list of cases has the keyboard. */
export const LIST_KEYS = new Map([
  ['A', 'bench.accept'],
  ['E', 'bench.edit'],
  ['M', 'bench.meant'],
  ['P', 'bench.playground'],
  ['W', 'bench.why'],
  ['F2', 'bench.rename'],
  ['Delete', 'bench.delete'],
  ['0', 'bench.judge.none'],
  ...keysOf(RATING_LOOKS).map(
    (rating) => [RATING_LOOKS[rating].key, `bench.judge.${rating}`] as const,
  ),
]);

export function menuOf(...ids: string[]): MenuEntry[] {
  return ids.flatMap((id) => {
    const command = commands.get(id);
    if (!command) return [];
    const key = [...LIST_KEYS].find(([, other]) => other === id)?.[0];
    return {
      label: command.title,
      hint: command.shortcut ? formatShortcut(command.shortcut) : key,
      checked: command.isChecked?.(),
      disabled: !isEnabled(command),
      run: () => runCommand(id),
    };
  });
}

export function registerBenchCommands(): void {
  registerCommands(...addingCommands(), ...caseCommands(), ...listCommands(), ...versionCommands());
}

function addingCommands(): Command[] {
  const menu: Command['menu'] = ['Project', '4 cases'];
  return [
    { id: 'bench.new', title: 'New Case', shortcut: 'Mod+Alt+N', menu, run: newCase },
    { id: 'bench.importFiles', title: 'Add Files as Cases…', menu, run: importFiles },
    { id: 'bench.importFolder', title: 'Import a Folder of Cases…', menu, run: importFolder },
    {
      id: 'bench.generate',
      title: 'Generate Cases…',
      menu,
      run: () => (isGenerating.value = true),
    },
  ];
}

function caseCommands(): Command[] {
  const bench = useBench();
  const onCase = (id: string, title: string, act: (name: string) => unknown): Command => ({
    id: `bench.${id}`,
    title,
    isEnabled: () => bench.selected !== undefined,
    run: () => act(bench.selected as string),
  });
  return [
    onCase('accept', 'Accept This Case', acceptCase),
    onCase('edit', 'Edit This Case', () => {
      bench.edit(!bench.isEditing);
      useLayout().show('bench', { focus: true });
    }),
    onCase('why', 'Explain This Case', (caseName) => useWhy().explain({ caseName })),
    onCase('meant', 'Take This Repair as Intended', async (name) => {
      const { repaired } = await runQuery('bench.detail', { name, before: 'current' });
      if (repaired === undefined) throw new Error(`not every error of ${name} is repaired`);
      setIntended(name, repaired);
    }),
    onCase('playground', 'Open This Case in the Playground', (name) =>
      usePlayground().open(useWorkspace().casesByName.get(name)?.program ?? ''),
    ),
    onCase('rename', 'Rename This Case…', (name) => (renaming.value = name)),
    onCase('delete', 'Delete This Case', (name) => deleteCases([name])),
    ...keysOf(RATING_LOOKS).map((rating) =>
      onCase(`judge.${rating}`, `Judge This Repair: ${rating}`, (name) => judgeCase(name, rating)),
    ),
    onCase('judge.none', 'Withdraw the Verdict on This Repair', judgeCase),
  ];
}

function listCommands(): Command[] {
  const bench = useBench();
  const step = (by: 1 | -1) => (): void => {
    bench.step(by);
    useLayout().show('bench');
  };
  const listed: Command[] = [
    { id: 'bench.next', title: 'Next Case', shortcut: 'F4', run: step(1) },
    { id: 'bench.previous', title: 'Previous Case', shortcut: 'Shift+F4', run: step(-1) },
    {
      id: 'bench.acceptAll',
      title: 'Accept All Cases',
      isEnabled: () => bench.hasUnaccepted,
      run: acceptAll,
    },
    {
      id: 'bench.acceptListed',
      title: 'Accept the Listed Cases',
      run: () => acceptCases(bench.names),
    },
    {
      id: 'bench.deleteListed',
      title: 'Delete All Listed Cases',
      run: deleteListed,
    },
  ];
  return listed.map((command) => ({
    menu: ['Project', '5 bench'],
    isEnabled: () => bench.names.length > 0,
    ...command,
  }));
}

function versionCommands(): Command[] {
  const baseline = useBaseline();
  const bench = useBench();
  const workspace = useWorkspace();
  const best = (): ScorePoint | undefined =>
    bench.history.toSorted((a, b) => a.score - b.score).at(-1);
  return [
    {
      id: 'bench.pin',
      title: 'Pin This Version to Compare With',
      shortcut: 'Mod+Alt+P',
      menu: ['Project', '5 bench'],
      run: () => (baseline.pinned = workspace.texts),
    },
    {
      id: 'bench.unpin',
      title: 'Compare With the Saved Version',
      isChecked: () => !baseline.pinned,
      run: () => (baseline.pinned = undefined),
    },
    {
      id: 'bench.restoreBest',
      title: 'Go Back to the Best Score',
      isEnabled: () => best() !== bench.history.at(-1),
      run: () => restoreBest(best() as ScorePoint),
    },
  ];
}
