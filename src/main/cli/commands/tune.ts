import {
  describeLessons,
  describeVerdict,
  NOTHING_TO_LEARN,
} from '../../engine/bench/tune/describe-tuning';
import { lessonsFrom } from '../../engine/bench/tune/lessons';
import {
  isTunable,
  type Standing,
  type Tunable,
  tune,
  TUNED_FILES,
} from '../../engine/bench/tune/tune';
import { Compiler } from '../../engine/compile/compiler';
import { readCases, readCorpus } from '../../project/cases';
import { caseReaders } from '../../project/include-reader';
import { FILE_ROLES, type Project } from '../../project/load-project';
import { followLinks, isFolder } from '../../project/paths';
import { updateTextFile } from '../../project/text-file';
import { UserError } from '../../project/user-error';
import { building, readProject, type ProjectFlags } from '../open-project';
import { withProgress } from '../progress';
import { colors, print, toJson, visibleLine } from '../terminal';

interface TuneFlags extends ProjectFlags {
  out: string;
  corpus?: string;
  seed: number;
  allFolds?: boolean;
  format: 'pretty' | 'json';
}

export function run(path: string, flags: TuneFlags): void {
  const project = readProject(path, flags);
  const compiler = new Compiler(caseReaders(project));
  const compilation = compiler.compile(project.sources, flags);
  const { strategy } = compilation;
  const { out, corpus, seed, allFolds } = flags;
  if (!isTunable(strategy)) {
    throw new UserError(`${strategy} cannot be tuned: give --strategy models or --strategy search`);
  }
  checkDestination(out, project, strategy);
  building(project, () => compilation.parser());
  const given = corpus === undefined ? readCases(project.casesFolder) : readCorpus(corpus);
  if (corpus !== undefined && given.length === 0) {
    throw new UserError(`there are no programs in ${corpus}`);
  }
  const lessons = lessonsFrom(compilation.context, given, seed);
  if (lessons.cases.length === 0) throw new UserError(NOTHING_TO_LEARN);
  const { text, heldOut } = withProgress((onProgress) =>
    tune(compiler, compilation, lessons.cases, { strategy, seed, allFolds, onProgress }),
  );
  updateTextFile(out, text);

  if (flags.format === 'json') {
    const { origin, cases } = lessons;
    return print(toJson({ strategy, out, seed, origin, cases: cases.length, heldOut }));
  }
  const table = [
    colors.bold('  held out   score   exact   clean    poor'),
    standingLine('before', heldOut.before),
    standingLine('after', heldOut.after),
    '',
  ];
  const flag = strategy === 'models' ? '--recovery' : '--profile';
  const isInUse = isSameFile(out, project.paths[TUNED_FILES[strategy]]);
  print([
    describeLessons(lessons),
    '',
    ...(heldOut.cases > 0 ? table : []),
    describeVerdict(heldOut),
    `Wrote ${visibleLine(out)}.${isInUse ? '' : ` Try it with --strategy ${strategy} ${flag}.`}`,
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
