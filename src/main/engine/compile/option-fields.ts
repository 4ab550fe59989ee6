// The kinds of option that strategies have. The window builds its form from their metadata.
import * as z from 'zod';
import { findItem } from '../grammar/find-item';
import { formatItem } from '../grammar/format';
import { findTerminal } from '../runtime/find-terminal';
import type { SymbolId } from '../runtime/ids';
import { insertableTerminals, type Language } from '../runtime/language';
import type { Item } from '../tables/automaton';
import { nearestSpelling } from '../text/spelling';
import { type StrategyContext, UnfitError } from './strategy-definition';

const MAX_COST = 1_000_000;

export type Widget =
  'flag' | 'integer' | 'choice' | 'terminals' | 'nonterminals' | 'costs' | 'routines';
type Field<Value> = z.ZodOptional<z.ZodType<Value>>;

/** Costs by terminal, each named as `findTerminal` allows. */
export interface CostOptions {
  insert?: Record<string, number>;
  delete?: Record<string, number>;
}

export interface EditCostOptions extends CostOptions {
  replace?: Record<string, Record<string, number>>;
}

export function field<Value>(
  schema: z.ZodType<Value>,
  widget: Widget,
  title: string,
  description: string,
): Field<Value> {
  return schema.optional().meta({ widget, title, description });
}

/** The form folds the fields of a group away under its title. */
export function inGroup<Value>(group: string, field: Field<Value>): Field<Value> {
  return field.meta({ ...field.meta(), group });
}

export function flagField(title: string, description: string): Field<boolean> {
  return field(z.boolean(), 'flag', title, description);
}

export function integerField(
  title: string,
  description: string,
  [least, most]: [number, number],
): Field<number> {
  return field(z.int().min(least).max(most), 'integer', title, description);
}

export function choiceField<const Choice extends string>(
  title: string,
  description: string,
  choices: readonly Choice[],
): Field<Choice> {
  return field(z.enum(choices), 'choice', title, description);
}

export function terminalsField(title: string, description: string): Field<string[]> {
  return field(z.array(z.string()), 'terminals', title, description);
}

export function nonterminalsField(title: string, description: string): Field<string[]> {
  return field(z.array(z.string()), 'nonterminals', title, description);
}

/** As `costsField`, with costs of replacements too: by the old terminal, then by the new. */
export function editCostsField(description: string): Field<EditCostOptions> {
  const costs = z.record(z.string(), z.number().min(0).max(MAX_COST));
  const edits = { insert: costs, delete: costs, replace: z.record(z.string(), costs) };
  return field(z.looseObject(edits).partial(), 'costs', 'Costs', description);
}

export function costsField(description: string): Field<CostOptions> {
  const costs = z.record(z.string(), z.number().min(0).max(MAX_COST)).optional();
  return field(z.looseObject({ insert: costs, delete: costs }), 'costs', 'Costs', description);
}

/** How a manifest names a terminal: as it is typed, else as the grammar does. */
export function terminalName(language: Language, terminal: SymbolId): string {
  const { text, name } = language.terminals[terminal];
  return text !== null && findTerminal(language, text) === terminal ? text : name;
}

/** The terminal that the option at `path` names. */
export function resolveTerminal(
  context: StrategyContext,
  name: string,
  path: (string | number)[],
): SymbolId {
  const labels = context.language.terminals.map(({ label }) => label);
  return findTerminal(context.language, name) ?? refuse('terminal', name, labels, path);
}

export function resolveNonterminal(
  { language }: StrategyContext,
  name: string,
  path: (string | number)[],
): SymbolId {
  const index = language.nonterminals.indexOf(name);
  if (index < 0) refuse('nonterminal', name, language.nonterminals, path);
  return language.terminals.length + index;
}

/** The item, such as `sum: sum '+' • term`, that the option at `path` names. */
export function resolveItem(
  { grammar }: StrategyContext,
  text: string,
  path: (string | number)[],
): Item {
  const item = findItem(grammar, text);
  if (item) return item;
  const example = formatItem(grammar, { rule: grammar.symbols[grammar.start].rules[0], dot: 0 });
  throw new UnfitError(
    `the grammar has no item "${text}"; an item is a rule with a dot, such as "${example}"`,
    path,
  );
}

/** Costs by `SymbolId`: the `defaults`, but the manifest's where the option `costs` has them. */
export function resolveCosts(
  context: StrategyContext,
  costs: CostOptions | undefined,
  edit: keyof CostOptions,
  defaults: ArrayLike<number>,
): number[] {
  const resolved = Array.from(defaults);
  for (const [name, cost] of Object.entries(costs?.[edit] ?? {})) {
    resolved[resolveTerminal(context, name, ['costs', edit, name])] = cost;
  }
  return resolved;
}

/** Costs by `SymbolId` as the manifest would write them, for the terminals that a text can hold. */
export function namedCosts(
  { language }: StrategyContext,
  costs: readonly number[],
): Record<string, number> {
  return Object.fromEntries(
    insertableTerminals(language).map((t) => [terminalName(language, t), costs[t]]),
  );
}

function refuse(what: string, name: string, known: string[], path: (string | number)[]): never {
  const nearest = nearestSpelling(name, known);
  const hint = nearest === undefined ? '' : `; did you mean "${nearest}"?`;
  throw new UnfitError(`the grammar has no ${what} "${name}"${hint}`, path);
}
