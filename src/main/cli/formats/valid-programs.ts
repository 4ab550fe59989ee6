import type { Advice } from '../../engine/bench/valid/advise';
import { parsedCount, type Rejection, type Verdict } from '../../engine/bench/valid/judge';
import type { Suspect } from '../../engine/bench/valid/suspects';
import {
  describeRejection,
  describeSuspect,
  describeTally,
  entryLines,
} from '../../engine/bench/valid/wording';
import type { Note } from '../../engine/runtime/report';
import { count } from '../../engine/text/count';
import { LineIndex } from '../../engine/text/line-index';
import type { Project } from '../../project/load-project';
import { colors, visibleLine } from '../terminal';
import { gnuLine, gnuProblem } from './gnu';
import { colouredLine } from './headline';
import type { JunitTest } from './junit';
import { type LocatedProblem, locateProblems, markedLines } from './problems';

const MOST_CAUSES = 5;
const NAMES_LISTED = 3;

interface Finding {
  rejection: Rejection;
  /** Undefined if it was not looked into. */
  suspects?: Suspect[];
}

/** The verdict of the valid programs, in each format. */
export class ValidReport {
  private readonly findings: Finding[];

  constructor(
    private readonly project: Project,
    private readonly verdict: Verdict,
    private readonly advice: Advice,
  ) {
    this.findings = verdict.rejections.map((rejection, index) => ({
      rejection,
      suspects: advice.suspects.at(index),
    }));
  }

  tally(): string {
    return colors.bold(describeTally(parsedCount(this.verdict), this.verdict.programs.length));
  }

  /** One program for each cause, and then the mend. */
  async pretty(): Promise<string[]> {
    const causes = byCause(this.findings).slice(0, MOST_CAUSES);
    const shown: string[] = [];
    for (const [first, ...alike] of causes) {
      const { program, report } = first.rejection;
      const lines = new LineIndex(program.text);
      shown.push(
        colouredLine(program.name, {
          ...noteOn(first.rejection),
          ...lines.positionOf(report.start),
        }),
        ...(await markedLines(lines, report, 'error')),
        ...this.blamed(first).map((located) => colouredLine(located.path, located)),
        ...(alike.length > 0 ? [`Likewise ${namesOf(alike)}.`] : []),
        '',
      );
    }
    const hidden = this.findings.length - causes.flat().length;
    if (hidden > 0) {
      shown.push(`… and ${count(hidden, 'more valid program')}; --format json lists them all.`, '');
    }
    const { mend } = this.advice;
    if (!mend) return shown;
    const entries = entryLines(mend.entries).map((line) => colors.green(`  ${visibleLine(line)}`));
    return [...shown, visibleLine(`${this.offer(mend.parsed)}:`), ...entries, ''];
  }

  gnu(): string[] {
    const lines = this.findings.flatMap((finding) => [
      gnuRejection(finding.rejection),
      ...this.blamed(finding).map(gnuProblem),
    ]);
    const { mend } = this.advice;
    if (!mend) return lines;
    const message = `${this.offer(mend.parsed)}: ${JSON.stringify(mend.entries)}`;
    const note: Note = { offset: 0, severity: 'note', message };
    return [...lines, gnuLine(this.project.paths.manifest, new LineIndex(''), note)];
  }

  json(): object {
    const failures = this.findings.map((finding) => {
      const { program, report } = finding.rejection;
      const suspects = this.blamed(finding).map(({ path, line, column, problem, message }) => {
        return { file: path, line, column, code: problem.code, message };
      });
      const position = new LineIndex(program.text).positionOf(report.start);
      return {
        file: program.name,
        ...position,
        message: describeRejection(finding.rejection),
        suspects,
      };
    });
    const { mend } = this.advice;
    return {
      programs: this.verdict.programs.length,
      parsed: parsedCount(this.verdict),
      failures,
      mend: mend && { entries: mend.entries, parsed: mend.parsed },
    };
  }

  junit(): JunitTest[] {
    const failed = new Map(this.findings.map((finding) => [finding.rejection.program, finding]));
    return this.verdict.programs.map((program) => {
      const finding = failed.get(program);
      if (!finding) return { name: program.name, faults: [] };
      const details = this.blamed(finding).map(gnuProblem);
      return {
        name: program.name,
        faults: [{ message: gnuRejection(finding.rejection), details }],
      };
    });
  }

  private blamed({ suspects = [] }: Finding): LocatedProblem[] {
    return locateProblems(
      this.project,
      suspects.map((suspect) => ({
        ...suspect,
        severity: 'note',
        message: describeSuspect(suspect),
      })),
    );
  }

  private offer(parsed: number): string {
    const tally = describeTally(parsed, this.verdict.programs.length);
    return `${tally} with this added to ${this.project.paths.manifest}`;
  }
}

export function gnuRejection(rejection: Rejection): string {
  const { name, text } = rejection.program;
  return gnuLine(name, new LineIndex(text), noteOn(rejection));
}

function noteOn(rejection: Rejection): Note {
  const message = `this valid program does not parse: ${describeRejection(rejection)}`;
  return { offset: rejection.report.start, severity: 'error', message };
}

/** Those with the same suspects, or else the same error; the largest group first. */
function byCause(findings: readonly Finding[]): Finding[][] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    const { suspects, rejection } = finding;
    if (!suspects) continue;
    const cause =
      suspects.map(({ file, start }) => file + start).join() || rejection.report.message;
    groups.set(cause, [...(groups.get(cause) ?? []), finding]);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

function namesOf(findings: readonly Finding[]): string {
  const names = findings.slice(0, NAMES_LISTED).map(({ rejection }) => rejection.program.name);
  const others = findings.length - names.length;
  return (
    visibleLine(names.join(', ')) + (others > 0 ? ` and ${count(others, 'more', 'more')}` : '')
  );
}
