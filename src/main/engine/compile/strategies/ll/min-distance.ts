import * as z from 'zod';
import { shortestYields } from '../../../grammar/shortest-yields';
import { createStrategy, type MinDistanceConfig } from '../../../recovery/min-distance';
import type { ChartGrammar } from '../../../recovery/min-distance/chart';
import type { SymbolId } from '../../../runtime/ids';
import { expectableTerminals, type Language } from '../../../runtime/language';
import { choiceField, flagField, integerField } from '../../option-fields';
import {
  type StrategyContext,
  type StrategyDefinition,
  UnfitError,
} from '../../strategy-definition';
import { characterTables } from './character-tables';
import { defaultCosts } from './default-costs';
import { refuseTokensAfterEnd } from './refuse-tables';

const DEFAULTS = {
  unit: 'tokens',
  replace: true,
  transpose: true,
  maxLength: 1000,
  maxSteps: 3_000_000,
} as const;

const options = z.looseObject({
  unit: choiceField('Unit', 'What one edit changes.', ['tokens', 'characters']),
  replace: flagField('Replacement', 'To replace one is a single edit.'),
  transpose: flagField('Transposition', 'To swap two neighbours is a single edit.'),
  maxLength: integerField(
    'Longest input',
    'It refuses an input with errors that has more units than this.',
    [1, 5000],
  ),
  maxSteps: integerField(
    'Step limit',
    'It gives up after so many steps of search.',
    [1, 20_000_000],
  ),
});

export const minDistance: StrategyDefinition<z.infer<typeof options>, MinDistanceConfig> = {
  name: 'min-distance',
  summary: 'The fewest edits that make the whole input valid. Any grammar, but only short inputs.',
  driver: 'chart',
  options,
  defaults: () => DEFAULTS,
  prepare(context, given) {
    const { unit, replace, transpose, maxLength, maxSteps } = { ...DEFAULTS, ...given };
    refuseTokensAfterEnd(context.grammar);
    const comes = new Set(expectableTerminals(context.language));
    const { costs } = shortestYields(context.grammar, (it) => (comes.has(it) ? 1 : Infinity));
    if (costs[context.grammar.start] === Infinity) {
      throw new UnfitError(
        'every sentence of the grammar has a token that the lexer never returns',
      );
    }
    return {
      grammar: chartGrammar(context),
      tables: context.tables.lr(context.lrKind),
      lookalikes: findLookalikes(context.language),
      characters: unit === 'characters' ? characterTables(context.language.scanner) : undefined,
      replace,
      transpose,
      maxLength,
      maxSteps,
    };
  },
  create: createStrategy,
};

/** Such as `=` and `:=`: one has a character more than the other, at either end. */
function findLookalikes({ terminals }: Language): SymbolId[][] {
  const typed = terminals.map(({ text, sample }) => (sample === null ? null : text));
  const extend = (long: string | null, short: string | null): boolean =>
    !!long && !!short && (long.slice(1) === short || long.slice(0, -1) === short);
  return typed.map((text) =>
    [...typed.keys()].filter((other) => extend(text, typed[other]) || extend(typed[other], text)),
  );
}

function chartGrammar(context: StrategyContext): ChartGrammar {
  const { symbols, terminalCount, rules } = context.grammar;
  const starts = symbols.map((): number[] => []);
  let dotted = 0;
  for (const { left, right } of rules) {
    starts[left].push(dotted);
    dotted += right.length + 1;
  }
  const { insert } = defaultCosts(context);
  return {
    terminalCount,
    nextSymbols: Int32Array.from(rules.flatMap(({ right }) => [...right, -1])),
    rules: Int32Array.from(rules.flatMap(({ right }, rule) => [...right, -1].fill(rule))),
    starts,
    insertRanks: context.language.terminals.map(({ sample }, terminal) =>
      sample === null ? Infinity : insert[terminal],
    ),
  };
}
