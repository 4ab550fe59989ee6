/** The one API between the window and the main process. Its types come from the handlers. */
import type { z } from 'zod';
import type { Requests } from '../main/app/requests';
import type { ValidFolder } from '../main/app/valid-folders';
import type { Progress } from '../main/app/worker/query';
import type { GrammarChoice } from '../main/project/find-grammar';
import type { Patch } from './snapshot';

export type { Doubts } from '../main/app/doubts';
export type { Origin } from '../main/app/origin';
export type { ValidFolder };
export type { Progress, QueryInput, QueryName, QueryOutput } from '../main/app/worker/query';
export type { DiffLine } from '../main/engine/bench/cases/line-diff';
export type { CaseSource } from '../main/engine/compile/sources';
export type { Problem, QuickFix, Severity } from '../main/engine/text/problem';
export type { Range, TextEdit } from '../main/engine/text/range';
export type { GrammarChoice };
export type { FileRole } from './snapshot';

export type RequestName = keyof Requests;
export type RequestInput<Name extends RequestName> = z.input<Requests[Name]['input']>;
export type RequestOutput<Name extends RequestName> = Awaited<ReturnType<Requests[Name]['run']>>;

/** Errors lose their class between processes, so failure is a value. */
export type Outcome<T> = { value: T } | { error: string };

export interface Notice {
  severity: 'error' | 'warning' | 'note';
  message: string;
}

/** What the main process tells the window. */
export interface Events {
  projectOpened: null;
  /** A folder that is being opened holds several grammars. */
  grammarChoice: GrammarChoice;
  /** The project's folder or what it holds has changed. `own` is what a save has done. */
  diskChanged: { folder?: string; isMissing: boolean; changes: Patch; own: Patch };
  /** Another program has changed a C file that the lexer reads. */
  codeChanged: null;
  /** The lexer command is another, or gone, or its program has been built again. */
  lexerCommandChanged: string | undefined;
  progress: { id: number; progress: Progress };
  notice: Notice;
  validFolderAdded: ValidFolder;
  command: string;
}

export interface EmendApi {
  platform: string;
  request<Name extends RequestName>(
    name: Name,
    input: RequestInput<Name>,
  ): Promise<Outcome<RequestOutput<Name>>>;
  /** Only a file that the user dropped has a path, so the page cannot choose one. */
  openDropped(file: File): void;
  /** Answered by the event `validFolderAdded`. */
  addDroppedValidFolder(folder: File): void;
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): void;
}
