// The ways onto the bench: typing, pasting, dropping, picking and generating.
import { isSameCase } from '../../../common/snapshot';
import type { CaseSource, QueryInput } from '../../../preload/api';
import { request } from '../../bridge/request';
import { runQuery } from '../../bridge/run-query';
import { useLayout } from '../../frame/layout';
import { notify } from '../../frame/notices';
import { counted } from '../../kit';
import { useWorkspace } from '../../workspace/workspace';
import { useBench } from './store';

const NAMES_LISTED = 3;

type Files = QueryInput<'cases.ofFiles'>;

/** Says what was added and what was not. Returns the name of the first, or of its twin. */
export async function addCases(cases: CaseSource[], folder?: string): Promise<string | undefined> {
  const workspace = useWorkspace();
  const { admitted, twins, leftOut } = await runQuery('cases.admit', { cases, folder });
  const sources = workspace.addCases(admitted);
  const names = sources.map(({ name }) => name);
  const added = names.length === 1 ? names[0] : counted(names.length, 'case');
  const known = twins.length === 1 ? `${twins[0]} is` : `${counted(twins.length, 'case')} are`;
  const more = leftOut.length > NAMES_LISTED ? ` and ${leftOut.length - NAMES_LISTED} more` : '';
  const sentences = [
    names.length > 0 && `Added ${added}.`,
    twins.length > 0 && `${known} on the bench already.`,
    leftOut.length > 0 && `Left out ${leftOut.slice(0, NAMES_LISTED).join(', ')}${more}.`,
  ];
  const undo = { label: 'Undo', run: (): void => withdrawCases(sources) };
  notify(sentences.filter(Boolean).join(' ') || 'There are no programs to add.', {
    action: names.length > 0 ? undo : undefined,
  });
  return names[0] ?? twins[0];
}

/** Those that have been edited since they were added stay. */
function withdrawCases(added: readonly CaseSource[]): void {
  const { casesByName, removeCases } = useWorkspace();
  const present = added.filter(({ name }) => casesByName.has(name));
  const unedited = present.filter((source) => isSameCase(source, casesByName.get(source.name)));
  removeCases(unedited.map(({ name }) => name));
  const kept = present.length - unedited.length;
  if (kept > 0) notify(`Kept ${counted(kept, 'case')} that you have edited since.`);
}

/** The names get the extension that the bench's cases have. */
export async function addPrograms(
  cases: CaseSource[],
  folder?: string,
): Promise<string | undefined> {
  const extension = await runQuery('cases.extension', {});
  return addCases(
    cases.map((source) => ({ ...source, name: source.name + extension })),
    folder,
  );
}

export async function pasteCase(text: string): Promise<void> {
  const program = text.replace(/\r\n?/g, '\n');
  if (program.trim() !== '') openAdded(await addPrograms([{ name: 'pasted', program }]));
}

export async function newCase(): Promise<void> {
  const name = `case${await runQuery('cases.extension', {})}`;
  const [added] = useWorkspace().addCases([{ name, program: '' }]);
  openAdded(added.name);
  useBench().edit();
  useLayout().show('bench', { focus: true });
}

export async function importFiles(): Promise<void> {
  const files = await request('pickFiles', { title: 'Add programs to the bench', multiple: true });
  await addFiles(files);
}

export async function importFolder(): Promise<void> {
  const corpus = await request('pickCorpus', { title: 'Import a folder of programs' });
  if (!corpus) return;
  warnOfUnread(corpus.skipped);
  openAdded(await addCases(corpus.cases, corpus.name));
}

export async function dropFiles(dropped: readonly File[]): Promise<void> {
  const files: Files = [];
  const faults: string[] = [];
  for (const file of dropped) {
    const { name } = file;
    try {
      const buffer = await file.arrayBuffer().catch(() => {
        throw new Error(`cannot read ${name}: for a folder, use Import a Folder`);
      });
      files.push({
        name,
        text: await request('decodeText', { name, bytes: new Uint8Array(buffer) }),
      });
    } catch (error) {
      faults.push((error as Error).message);
    }
  }
  warnOfUnread(faults);
  await addFiles(files);
}

export function openAdded(name: string | undefined): void {
  if (name !== undefined) useBench().open(name);
}

async function addFiles(files: Files): Promise<void> {
  if (files.length > 0) openAdded(await addCases(await runQuery('cases.ofFiles', files)));
}

function warnOfUnread(faults: string[]): void {
  const others = faults.length > 1 ? ` (and ${counted(faults.length - 1, 'more file')})` : '';
  if (faults.length > 0) notify(faults[0] + others, { severity: 'warning' });
}
