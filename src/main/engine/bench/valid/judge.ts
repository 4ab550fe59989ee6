// Programs that are known to be valid judge whether a project's files are read rightly.
import { BuildError, type Compilation } from '../../compile/compilation';
import type { SourceFile } from '../../compile/sources';
import type { ParseOptions } from '../../runtime/parse-run';
import type { ParseResult } from '../../runtime/parser';
import type { Report } from '../../runtime/report';
import type { Work } from './work';

/** It has no recovery, so the project's own strategy has no say in the verdict. */
const STRATEGY = 'stop';

/** A valid program that does not parse, with its first error. */
export interface Rejection {
  program: SourceFile;
  report: Report;
}

export interface Verdict {
  programs: readonly SourceFile[];
  /** In the order of the programs. */
  rejections: Rejection[];
}

/** Every valid program is parsed here. Throws `BuildError`. */
export function parseValid(
  compilation: Compilation,
  program: SourceFile,
  options: ParseOptions = {},
): ParseResult {
  return compilation.parser(STRATEGY).parse(program.text, options);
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

export function rejectionOf(compilation: Compilation, program: SourceFile): Rejection | undefined {
  const report = parseValid(compilation, program).reports.at(0);
  return report && { program, report };
}

export function* judge(compilation: Compilation, programs: readonly SourceFile[]): Work<Verdict> {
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
