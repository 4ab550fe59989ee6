// C that decides tokens is known to act alike only if it compiles to the same routines.
import { lexerInput } from '../compile/lexer-stage';
import { FIRST_TERMINAL } from '../runtime/ids';
import type { Both, Side } from './side';

const ARITHMETIC = new Set(['binary', 'assign', 'step']);
const HARMLESS_OPERATORS = new Set(['==', '!=', '']);

export function steerAlike([old, fresh]: Both<Side>): boolean {
  return steeringOf(old) === steeringOf(fresh);
}

/** As a text. It names tokens, since a declaration more or less gives them other numbers. */
function steeringOf({ compilation: { sources, manifest }, grammar, language }: Side): string {
  const { program, entry, wrapper } = language.scanner.steering ?? {};
  const { routines, setUp, fields, conditions, codes = [] } = program ?? {};
  const tokens = new Map(
    codes.flatMap((code, id) => {
      const { name } = grammar.symbols[id];
      return id < FIRST_TERMINAL || name.startsWith("'") ? [] : [[code, name] as const];
    }),
  );
  const tokenIn = (node: unknown): string | undefined =>
    Array.isArray(node) && node[0] === 'number' ? tokens.get(node[1] as number) : undefined;
  let computesWithTokens = false;
  const code = JSON.stringify(
    [routines, setUp, fields, conditions, entry, wrapper],
    (field, node: unknown) => {
      if (field === 'place') return undefined;
      if (!Array.isArray(node)) return node;
      const [operation, operator] = node as string[];
      const isArithmetic = ARITHMETIC.has(operation) && !HARMLESS_OPERATORS.has(operator);
      computesWithTokens ||= isArithmetic && node.some(tokenIn);
      return tokenIn(node) ?? node;
    },
  );
  const guesses = language.scanner.actions.flatMap(({ code: run }) =>
    run ? `${run.routine} ${grammar.symbols[run.guess]?.name ?? run.guess}` : [],
  );
  const { settings, names } = lexerInput(sources, manifest);
  const numbering = computesWithTokens ? [...tokens] : [];
  const rest = [[...new Set(guesses)].sort(), settings, names, numbering, grammar.defaultReduction];
  return code + JSON.stringify(rest);
}
