// What is wrong with a JSON value, in plain words.
import * as z from 'zod';
import { count } from '../text/count';
import { nearestSpelling } from '../text/spelling';

type JsonPath = readonly (string | number)[];

export interface Fault {
  path: JsonPath;
  message: string;
}

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  int: 'a whole number',
  number: 'a number',
  object: 'an object',
  record: 'an object',
  string: 'a string',
  tuple: 'a list',
};

/** The issues must come from a parse with `reportInput`. */
export function faultsOf(issues: readonly Issue[], within: JsonPath): Fault[] {
  return issues.flatMap((issue) => {
    const path = [
      ...within,
      ...issue.path.map((key) => (typeof key === 'number' ? key : String(key))),
    ];
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => ({ path: [...path, key], message: 'is an unknown field' }));
    }
    const begun = issue.code === 'invalid_union' && issue.errors.find((it) => !wrongType(it[0]));
    return begun ? faultsOf(begun, path) : { path, message: describe(issue) };
  });
}

/** Unknown fields are allowed, for a later version; but one that is nearly a known one is a slip. */
export function misspeltFields(schema: z.core.$ZodType, value: unknown, within: JsonPath): Fault[] {
  if (schema instanceof z.ZodOptional) return misspeltFields(schema.unwrap(), value, within);
  if (typeof value !== 'object' || value === null) return [];
  if (schema instanceof z.ZodUnion) {
    return schema.options.flatMap((option) => misspeltFields(option, value, within));
  }
  if (schema instanceof z.ZodArray || schema instanceof z.ZodRecord) {
    const element = schema instanceof z.ZodArray ? schema.element : schema.valueType;
    const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
    return entries.flatMap(([step, inner]) => misspeltFields(element, inner, [...within, step]));
  }
  if (!(schema instanceof z.ZodObject)) return [];
  const { shape } = schema;
  return Object.entries(value).flatMap(([key, inner]) => {
    const path = [...within, key];
    if (Object.hasOwn(shape, key)) return misspeltFields(shape[key], inner, path);
    const nearest = nearestSpelling(key, Object.keys(shape));
    return nearest ? { path, message: `is an unknown field; did you mean "${nearest}"?` } : [];
  });
}

function wrongType(issue: Issue): string | undefined {
  if (issue.path.length > 0) return undefined;
  if (issue.code === 'invalid_value' && issue.values.length === 1) return String(issue.values[0]);
  return issue.code === 'invalid_type' ? TYPE_NAMES[issue.expected] : undefined;
}

function describe(issue: Issue): string {
  if (issue.input === undefined) return 'is missing';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
    case 'invalid_union':
      return `must be ${issue.errors.map(([first]) => wrongType(first)).join(' or ')}`;
    case 'invalid_key':
      return 'cannot be a key';
    case 'invalid_value': {
      const choices = issue.values.map(String);
      const nearest = nearestSpelling(typeof issue.input === 'string' ? issue.input : '', choices);
      return `must be one of ${choices.join(', ')}${nearest ? `; did you mean "${nearest}"?` : ''}`;
    }
    case 'too_small':
      return bound('least', issue.minimum, issue.origin);
    case 'too_big':
      return bound('most', issue.maximum, issue.origin);
    default:
      return `is not valid: ${issue.message}`;
  }
}

function bound(side: 'least' | 'most', limit: number | bigint, origin: string): string {
  const unit = { string: 'character', array: 'element' }[origin];
  return unit
    ? `must have at ${side} ${count(Number(limit), unit)}`
    : `must be at ${side} ${limit}`;
}
