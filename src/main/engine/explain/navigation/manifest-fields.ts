/** What the manifest's schema says of the value at a path. */
import type { JSONPath } from 'jsonc-parser';
import * as z from 'zod';
import { STRATEGIES } from '../../compile/catalogue';
import { manifestSchema } from '../../compile/manifest';
import { lazy } from '../../compile/memo';
import { namesSchema } from '../../compile/names';

export type Field = z.core.JSONSchema.JSONSchema;

const NAMES_FIELDS: Record<string, string> = {
  token: 'The token that is a name.',
  declare: 'Items whose dot stands before a name, and the kind that they declare it as.',
  declareOutside: 'As declare, but in the scope around the current one.',
  use: 'Items whose dot stands before a name, and the kinds that they allow.',
  scopes: 'Nonterminals, or items: a scope from the dot to the end of the rule.',
  predeclared: 'By kind: the names that need no declaration.',
  tokens: 'By kind: the token that a name is, once it is declared as that kind.',
};

/** The manifest leaves each strategy to check its own options; an editor needs them all at once. */
const wholeSchema = lazy((): Field => {
  const section = (key: 'names' | 'strategies', fields: [string, z.ZodType][]): z.ZodType =>
    z.object(Object.fromEntries(fields)).meta(manifestSchema.shape[key].meta() ?? {});
  const names = section(
    'names',
    Object.entries(namesSchema.shape).map(([key, field]) => [
      key,
      field.describe(field.description ?? NAMES_FIELDS[key]),
    ]),
  );
  const strategies = section(
    'strategies',
    STRATEGIES.map(({ name, options, summary }) => [name, options.describe(summary)]),
  );
  return z.toJSONSchema(manifestSchema.extend({ names, strategies }), { io: 'input' });
});

export function fieldAt(path: JSONPath): Field | undefined {
  let field: Field | undefined = wholeSchema();
  for (const step of path) {
    field = formsOf(field)
      .map((form) => childOf(form, step))
      .find(Boolean);
  }
  return field;
}

/** The alternatives of a union, or else the field itself. */
export function formsOf(field: Field | undefined): Field[] {
  return field?.anyOf?.flatMap(formsOf) ?? (field ? [field] : []);
}

export function namedFieldsOf(field: Field | undefined): [string, Field][] {
  return formsOf(field).flatMap(({ properties = {} }) =>
    Object.entries(properties as Record<string, Field>),
  );
}

/** The values that can be listed. */
export function choicesOf(field: Field | undefined): unknown[] {
  return formsOf(field).flatMap((form): unknown[] => {
    if (form.const !== undefined) return [form.const];
    return form.enum ?? (form.type === 'boolean' ? [true, false] : []);
  });
}

function childOf(form: Field, step: string | number): Field | undefined {
  const { properties = {}, additionalProperties, prefixItems, items } = form;
  const named = Object.hasOwn(properties, step) ? properties[step] : additionalProperties;
  const child = typeof step === 'number' ? (prefixItems?.[step] ?? items) : named;
  return typeof child === 'object' ? (child as Field) : undefined;
}
