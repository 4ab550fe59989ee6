/**
 * How a feature asks the engine for something. Each file of ../queries is a feature: it exports
 * its queries by default and adds their type to `Features` under its own file name. The window
 * then calls them as `feature.query`, fully typed.
 */
import type { z } from 'zod';
import type { Compilation } from '../../engine/compile/compilation';
import type { Compiler } from '../../engine/compile/compiler';
import type { CaseSource, ProjectSources } from '../../engine/compile/sources';

export interface Progress {
  done: number;
  /** Zero when it is not known. */
  total: number;
  label?: string;
}

export interface ProjectState {
  sources: ProjectSources;
  /** Sorted by name. An unchanged case keeps its identity, so a WeakMap can cache by it. */
  cases: readonly CaseSource[];
}

/** The places on disk that a query may read. The main process names them, never the window. */
export interface Folders {
  /** Absent for an example or a new project, until it is saved. */
  project?: string;
  /** Of the bundled example that this is a scratch copy of. */
  example?: string;
  /** The manifest is another grammar's, and so are the valid programs that it names. */
  borrowsManifest: boolean;
  /** Folders of valid programs that lie outside the project. */
  valid: readonly string[];
}

/** What a query sees: the project as it was when the query was made, unsaved edits included. */
export interface Job extends ProjectState {
  readonly compilation: Compilation;
  /** The project as it was last saved or opened. */
  saved: ProjectState;
  folders: Folders;
  /** For compiling other sources, such as a spec with a proposed edit. */
  compiler: Compiler;
  /** Lets other queries run, and throws if this one was cancelled. Cheap enough for a loop. */
  pause(): Promise<void>;
  /** Also throws if the query was cancelled, so a synchronous loop can be stopped through it. */
  progress(done: number, total: number, label?: string): void;
}

export interface Query<Input extends z.ZodType = z.ZodType, Output = unknown> {
  input: Input;
  run(input: z.output<Input>, job: Job): Output | Promise<Output>;
}

/** The result must be plain data. The message of anything thrown is shown to the user. */
export function query<Input extends z.ZodType, Output>(
  input: Input,
  run: (input: z.output<Input>, job: Job) => Output | Promise<Output>,
): Query<Input, Output> {
  return { input, run };
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- each feature adds itself
export interface Features {}

export type QueryName = {
  [Feature in keyof Features]: `${Feature}.${keyof Features[Feature] & string}`;
}[keyof Features];

type QueryOf<Name> = Name extends `${infer Feature extends keyof Features}.${infer Key}`
  ? Features[Feature][Key & keyof Features[Feature]]
  : never;

export type QueryInput<Name extends QueryName> =
  QueryOf<Name> extends Query<infer Input> ? z.input<Input> : never;
export type QueryOutput<Name extends QueryName> =
  QueryOf<Name> extends Query<z.ZodType, infer Output> ? Output : never;
