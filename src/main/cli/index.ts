#!/usr/bin/env node
import { CommanderError } from 'commander';
import { describeFailure, ExitStatus, Failure } from './exit-status';
import { createProgram } from './program';
import { printError } from './terminal';

function fail(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode && ExitStatus.couldNotRun;
  printError(describeFailure(error));
  return error instanceof Failure ? error.status : ExitStatus.couldNotRun;
}

createProgram()
  .parseAsync(process.argv.length > 2 ? process.argv : [...process.argv, 'open'], { from: 'node' })
  .catch((error: unknown) => (process.exitCode = fail(error)));
