/** How a lexer in C names the terminals: by the numbers and constants of Bison 3.8's header. */
import { END, ERROR, FIRST_TERMINAL } from '../runtime/ids';
import type { Grammar } from './grammar';

/** POSIX asks for it, unless another token has taken it. */
const ERROR_NUMBER = 256;
const C_IDENTIFIER = /^[A-Za-z_]\w*$/;

/** Per terminal, what `yylex` returns for it. */
export function tokenNumbers(grammar: Grammar): number[] {
  const { symbols, terminalCount, tokenOrder, hasRawTokens } = grammar;
  const stated = symbols.slice(0, terminalCount).map(({ code }) => code);
  stated[END] = 0;
  if (!stated.includes(ERROR_NUMBER)) stated[ERROR] ??= ERROR_NUMBER;

  const numbers = new Array<number>(terminalCount).fill(0);
  let highest = stated.reduce<number>((most, code = 0) => Math.max(most, code), ERROR_NUMBER);
  tokenOrder.forEach((terminal, index) => {
    if (terminal === null) highest++;
    else numbers[terminal] = hasRawTokens ? index : (stated[terminal] ?? ++highest);
  });
  return numbers;
}

/** Per terminal, its constant in the header. Literals, and names such as `a.b`, have none. */
export function tokenEnumNames(grammar: Grammar): (string | undefined)[] {
  const { symbols, terminalCount, endName, tokenPrefix, apiPrefix = 'yy' } = grammar;
  const own = apiPrefix.toUpperCase();
  // Bison renames YYEOF only if it is spelled just so, with no token prefix.
  const end = endName ?? 'YYEOF';
  const builtIn = [tokenPrefix + end === 'YYEOF' ? `${own}EOF` : end, `${own}error`, `${own}UNDEF`];
  const names = [
    ...builtIn,
    ...symbols.slice(FIRST_TERMINAL, terminalCount).map(({ name }) => name),
  ];
  return names.map((name) => (C_IDENTIFIER.test(name) ? tokenPrefix + name : undefined));
}
