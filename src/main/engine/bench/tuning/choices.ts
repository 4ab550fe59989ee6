// What `search` had to choose from at each error of a case, and which choices the author meant.
import { createParser } from '../../command/program-tokens';
import { createStrategy } from '../../recovery/search';
import { WIDE } from '../../recovery/search/breadth';
import type { SearchConfig } from '../../recovery/search/config';
import type { Move } from '../../recovery/search/moves/move';
import { itemName } from '../../recovery/search/scoring/item-names';
import type { RankedRepair } from '../../recovery/search/scoring/ranking';
import type { Scene } from '../../recovery/search/scene';
import type { Language } from '../../runtime/language';
import { type Tokens, tokensOf } from '../grading/compare-tokens';
import { Follower, lostBetween } from '../grading/match';

/** A repair is meant only if this many tokens after it are the intended ones too. */
const TOKENS_TO_CONFIRM = 3;
/** Later errors of one program teach little, and can take long. */
const MOST_ERRORS = 8;

export interface Option {
  lines: readonly (readonly [item: string, amount: number])[];
  isMeant: boolean;
}

/** The ranked repairs of one error. At least one is meant. */
export type Choice = Option[];

export function choiceCollector(
  config: SearchConfig,
  language: Language,
): (program: string, intention: Tokens) => Choice[] {
  let observe: (scene: Scene, ranked: readonly RankedRepair[]) => void;
  const strategy = createStrategy(config, language, {
    observe: (scene, { ranked }) => observe(scene, ranked),
    isLearning: true,
    breadth: WIDE,
  });
  const parser = createParser(language, strategy);
  return (program, intention) => {
    const choices: Choice[] = [];
    observe = (scene, ranked): void => {
      const agreements = ranked.map(({ own }) => agreement(scene, own, intention));
      const best = Math.max(0, ...agreements);
      if (best === 0) return;
      const options = ranked.map(({ lines = [] }, index) => ({
        lines: lines.map(([item, amount]) => [itemName(config.prices, item), amount] as const),
        isMeant: agreements[index] === best,
      }));
      choices.push(options);
    };
    parser.parse(program, { maxDiagnostics: MOST_ERRORS });
    return choices;
  };
}

/** How many tokens are the intended ones once the moves are made; 0 if the moves' own are not. */
function agreement({ run, parse }: Scene, moves: readonly Move[], intention: Tokens): number {
  const { language, consumed, endToken } = run;
  const textsOf = ({ added, texts }: Move): (string | null)[] =>
    added.map((terminal, index) => texts?.[index] ?? language.terminals[terminal].text);
  const removed = moves.flatMap(({ start, end }) =>
    Array.from({ length: end - start }, (_, index) => start + index),
  );
  const lost = lostBetween(
    tokensOf(
      language,
      removed.map((token) => run.kindOf(token)),
      removed.map((token) => run.textOf(token)),
    ),
    tokensOf(
      language,
      moves.flatMap(({ added }) => added),
      moves.flatMap(textsOf),
    ),
  );
  const follower = new Follower(language, intention, lost);
  const keeps = (token: number): boolean => follower.takes(run.kindOf(token), run.textOf(token));

  let token = moves[0].start;
  if (!consumed.slice(0, consumed.length + token - parse.position).every(keeps)) return 0;
  for (const move of moves) {
    while (token < move.start) if (!keeps(token++)) return 0;
    const texts = textsOf(move);
    if (!move.added.every((terminal, index) => follower.takes(terminal, texts[index]))) return 0;
    token = move.end;
  }
  const needed = Math.max(token, parse.position) + TOKENS_TO_CONFIRM;
  while (token < endToken && keeps(token)) token++;
  if (token < endToken) return token < needed ? 0 : follower.agreed;
  return follower.isAtEnd ? follower.agreed + 1 : 0;
}
