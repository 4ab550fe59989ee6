import { resolve } from 'node:path';
import { FILE_ROLES, type FileRole, type Snapshot } from '../../common/snapshot';
import { readCases, type OnUnreadable } from '../project/cases';
import { findExample } from '../project/examples';
import { hasSameFiles, loadProject, type Project } from '../project/load-project';
import { nameFrom } from '../project/paths';
import { loadProjectOf } from '../project/project-of-file';
import { UserError } from '../project/user-error';
import { readBackup } from './backup';
import type { Notice } from './events';
import { NEW_PROJECT } from './new-project';
import { ProjectCode } from './project-code';

/** Where a project in the window came from. Only the first kind has a place on disk. */
export type Origin =
  { kind: 'path'; path: string } | { kind: 'example'; name: string } | { kind: 'new' };

export interface LoadedProject {
  name: string;
  fileNames: Record<FileRole, string>;
  snapshot: Snapshot;
  /** An example has files too, though it is not saved to them. */
  code?: ProjectCode;
  onDisk?: Project;
}

const MOST_WARNINGS = 3;

/** A project whose files are gone is loaded from its backup, if it has unsaved work. */
export function loadOrRecover(origin: Origin): LoadedProject & { notices: Notice[] } {
  const notices: Notice[] = [];
  const warn = (message: string): void => {
    if (notices.length < MOST_WARNINGS) notices.push({ severity: 'warning', message });
  };
  try {
    const loaded = loadOrigin(origin, (error) => warn(`A case is left out: ${error.message}.`));
    return { ...loaded, notices };
  } catch (error) {
    const backup = readBackup(origin);
    if (!backup || !(error instanceof UserError)) throw error;
    warn(`${error.message}. Use Save As to keep the recovered files.`);
    const { name, fileNames, savedTexts: texts, savedCases = [] } = backup;
    const cases = new Map(savedCases.map((source) => [source.name, source]));
    return { name, fileNames, snapshot: { texts, cases }, notices };
  }
}

function loadOrigin(origin: Origin, onUnreadable: OnUnreadable): LoadedProject {
  if (origin.kind === 'new') return NEW_PROJECT;
  const project =
    origin.kind === 'path'
      ? loadProjectOf(resolve(origin.path))
      : loadProject(findExample(origin.name).folder);
  const cases = readCases(project.casesFolder, onUnreadable);
  const present = FILE_ROLES.filter((role) => project.sources[role]);
  const texts = present.map((role) => [role, project.sources[role]?.text]);
  const names = Object.entries(project.paths).map(([role, path]) => [
    role,
    nameFrom(project.root, path),
  ]);
  return {
    name: project.name,
    fileNames: Object.fromEntries(names),
    snapshot: {
      texts: Object.fromEntries(texts),
      cases: new Map(cases.map((source) => [source.name, source])),
    },
    code: new ProjectCode(project),
    onDisk: origin.kind === 'path' ? project : undefined,
  };
}

/** The path that opens this project again with the same files: its folder, where that will do. */
export function originOf(project: Project): Origin {
  const { root, paths } = project;
  const opensIt = (path: string): boolean => {
    try {
      return hasSameFiles(loadProjectOf(path), project);
    } catch (error) {
      if (error instanceof UserError) return false;
      throw error;
    }
  };
  const ways = [root, paths.grammar, paths.manifest, paths.lexer, paths.spec, paths.messages];
  return { kind: 'path', path: ways.find(opensIt) ?? paths.grammar };
}
