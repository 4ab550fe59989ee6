// A caller in JavaScript has no types to warn them, so a wrong argument is named here.
import type { Overrides } from '../engine/compile/compilation';
import { STRATEGY_NAMES } from '../engine/compile/strategy-names';
import { TABLE_KINDS } from '../engine/grammar/grammar';

export function requireText(name: string, value: unknown): string {
  if (typeof value !== 'string') throw new TypeError(`${name} must be a string`);
  return value;
}

export function requireChoice<Choice>(
  name: string,
  value: Choice,
  choices: readonly Choice[],
): Choice {
  if (!choices.includes(value)) throw new TypeError(`${name} must be one of ${choices.join(', ')}`);
  return value;
}

export function requireOverrides({ strategy, tables }: Overrides): Overrides {
  return {
    strategy: strategy && requireChoice('strategy', strategy, STRATEGY_NAMES),
    tables: tables && requireChoice('tables', tables, TABLE_KINDS),
  };
}
