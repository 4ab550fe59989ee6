import { repairedText } from '../../engine/bench/replay';
import { toDiagnostics } from '../../engine/runtime/diagnostic';
import type { Parser } from '../../engine/runtime/parser';
import type { IncludeReader } from '../../engine/runtime/sources/include-reader';
import { withOrigin } from '../../engine/runtime/sources/origin';
import { count } from '../../engine/text/count';
import { restoreLineEnds } from '../../project/line-ends';
import { writeTextFile } from '../../project/text-file';
import { UserError } from '../../project/user-error';
import { ExitStatus, raiseExitStatus } from '../exit-status';
import { gnuLine } from '../formats/headline';
import { building, openForParsing, type ProjectFlags } from '../open-project';
import { includesOf, programName, readProgram, STANDARD_INPUT } from '../read-program';
import { printError, visible } from '../terminal';
import { loadJudge, type ValidFlags } from '../valid-flags';

interface FixFlags extends ProjectFlags, ValidFlags {
  write?: boolean;
  force?: boolean;
}

export async function run(path: string, program: string, flags: FixFlags): Promise<void> {
  if (flags.write && program === STANDARD_INPUT) {
    throw new UserError('--write needs a file, not standard input');
  }
  const { project, compilation } = openForParsing(path, flags);
  const parser = building(project, () => compilation.parser());
  const { text, format } = await readProgram(program);
  const judge = flags.force ? undefined : await loadJudge(compilation, flags);
  judge?.requireValidToParse({ project, compilation }, flags.valid);
  const includes = includesOf(program, project.root);
  const { reports, tokens } = parser.parse(text, { tokens: true, includes });
  const fixed = repairedText(text, reports);

  if (!flags.write) {
    const { stdout } = process;
    stdout.write(stdout.isTTY ? visible(fixed) : restoreLineEnds(fixed, format.lineEnds));
  } else if (fixed !== text) {
    writeTextFile(program, fixed, format);
  }

  const name = programName(program);
  for (const diagnostic of toDiagnostics(parser.language, text, reports)) {
    const outcome = diagnostic.repaired ? '' : ' (not repaired: the text is left as it is)';
    process.stderr.write(`${gnuLine(name, diagnostic)}${outcome}\n`);
    if (!diagnostic.repaired) raiseExitStatus(ExitStatus.found);
  }
  if (reports.length > 0 && reports.every(({ repaired }) => repaired))
    check(parser, name, fixed, includes);
  const placeholders = tokens?.filter((token) => token === null).length;
  if (placeholders) {
    printError(`${name}: the repaired text holds ${count(placeholders, 'placeholder')} to fill in`);
  }
}

/** A repair of tokens can change how the text behind it is scanned. Placeholders are never declared. */
function check(parser: Parser, name: string, fixed: string, includes: IncludeReader): void {
  const remaining = parser
    .parse(fixed, { includes })
    .reports.find(({ method }) => method !== 'names');
  if (!remaining) return;
  const [found] = toDiagnostics(parser.language, fixed, [remaining]);
  const { line } = found.inProgram ?? found;
  const message = withOrigin(found.message, found);
  printError(`${name}: the repaired text still has an error, on its line ${line}: ${message}`);
  raiseExitStatus(ExitStatus.found);
}
