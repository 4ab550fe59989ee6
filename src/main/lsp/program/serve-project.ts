import { resolve } from 'node:path';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import bundles from 'virtual:extension-bundles';
import type { Overrides } from '../../engine/compile/compilation';
import type { LanguageKit } from '../../engine/editor/program/language-kit';
import { lexerNote } from '../../project/lexer-note';
import type { Project } from '../../project/load-project';
import type { Backend, Host } from '../backend';
import { Superseded, Thread } from '../thread';
import { WatchedProject } from '../watched-project';
import { ProgramBackend } from './backend';
import type { Build } from './build-worker';
import createBuildWorker from './build-worker?nodeWorker';

/** The very code that an extension has. As one script it also parses a tenth faster than as modules. */
function createWorker(options: WorkerOptions): Worker {
  return new Worker(bundles['worker.cjs'], { ...options, eval: true });
}

/** Serves a project's language as it is on disk, or else as it last was when it could be built. */
export function serveProject(
  host: Host,
  first: Project,
  load: () => Project,
  overrides: Overrides,
): Backend {
  const backend = new ProgramBackend(host, createWorker);
  const builder = new Thread<Build, LanguageKit>(createBuildWorker, 0);
  let latest: Project | undefined;
  let isBroken = false;
  let lastNote: string | undefined;

  function fail(reason: string): void {
    // An editor that saves as the user types would otherwise show a notice for each key.
    if (!isBroken && backend.hasLanguage)
      host.tell('warning', `${reason}. The last grammar that could be built stays in use.`);
    else if (!isBroken) host.tell('error', `no parser can be built: ${reason}`);
    isBroken = true;
    backend.lack(reason);
  }

  async function build(project: Project): Promise<void> {
    latest = project;
    const note = lexerNote(project);
    // Without the lexer that it has, every program would be full of errors.
    if (note && (project.lexerSearch?.best.length ?? 0) > 1) return fail(note);
    if (note && note !== lastNote) host.tell('note', note);
    lastNote = note;
    const isWanted = (): boolean => latest === project;
    try {
      const standing = { isWanted, isOutdated: (): boolean => false };
      const kit = await builder.run({ sources: project.sources, overrides }, standing);
      if (!isWanted()) return;
      if (isBroken) host.tell('note', `${project.sources.grammar.name} can be built again.`);
      isBroken = false;
      backend.use({ kit, root: resolve(project.root) });
    } catch (error) {
      if (isWanted() && !(error instanceof Superseded)) fail((error as Error).message);
    } finally {
      // The generator's memory is not needed until the next change.
      if (isWanted()) builder.reset();
    }
  }

  new WatchedProject(first, load, (change) => {
    if (!(change instanceof Error)) return void build(change);
    latest = undefined;
    fail(change.message);
  }).watch();
  void build(first);
  return backend;
}
