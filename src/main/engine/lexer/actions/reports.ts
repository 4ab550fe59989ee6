/** Tells by their names and texts which calls report an error. */
import type { CToken } from '../../c/tokens';
import { type Expression, REPORTS } from '../../runtime/steering/program';

const REPORTS_ERROR =
  /(yy|lex|lexer|lexical|syntax|parse|parser|scan|scanner|fatal)_?error|^(error|errx?|fatal|panic|die)$/i;
const SOUNDS_LIKE_ERROR =
  /err(or|$|_)|fatal|fail|illegal|invalid|unexpected|unrecogni|unterminated|unclosed|complain/i;
const PRINTS = /^(f?printf|f?puts|f?putc|putchar|fwrite|output)$|warn/i;
const NEVER_RETURNS = /^(_?exit|abort|(sig)?longjmp)$/;

export function printing(tokens: readonly CToken[]): Expression {
  const isAlarming = tokens.some(
    ({ type, text }) => type === 'string' && SOUNDS_LIKE_ERROR.test(text),
  );
  return report(isAlarming ? REPORTS.probably : REPORTS.prints, tokens);
}

/** For a call whose name leaves no doubt. `tokens` are the whole call's. */
export function plainReport(name: string, tokens: readonly CToken[]): Expression | undefined {
  if (NEVER_RETURNS.test(name)) return ['scanner', 'abort'];
  if (PRINTS.test(name)) return printing(tokens);
  return REPORTS_ERROR.test(name) ? report(REPORTS.error, tokens) : undefined;
}

export function likelyReport(name: string, tokens: readonly CToken[]): Expression | undefined {
  return SOUNDS_LIKE_ERROR.test(name) ? report(REPORTS.probably, tokens) : undefined;
}

function report(level: number, tokens: readonly CToken[]): Expression {
  const warns = tokens.some(({ type, text }) =>
    (type === 'name' ? /warn/i : /warning\b/i).test(text),
  );
  return ['scanner', 'report', ['number', warns ? REPORTS.prints : level]];
}
