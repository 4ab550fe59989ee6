import type { CaseSource } from '../../../preload/api';
import { runQuery } from '../../bridge/run-query';
import type { Rating } from '../../cases/types';
import { notify } from '../../frame/notices';
import { ask } from '../../frame/questions';
import { counted } from '../../kit';
import { useWorkspace } from '../../workspace/workspace';
import { useBench } from './store';

type Revision = Partial<CaseSource> & { name: string };

/** Sets some parts of cases. Returns the way to put back those that are not edited again. */
export function reviseCases(revisions: readonly Revision[]): () => void {
  const workspace = useWorkspace();
  const pairs = revisions.flatMap((revision) => {
    const old = workspace.casesByName.get(revision.name);
    return old ? [{ old, revision }] : [];
  });
  workspace.putCases(pairs.map(({ old, revision }) => ({ ...old, ...revision })));
  const restore = ({ old, revision }: (typeof pairs)[number]): Revision => {
    const now = workspace.casesByName.get(old.name);
    const parts = (Object.keys(revision) as (keyof Revision)[]).filter(
      (part) => now?.[part] === revision[part],
    );
    return { ...Object.fromEntries(parts.map((part) => [part, old[part]])), name: old.name };
  };
  return () => void reviseCases(pairs.map(restore));
}

export async function acceptCase(name: string): Promise<void> {
  const bench = useBench();
  const accepted = await runQuery('bench.accept', { names: [name] });
  // It is about to leave a list of the cases that wait to be accepted.
  if (accepted.length > 0 && bench.filter.status) moveOn();
  else bench.select(name);
  reviseCases(accepted);
}

export function acceptAll(): Promise<void> {
  return acceptCases(useWorkspace().cases.map(({ name }) => name));
}

export async function acceptCases(names: string[]): Promise<void> {
  const accepted = await runQuery('bench.accept', { names });
  if (accepted.length === 0) return notify('There is nothing to accept.');
  offerUndo(`Accepted ${counted(accepted.length, 'case')}.`, reviseCases(accepted));
}

export async function judgeCase(name: string, rating?: Rating): Promise<void> {
  useBench().select(name);
  reviseCases([{ name, expected: await runQuery('bench.judge', { name, rating }) }]);
}

export function setIntended(name: string, intended: string): void {
  useBench().select(name);
  offerUndo(`Set the intended program of ${name}.`, reviseCases([{ name, intended }]));
}

export function renameCase(from: string, to: string): void {
  const workspace = useWorkspace();
  const source = workspace.casesByName.get(from);
  if (!source || from === to) return;
  workspace.removeCases([from]);
  useBench().select(workspace.addCases([{ ...source, name: to }])[0].name);
}

export function deleteCases(names: readonly string[]): void {
  const workspace = useWorkspace();
  const sources = names.flatMap((name) => workspace.casesByName.get(name) ?? []);
  moveOn();
  workspace.removeCases(names);
  const what = names.length === 1 ? names[0] : counted(names.length, 'case');
  offerUndo(`Deleted ${what}.`, () => bringBack(sources));
}

/** Another case may have taken a name meanwhile. */
function bringBack(sources: readonly CaseSource[]): void {
  const added = useWorkspace().addCases(sources);
  const renamed = added.filter(({ name }, index) => name !== sources[index].name);
  if (renamed.length === 0) return;
  const others = renamed.length > 1 ? `, and ${renamed.length - 1} more under new names` : '';
  notify(`Its name is taken now, so the case is back as ${renamed[0].name}${others}.`);
}

export async function deleteListed(): Promise<void> {
  const { names } = useBench();
  const title = `Delete ${counted(names.length, 'case')}?`;
  const detail = 'Their files are removed when you save.';
  if ((await ask({ title, detail, choices: ['Cancel', 'Delete'] })) === 'Delete')
    deleteCases(names);
}

function moveOn(): void {
  const { names, selectedIndex, select } = useBench();
  select(names[selectedIndex + 1] ?? names[selectedIndex - 1]);
}

function offerUndo(message: string, run: () => void): void {
  notify(message, { action: { label: 'Undo', run } });
}
