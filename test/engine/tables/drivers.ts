import { findSymbol } from '../../../src/main/engine/grammar/find-symbol';
import { stackLength, type Grammar } from '../../../src/main/engine/grammar/grammar';
import { END, UNDEFINED } from '../../../src/main/engine/runtime/ids';
import { actionOf } from '../../../src/main/engine/runtime/lr-tables';
import type { Automaton } from '../../../src/main/engine/tables/automaton';
import { targetOf } from '../../../src/main/engine/tables/lr0';
import { packLr } from '../../../src/main/engine/tables/pack-lr';

/** Far more than any short input needs, unless the parser loops. */
const STEP_LIMIT = 2000;

export const terminalsOf = (grammar: Grammar, input: string) => [
  ...[...input].map((letter) => findSymbol(grammar, `'${letter}'`) ?? UNDEFINED),
  END,
];

function driver(grammar: Grammar, actionOf: (state: number, symbol: number) => number) {
  return (input: string) => {
    const terminals = terminalsOf(grammar, input);
    const stack = [0];
    for (let step = 0, next = 0; step < STEP_LIMIT; step++) {
      const action = actionOf(stack.at(-1)!, terminals[next]);
      if (action === 0) return 'rejects';
      if (action > 0) {
        if (terminals[next++] === END) return 'accepts';
        stack.push(action);
      } else {
        stack.length -= stackLength(grammar.rules[-action]);
        stack.push(actionOf(stack.at(-1)!, grammar.rules[-action].left));
      }
    }
    return 'loops';
  };
}

export function packedDriver(automaton: Automaton) {
  const tables = packLr(automaton);
  return driver(automaton.grammar, (state, symbol) => actionOf(tables, state, symbol));
}

/** Encoded as in the packed tables. */
export function actionIn({ states }: Automaton, state: number, symbol: number) {
  const { errors, reductions } = states[state];
  if (errors.includes(symbol)) return 0;
  const reduction = reductions.find(({ lookaheads }) => lookaheads.has(symbol));
  return targetOf(states[state], symbol) ?? (reduction ? -reduction.rule : 0);
}

export const unpackedDriver = (automaton: Automaton) =>
  driver(automaton.grammar, (state, symbol) => actionIn(automaton, state, symbol));
