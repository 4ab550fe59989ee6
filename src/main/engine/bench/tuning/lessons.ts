import type { CaseSource } from '../../compile/sources';
import { intentionOf } from '../grading/grade';
import { ProgramWriter, type Project } from '../generating/program-writer';
import { Random } from '../generating/random';
import { makeSlips, shortOnes } from '../generating/slips';

const SLIPS = 300;
/** So that tuning takes seconds however much a project has. */
const MOST_CHARACTERS = 4_000_000;

export interface Lessons {
  /** Each has an error and an intended program. */
  cases: CaseSource[];
  /** Real mistakes, or slips made in the user's valid programs or in the grammar's sentences. */
  origin: 'cases' | 'programs' | 'grammar';
  /** The user's valid programs. */
  programs: string[];
}

/** What tuning learns from: the best kind of case that there is, and all valid programs. */
export function lessonsFrom(
  project: Project,
  given: readonly CaseSource[],
  valid: readonly string[],
  seed: number,
): Lessons {
  const writer = new ProgramWriter(project);
  const isValid = (program: string): boolean => !writer.firstError(program);
  const cases = given.filter(
    (source) => intentionOf(project.language, source)?.errors && !isValid(source.program),
  );
  const offered = new Set([...valid, ...given.map(({ program }) => program)]);
  const programs = sampleOf([...offered], isValid, seed);
  if (cases.length > 0) return { cases, origin: 'cases', programs };
  const slips = makeSlips(project, { count: SLIPS, seed, programs: shortOnes(programs) });
  if (slips.length > 0) return { cases: slips, origin: 'programs', programs };
  return { cases: makeSlips(project, { count: SLIPS, seed }), origin: 'grammar', programs };
}

function sampleOf(programs: string[], isValid: (it: string) => boolean, seed: number): string[] {
  const chosen = new Set<string>();
  let size = 0;
  for (const program of new Random(seed).shuffled(programs)) {
    if (size >= MOST_CHARACTERS || !isValid(program)) continue;
    chosen.add(program);
    size += program.length;
  }
  return programs.filter((program) => chosen.has(program));
}
