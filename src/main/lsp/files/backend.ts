import { basename, dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CodeActionKind, type ServerCapabilities } from 'vscode-languageserver';
import type { FileRole } from '../../engine/compile/sources';
import { FILE_ROLES, loadProject, type Project } from '../../project/load-project';
import { isSamePath, sizeOfFile } from '../../project/paths';
import { loadProjectOf } from '../../project/project-of-file';
import { UserError } from '../../project/user-error';
import { type Backend, type Host, type OpenDocument, type Question, Unserved } from '../backend';
import { pathOf } from '../path-of';
import { type Standing, Thread } from '../thread';
import { WatchedProject } from '../watched-project';
import { roleOf } from './role-of';
import type { FileQuestion } from './worker';
import createWorker from './worker?nodeWorker';

/** A new worker has to build the tables again. */
const PATIENCE_MS = 1500;

/** Serves a project's own files, each with the others as the editor has them, saved or not. */
export class FilesBackend implements Backend {
  readonly capabilities: ServerCapabilities = {
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
    renameProvider: { prepareProvider: true },
    inlayHintProvider: true,
  };
  readonly completionTriggers = [...'%{<["$'];

  /** By open document. One that belongs to no project stands alone. */
  private readonly projects = new Map<string, WatchedProject>();
  private readonly thread = new Thread<FileQuestion, unknown>(createWorker, PATIENCE_MS);

  constructor(private readonly host: Host) {}

  async ask({ document, ...question }: Question, standing: Standing): Promise<unknown> {
    const role = roleOf(document);
    if (!role) {
      throw new Unserved(
        'it is no grammar, lexer, recovery spec or catalogue; to serve programs, name their project, as in "emend lsp PROJECT"',
      );
    }
    const project = this.projects.get(document.uri)?.project;
    const files = project ? this.filesOf(project) : {};
    files[role] = { ...document, name: files[role]?.name ?? basename(document.uri) };
    return this.thread.run({ ...question, role, files, code: project?.sources.code }, standing);
  }

  notice(event: string, document: OpenDocument): void {
    const { uri } = document;
    if (event === 'closed') {
      this.projects.get(uri)?.stop();
      this.projects.delete(uri);
    }
    if (event === 'opened') return void this.join(document);
    // A file that is saved for the first time may complete a project for any other.
    const joined = event === 'saved' ? this.host.documents().filter((it) => this.join(it)) : [];
    const path = event === 'saved' ? undefined : pathOf(uri);
    const isAffected = ({ project }: WatchedProject): boolean =>
      path !== undefined && FILE_ROLES.some((role) => isSamePath(project.paths[role], path));
    const others = [...this.projects].filter(
      ([key, watched]) => key !== uri && isAffected(watched),
    );
    this.host.recheck([...others.map(([key]) => key), ...joined.map((it) => it.uri)]);
  }

  /** Returns whether it has now found the document's project. */
  private join(document: OpenDocument): boolean {
    const { uri } = document;
    const [path, role] = [pathOf(uri), roleOf(document)];
    if (!path || !role || this.projects.has(uri)) return false;
    const load = (): Project => projectWith(path, role);
    try {
      const watched = new WatchedProject(load(), load, () => this.host.recheck([uri]));
      this.projects.set(uri, watched.watch());
      return true;
    } catch (error) {
      if (error instanceof UserError) return false;
      throw error;
    }
  }

  private filesOf({ sources, paths }: Project): FileQuestion['files'] {
    const open = this.host
      .documents()
      .map((document) => ({ document, path: pathOf(document.uri) }));
    const files: FileQuestion['files'] = {};
    for (const role of FILE_ROLES) {
      const saved = sources[role];
      const held = open.find(({ path }) => path && isSamePath(path, paths[role]))?.document;
      if (saved)
        files[role] = { ...saved, uri: pathToFileURL(paths[role]).href, version: null, ...held };
    }
    return files;
  }
}

/** A file that is not saved yet belongs to the project that would take it up. */
function projectWith(path: string, role: FileRole): Project {
  const isSaved = sizeOfFile(path) !== undefined;
  const project = isSaved ? loadProjectOf(path) : loadProject(dirname(path), { isLenient: true });
  if (isSamePath(project.paths[role], path)) return project;
  throw new UserError(`${path} is in no project`);
}
