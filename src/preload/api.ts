/** The one API between the window and the main process. Its types come from the handlers. */
import type { z } from 'zod';
import type { Events } from '../main/app/events';
import type { Requests } from '../main/app/requests';
import type { Outcome } from '../main/app/worker/protocol';

export type { Doubts } from '../main/app/doubts';
export type { Events, Notice } from '../main/app/events';
export type { Origin } from '../main/app/origin';
export type { ValidFolder } from '../main/app/valid-folders';
export type { Outcome } from '../main/app/worker/protocol';
export type { Progress, QueryInput, QueryName, QueryOutput } from '../main/app/worker/query';
export type { DiffLine } from '../main/engine/bench/cases/line-diff';
export type { CaseSource, FileRole } from '../main/engine/compile/sources';
export type { TreeNode } from '../main/engine/explain/examples/example';
export type { Problem, ProblemFix, QuickFix, Severity } from '../main/engine/text/problem';
export type { Range, TextEdit } from '../main/engine/text/range';
export type { GrammarChoice } from '../main/project/find-grammar';

export type RequestName = keyof Requests;
export type RequestInput<Name extends RequestName> = z.input<Requests[Name]['input']>;
export type RequestOutput<Name extends RequestName> = Awaited<ReturnType<Requests[Name]['run']>>;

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
