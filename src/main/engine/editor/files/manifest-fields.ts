/** What the manifest's schema says of the value at a path. */
import type { JSONPath } from 'jsonc-parser';
import * as z from 'zod';
import { STRATEGIES } from '../../compile/catalogue';
import { manifestSchema } from '../../compile/manifest';
import { lazy } from '../../compile/memo';

export type Field = z.core.JSONSchema.JSONSchema;

/** The manifest leaves each strategy to check its own options; an editor needs them all at once. */
const wholeSchema = lazy((): Field => {
  const options = STRATEGIES.map(({ name, options, summary }) => [name, options.describe(summary)]);
  const strategies = z
    .object(Object.fromEntries(options))
    .meta(manifestSchema.shape.strategies.meta() ?? {});
  return z.toJSONSchema(manifestSchema.extend({ strategies }), { io: 'input' });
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
