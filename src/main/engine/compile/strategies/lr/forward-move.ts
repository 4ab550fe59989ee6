import * as z from 'zod';
import { createStrategy } from '../../../recovery/forward-move';
import type { ForwardMoveConfig } from '../../../recovery/forward-move/config';
import { actionOf } from '../../../runtime/lr-tables';
import { type Automaton, coresOf } from '../../../tables/automaton';
import { targetOf } from '../../../tables/lr0';
import { LimitError } from '../../../text/limit-error';
import {
  choiceField,
  costsField,
  flagField,
  integerField,
  namedCosts,
  resolveCosts,
} from '../../option-fields';
import type { StrategyContext, StrategyDefinition } from '../../strategy-definition';
import { defaultSyncTokens, resolveSyncTokens } from './delimiters';
import { syncTokensField } from './panic';

/** The thesis's values. */
const TOKEN_COST = 10;
const DEFAULTS = { costLimit: 31, insertions: 1, panic: false };

const options = z.looseObject({
  costLimit: integerField('Cost limit', 'The most that one correction may cost.', [0, 10_000_000]),
  insertions: integerField('Insertions', 'How many tokens one correction may insert.', [1, 2]),
  panic: flagField(
    'Panic early',
    'Switch to panic mode as soon as a synchronising token has to be discarded.',
  ),
  syncTokens: syncTokensField,
  tables: choiceField(
    'Tables',
    "Canonical LR(1), as in the thesis, or the project's own kind, which is smaller.",
    ['lr1', 'project'],
  ),
  costs: costsField('A deletion next to an insertion is one change, at the larger cost.'),
});

type Options = z.infer<typeof options>;

export const forwardMove: StrategyDefinition<Options, ForwardMoveConfig> = {
  name: 'forward-move',
  summary:
    'Parses on past the error in every way possible, then backs up to the edit that joins up.',
  options,
  defaults(context) {
    const costs = namedCosts(
      context,
      context.language.terminals.map(() => TOKEN_COST),
    );
    const syncTokens = defaultSyncTokens(context);
    return {
      ...DEFAULTS,
      syncTokens,
      tables: defaultTables(context),
      costs: { insert: costs, delete: costs },
    };
  },
  lrKindOf: ({ isCanonical }) => (isCanonical ? 'lr1' : undefined),
  prepare(context, given) {
    const kind = (given.tables ?? defaultTables(context)) === 'lr1' ? 'lr1' : context.lrKind;
    const automaton = context.tables.automaton(kind);
    const costs = context.language.terminals.map(() => TOKEN_COST);
    return {
      tables: context.tables.lr(kind),
      isCanonical: kind === 'lr1',
      cores: coresOf(automaton),
      shownStates: counterparts(automaton, context.tables.automaton(context.lrKind)),
      insertCosts: resolveCosts(context, given.costs, 'insert', costs),
      deleteCosts: resolveCosts(context, given.costs, 'delete', costs),
      costLimit: given.costLimit ?? DEFAULTS.costLimit,
      insertions: given.insertions ?? DEFAULTS.insertions,
      syncTokens: resolveSyncTokens(context, given),
      panicsEarly: given.panic ?? DEFAULTS.panic,
    };
  },
  create: createStrategy,
};

/** Canonical tables, unless they are past the limits or would parse some text in another way. */
function defaultTables({ tables, lrKind, grammar }: StrategyContext): 'lr1' | 'project' {
  try {
    const [canonical, own] = [tables.lr('lr1'), tables.lr(lrKind)];
    const likes = counterparts(tables.automaton('lr1'), tables.automaton(lrKind));
    const agree = likes.every((like, state) => {
      for (let terminal = 0; terminal < grammar.terminalCount; terminal++) {
        const action = actionOf(canonical, state, terminal);
        const other = actionOf(own, like, terminal);
        // A weaker table may reduce on a token that is wrong, and find the error afterwards.
        if (action > 0 ? other <= 0 : action < 0 ? other !== action : other > 0) return false;
      }
      return true;
    });
    return agree ? 'lr1' : 'project';
  } catch (error) {
    if (error instanceof LimitError) return 'project';
    throw error;
  }
}

/** Per state of one automaton, the state of the other that the same symbols lead to. */
function counterparts({ states }: Automaton, other: Automaton): Int32Array {
  const found = new Map([[0, 0]]);
  for (const [state, like] of found) {
    for (const { symbol, target } of states[state].transitions) {
      if (!found.has(target)) found.set(target, targetOf(other.states[like], symbol) ?? 0);
    }
  }
  return Int32Array.from(states.keys(), (state) => found.get(state) ?? 0);
}
