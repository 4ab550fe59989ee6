import { existsSync, lstatSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { FileRole } from '../engine/compile/sources';
import { FILE_ROLES, loadGrammar, type Project } from './load-project';
import { sharesManifest } from './own-manifest';
import { isSamePath, nameFrom, realPathOf } from './paths';
import type { Renaming } from './renaming';
import { readTextFile, updateTextFile } from './text-file';
import { UserError, withFileErrors } from './user-error';

/**
 * Renames a project's files on disk, and changes its manifest to match. It overwrites nothing, and
 * takes everything back unless the project then opens with exactly those files.
 */
export function renameFiles(project: Project, renaming: Renaming): Project {
  const { root, paths } = project;
  const target = (role: FileRole): string => join(root, renaming.names[role]);
  const moved = FILE_ROLES.filter((role) => !isSamePath(paths[role], target(role)));
  for (const role of moved) requireFree(paths[role], target(role));
  const old = existsSync(paths.manifest) ? readTextFile(paths.manifest).text : undefined;
  // The entries of a manifest that is only borrowed are another grammar's.
  const manifest = renaming.manifest(project.manifestOwner ? undefined : old) ?? old;
  if (manifest !== old && old !== undefined && sharesManifest(project, old)) {
    const advice = 'give all the files the grammar’s name, with their own extensions';
    throw new UserError(`${renaming.old.manifest} serves other grammars too, so ${advice}`);
  }

  const undo: (() => void)[] = [];
  try {
    for (const role of moved.filter((it) => existsSync(paths[it]))) {
      withFileErrors('rename', paths[role], () => renameSync(paths[role], target(role)));
      undo.push(() => renameSync(target(role), paths[role]));
    }
    if (manifest !== undefined && manifest !== old) {
      const path = target('manifest');
      updateTextFile(path, manifest);
      undo.push(() => (old === undefined ? rmSync(path) : updateTextFile(path, old)));
    }
    const renamed = loadGrammar(target('grammar'), root, { isLenient: true });
    const stray = FILE_ROLES.find((role) => !isSamePath(renamed.paths[role], target(role)));
    if (!stray) return renamed;
    const [found, meant] = [nameFrom(root, renamed.paths[stray]), renaming.names[stray]];
    throw new UserError(`with those names, ${found} would be taken in place of ${meant}`);
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  }
}

/** Where the letters' case does not count, a file may take its own name in another case. */
function requireFree(from: string, to: string): void {
  const isTaken = withFileErrors('read', to, () => lstatSync(to, { throwIfNoEntry: false }));
  const isItself = from.toLowerCase() === to.toLowerCase() && realPathOf(from) === realPathOf(to);
  if (isTaken && !isItself) throw new UserError(`"${basename(to)}" already exists`);
}
