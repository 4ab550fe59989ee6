import { acceptCase } from '../../engine/bench/cases/accept';
import { intendedChecker } from '../../engine/bench/cases/intended-problem';
import { replayCase } from '../../engine/bench/cases/replay';
import { totalsOf } from '../../engine/bench/grading/totals';
import { readCases, writeExpectation } from '../../project/cases';
import { ExitStatus, Failure, raiseExitStatus } from '../exit-status';
import {
  jsonTestRun,
  junitTestRun,
  prettyTestRun,
  type TestedCase,
  type TestRun,
} from '../formats/test-report';
import { withInterruptsBetween } from '../interrupts';
import { building, openForParsing, type ProjectFlags } from '../open-project';
import { print, printError } from '../terminal';
import { loadJudge, type ValidFlags } from '../valid-flags';

const FORMATS = { pretty: prettyTestRun, json: jsonTestRun, junit: junitTestRun };

interface TestFlags extends ProjectFlags, ValidFlags {
  format: keyof typeof FORMATS;
  update?: boolean;
  minScore?: number;
}

export async function run(path: string, flags: TestFlags): Promise<void> {
  const { project, compilation } = openForParsing(path, flags);
  const { casesFolder } = project;
  const parser = await building(project, () => compilation.parser());
  const sources = readCases(casesFolder);
  const valid = (await loadJudge(compilation, flags))?.reportOnValid(
    { project, compilation },
    flags.valid,
  );
  if (sources.length === 0 && !valid) {
    const message = `there are no cases in ${casesFolder}: put programs there, then run "emend test --update"`;
    throw new Failure(message, ExitStatus.couldNotRun);
  }
  const problemOf = intendedChecker(compilation);
  const cases = sources.map((source): TestedCase => {
    const [result, problem] = [replayCase(parser, source), problemOf(source)];
    return { source, result, problem, isAccepted: false };
  });
  const totals = totalsOf(cases.map(({ result }) => result));
  const minScore = checkScore(totals.score, flags.minScore, casesFolder);
  const isUpdate = !!flags.update;
  if (isUpdate) await accept(casesFolder, cases);

  if (cases.some(fails) || minScore?.isMet === false) raiseExitStatus(ExitStatus.found);
  const { strategy } = compilation;
  const found: TestRun = { strategy, casesFolder, cases, totals, valid, isUpdate, minScore };
  print(await FORMATS[flags.format](found));
}

function fails({ result, problem, isAccepted }: TestedCase): boolean {
  return problem !== undefined || (result.status !== 'same' && !isAccepted);
}

function checkScore(
  score: number | undefined,
  wanted: number | undefined,
  folder: string,
): TestRun['minScore'] {
  if (wanted === undefined) return undefined;
  if (score === undefined) {
    const message = `--min-score needs a score, but no case in ${folder} has an intended program (NAME.intended)`;
    throw new Failure(message, ExitStatus.couldNotRun);
  }
  // The score as it is printed, which is what people copy into the flag.
  return { wanted, isMet: Number(score.toFixed(1)) >= wanted };
}

/** The cases were read long ago, and may have been saved since. */
async function accept(folder: string, cases: TestedCase[]): Promise<void> {
  const steps = cases.flatMap((tested) => {
    const { source, result } = tested;
    const { expected } = acceptCase(source, result);
    if (expected === undefined || expected === source.expected) return [];
    return (): void => {
      tested.isAccepted = writeExpectation(folder, source, expected);
      if (tested.isAccepted) return;
      printError(`${source.name} changed on disk while the cases ran, and is not accepted`);
    };
  });
  await withInterruptsBetween(steps);
}
