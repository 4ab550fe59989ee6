import { confidenceOf } from '../../engine/runtime/diagnostic';
import type { Parser } from '../../engine/runtime/parser';
import type { Report } from '../../engine/runtime/report';
import { count } from '../../engine/text/count';
import { LineIndex } from '../../engine/text/line-index';
import { toLineFeeds } from '../../project/line-ends';
import { sizeOfFile } from '../../project/paths';
import { SavedText } from '../../project/saved-text';
import { UserError } from '../../project/user-error';
import { ExitStatus, Failure, raiseExitStatus } from '../exit-status';
import { printDiff, printText, printUnchanged, type Program, replaceFile } from '../fix/deliver';
import { findHarm } from '../../engine/editor/program/harm';
import { findNewError } from '../../engine/editor/program/new-error';
import { gnuReport } from '../formats/gnu';
import { building, openForParsing, type OpenProject, type ProjectFlags } from '../open-project';
import { writeError } from '../output';
import { includesOf, programName, readProgram, STANDARD_INPUT } from '../read-program';
import { printError } from '../terminal';
import { loadJudge, type ValidFlags } from '../valid-flags';

interface FixFlags extends ProjectFlags, ValidFlags {
  write?: boolean;
  diff?: boolean;
  force?: boolean;
  safe?: boolean;
}

export async function run(path: string, file: string, flags: FixFlags): Promise<void> {
  if (flags.write && file === STANDARD_INPUT) {
    throw new UserError('--write needs a file, not standard input');
  }
  const opened = openForParsing(path, flags);
  const program = { ...(await readProgram(file)), path: file };
  if (flags.write && sizeOfFile(file) === undefined) {
    throw new UserError(`--write needs a file, and ${file} is a pipe or a device`);
  }
  const parser = await parserFor(opened, program, flags);
  const includes = includesOf(file, opened.project.root);
  const { reports: found, tokens } = parser.parse(program.text, { tokens: true, includes });
  const reports = flags.safe ? found.map(onlyIfSure) : found;
  const edits = reports.flatMap((report) => report.edits);
  const fixed = new SavedText(program).with(edits);

  const lines = new LineIndex(program.text);
  const parseAgain = (): string | undefined => {
    if (!reports.some(({ repaired }) => repaired)) return undefined;
    const text = toLineFeeds(fixed);
    return findNewError(reports, text, parser.parse(text, { includes }).reports);
  };
  const objection = (flags.force ? undefined : findHarm(lines, reports)) ?? parseAgain();
  const isRefused = objection !== undefined && !flags.force;
  // Before the output, since a closed pipe ends the command there.
  if (objection || reports.some(({ repaired }) => !repaired)) raiseExitStatus(ExitStatus.found);

  if (flags.diff) printDiff(program, fixed);
  else if (!isRefused) await (flags.write ? replaceFile : printText)(program, fixed);
  else if (!flags.write) printUnchanged(program);

  const name = programName(file);
  for (const [index, report] of reports.entries()) {
    const cause = found[index].repaired ? 'not sure' : 'not repaired';
    const outcome = report.repaired ? '' : ` (${cause}: the text is left as it is)`;
    writeError(`${gnuReport(name, lines, report)}${outcome}\n`);
  }
  if (isRefused) {
    const ways = `${flags.diff ? '' : '--diff shows the repairs, and '}--force makes them all the same`;
    return printError(`${name} is left as it is: ${objection}\n${ways}.`);
  }
  if (objection) printError(`${name}: ${objection}`);
  const placeholders = tokens?.filter((token) => token === null).length;
  // A repair that makes one up is never sure.
  if (placeholders && !flags.safe) {
    printError(`${name}: the repaired text holds ${count(placeholders, 'placeholder')} to fill in`);
  }
}

function onlyIfSure(report: Report): Report {
  return confidenceOf(report) === 'sure' ? report : { ...report, repaired: false, edits: [] };
}

async function parserFor(opened: OpenProject, program: Program, flags: FixFlags): Promise<Parser> {
  const { project, compilation } = opened;
  try {
    const parser = await building(project, () => compilation.parser());
    const judge = flags.force ? undefined : await loadJudge(compilation, flags);
    await judge?.requireValidToParse(opened, flags.valid);
    return parser;
  } catch (error) {
    // A fault in the grammar has the status of one in the text, which promises the whole text.
    const isFound = error instanceof Failure && error.status === ExitStatus.found;
    if (isFound && !flags.write && !flags.diff) printUnchanged(program);
    throw error;
  }
}
