// Tunes a strategy, and measures the gain on cases that the tuner did not see.
import type { Compilation } from '../../compile/compilation';
import type { Compiler } from '../../compile/compiler';
import type { CaseSource } from '../../compile/sources';
import type { Parser } from '../../runtime/parser';
import { GRADES } from '../grading/grade';
import { Random } from '../generating/random';
import { type CaseResult, replayCase } from '../cases/replay';
import { type Totals, totalsOf } from '../grading/totals';
import { learnProfile } from './learn-profile';
import type { Lessons } from './lessons';
import { tuneSpec } from './tune-spec';

/** The strategies that can be tuned, with the file that tuning writes. */
export const TUNED_FILES = { models: 'spec', search: 'profile' } as const;
export type Tunable = keyof typeof TUNED_FILES;

const FOLDS = 5;
/** Each fold costs a whole tuning, so no more are measured once this many cases have been. */
const ENOUGH_HELD_OUT = 75;
const FEWEST_TO_TELL = 30;

export interface TuneOptions {
  strategy: Tunable;
  seed: number;
  /** Measures all five folds, however many cases there are. */
  allFolds?: boolean;
  /** May throw, to cancel. */
  onProgress?: (share: number, label: string) => void;
}

export type Standing = Pick<Totals, 'grades' | 'score' | 'diagnosticsPerError'>;

export interface HeldOut {
  cases: number;
  before: Standing;
  after: Standing;
  /** Names of cases. */
  gained: string[];
  lost: string[];
  /** A gain is `unproven` if the cases are made-up slips, which are unlike real mistakes. */
  verdict: 'better' | 'unproven' | 'worse' | 'within-chance' | 'too-few';
}

export interface Tuning {
  /** Of the spec or the profile, tuned on all the cases. */
  text: string;
  heldOut: HeldOut;
  /** The scores of `text` itself, and of what it started from, on all the cases. */
  allCases: Pick<HeldOut, 'before' | 'after'>;
}

export function isTunable(strategy: string): strategy is Tunable {
  return Object.hasOwn(TUNED_FILES, strategy);
}

/** Throws `BuildError` if the project has errors. */
export function tune(
  compiler: Compiler,
  compilation: Compilation,
  { cases, origin, programs }: Lessons,
  options: TuneOptions,
): Tuning {
  const { strategy, seed, allFolds, onProgress } = options;
  const untuned = compilation.parser(strategy);
  const folds = foldsOf(cases, seed, allFolds ? Infinity : ENOUGH_HELD_OUT);
  const train = (round: number): string => {
    const label = round < folds.length ? 'Tuning with some cases held out' : 'Tuning on all cases';
    const report = (share: number): void =>
      onProgress?.((round + share) / (folds.length + 1), label);
    const hidden = new Set(folds.at(round)?.map(({ intended }) => intended));
    const training = cases.filter(({ intended }) => !hidden.has(intended));
    if (strategy === 'models') return tuneSpec(compilation, training, report);
    const material = {
      cases: origin === 'cases' ? training : [],
      programs: programs.filter((program) => !hidden.has(program)),
    };
    return learnProfile(compilation, material, { seed, onProgress: report });
  };
  const parserWith = (text: string): Parser => {
    const sources = { ...compilation.sources, [TUNED_FILES[strategy]]: { name: '', text } };
    return compiler.compile(sources, { tables: compilation.tableKind }).parser(strategy);
  };
  const after = folds.flatMap((fold, round) => {
    const parser = parserWith(train(round));
    return fold.map((source) => replayCase(parser, source));
  });
  const before = folds.flat().map((source) => replayCase(untuned, source));
  const text = train(folds.length);
  const overall = (parser: Parser): Standing =>
    standing(cases.map((source) => replayCase(parser, source)));
  const allCases = { before: overall(untuned), after: overall(parserWith(text)) };
  const heldOut = judge(before, after);
  if (heldOut.verdict === 'better' && origin !== 'cases') heldOut.verdict = 'unproven';
  return { text, heldOut, allCases };
}

function standing(results: CaseResult[]): Standing {
  const { grades, score, diagnosticsPerError } = totalsOf(results);
  return { grades, score, diagnosticsPerError };
}

/** Cases with one intended program stay together, or a profile would have seen the answer. */
function foldsOf(cases: readonly CaseSource[], seed: number, enough: number): CaseSource[][] {
  const programs = new Random(seed).shuffled([...new Set(cases.map(({ intended }) => intended))]);
  if (programs.length < 2) return [];
  const foldOf = new Map(programs.map((program, index) => [program, index % FOLDS]));
  const folds: CaseSource[][] = [];
  while (folds.length < Math.min(FOLDS, programs.length) && folds.flat().length < enough) {
    folds.push(cases.filter(({ intended }) => foldOf.get(intended) === folds.length));
  }
  return folds;
}

function judge(before: CaseResult[], after: CaseResult[]): HeldOut {
  const rank = ({ grade = 'poor' }: CaseResult): number => GRADES.indexOf(grade);
  const moved = (sign: number): string[] =>
    after
      .filter((result, index) => Math.sign(rank(before[index]) - rank(result)) === sign)
      .map(({ name }) => name)
      .sort();
  const [gained, lost] = [moved(1), moved(-1)];
  const verdict = verdictOn(after.length, gained.length, lost.length);
  return {
    cases: after.length,
    before: standing(before),
    after: standing(after),
    gained,
    lost,
    verdict,
  };
}

/** A sign test: by chance alone, gains and losses differ this much about one time in twenty. */
export function verdictOn(cases: number, gained: number, lost: number): HeldOut['verdict'] {
  if (cases < FEWEST_TO_TELL) return 'too-few';
  if (Math.abs(gained - lost) <= 2 * Math.sqrt(gained + lost)) return 'within-chance';
  return gained > lost ? 'better' : 'worse';
}
