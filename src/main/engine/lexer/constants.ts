/** What can be known of C expressions without running them: characters, conditions and tokens. */
import { type CToken, compact, literalValue, splitAt } from '../c/tokens';
import { codeOf } from './automata/char-set';
import { FIRST_CHARACTER, unwrap } from './return-values';
import type { TerminalIndex } from './terminal-index';

export const CURRENT_CONDITION = /^(YY_START|YYSTATE)$/;
/** As a first character: none of those that the action names. */
export const OTHER_CHARACTER = -1;

const MAX_TEST_DEPTH = 8;

export interface Constant {
  type: 'character' | 'condition' | 'token';
  value: number;
}

/** What is known at one point of an action. */
export interface Knowledge {
  index: TerminalIndex;
  conditions: ReadonlyMap<string, number>;
  condition?: number;
  firstCharacter?: number;
  variables: readonly [name: string, value: CToken[]][];
}

export function constantOf(expression: CToken[], known: Knowledge): Constant | undefined {
  const tokens = resolved(unwrap(expression), known);
  const text = compact(tokens);
  const as = (type: Constant['type'], value?: number): Constant | undefined =>
    value === undefined ? undefined : { type, value };
  if (FIRST_CHARACTER.test(text)) return as('character', known.firstCharacter);
  if (CURRENT_CONDITION.test(text)) return as('condition', known.condition);
  if (tokens.length !== 1) return undefined;
  if (tokens[0].type === 'character') return as('character', codeOf(literalValue(tokens[0])));
  return as('condition', known.conditions.get(text)) ?? as('token', known.index.inCName(text)?.id);
}

/** A variable's value; any other expression as it is. */
export function resolved(tokens: CToken[], { variables }: Pick<Knowledge, 'variables'>): CToken[] {
  const isName = tokens.length === 1;
  return (isName && variables.find(([name]) => name === tokens[0].text)?.[1]) || tokens;
}

export function areEqual(a: Constant | undefined, b: Constant | undefined): boolean | undefined {
  if (!a || !b) return undefined;
  if (a.type === b.type) return a.value === b.value;
  // Named tokens are numbered above the characters.
  return a.type !== 'condition' && b.type !== 'condition' ? false : undefined;
}

/** Undefined if only running the C would tell. */
export function truthOf(test: CToken[], known: Knowledge, depth = 0): boolean | undefined {
  const tokens = unwrap(test);
  if (depth > MAX_TEST_DEPTH || splitAt(tokens, '?').length > 1) return undefined;
  for (const [operator, decisive] of [
    ['||', true],
    ['&&', false],
  ] as const) {
    const parts = splitAt(tokens, operator);
    if (parts.length === 1) continue;
    const truths = parts.map((part) => truthOf(part, known, depth + 1));
    return truths.includes(decisive)
      ? decisive
      : truths.includes(undefined)
        ? undefined
        : !decisive;
  }
  for (const operator of ['==', '!=']) {
    const sides = splitAt(tokens, operator);
    if (sides.length !== 2) continue;
    const equal = areEqual(constantOf(sides[0], known), constantOf(sides[1], known));
    return equal === undefined ? undefined : equal === (operator === '==');
  }
  const text = compact(tokens);
  return /^(\d+|true|false)$/.test(text) ? !/^(0|false)$/.test(text) : undefined;
}
