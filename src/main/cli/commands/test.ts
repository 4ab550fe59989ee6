import { acceptCase } from '../../engine/bench/cases/accept';
import { caseDiff, type CaseResult, replayCase } from '../../engine/bench/cases/replay';
import { type Totals, totalsOf } from '../../engine/bench/grading/totals';
import type { CaseSource } from '../../engine/compile/sources';
import { count } from '../../engine/text/count';
import { readCases, writeExpectation } from '../../project/cases';
import { ExitStatus, Failure, raiseExitStatus } from '../exit-status';
import { caseDiagnostics } from '../formats/diagnostics-as-saved';
import { withInterruptsBetween } from '../interrupts';
import { building, openForParsing, type ProjectFlags } from '../open-project';
import { colors, print, printError, toJson, visibleLine } from '../terminal';
import { loadJudge, type ValidFlags } from '../valid-flags';

interface TestFlags extends ProjectFlags, ValidFlags {
  format: 'pretty' | 'json';
  update?: boolean;
}

const DIFF_STYLES = {
  same: (text: string): string => colors.dim(`  ${text}`),
  removed: (text: string): string => colors.red(`- ${text}`),
  added: (text: string): string => colors.green(`+ ${text}`),
};

export async function run(path: string, flags: TestFlags): Promise<void> {
  const { project, compilation } = openForParsing(path, flags);
  const parser = await building(project, () => compilation.parser());
  const cases = readCases(project.casesFolder);
  const valid = (await loadJudge(compilation, flags))?.reportOnValid(
    { project, compilation },
    flags.valid,
  );
  if (cases.length === 0 && !valid) {
    const message = `there are no cases in ${project.casesFolder}: put programs there, then run "emend test --update"`;
    throw new Failure(message, ExitStatus.couldNotRun);
  }
  const results = cases.map((source) => replayCase(parser, source));
  const accepted = flags.update ? await accept(project.casesFolder, cases, results) : 0;

  const totals = totalsOf(results);
  const { changed, new: added, unreadable } = totals.statuses;
  if (unreadable > 0 || accepted < changed + added) raiseExitStatus(ExitStatus.found);
  if (flags.format === 'json') {
    const shown = results.map((result) => {
      const { name, status, fault, grade, verdict } = result;
      const diagnostics = caseDiagnostics(project.casesFolder, result);
      return { name, status, fault, grade, verdict, diagnostics };
    });
    return print(
      toJson({ strategy: compilation.strategy, cases: shown, totals, valid: valid?.json() }),
    );
  }
  print(results.flatMap(difference));
  print((await valid?.pretty()) ?? []);
  if (cases.length > 0) print(totalLines(totals));
  print(valid?.tally() ?? []);
  if (changed + added === 0) return;
  const advice = 'If these diagnostics are right, accept them with --update.';
  print(flags.update ? `Accepted ${count(accepted, 'case')}.` : advice);
}

/** Returns how many were accepted. The cases were read long ago, and may have been saved since. */
async function accept(folder: string, cases: CaseSource[], results: CaseResult[]): Promise<number> {
  let accepted = 0;
  const steps = cases.flatMap((source, index) => {
    const { expected } = acceptCase(source, results[index]);
    if (expected === undefined || expected === source.expected) return [];
    return (): void => {
      if (writeExpectation(folder, source, expected)) accepted++;
      else printError(`${source.name} changed on disk while the cases ran, and is not accepted`);
    };
  });
  await withInterruptsBetween(steps);
  return accepted;
}

function difference(result: CaseResult): string[] {
  if (result.status === 'same') return [];
  const heading = `${colors.bold(visibleLine(result.name))}: ${result.status}`;
  if (result.fault) return [heading, `  ${visibleLine(result.fault)}`, ''];
  const lines = caseDiff(result).map(({ change, text }) => DIFF_STYLES[change](visibleLine(text)));
  return [heading, ...(lines.length > 0 ? lines : [colors.dim('  no diagnostics')]), ''];
}

function totalLines(totals: Totals): string[] {
  const { levels, grades, verdicts, diagnosticsPerError } = totals;
  const tally = (counts: Record<string, number>): string =>
    Object.entries(counts)
      .filter(([name, number]) => number > 0 || name !== 'unreadable')
      .map(([name, number]) => `${number} ${name}`)
      .join(', ');
  const errors = levels.reduce((sum, level) => sum + level.count, 0);
  const row = (level: string, number: number): string =>
    `  ${level.padEnd(18)}${String(number).padStart(6)}${((100 * number) / errors).toFixed(1).padStart(8)}%`;

  const lines: string[] = [];
  if (errors > 0) {
    const rows = levels.map((level) => row(level.level, level.count));
    lines.push('Errors by level of recovery', ...rows, row('total', errors), '');
  }
  if (totals.graded > 0) {
    const rate = diagnosticsPerError?.toFixed(2);
    lines.push(
      `Grades: ${tally(grades)}; score ${totals.score?.toFixed(1)}${rate ? `; ${rate} diagnostics per error` : ''}`,
    );
  }
  if (Object.values(verdicts).some(Boolean)) lines.push(`Verdicts: ${tally(verdicts)}`);
  return [...lines, colors.bold(`${count(totals.cases, 'case')}: ${tally(totals.statuses)}`)];
}
