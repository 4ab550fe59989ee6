// Folders of valid programs that the user drops or picks.
import { followLinks, isFolder, isInside } from '../project/paths';
import { UserError } from '../project/user-error';
import { globForFolder } from '../project/valid-programs';
import type { OpenProject } from './open-project';

/** A manifest may name only its own folder's files. Any other folder counts while the project is open. */
export type ValidFolder = { glob: string } | { outside: string };

const outside = new WeakMap<OpenProject, readonly string[]>();

export function outsideFolders(project: OpenProject): readonly string[] {
  return outside.get(project) ?? [];
}

/** The window adds a glob to the manifest itself, as an edit that can be undone. */
export function addValidFolder(project: OpenProject, path: string): ValidFolder {
  if (!isFolder(path)) throw new UserError(`${path} is not a folder`);
  const home = project.doubts.manifestOwner ? undefined : project.folder;
  const root = home && isInside(home, path) ? home : undefined;
  const glob = globForFolder(followLinks(root ?? path), followLinks(path));
  if (root) return { glob };
  outside.set(project, [...new Set([...outsideFolders(project), path])]);
  return { outside: path };
}

export function forgetValidFolder(project: OpenProject, path: string): void {
  outside.set(
    project,
    outsideFolders(project).filter((other) => other !== path),
  );
}
