import type { FileRole, Patch } from '../../../common/snapshot';
import type { SourceFile } from '../../engine/compile/sources';
import type { ProjectFolders } from '../../project/include-reader';
import type { AllowedCommand } from '../lexer-command';
import type { Folders, Progress } from './query';

/** Errors lose their class between processes, so failure is a value. */
export type Outcome<T> = { value: T } | { error: string };

export interface Call {
  /** Positive, and unique among the queries in flight. */
  id: number;
  name: string;
  input: unknown;
  folders: Folders;
}

export type ToWorker =
  | {
      kind: 'update';
      fileNames: Record<FileRole, string>;
      current: Patch;
      saved: Patch;
      /** Absent if it is as before. */
      code?: SourceFile[];
      /** Absent if there is none. */
      command?: AllowedCommand;
    }
  | { kind: 'run'; call: Call; includeFolders?: ProjectFolders }
  | { kind: 'cancel'; id: number };

export type FromWorker =
  | { kind: 'progress'; id: number; progress: Progress }
  | { kind: 'settled'; id: number; outcome: Outcome<unknown> };

/** Cells of the memory that both threads share, since a busy worker reads no messages. */
export const RUNNING_ID = 0;
export const INTERRUPTED_ID = 1;
