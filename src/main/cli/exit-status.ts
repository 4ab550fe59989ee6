import { LexerCommandError } from '../engine/command/lexer-command';
import { LimitError } from '../engine/text/limit-error';
import { UserError } from '../project/user-error';

export const ExitStatus = {
  nothingToReport: 0,
  /** The input has syntax errors, a case differs, or the grammar has an error. */
  found: 1,
  couldNotRun: 2,
} as const;

export type ExitStatus = (typeof ExitStatus)[keyof typeof ExitStatus];

/** Ends a command with a message and a status of its choice. */
export class Failure extends UserError {
  constructor(
    message: string,
    readonly status: ExitStatus,
  ) {
    super(message);
  }
}

export function describeFailure(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const isExpected = [UserError, LimitError, LexerCommandError].some(
    (kind) => error instanceof kind,
  );
  return isExpected ? message : `internal error: ${message}`;
}

/** A command that goes on after a fault exits with the worst status that it met. */
export function raiseExitStatus(status: ExitStatus): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}
