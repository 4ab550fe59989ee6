import type { Compilation } from '../../engine/compile/compilation';
import type { TableSummary } from '../../engine/compile/table-summary';
import { count } from '../../engine/text/count';
import { hasErrors, type Severity } from '../../engine/text/problem';
import { ExitStatus, raiseExitStatus } from '../exit-status';
import { jsonProblem, locateProblems, prettyProblems } from '../formats/problems';
import { openProject, type ProjectFlags } from '../open-project';
import { colors, print, toJson } from '../terminal';
import { loadJudge, type ValidFlags } from '../valid-flags';

interface CheckFlags extends ProjectFlags, ValidFlags {
  format: 'pretty' | 'gnu' | 'json';
  counterexamples?: boolean;
}

/** Conflicts that `%expect` allows give none of these, and are explained only on request. */
const CONFLICT_CODES = new Set([
  'shift-reduce',
  'reduce-reduce',
  'unexpected-conflicts',
  'left-recursion',
  'first-first',
  'first-follow',
]);

export async function run(path: string, flags: CheckFlags): Promise<void> {
  const { project, compilation } = openProject(path, flags);
  const problems = locateProblems(project, compilation.problems);
  if (hasErrors(problems)) raiseExitStatus(ExitStatus.found);

  const { format, counterexamples: all = false } = flags;
  const hasConflicts = compilation.problems.some(({ code }) => CONFLICT_CODES.has(code));
  // Most grammars have nothing to explain, and need not wait for this code to load.
  const explainer =
    all || (hasConflicts && format === 'pretty') ? await import('../formats/conflicts') : undefined;
  const report = explainer && new explainer.ConflictReport(compilation);
  const valid = (await loadJudge(compilation, flags))?.reportOnValid(
    { project, compilation },
    flags.valid,
  );

  if (format === 'json') {
    const summary = compilation.summary ?? emptySummary(compilation);
    const diagnostics = problems.map(jsonProblem);
    print(toJson({ ...summary, diagnostics, ...report?.json(), valid: valid?.json() }));
  } else if (format === 'gnu') {
    const { gnuLine, gnuProblem } = await import('../formats/gnu');
    print(problems.map(gnuProblem));
    if (report) {
      print([...report.notes()].map((note) => gnuLine(project.paths.grammar, report.lines, note)));
    }
    print(valid?.gnu() ?? []);
  } else {
    print(await prettyProblems(problems));
    for (const section of report?.pretty({ all }) ?? []) print(section);
    print((await valid?.pretty()) ?? []);
    print(colors.bold(summaryLine(compilation)));
    print(valid?.tally() ?? []);
  }
}

function emptySummary({ tableKind, grammar }: Compilation): TableSummary {
  const conflicts = { shiftReduce: 0, reduceReduce: 0 };
  return { tables: tableKind, rules: grammar?.rules.length ?? 0, states: 0, conflicts };
}

function summaryLine({ summary, problems, mutedProblems }: Compilation): string {
  const total = (severity: Severity): string =>
    count(problems.filter((problem) => problem.severity === severity).length, severity);
  const muted =
    mutedProblems.length > 0 ? `, ${count(mutedProblems.length, 'muted', 'muted')}` : '';
  const totals = `${total('error')}, ${total('warning')}${muted}`;
  if (!summary) return `No tables were built: ${totals}`;
  const { shiftReduce, reduceReduce, cells } = summary.conflicts;
  const rules = count(summary.rules, 'rule');
  const figures =
    cells === undefined
      ? `${count(summary.states, 'state')}, ${shiftReduce} shift/reduce and ${reduceReduce} reduce/reduce conflicts`
      : count(cells, 'conflict');
  const { insertCorrectable } = summary;
  const verdict =
    insertCorrectable === undefined ? '' : `, ${insertCorrectable ? '' : 'not '}insert-correctable`;
  return `${summary.tables}: ${rules}, ${figures}${verdict}; ${totals}`;
}
