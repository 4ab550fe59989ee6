/** Tells by their names and texts which calls report an error, and with what message. */
import { type CExpression, tokensOf } from '../../c/syntax';
import type { CToken } from '../../c/tokens';
import { type Expression, REPORTS } from '../../runtime/steering/program';
import { withOperands } from './draft';
import { messageOfCall, messageOfStream } from './message-templates';

type Call = CExpression & { type: 'call' };

const REPORTS_ERROR =
  /(yy|lex|lexer|lexical|syntax|parse|parser|scan|scanner|fatal)_?error|^(error|errx?|fatal|panic|die)$/i;
const SOUNDS_LIKE_ERROR =
  /err(or|$|_)|fatal|fail|illegal|invalid|unexpected|unrecogni|unterminated|unclosed|complain/i;
/** A function such as `unterminated("string")` has part of its message in its name. */
const TAKES_MESSAGE = /(err|error|fatal|fail|complain)(f|_?at|_?msg|_?message)?$/i;
const PRINTS = /^(f?printf|f?puts|f?putc|putchar|fwrite|output)$|warn/i;
const NEVER_RETURNS = /^(_?exit|abort|(sig)?longjmp)$/;

export const ECHOING: Expression = report(REPORTS.prints, []);

/** For `cerr << …`. */
export function streaming(node: CExpression): Expression {
  return printing(tokensOf(node), messageOfStream(node));
}

export function throwing(value: CExpression): Expression {
  const message = messageOfCall(value.type === 'call' ? value.values : [value]);
  return message ? ['scanner', 'abort', ['number', 0], ['string', message]] : ['scanner', 'abort'];
}

/** For a call whose name leaves no doubt. */
export function plainReport(name: string, call: Call): Expression | undefined {
  if (NEVER_RETURNS.test(name)) return ['scanner', 'abort'];
  if (PRINTS.test(name)) return printing(tokensOf(call), messageOfCall(call.values));
  if (!REPORTS_ERROR.test(name)) return undefined;
  return report(REPORTS.error, tokensOf(call), messageOfCall(call.values));
}

export function likelyReport(name: string, call: Call): Expression | undefined {
  if (!SOUNDS_LIKE_ERROR.test(name)) return undefined;
  const message = TAKES_MESSAGE.test(name) ? messageOfCall(call.values) : undefined;
  return report(REPORTS.probably, tokensOf(call), message);
}

export function hasMessage(node: Expression): boolean {
  return node[0] === 'scanner' && (node[1] === 'report' || node[1] === 'abort') && node.length > 3;
}

export function withoutMessages(node: Expression): Expression {
  return hasMessage(node) ? (node.slice(0, 3) as Expression) : withOperands(node, withoutMessages);
}

function printing(tokens: readonly CToken[], message?: string): Expression {
  const isAlarming = tokens.some(
    ({ type, text }) => type === 'string' && SOUNDS_LIKE_ERROR.test(text),
  );
  return report(isAlarming ? REPORTS.probably : REPORTS.prints, tokens, message);
}

function report(level: number, tokens: readonly CToken[], message?: string): Expression {
  const warns = tokens.some(({ type, text }) =>
    (type === 'name' ? /warn/i : /warning\b/i).test(text),
  );
  if (warns) return ['scanner', 'report', ['number', REPORTS.nothing]];
  const said: Expression[] = message ? [['string', message]] : [];
  return ['scanner', 'report', ['number', level], ...said];
}
