/** The engine's thread. Queries take turns: each runs until it ends or pauses. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { parentPort, workerData } from 'node:worker_threads';
import { applyPatch, EMPTY_SNAPSHOT, sortedCases, sourcesOf } from '../../../common/snapshot';
import type { FileRole, Patch, Snapshot } from '../../../common/snapshot';
import { Compiler } from '../../engine/compile/compiler';
import type { SourceFile } from '../../engine/compile/sources';
import { describeError } from '../../project/describe-error';
import { caseReaders, type ProjectFolders } from '../../project/include-reader';
import { LexerProcess } from '../../project/lexer-process';
import { INTERRUPTED_ID, RUNNING_ID, type Call, type FromWorker, type ToWorker } from './protocol';
import type { Job, ProjectState, Query } from './query';

const TURN_MS = 8;
const PROGRESS_INTERVAL_MS = 80;

const features = import.meta.glob<Record<string, Query>>('../queries/*.ts', { import: 'default' });
const cells = workerData as Int32Array;
let includeFolders: ProjectFolders | undefined;
const compiler = new Compiler((name) => includeFolders && caseReaders(includeFolders)(name));
const compilations = new WeakMap<Job['sources'], Job['compilation']>();
let command: LexerProcess | undefined;
const liveIds = new Set<number>();

class Mirror {
  state!: ProjectState;
  private snapshot: Snapshot = EMPTY_SNAPSHOT;
  private fileNames?: Record<FileRole, string>;

  update(patch: Patch, fileNames: Record<FileRole, string>, newCode?: SourceFile[]): void {
    const [before, old] = [this.snapshot, this.state as ProjectState | undefined];
    this.snapshot = applyPatch(before, patch);
    const isRenamed = !isDeepStrictEqual(fileNames, this.fileNames);
    this.fileNames = fileNames;
    const hasSameTexts = Object.keys(patch.texts).length === 0 && !newCode && !isRenamed;
    const isSame = old && hasSameTexts && old.sources.command === command;
    const code = newCode ?? old?.sources.code;
    this.state = {
      sources: isSame ? old.sources : { ...sourcesOf(this.snapshot, fileNames, code), command },
      cases: old && before.cases === this.snapshot.cases ? old.cases : sortedCases(this.snapshot),
    };
  }
}

const current = new Mirror();
const saved = new Mirror();

function send(message: FromWorker): void {
  parentPort?.postMessage(message);
}

function createJob({ id, folders }: Call): Job {
  const { sources, cases } = current.state;
  let turnEnd = 0;
  let nextReport = 0;
  const stopIfCancelled = (): void => {
    if (!liveIds.has(id) || Atomics.load(cells, INTERRUPTED_ID) === id)
      throw new Error('cancelled');
  };
  return {
    sources,
    cases,
    saved: saved.state,
    folders,
    compiler,
    get compilation(): Job['compilation'] {
      const compilation = compilations.get(sources) ?? compiler.compile(sources);
      compilations.set(sources, compilation);
      return compilation;
    },
    async pause(): Promise<void> {
      if (performance.now() < turnEnd) return;
      Atomics.compareExchange(cells, RUNNING_ID, id, 0);
      await nextTurn();
      stopIfCancelled();
      Atomics.store(cells, RUNNING_ID, id);
      turnEnd = performance.now() + TURN_MS;
    },
    progress(done, total, label): void {
      stopIfCancelled();
      if (performance.now() < nextReport) return;
      nextReport = performance.now() + PROGRESS_INTERVAL_MS;
      send({ kind: 'progress', id, progress: { done, total, label } });
    },
  };
}

async function findQuery(name: string): Promise<Query> {
  const [feature, key] = name.split('.');
  const queries = await features[`../queries/${feature}.ts`]?.();
  if (!queries || !Object.hasOwn(queries, key)) throw new Error(`there is no query "${name}"`);
  return queries[key];
}

async function run(call: Call): Promise<void> {
  const { id, name, input } = call;
  liveIds.add(id);
  const job = createJob(call);
  try {
    const query = await findQuery(name);
    // A cancellation may be waiting behind this message.
    await job.pause();
    const value = await query.run(query.input.parse(input), job);
    send({ kind: 'settled', id, outcome: { value } });
  } catch (error) {
    send({ kind: 'settled', id, outcome: { error: describeError(error, job.sources) } });
  } finally {
    liveIds.delete(id);
    Atomics.compareExchange(cells, RUNNING_ID, id, 0);
  }
}

parentPort?.on('message', (message: ToWorker) => {
  if (message.kind === 'run') {
    ({ includeFolders } = message);
    void run(message.call);
  } else if (message.kind === 'cancel') liveIds.delete(message.id);
  else {
    // The same command keeps what it has answered.
    const given = message.command && new LexerProcess(message.command, message.command.version);
    if (given?.identity !== command?.identity) command = given;
    current.update(message.current, message.fileNames, message.code);
    saved.update(message.saved, message.fileNames, message.code);
  }
});
