/** Takes in what other programs have changed, and asks where that meets an unsaved edit. */
import { merge } from '../../common/merge';
import {
  applyPatch,
  caseNamesIn,
  FILE_ROLES,
  isEmptyPatch,
  patchOf,
  type Patch,
} from '../../common/snapshot';
import type { CaseSource, Events, FileRole } from '../../preload/api';
import { notify } from '../frame/notices';
import { ask, type FileChange } from '../frame/questions';
import { counted } from '../kit/wording';
import { useWorkspace } from './workspace';

const MOST_CASES_SHOWN = 20;
const CASE_PARTS = { program: '', intended: '.intended', expected: '.expected.json' } as const;
const LEGEND = 'Below, − marks your lines and + those on disk.';

interface Dispute {
  subject: string;
  /** The disk's side. */
  theirs: Patch;
  changes: FileChange[];
  isRemoved: boolean;
  cost: string;
}

let asking = new AbortController();

export function followDisk({ folder, isMissing, changes, own }: Events['diskChanged']): void {
  const workspace = useWorkspace();
  workspace.folder = folder;
  workspace.isMissing = isMissing;
  workspace.saved = applyPatch(workspace.saved, changes);
  if (!isEmptyPatch(own)) workspace.acknowledge(own);
  void catchUp();
}

/** Starts afresh each time, so that an answer is always about what the disk holds now. */
export async function catchUp(): Promise<void> {
  const workspace = useWorkspace();
  asking.abort();
  const { signal } = (asking = new AbortController());
  const { taken, disputed } = merge(workspace.base, workspace.current, workspace.saved);
  takeFromDisk(taken);
  for (const { subject, theirs, changes, isRemoved, cost } of disputesIn(disputed)) {
    const choices = ['Decide Later', 'Keep Mine', isRemoved ? 'Discard Mine' : 'Reload from Disk'];
    const title = `${subject} ${isRemoved ? 'was removed' : 'changed'} on disk`;
    const detail = `You have unsaved changes there. ${cost} ${LEGEND}`;
    const answer = await ask({ title, detail, choices, changes, interrupts: true }, signal);
    if (answer === choices[1]) workspace.acknowledge(theirs);
    if (answer === choices[2]) takeFromDisk(theirs);
  }
}

/** Makes the window agree with that part of the disk. */
export function takeFromDisk(patch: Patch): void {
  if (isEmptyPatch(patch)) return;
  const workspace = useWorkspace();
  for (const role of FILE_ROLES) {
    const text = patch.texts[role];
    if (text === null) closeFile(role);
    else if (text !== undefined) workspace.setText(role, text);
  }
  if (patch.cases.length > 0) workspace.putCases(patch.cases);
  if (patch.removedCases.length > 0) workspace.removeCases(patch.removedCases);
  workspace.acknowledge(patch);
}

function closeFile(role: FileRole): void {
  const workspace = useWorkspace();
  const text = workspace.texts[role];
  if (text === undefined) return;
  workspace.closeFile(role);
  const reopen = (): unknown => role in workspace.texts || workspace.setText(role, text);
  notify(`${workspace.fileNames[role]} is not on disk, so it was closed.`, {
    action: { label: 'Keep It', run: reopen },
  });
}

function disputesIn(disputed: Patch): Dispute[] {
  const { fileNames, current, saved } = useWorkspace();
  const files = FILE_ROLES.filter((role) => role in disputed.texts).map((role): Dispute => {
    const [name, mine, theirs] = [fileNames[role], current.texts[role], disputed.texts[role]];
    return {
      subject: name,
      theirs: patchOf({ texts: { [role]: theirs } }),
      changes: [{ name, before: mine ?? '', after: theirs ?? '' }],
      isRemoved: theirs === null,
      cost:
        theirs === null
          ? 'If you keep them, Save writes the file again.'
          : 'If you reload the file, Undo brings them back.',
    };
  });
  const names = caseNamesIn(disputed);
  if (names.length === 0) return files;
  const cases: Dispute = {
    subject: names.length === 1 ? names[0] : counted(names.length, 'case'),
    theirs: { ...disputed, texts: {} },
    changes: names
      .slice(0, MOST_CASES_SHOWN)
      .flatMap((name) => changesOf(name, current.cases.get(name), saved.cases.get(name))),
    isRemoved: names.length === 1 && disputed.cases.length === 0,
    cost: 'Only one side can be kept.',
  };
  return [...files, cases];
}

function changesOf(name: string, mine?: CaseSource, theirs?: CaseSource): FileChange[] {
  return (['program', 'intended', 'expected'] as const)
    .filter((part) => mine?.[part] !== theirs?.[part])
    .map((part) => ({
      name: name + CASE_PARTS[part],
      before: mine?.[part] ?? '',
      after: theirs?.[part] ?? '',
    }));
}
