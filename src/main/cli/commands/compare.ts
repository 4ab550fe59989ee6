import {
  bestFirst,
  fitOf,
  type Standing,
  type StrategyTotals,
  strategyTotals,
  timeCase,
} from '../../engine/bench/grading/compare-strategies';
import type { Grade } from '../../engine/bench/grading/grade';
import type { CaseResult } from '../../engine/bench/cases/replay';
import type { Compilation } from '../../engine/compile/compilation';
import type { CaseSource } from '../../engine/compile/sources';
import { STRATEGY_NAMES, type StrategyName } from '../../engine/compile/strategy-names';
import { count } from '../../engine/text/count';
import { LineIndex } from '../../engine/text/line-index';
import { readCases, readCorpus } from '../../project/cases';
import { UserError } from '../../project/user-error';
import { caseDiagnostics } from '../formats/diagnostics-as-saved';
import { gnuReport } from '../formats/gnu';
import { building, openProject, type ProjectFlags } from '../open-project';
import { withProgress } from '../progress';
import { colors, print, toJson, visibleLine } from '../terminal';

interface CompareFlags extends ProjectFlags {
  format: 'pretty' | 'json';
  corpus?: string;
  case?: string;
  only?: StrategyName[];
}

interface Run extends Standing {
  results: CaseResult[];
}

const CHART_WIDTH = 20;
const GRADE_MARKS: [Grade, (text: string) => string, string][] = [
  ['exact', colors.green, '█'],
  ['clean', colors.cyan, '▒'],
  ['poor', colors.red, '·'],
];

export async function run(path: string, flags: CompareFlags): Promise<void> {
  const { project, compilation } = openProject(path, flags);
  await building(project, () => compilation.context);
  const folder = flags.corpus ?? project.casesFolder;
  const cases = chooseCases(folder, flags);
  const runs = bestFirst(runAll(compilation, [...new Set(flags.only ?? STRATEGY_NAMES)], cases));
  const { strategy } = compilation;
  if (flags.format === 'json') {
    const strategies = runs.map(({ results, ...standing }) => ({
      ...standing,
      cases: results.map((result) => {
        const { name, grade, skipped } = result;
        return { name, grade, skipped, diagnostics: caseDiagnostics(folder, result) };
      }),
    }));
    return print(toJson({ strategy, cases: cases.length, strategies }));
  }
  const fitting = runs.filter(({ totals }) => totals);
  print(
    flags.case
      ? fitting.flatMap((one) => caseLines(one, cases[0]))
      : tableLines(fitting, strategy, cases),
  );
  print(unfitLines(runs));
}

function unfitLines(runs: Run[]): string[] {
  const reasons = new Set(runs.flatMap(({ unfit }) => unfit ?? []));
  const lines = [...reasons].map((reason) => {
    const names = runs.filter(({ unfit }) => unfit === reason).map(({ strategy }) => strategy);
    return `  ${names.join(', ')}: ${visibleLine(reason)}`;
  });
  return lines.length > 0 ? ['', colors.bold('These do not fit:'), ...lines] : [];
}

function chooseCases(folder: string, flags: CompareFlags): CaseSource[] {
  const cases = flags.corpus === undefined ? readCases(folder) : readCorpus(folder);
  if (cases.length === 0) {
    throw new UserError(`there are no cases in ${folder}: put programs there, or use --corpus`);
  }
  const chosen = cases.filter(({ name }) => name === (flags.case ?? name));
  if (chosen.length === 0) throw new UserError(`there is no case "${flags.case}" in ${folder}`);
  return chosen;
}

function runAll(compilation: Compilation, names: StrategyName[], cases: CaseSource[]): Run[] {
  return withProgress((report) =>
    names.map((strategy, done) => {
      const { parser, unfit } = fitOf(compilation, strategy);
      const timed = cases.flatMap((source, index) => {
        report((done + index / cases.length) / names.length, strategy);
        return parser ? timeCase(parser, source, () => performance.now()) : [];
      });
      const results = timed.map(({ result }) => result);
      return { strategy, totals: parser && strategyTotals(timed), unfit, results };
    }),
  );
}

function caseLines({ strategy, results: [result] }: Run, { name, program }: CaseSource): string[] {
  const facts = [result.grade, result.skipped > 0 && `${count(result.skipped, 'token')} skipped`];
  const heading = [colors.bold(strategy), ...facts].filter(Boolean).join(', ');
  const lines = new LineIndex(program);
  return [heading, ...result.reports.map((report) => `  ${gnuReport(name, lines, report)}`)];
}

function tableLines(runs: Run[], chosen: StrategyName, cases: CaseSource[]): string[] {
  const graded = cases.filter(({ intended }) => intended !== undefined).length;
  const gradeColumns: Record<string, (totals: StrategyTotals) => string | number> = {
    score: ({ score = 0 }) => score.toFixed(1),
    exact: ({ grades }) => grades.exact,
    clean: ({ grades }) => grades.clean,
    poor: ({ grades }) => grades.poor,
    'diag./error': ({ diagnosticsPerError }) => diagnosticsPerError?.toFixed(2) ?? '-',
  };
  const plainColumns: typeof gradeColumns = {
    diagnostics: ({ diagnostics }) => diagnostics,
    repaired: ({ repaired }) => repaired,
  };
  const columns: typeof gradeColumns = {
    ...(graded > 0 ? gradeColumns : plainColumns),
    skipped: ({ skipped }) => skipped,
    ms: ({ milliseconds }) => milliseconds.toFixed(0),
  };
  const rows = [
    ['  strategy', ...Object.keys(columns)],
    ...runs.map(({ strategy, totals }) => [
      `${strategy === chosen ? '*' : ' '} ${strategy}`,
      ...Object.values(columns).map((cell) => String(totals && cell(totals))),
    ]),
  ];
  const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  const [heading, ...lines] = rows.map((row) =>
    row.map((cell, at) => cell[at === 0 ? 'padEnd' : 'padStart'](widths[at])).join('  '),
  );
  const legend = GRADE_MARKS.map(([grade, paint, mark]) => `${paint(mark)} ${grade}`).join('  ');
  const footer = `${count(cases.length, 'case')}; * is the project's strategy`;
  if (graded === 0) {
    const advice = 'Grades need the intended programs: NAME.intended, or .broken and .fixed pairs.';
    return [colors.bold(heading), ...lines, '', `${footer}.`, advice];
  }
  const charted = lines.map((line, at) => `${line}  ${chart(runs[at], graded)}`);
  return [colors.bold(heading), ...charted, '', `${footer}; ${graded} graded: ${legend}`];
}

function chart({ totals }: Run, graded: number): string {
  let [counted, drawn] = [0, 0];
  return GRADE_MARKS.map(([grade, paint, mark]) => {
    counted += totals?.grades[grade] ?? 0;
    const length = Math.round((CHART_WIDTH * counted) / graded) - drawn;
    drawn += length;
    return paint(mark.repeat(length));
  }).join('');
}
