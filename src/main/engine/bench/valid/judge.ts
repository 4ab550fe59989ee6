// Programs that are known to be valid judge whether a project's files are read rightly.
import { blaming } from '../../command/program-tokens';
import { BuildError, type Compilation } from '../../compile/compilation';
import type { SourceFile } from '../../compile/sources';
import type { ParseOptions } from '../../runtime/parse-run';
import type { ParseResult } from '../../runtime/parser';
import type { Report } from '../../runtime/report';
import type { IncludeReader } from '../../runtime/sources/include-reader';
import type { Work } from './work';

/** It has no recovery, so the project's own strategy has no say in the verdict. */
const STRATEGY = 'stop';

export interface ValidProgram extends SourceFile {
  includes?: IncludeReader;
}

/** A valid program that does not parse, with its first error. */
export interface Rejection {
  program: ValidProgram;
  report: Report;
}

export interface Verdict {
  programs: readonly ValidProgram[];
  /** In the order of the programs. */
  rejections: Rejection[];
}

/** Every valid program is parsed here. Throws `BuildError`. */
export function parseValid(
  compilation: Compilation,
  program: ValidProgram,
  options: ParseOptions = {},
): ParseResult {
  const parser = compilation.parser(STRATEGY);
  const { name, text, includes } = program;
  return blaming(name, () => parser.parse(text, { ...options, includes }));
}

export function canJudge(compilation: Compilation): boolean {
  try {
    compilation.prepare(STRATEGY);
    return true;
  } catch (error) {
    if (error instanceof BuildError) return false;
    throw error;
  }
}

export function rejectionOf(
  compilation: Compilation,
  program: ValidProgram,
): Rejection | undefined {
  const report = parseValid(compilation, program).reports.at(0);
  return report && { program, report };
}

export function* judge(compilation: Compilation, programs: readonly ValidProgram[]): Work<Verdict> {
  const rejections: Rejection[] = [];
  for (const [done, program] of programs.entries()) {
    yield { done, total: programs.length, label: 'Parsing the valid programs' };
    const rejection = rejectionOf(compilation, program);
    if (rejection) rejections.push(rejection);
  }
  return { programs, rejections };
}

export function parsedCount({ programs, rejections }: Verdict): number {
  return programs.length - rejections.length;
}
