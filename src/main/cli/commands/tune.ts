import {
  describeLessons,
  describeLoss,
  describeVerdict,
  NOTHING_TO_LEARN,
} from '../../engine/bench/tuning/describe-tuning';
import { lessonsFrom } from '../../engine/bench/tuning/lessons';
import {
  isTunable,
  type Standing,
  type Tunable,
  tune,
  TUNED_FILES,
} from '../../engine/bench/tuning/tune';
import { readCases, readCorpus } from '../../project/cases';
import { isForeignFile } from '../../project/foreign-file';
import { FILE_ROLES, type Project } from '../../project/load-project';
import { followLinks, isFolder } from '../../project/paths';
import { readIfRegular, updateTextFile } from '../../project/text-file';
import { sealTuning } from '../../project/tuned-file';
import { UserError } from '../../project/user-error';
import { confirmReplacing } from '../confirm-replacing';
import { withInterruptsBetween } from '../interrupts';
import { readValid } from '../judge-valid';
import { building, openProject, type ProjectFlags } from '../open-project';
import { withProgress } from '../progress';
import { colors, print, printError, toJson, visibleLine } from '../terminal';

interface TuneFlags extends ProjectFlags {
  out: string;
  corpus?: string;
  valid?: string[];
  seed: number;
  allFolds?: boolean;
  force?: boolean;
  format: 'pretty' | 'json';
}

export async function run(path: string, flags: TuneFlags): Promise<void> {
  const { project, compiler, compilation } = openProject(path, flags);
  const { strategy } = compilation;
  const { out, corpus, seed, allFolds } = flags;
  if (!isTunable(strategy)) {
    throw new UserError(`${strategy} cannot be tuned: give --strategy models or --strategy search`);
  }
  checkDestination(out, project, strategy);
  await building(project, () => compilation.parser());
  const given = corpus === undefined ? readCases(project.casesFolder) : readCorpus(corpus);
  if (corpus !== undefined && given.length === 0) {
    throw new UserError(`there are no programs in ${corpus}`);
  }
  const { programs, faults } = readValid(
    { project, compilation },
    flags.valid ?? (corpus === undefined ? undefined : []),
  );
  if (faults.length > 0) throw new UserError(faults[0]);
  const valid = programs.map(({ text }) => text);
  const lessons = lessonsFrom(compilation.context, given, valid, seed);
  if (lessons.cases.length === 0) throw new UserError(NOTHING_TO_LEARN);

  const role = TUNED_FILES[strategy];
  const confirm = (): Promise<void> =>
    confirmReplacing(!flags.force && isForeignFile(out) ? [out] : []);
  const old = readIfRegular(out)?.text;
  await confirm();
  const tuning = withProgress((onProgress) =>
    tune(compiler, compilation, lessons, { strategy, seed, allFolds, onProgress }),
  );
  // The work is long, and the answer was about what the file held before it.
  if (readIfRegular(out)?.text !== old) await confirm();
  await withInterruptsBetween([(): void => updateTextFile(out, sealTuning(tuning.text, role))]);

  const { heldOut, allCases } = tuning;
  const loss = describeLoss(tuning);
  if (flags.format === 'json') {
    const learnt = {
      origin: lessons.origin,
      cases: lessons.cases.length,
      programs: lessons.programs.length,
    };
    if (loss) printError(loss);
    return print(toJson({ strategy, out, seed, ...learnt, heldOut, allCases, worse: !!loss }));
  }
  const table = [
    colors.bold('  held out   score   exact   clean    poor'),
    standingLine('before', heldOut.before),
    standingLine('after', heldOut.after),
    '',
  ];
  const flag = strategy === 'models' ? '--recovery' : '--profile';
  const isInUse = isSameFile(out, project.paths[role]);
  print([
    describeLessons(lessons, strategy),
    '',
    ...(heldOut.cases > 0 ? table : []),
    describeVerdict(heldOut),
    ...(loss ? [colors.bold(loss)] : []),
    `Wrote ${visibleLine(out)}.${isInUse || loss ? '' : ` Try it with --strategy ${strategy} ${flag}.`}`,
  ]);
}

function isSameFile(first: string, second: string): boolean {
  return followLinks(first) === followLinks(second);
}

/** Before the work, which is long. */
function checkDestination(out: string, project: Project, strategy: Tunable): void {
  if (isFolder(out)) throw new UserError(`cannot write ${out}: it is a folder`);
  const role = FILE_ROLES.find((one) => isSameFile(out, project.paths[one]));
  if (role && role !== TUNED_FILES[strategy]) {
    throw new UserError(
      `${out} is the project's ${role}, but tuning ${strategy} writes a ${TUNED_FILES[strategy]}`,
    );
  }
}

function standingLine(title: string, { score = 0, grades }: Standing): string {
  const cells = [score.toFixed(1), grades.exact, grades.clean, grades.poor];
  return `  ${title.padEnd(8)}${cells.map((cell) => String(cell).padStart(8)).join('')}`;
}
