import { z } from 'zod';
import { COMMAND_PROBLEM } from '../engine/command/lexer-command';
import { BuildError } from '../engine/compile/compilation';
import type { ProjectSources } from '../engine/compile/sources';
import { LineIndex } from '../engine/text/line-index';

/** Why a query failed. Where the project's files are to blame, it names the first fault. */
export function describeError(error: unknown, sources: ProjectSources): string {
  if (error instanceof z.ZodError) return z.prettifyError(error);
  const problem = error instanceof BuildError ? error.problems.at(0) : undefined;
  const file = problem && sources[problem.file];
  if (!problem || !file) return (error as Error).message;
  if (problem.code === COMMAND_PROBLEM) return problem.message;
  return `${file.name}, line ${new LineIndex(file.text).lineOf(problem.start)}: ${problem.message}`;
}
