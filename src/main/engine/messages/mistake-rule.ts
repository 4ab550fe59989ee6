// Makes a local rule of the difference between an example and what was meant.
import { diffArrays } from 'diff';
import { scanProgram } from '../command/program-tokens';
import type { MistakeRule, RuleChange } from '../recovery/catalogue/config';
import { REACH, tryRule } from '../recovery/catalogue/mistakes';
import { placeOf } from '../recovery/catalogue/place';
import { type StateId, type SymbolId, UNDEFINED } from '../runtime/ids';
import type { LrParse } from '../runtime/lr/lr-parse';
import { NO_STACK } from '../runtime/lr/stack-forest';
import type { Automaton } from '../tables/automaton';

const MOST_CHANGES = 4;
const LONGEST_CHANGE = 40;

type Token = [terminal: SymbolId, text: string];

/** The tokens from `start` up to `end` become `added`. */
interface Hunk {
  start: number;
  end: number;
  added: Token[];
}

export interface RuleRequest {
  entry: number;
  meant: string;
  match: string;
  automaton: Automaton;
  statesLike(state: StateId): StateId[];
}

/** `parse` stands at the example's error. A string says why there is no rule. */
export function ruleOf(parse: LrParse, request: RuleRequest): MistakeRule | string {
  const { run } = parse;
  const old = Array.from({ length: run.endToken }, (_, at): Token => [
    run.kindOf(at),
    run.textOf(at) ?? '',
  ]);
  const { kinds, starts, ends, count } = scanProgram(run.language, request.meant);
  const meant = Array.from({ length: count }, (_, at): Token => [
    kinds[at],
    request.meant.slice(starts[at], ends[at]),
  ]);
  const whole = middleOf(old, meant);
  if (whole.start === whole.end && whole.added.length === 0) return 'the two have the same tokens';
  const gives = (hunks: Hunk[], rule: MistakeRule): boolean =>
    tryRule(parse, rule)?.changes.every(({ start }, at) => start === hunks[at].start) ?? false;
  // Apart, the changes let any text stand between them.
  for (const hunks of [hunksOf(old, whole), [whole]]) {
    const isSmall = hunks.every(
      (it) => Math.max(it.end - it.start, it.added.length) <= LONGEST_CHANGE,
    );
    const back = parse.position - hunks[0].start;
    if (!isSmall || hunks.length > MOST_CHANGES || back < 0 || back > REACH.back) continue;
    if (hunks.some(({ added }) => added.some(([, text]) => text === '')))
      return 'a rule cannot write a token without text, such as an indentation';
    const rule = ruleFor(parse, old, hunks, request);
    if (gives(hunks, rule)) return rule;
  }
  return `they must differ near the error, in at most ${MOST_CHANGES} runs of ${LONGEST_CHANGE} tokens`;
}

function isSame(a: Token, b: Token): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** What is left without the tokens that both begin and end with. */
function middleOf(old: readonly Token[], meant: readonly Token[]): Hunk {
  let [start, end, last] = [0, old.length, meant.length];
  while (start < end && start < last && isSame(old[start], meant[start])) start++;
  for (; start < end && start < last && isSame(old[end - 1], meant[last - 1]); last--) end--;
  return { start, end, added: meant.slice(start, last) };
}

function hunksOf(old: readonly Token[], whole: Hunk): Hunk[] {
  const options = { comparator: isSame, maxEditLength: 2 * MOST_CHANGES * LONGEST_CHANGE };
  const parts = diffArrays(old.slice(whole.start, whole.end), whole.added, options);
  const hunks: Hunk[] = [];
  let at = whole.start;
  for (const { added, removed, value } of parts ?? []) {
    if ((added || removed) && hunks.at(-1)?.end !== at)
      hunks.push({ start: at, end: at, added: [] });
    const hunk = hunks[hunks.length - 1];
    if (added) hunk.added.push(...value);
    else at += value.length;
    if (removed) hunk.end = at;
  }
  return parts ? hunks : [whole];
}

function ruleFor(
  parse: LrParse,
  old: readonly Token[],
  hunks: readonly Hunk[],
  { entry, match, automaton, statesLike }: RuleRequest,
): MistakeRule {
  const { run, stacks, position } = parse;
  const [{ start, end, added }] = hunks;
  const back = position - start;
  const stack = parse.stackBefore(back);
  const after = added.length > 0 ? stacks.advance(stack, added[0][0]) : NO_STACK;
  const beginsPhrase =
    after !== NO_STACK &&
    automaton.states[stacks.state(after)].kernel.every(({ dot }) => dot === 1);
  // An insertion at the error has nothing but its place to be known by.
  const isFree = match === 'anywhere' || (beginsPhrase && (start < end || back > 0));
  const removed = hunks.map((hunk) => old.slice(hunk.start, hunk.end));
  const changes = hunks.map((hunk, at): RuleChange => ({
    removed: removed[at].map(([, text]) => text).join(''),
    added: hunk.added,
  }));
  return {
    entry,
    changes,
    ...(!isFree && { states: statesLike(placeOf(stacks, stack)) }),
    ...(match === 'text' && { previous: old[start - 1]?.[1] ?? '' }),
    ...(added.length === 0 &&
      match !== 'anywhere' &&
      run.kindOf(end) > 0 && { follower: run.kindOf(end) }),
    ...(start === end && { back }),
    ...(removed.flat().some(([terminal]) => terminal === UNDEFINED) && { hasStray: true }),
  };
}
