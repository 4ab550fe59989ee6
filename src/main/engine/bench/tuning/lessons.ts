import type { CaseSource } from '../../compile/sources';
import { intentionOf } from '../grading/grade';
import { ProgramWriter, type Project } from '../generating/program-writer';
import { Random } from '../generating/random';
import { makeSlips } from '../generating/slips';

const SLIPS = 300;
/** So that tuning takes seconds however much a project has: in all, and of a program with a slip. */
const MOST_CHARACTERS = { learnt: 4_000_000, slipped: 20_000 };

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
    if (size >= MOST_CHARACTERS.learnt || !isValid(program)) continue;
    chosen.add(program);
    size += program.length;
  }
  return programs.filter((program) => chosen.has(program));
}

/** The shortest, if none is short. */
function shortOnes(programs: readonly string[]): string[] {
  const shortest = programs.reduce((least, { length }) => Math.min(least, length), Infinity);
  return programs.filter(({ length }) => length <= Math.max(shortest, MOST_CHARACTERS.slipped));
}
