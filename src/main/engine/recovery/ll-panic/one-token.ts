import { END, type SymbolId } from '../../runtime/ids';
import { correctionCandidate, describeCorrection } from '../../runtime/ll/corrections';
import type { Correction, LlParse } from '../../runtime/ll/ll-parse';
import { isUnwritable } from '../../runtime/textless';
import type { Attempt, Candidate } from '../../runtime/trace';
import { count } from '../../text/count';

export interface Choice extends Correction {
  works: boolean;
}

/** To skip the offending token, insert one before it, or replace it, in that order. */
export function oneTokenChoices(
  parse: LlParse,
  expected: readonly SymbolId[],
  lookahead: number,
): Choice[] {
  const { run, position, stack } = parse;
  const { terminals } = run.language;
  const insertions = expected
    .filter((terminal) => terminals[terminal].sample !== null && !terminals[terminal].avoidInsert)
    .map((terminal) => [terminal]);
  const judge = (deletions: number, options: SymbolId[][]): Choice[] => {
    const from = position + deletions;
    if (isUnwritable(run, position, from)) return [];
    const rest = run.tokens.kinds.subarray(from, Math.min(from + lookahead, run.endToken + 1));
    return options.map((insertion) => {
      return { deletions, insertion, works: stack.accepts([...insertion, ...rest]) };
    });
  };
  if (parse.lookahead === END) return judge(0, insertions);
  return [...judge(1, [[]]), ...judge(0, insertions), ...judge(1, insertions)];
}

export function oneTokenAttempt(
  parse: LlParse,
  choices: readonly Choice[],
  chosen: Choice | undefined,
  lookahead: number,
): Attempt {
  const next = `the next ${count(lookahead, 'token')}`;
  const candidate = (choice: Choice): Candidate => {
    if (!choice.works) {
      const text = describeCorrection(parse, choice);
      return { text, verdict: 'rejected', reason: `The error recurs within ${next}.` };
    }
    const shown = correctionCandidate(parse, choice);
    if (choice === chosen) return { ...shown, verdict: 'chosen', reason: 'The first that works.' };
    const reason = chosen ? 'An earlier one works too.' : 'It works, but "oneToken" is off.';
    return { ...shown, verdict: 'outranked', reason };
  };
  return {
    title: 'Skip, insert or replace one token',
    detail: `An edit works if ${next} parse after it.`,
    candidates: choices.map(candidate),
  };
}
