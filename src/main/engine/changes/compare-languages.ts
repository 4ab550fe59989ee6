// What an edit did to a language: a proof that it did nothing, examples of what it did, or neither.
import type { ValidProgram } from '../bench/valid/judge';
import type { Work } from '../bench/valid/work';
import type { Compilation } from '../compile/compilation';

import { ERROR } from '../runtime/ids';
import { type Alphabet, alphabetOf, ERROR_LETTER } from './alphabet';
import { type Difference, DIFFERENCE_KINDS, differenceOn } from './difference';
import { findExamples } from './find-examples';
import { type Lockstep, runInLockstep } from './lockstep';
import { otherParsersObstacle } from './other-parsers';
import { type Both, both, NEW, type Side, sideOf } from './side';

const MOST_OF_A_KIND = 3;
const PATIENCE_OF_A_FIRST_LOOK = 6000;

export interface LanguageChange {
  verdict: 'same' | 'different' | 'unknown';
  /** By kind, the shortest first; then those among the valid programs. */
  differences: Difference[];
  /** Without a proof: strings of up to this many tokens were tried. */
  searchedTokens?: number;
  /** Those stand for all programs of that length: the lexers agree, and each token has a text. */
  isExhaustive?: boolean;
  /** For `unknown`, where the lexers may differ: how many whole texts were tried besides. */
  probed?: number;
  /** How many of the project's valid programs were tried, and how many of them differ. */
  valid?: { programs: number; differing: number };
  /** For `unknown`: why there is no proof. */
  obstacle?: string;
  /** For `same`: the rules with Bison's `error` token may recover differently. */
  recoversDifferently?: boolean;
  /** It is a first look, which may lack some kinds of difference. */
  isPartial?: boolean;
}

export interface ComparisonOptions {
  valid?: () => readonly ValidProgram[];
  /** A nonterminal that is being inlined, whose phrases do not count as groups. */
  overlooked?: string;
  /** Stops at each parser's first example. */
  isHasty?: boolean;
  /** In a large grammar, answers as soon as there is an example. */
  isFirstLook?: boolean;
}

/** Throws `BuildError` or `LimitError` if either has no parser. */
export function* compareLanguages(
  versions: Both<Compilation>,
  options: ComparisonOptions = {},
): Work<LanguageChange> {
  const { pairs, areAllPaired } = pairedStarts(versions);
  const parts: LanguageChange[] = [];
  for (const [index, starts] of pairs.entries()) {
    const sides = both((which) =>
      sideOf(
        index ? versions[which].startingAt(starts[which]) : versions[which],
        options.overlooked,
      ),
    );
    const part = yield* compareSides(sides, options);
    if (index > 0) for (const difference of part.differences) difference.start = starts[NEW];
    else if (part.verdict !== 'same' && !part.isPartial)
      yield* tryValid(sides, options.valid?.() ?? [], part);
    parts.push(part);
  }

  const differences = parts.flatMap((part) => part.differences);
  const searched = parts.flatMap(({ searchedTokens }) => searchedTokens ?? []);
  const effort = {
    ...(searched.length > 0 && {
      searchedTokens: Math.min(...searched),
      isExhaustive: parts.every((it) => it.isExhaustive !== false),
    }),
    ...(parts[0].probed && { probed: parts[0].probed }),
    ...(parts[0].valid && { valid: parts[0].valid }),
    ...(parts.some(({ isPartial }) => isPartial) && { isPartial: true }),
  };
  if (differences.length > 0) return { verdict: 'different', differences, ...effort };
  const obstacle = areAllPaired
    ? (parts.find((part) => part.obstacle)?.obstacle ?? otherParsersObstacle(versions))
    : 'only one version has some of the start symbols';
  if (obstacle) return { verdict: 'unknown', differences, ...effort, obstacle };
  return parts.find((part) => part.recoversDifferently) ?? parts[0];
}

function* compareSides(
  sides: Both<Side>,
  { isHasty, isFirstLook }: ComparisonOptions,
): Work<LanguageChange> {
  const alphabet = alphabetOf(sides);
  const all = [...alphabet.letters.keys()];
  const typed = all.filter((letter) => letter !== ERROR_LETTER);
  function* proved(isStrict: boolean): Work<LanguageChange> {
    const recovers = sides.some(({ tables }) => tables.accessingSymbols.includes(ERROR));
    const isAlike =
      !recovers ||
      !obstacleTo(alphabet, yield* runInLockstep(sides, alphabet.letters, all, { isStrict }));
    return { verdict: 'same', differences: [], ...(!isAlike && { recoversDifferently: true }) };
  }

  const patience = isFirstLook ? PATIENCE_OF_A_FIRST_LOOK : undefined;
  let lockstep = yield* runInLockstep(sides, alphabet.letters, typed, { patience });
  if (lockstep.hasGivenUp) {
    const { differences } = yield* findExamples(sides, alphabet, lockstep, {
      each: 1,
      isHasty: true,
      isLeadsOnly: true,
    });
    if (differences.length > 0) return { verdict: 'different', differences, isPartial: true };
    lockstep = yield* runInLockstep(sides, alphabet.letters, typed);
  }
  const obstacle = obstacleTo(alphabet, lockstep);
  if (!obstacle) return yield* proved(false);
  const examples = yield* findExamples(sides, alphabet, lockstep, {
    each: MOST_OF_A_KIND,
    isHasty,
  });
  const { differences, reach: searchedTokens, isExhaustive, probed, isUnwritable } = examples;
  if (differences.length > 0)
    return { verdict: 'different', differences, searchedTokens, isExhaustive };
  const isWorthMore = alphabet.isComplete && !isUnwritable;
  if (
    isWorthMore &&
    !obstacleTo(alphabet, yield* runInLockstep(sides, alphabet.letters, typed, { isStrict: true }))
  )
    return yield* proved(true);
  return {
    verdict: 'unknown',
    differences,
    searchedTokens,
    isExhaustive,
    ...(probed > 0 && { probed }),
    obstacle: isUnwritable ? 'the parsers differ on tokens for which no text was found' : obstacle,
  };
}

function obstacleTo({ isComplete }: Alphabet, lockstep: Lockstep): string | undefined {
  if (!isComplete) return 'the lexers may not cut every text into the same tokens';
  if (!lockstep.steersAlike) return 'the actions that steer the lexer may not run alike';
  if (lockstep.departures.length > 0) return 'the parsers do not move in step';
  return lockstep.isFinished ? undefined : 'the proof ran out of steps';
}

function* tryValid(
  sides: Both<Side>,
  programs: readonly ValidProgram[],
  change: LanguageChange,
): Work<void> {
  if (programs.length === 0) return;
  const found: Difference[] = [];
  for (const [done, program] of programs.entries()) {
    yield { done, total: programs.length, label: 'Parsing the valid programs' };
    const difference = differenceOn(sides, program);
    if (difference) found.push({ ...difference, file: program.name });
  }
  change.valid = { programs: programs.length, differing: found.length };
  found.sort((a, b) => a.example.length - b.example.length);
  for (const kind of DIFFERENCE_KINDS)
    change.differences.push(...found.filter((it) => it.kind === kind).slice(0, MOST_OF_A_KIND));
}

/** The first with the first; the others by name, or else by place. */
function pairedStarts(versions: Both<Compilation>): {
  pairs: Both<string>[];
  areAllPaired: boolean;
} {
  const [[oldFirst, ...old], [newFirst, ...fresh]] = versions.map(({ starts }) => starts);
  const renamed = fresh.filter((name) => !old.includes(name));
  const others = old.flatMap((name): Both<string>[] => {
    const twin = fresh.includes(name) ? name : renamed.shift();
    return twin === undefined ? [] : [[name, twin]];
  });
  return { pairs: [[oldFirst, newFirst], ...others], areAllPaired: old.length === fresh.length };
}
