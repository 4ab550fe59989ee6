import { difference, FILE_ROLES, isSameCase, patchOf, type Patch, type Snapshot } from './snapshot';

/** What the disk has come to hold since `base`, the version that the edits started from. */
export interface Merge {
  /** What can be taken without losing an edit. */
  taken: Patch;
  /** What has been edited in another way too, so that the user must choose. */
  disputed: Patch;
}

export function merge(base: Snapshot, current: Snapshot, disk: Snapshot): Merge {
  const [taken, disputed] = [patchOf({}), patchOf({})];
  const changes = difference(base, disk);
  for (const role of FILE_ROLES.filter((one) => one in changes.texts)) {
    const isFree = [base, disk].some(({ texts }) => texts[role] === current.texts[role]);
    (isFree ? taken : disputed).texts[role] = changes.texts[role];
  }
  const sideOf = (name: string): Patch =>
    [base, disk].some(({ cases }) => isSameCase(cases.get(name), current.cases.get(name)))
      ? taken
      : disputed;
  for (const source of changes.cases) sideOf(source.name).cases.push(source);
  for (const name of changes.removedCases) sideOf(name).removedCases.push(name);
  return { taken, disputed };
}
