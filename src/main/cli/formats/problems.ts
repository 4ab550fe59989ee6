import { Memo } from '../../engine/compile/memo';
import type { FileProblem, FileRole } from '../../engine/compile/sources';
import { count } from '../../engine/text/count';
import { groupRepeats } from '../../engine/text/group-repeats';
import { LineIndex } from '../../engine/text/line-index';
import type { Severity } from '../../engine/text/problem';
import type { Range } from '../../engine/text/range';
import type { Project } from '../../project/load-project';
import { colors } from '../terminal';
import { displayed, markedLine } from './excerpt';
import { colouredLine, type Headline } from './headline';

/** The source lines of more problems than these would push the first ones off the screen. */
const MOST_EXCERPTS = 20;
const REPEATS_SHOWN = 2;
const REPEATS_ADVICE = '--format gnu lists every problem; "mute" in the manifest hides a code.';

export interface LocatedProblem extends Headline {
  path: string;
  lines: LineIndex;
  problem: FileProblem;
}

export function locateProblems(
  project: Project,
  problems: readonly FileProblem[],
): LocatedProblem[] {
  const indexes = new Memo((role: FileRole) => new LineIndex(project.sources[role]?.text ?? ''));
  return problems.map((problem) => {
    const { file, start, severity, message } = problem;
    const lines = indexes.get(file);
    return {
      ...lines.positionOf(start),
      severity,
      message,
      path: project.paths[file],
      lines,
      problem,
    };
  });
}

/** Measuring wide characters takes a library that most lines need not wait for. */
export async function markedLines(
  lines: LineIndex,
  range: Range,
  severity: Severity,
): Promise<string[]> {
  const isPlain = !/[^\t -~]/.test(lines.lineText(lines.lineOf(range.start)));
  const widthOf = isPlain
    ? (text: string): number => displayed(text).length
    : (await import('./display-width')).displayWidth;
  return markedLine(lines, range, severity, widthOf);
}

/** Of a warning that repeats, the first few and the number of the others. */
export async function prettyProblems(problems: readonly LocatedProblem[]): Promise<string[]> {
  const groups = groupRepeats(problems, ({ problem }) => problem);
  const shown: string[] = [];
  for (const [index, [first, ...repeats]] of groups.entries()) {
    const { lines, problem } = first;
    const hasExcerpt = index < MOST_EXCERPTS;
    shown.push(
      colouredProblem(first),
      ...(hasExcerpt ? await markedLines(lines, problem, problem.severity) : []),
      ...repeats.slice(0, REPEATS_SHOWN).map(colouredProblem),
    );
    if (repeats.length > 0) {
      const others = count(repeats.length - REPEATS_SHOWN, `more ${problem.severity}`);
      shown.push(`${colors.bold(`… and ${others}`)} ${colors.dim(`[${problem.code}]`)}`);
    }
    if (hasExcerpt || repeats.length > 0 || index === groups.length - 1) shown.push('');
  }
  if (groups.length === problems.length) return shown;
  return [...shown, colors.dim(REPEATS_ADVICE), ''];
}

function colouredProblem(located: LocatedProblem): string {
  return `${colouredLine(located.path, located)} ${colors.dim(`[${located.problem.code}]`)}`;
}

export function jsonProblem({ path, line, column, lines, problem }: LocatedProblem): object {
  const { line: endLine, column: endColumn } = lines.positionOf(problem.end);
  const { severity, code, message } = problem;
  return { file: path, line, column, endLine, endColumn, severity, code, message };
}
