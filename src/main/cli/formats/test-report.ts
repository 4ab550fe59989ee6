// What `emend test` found, in each format.
import { basename, join } from 'node:path';
import { folderOf, TOP_FOLDER } from '../../engine/bench/cases/case-names';
import type { IntendedProblem } from '../../engine/bench/cases/intended-problem';
import { caseDiff, type CaseResult } from '../../engine/bench/cases/replay';
import type { Score, Totals } from '../../engine/bench/grading/totals';
import type { CaseSource } from '../../engine/compile/sources';
import type { StrategyName } from '../../engine/compile/strategy-names';
import { count } from '../../engine/text/count';
import { LineIndex } from '../../engine/text/line-index';
import { intendedFileOf } from '../../project/cases';
import { colors, toJson, visibleLine } from '../terminal';
import { caseDiagnostics } from './diagnostics-as-saved';
import { colouredLine } from './headline';
import { junit, type JunitFault, type JunitSuite } from './junit';
import { markedLines } from './problems';
import type { ValidReport } from './valid-programs';

export interface TestedCase {
  source: CaseSource;
  result: CaseResult;
  problem?: IntendedProblem;
  /** By this run. */
  isAccepted: boolean;
}

export interface TestRun {
  strategy: StrategyName;
  casesFolder: string;
  cases: TestedCase[];
  totals: Totals;
  valid?: ValidReport;
  isUpdate: boolean;
  minScore?: { wanted: number; isMet: boolean };
}

/** One changed keyword can break every intended program, and in the same way. */
const MOST_PROBLEMS = 5;
const DIFF_MARKS = { same: ' ', removed: '-', added: '+' };
const DIFF_COLORS = { same: colors.dim, removed: colors.red, added: colors.green };

export function jsonTestRun(run: TestRun): string {
  const { strategy, casesFolder, totals, minScore, valid } = run;
  const cases = run.cases.map(({ result, problem }) => {
    const { name, status, fault, grade, verdict } = result;
    const diagnostics = caseDiagnostics(casesFolder, result);
    const intendedProblem = problem && {
      file: pathOf(run, problem),
      ...{ line: problem.line, column: problem.column, code: problem.code },
      message: problem.message,
    };
    return { name, status, fault, grade, verdict, diagnostics, intendedProblem };
  });
  return toJson({ strategy, cases, totals, minScore, valid: valid?.json() });
}

export function junitTestRun(run: TestRun): Iterable<string> {
  const { cases, totals, valid, minScore } = run;
  const suites = totals.folders.map(({ folder, score }): JunitSuite => ({
    name: folderLabel(run, folder),
    properties: score === undefined ? undefined : { score: score.toFixed(1) },
    tests: cases
      .filter(({ source }) => folderOf(source.name) === folder)
      .map((tested) => ({ name: tested.source.name, faults: faultsOf(run, tested) })),
  }));
  if (valid) suites.push({ name: 'valid programs', tests: valid.junit() });
  if (minScore) {
    const faults = shortfall(run).map((message) => ({ message }));
    suites.push({ name: 'score', tests: [{ name: `at least ${minScore.wanted}`, faults }] });
  }
  return junit('emend test', suites);
}

export async function prettyTestRun(run: TestRun): Promise<string[]> {
  const { cases, totals, valid } = run;
  const problems = cases.filter(({ problem }) => problem).length;
  const subject = count(problems, 'intended program does', 'intended programs do');
  const alarms = [
    ...(problems > 0 ? [`${subject} not parse, so the score cannot be trusted`] : []),
    ...shortfall(run),
  ];
  return [
    ...cases.flatMap(({ result }) => difference(result)),
    ...(await problemLines(run)),
    ...((await valid?.pretty()) ?? []),
    ...(cases.length > 0 ? totalLines(run) : []),
    ...(valid ? [valid.tally()] : []),
    ...alarms.map((alarm) => colors.bold(colors.red(alarm))),
    ...(totals.statuses.changed + totals.statuses.new > 0 ? [acceptance(run)] : []),
  ];
}

function acceptance({ cases, isUpdate }: TestRun): string {
  if (!isUpdate) return 'If these diagnostics are right, accept them with --update.';
  return `Accepted ${count(cases.filter(({ isAccepted }) => isAccepted).length, 'case')}.`;
}

function shortfall({ totals, minScore }: TestRun): string[] {
  if (!minScore || minScore.isMet) return [];
  return [`The score, ${totals.score?.toFixed(1)}, is below --min-score ${minScore.wanted}`];
}

function pathOf({ casesFolder }: TestRun, { caseName }: IntendedProblem): string {
  return intendedFileOf(join(casesFolder, caseName));
}

function folderLabel({ casesFolder }: TestRun, folder: string): string {
  return basename(casesFolder) + (folder === TOP_FOLDER ? '' : `/${folder}`);
}

function faultsOf(run: TestRun, { result, problem, isAccepted }: TestedCase): JunitFault[] {
  const faults: JunitFault[] = [];
  if (problem) {
    const { line, column, message } = problem;
    faults.push({ message: `${pathOf(run, problem)}:${line}:${column}: ${message}` });
  }
  if (result.fault) faults.push({ message: `unreadable: ${result.fault}` });
  else if (result.status !== 'same' && !isAccepted) {
    const why =
      result.status === 'new' ? 'none have been accepted' : 'they are not the accepted ones';
    const details = caseDiff(result).map(({ change, text }) => `${DIFF_MARKS[change]} ${text}`);
    faults.push({ message: `${result.status} diagnostics: ${why}`, details });
  }
  return faults;
}

function difference(result: CaseResult): string[] {
  if (result.status === 'same') return [];
  const heading = `${colors.bold(visibleLine(result.name))}: ${result.status}`;
  if (result.fault) return [heading, `  ${visibleLine(result.fault)}`, ''];
  const lines = caseDiff(result).map(({ change, text }) =>
    DIFF_COLORS[change](`${DIFF_MARKS[change]} ${visibleLine(text)}`),
  );
  return [heading, ...(lines.length > 0 ? lines : [colors.dim('  no diagnostics')]), ''];
}

/** Each is named, and the first few have their source lines. */
async function problemLines(run: TestRun): Promise<string[]> {
  const lines: string[] = [];
  let shown = 0;
  for (const { source, problem } of run.cases) {
    if (!problem) continue;
    lines.push(colouredLine(pathOf(run, problem), problem));
    if (++shown > MOST_PROBLEMS) continue;
    lines.push(...(await markedLines(new LineIndex(source.intended ?? ''), problem, 'error')), '');
  }
  return shown > MOST_PROBLEMS ? [...lines, ''] : lines;
}

function tally(counts: Record<string, number>): string {
  return Object.entries(counts)
    .filter(([name, number]) => number > 0 || name !== 'unreadable')
    .map(([name, number]) => `${number} ${name}`)
    .join(', ');
}

function totalLines(run: TestRun): string[] {
  const { totals } = run;
  const { levels, grades, verdicts, diagnosticsPerError } = totals;
  const errors = levels.reduce((sum, level) => sum + level.count, 0);
  const row = (level: string, number: number): string =>
    `  ${level.padEnd(18)}${String(number).padStart(6)}${((100 * number) / errors).toFixed(1).padStart(8)}%`;

  const lines: string[] = [];
  if (errors > 0) {
    const rows = levels.map((level) => row(level.level, level.count));
    lines.push('Errors by level of recovery', ...rows, row('total', errors), '');
  }
  lines.push(...folderLines(run));
  if (totals.graded > 0) {
    const rate = diagnosticsPerError?.toFixed(2);
    lines.push(
      `Grades: ${tally(grades)}; score ${totals.score?.toFixed(1)}${rate ? `; ${rate} diagnostics per error` : ''}`,
    );
  }
  if (Object.values(verdicts).some(Boolean)) lines.push(`Verdicts: ${tally(verdicts)}`);
  return [...lines, colors.bold(`${count(totals.cases, 'case')}: ${tally(totals.statuses)}`)];
}

function folderLines(run: TestRun): string[] {
  const graded = run.totals.folders.filter(({ graded }) => graded > 0);
  if (graded.length < 2) return [];
  const labels = graded.map(({ folder }) => visibleLine(folderLabel(run, folder)));
  const width = labels.reduce((widest, { length }) => Math.max(widest, length), 18);
  const row = ({ score = 0, grades }: Score, index: number): string =>
    `  ${labels[index].padEnd(width)}${score.toFixed(1).padStart(6)}   ${tally(grades)}`;
  return ['Score by folder', ...graded.map(row), ''];
}
