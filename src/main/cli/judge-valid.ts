// Runs the valid programs for a command, and sets its exit status by them.
import { advise } from '../engine/bench/valid/advise';
import { canJudge, judge, parsedCount } from '../engine/bench/valid/judge';
import { describeTally } from '../engine/bench/valid/wording';
import { finish, type Work } from '../engine/bench/valid/work';
import { Compiler } from '../engine/compile/compiler';
import { manifestGlobs, readValidPrograms, type ValidPrograms } from '../project/valid-programs';
import { ExitStatus, Failure, raiseExitStatus } from './exit-status';
import { gnuRejection, ValidReport } from './formats/valid-programs';
import { building, type OpenProject } from './open-project';
import { withProgress } from './progress';
import { printError } from './terminal';

const FORCE_ADVICE = '--force repairs all the same.';

/** Undefined if there is no program, or the project has errors, which the caller reports. */
export function reportOnValid(opened: OpenProject, given?: string[]): ValidReport | undefined {
  const { project, compilation } = opened;
  const { programs, faults } = readValid(opened, given);
  const awaitsLexer = programs.length > 0 && (project.lexerSearch?.best.length ?? 0) > 1;
  if (awaitsLexer) faults.push('the valid programs cannot be parsed until a lexer is named');
  for (const fault of faults) printError(fault);
  if (faults.length > 0) raiseExitStatus(ExitStatus.couldNotRun);
  if (programs.length === 0 || awaitsLexer || !canJudge(compilation)) return undefined;
  const verdict = run(judge(compilation, programs));
  if (verdict.rejections.length > 0) raiseExitStatus(ExitStatus.found);
  return new ValidReport(project, verdict, run(advise(new Compiler(), compilation, verdict)));
}

/** A parser that rejects valid text would also "repair" it. */
export async function requireValidToParse(opened: OpenProject, given?: string[]): Promise<void> {
  const { programs, faults } = readValid(opened, given);
  if (faults.length > 0) {
    refuse([
      'nothing is written, since the valid programs cannot be checked:',
      faults[0],
      FORCE_ADVICE,
    ]);
  }
  const verdict = await building(opened.project, () => run(judge(opened.compilation, programs)));
  if (verdict.rejections.length === 0) return;
  const tally = describeTally(parsedCount(verdict), programs.length);
  refuse([
    `nothing is written: ${tally}, so a repair might change text that is correct.`,
    gnuRejection(verdict.rejections[0]),
    `"emend check" looks for the cause; ${FORCE_ADVICE}`,
  ]);
}

function refuse(lines: string[]): never {
  throw new Failure(lines.join('\n'), ExitStatus.couldNotRun);
}

/** Those that `given` names, or else those that the manifest does. */
export function readValid({ project, compilation }: OpenProject, given?: string[]): ValidPrograms {
  const manifest = { name: project.paths.manifest, text: project.sources.manifest?.text ?? '' };
  // A manifest that is only borrowed names the programs of another grammar.
  const listed = project.manifestOwner ? [] : (compilation.manifest?.valid ?? []);
  return readValidPrograms(
    given?.map((glob) => ({ glob, base: '.', isConfined: false, origin: '--valid' })) ??
      manifestGlobs(project.root, manifest, listed),
    project.root,
  );
}

function run<Result>(work: Work<Result>): Result {
  return withProgress((report) =>
    finish(work, ({ done, total, label }) => report(done / total, label)),
  );
}
