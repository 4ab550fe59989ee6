// A strategy's options as data that the window can draw a form from.
import * as z from 'zod';
import { findTerminal } from '../runtime/find-terminal';
import { insertableTerminals, type Language } from '../runtime/language';
import { type EditCostOptions, editCostsField, terminalName, type Widget } from './option-fields';
import { type StrategyContext, type StrategyDefinition, UnfitError } from './strategy-definition';

export interface FormField {
  key: string;
  widget: Widget;
  title: string;
  description: string;
  group?: string;
  minimum?: number;
  maximum?: number;
  choices?: string[];
  /** The manifest's, if it has a valid one. */
  value?: unknown;
  /** What holds without it. */
  fallback?: unknown;
}

export interface CostCell {
  /** The manifest's own spelling of the terminal, if it has one. */
  key: string;
  value?: number;
  fallback?: number;
}

export interface CostGrid {
  edits: ('insert' | 'delete')[];
  rows: { name: string; isGeneric: boolean; cells: CostCell[] }[];
  /** Absent if the strategy has no costs of replacement. */
  replacements?: { from: string; to: string; value: number }[];
}

export interface OptionForm {
  fields: FormField[];
  costs?: CostGrid;
  terminals: { name: string; isGeneric: boolean }[];
  nonterminals: string[];
}

type Values = Record<string, unknown>;

/** `given` is the strategy's section of the manifest, valid or not. */
export function optionForm(
  definition: StrategyDefinition,
  context: StrategyContext,
  given: unknown,
): OptionForm {
  const { language } = context;
  const schemas = z.toJSONSchema(definition.options, { io: 'input' }).properties ?? {};
  const defaults = defaultsOf(definition, context);
  const values = z.record(z.string(), z.unknown()).safeParse(given).data ?? {};
  const fields = Object.entries(schemas).map(([key, schema]): FormField => {
    const { widget, title, description, group, minimum, maximum, enum: choices } = schema as Values;
    const isValid = definition.options.safeParse({ [key]: values[key] }).success;
    const about = { widget, title, description, group, minimum, maximum, choices } as FormField;
    return { ...about, key, value: isValid ? values[key] : undefined, fallback: defaults[key] };
  });
  const terminals = insertableTerminals(language).map((terminal) => ({
    name: terminalName(language, terminal),
    isGeneric: language.terminals[terminal].text === null,
  }));
  const costs = fields.find(({ widget }) => widget === 'costs');
  const replaces =
    costs && Object.hasOwn((schemas[costs.key] as Values).properties ?? {}, 'replace');
  return {
    fields,
    costs: costs && costGrid(language, terminals, costs, !!replaces),
    terminals,
    nonterminals: language.nonterminals.slice(1).filter((name) => !name.startsWith('$@')),
  };
}

/** A strategy that does not fit the grammar may have no defaults for it. */
function defaultsOf(definition: StrategyDefinition, context: StrategyContext): Values {
  try {
    return (definition.defaults?.(context) ?? {}) as Values;
  } catch (error) {
    if (error instanceof UnfitError) return {};
    throw error;
  }
}

function costGrid(
  language: Language,
  terminals: OptionForm['terminals'],
  field: FormField,
  replaces: boolean,
): CostGrid {
  const read = (costs: unknown): EditCostOptions => editCostsField('').safeParse(costs).data ?? {};
  const [given, defaults] = [read(field.value), read(field.fallback)];
  const edits = (['insert', 'delete'] as const).filter((edit) => defaults[edit] ?? given[edit]);
  const byTerminal = (costs: Record<string, number> = {}): Map<unknown, [string, number]> =>
    new Map(Object.entries(costs).map((entry) => [findTerminal(language, entry[0]), entry]));
  const columns = edits.map((edit) => [byTerminal(given[edit]), byTerminal(defaults[edit])]);
  const rows = terminals.map((terminal) => {
    const id = findTerminal(language, terminal.name);
    const cells = columns.map(([values, fallbacks]) => {
      const [key, value] = values.get(id) ?? [terminal.name];
      return { key, value, fallback: fallbacks.get(id)?.[1] };
    });
    return { ...terminal, cells };
  });
  const replacements = Object.entries(given.replace ?? {}).flatMap(([from, costs]) =>
    Object.entries(costs).map(([to, value]) => ({ from, to, value })),
  );
  return { edits, rows, ...(replaces && { replacements }) };
}
