// What can be told of an action's C at a glance. Where in doubt, each test says no.
import { COMMENT } from '../../grammar/written-rules';

const RESULT = String.raw`\$(?:<[^>]*>)?\$`;
const PART = String.raw`\$(?:<[^>]*>)?(?:\d+|\w+|\[[^\]]*\])`;
const CONSTANT = String.raw`\d[\w.]*|[A-Z][A-Z\d_]*\b|true\b|false\b|nullptr\b`;
const OPERATOR = String.raw`[-+](?![-+>])|[*/%&|^~!?:<>]|[=!<>]=`;

const PASSING = new RegExp(String.raw`^\{\s*${RESULT}\s*=\s*${PART}\s*;?\s*\}$`);
const TERM = new RegExp(`${PART}|${CONSTANT}|${OPERATOR}`, 'g');
const ASSIGNMENT = new RegExp(String.raw`^\{\s*(?:${RESULT}\s*=([^;]*);?\s*)?\}$`);
const FIRST_RESULT = new RegExp(RESULT);

/** `{ $$ = $2; }` */
export function isPassing(action: string): boolean {
  return PASSING.test(action);
}

/** It gets its value from its parts and from constants, and so may as well run later, or not at all. */
export function onlyComputes(action: string): boolean {
  const match = ASSIGNMENT.exec(action.replace(COMMENT, ''));
  return !!match && (match[1] ?? '').replace(TERM, '').trim() === '';
}

/** It assigns `$$` whatever happens, and before it reads it. */
export function setsResultFirst(action: string): boolean {
  const code = action.replace(COMMENT, '');
  const first = FIRST_RESULT.exec(code);
  if (!first) return false;
  const before = code.slice(0, first.index);
  const value = /^\s*=(?!=)([^;]*)/.exec(code.slice(first.index + first[0].length))?.[1];
  const isOutermost = before.split('{').length - before.split('}').length === 1;
  const isStatement = /[{;}]$/.test(before.trimEnd());
  return isOutermost && isStatement && value !== undefined && !FIRST_RESULT.test(value);
}

/** Braces stay around code that may declare something, or that ends in a line comment. */
export function unbraced(action: string): string {
  return /^\{\s*((?:\$|\w+_value\d*\b)[^;{}\r\n/]*;)\s*\}$/.exec(action)?.[1] ?? action;
}
