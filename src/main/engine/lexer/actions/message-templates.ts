/** Reads the message out of C that reports an error, as a template for `recovery/lexer-messages`. */
import type { CExpression } from '../../c/syntax';

/** Stands for a value that is not known. */
const HOLE = '…';
const CONVERSION = /%([-+ #0]*)(\d*)(\.(?:\d+|\*))?[hlzjt]*([a-zA-Z%])/g;
/** These give back their argument, translated or as another kind of string. */
const PASSES_ON = /^(N?_|gettext|tr|string|x?strdup|c_str|quote)$/;

const PLACE = `(?:(?:at|on|in|near) )?(?:line|col(?:umn)?|file|position)[ :#]*${HOLE}`;
const TITLE = '(?:(?:lexical|lexer|lex|scanner|syntax|fatal) )?error';
/** A diagnostic has its own place and severity. */
const HEAD = RegExp(`^(?:(?:${PLACE}|${TITLE}|${HOLE})[\\s,.()\\[\\]]*|[*\\s([:])+[:-]\\s+`, 'i');
const PLACES = RegExp(`[\\s,]*\\(?${PLACE}(?:[,:.]${HOLE})?\\)?`, 'gi');

/** Of a call's arguments, the first literal is the message, and may be a format for those after it. */
export function messageOfCall(values: readonly CExpression[]): string | undefined {
  const at = values.findIndex((value) => termsOf(value, '+').some(isLiteral));
  if (at < 0) return undefined;
  const [first, ...more] = termsOf(values[at], '+');
  const rest = values.slice(at + 1).map(unwrapped);
  const isFormat = more.length === 0 && first.type === 'string' && rest.length > 0;
  const template = isFormat ? formatted(first.value, rest) : [first, ...more].map(asText).join('');
  // With a second literal left over, either could be the message.
  return rest.some(isLiteral) ? undefined : tidied(template);
}

/** For `cerr << "bad " << yytext << endl`. */
export function messageOfStream(node: CExpression): string | undefined {
  const terms = termsOf(node, '<<').slice(1);
  return tidied(terms.map((term) => (nameOf(term) === 'endl' ? '' : asText(term))).join(''));
}

/** Takes from `values` those that the format uses. */
function formatted(format: string, values: CExpression[]): string {
  return format.replace(CONVERSION, (whole, flags, width, precision, kind: string) => {
    if (kind === '%') return whole;
    if (precision === '.*') values.shift();
    const value = values.shift();
    if (!value) return HOLE;
    if (kind === 's' || kind === 'c') return asText(value);
    if (!isFirstCharacter(value) || !/[diuoxX]/.test(kind)) return HOLE;
    return `%${flags.includes('0') ? width : ''}${/[iu]/.test(kind) ? 'd' : kind}`;
  });
}

function asText(node: CExpression): string {
  if (node.type === 'string' || node.type === 'character') return node.value.replaceAll('%', '%%');
  if (isMatch(node)) return '%s';
  if (isFirstCharacter(node)) return '%c';
  const [text, skipped, ...more] = termsOf(node, '+');
  const isRest = isMatch(text) && skipped?.type === 'number' && more.length === 0;
  return isRest ? `%${skipped.value}s` : HOLE;
}

/** Absent unless some words are left. */
function tidied(template: string): string | undefined {
  const line = `${template.replace(/\s+/g, ' ')} `.replace(HEAD, '').replace(PLACES, '').trim();
  return /\p{L}{2}/u.test(line.replace(CONVERSION, '')) ? line : undefined;
}

function termsOf(node: CExpression, operator: string): CExpression[] {
  const terms: CExpression[] = [];
  let rest = unwrapped(node);
  for (; rest.type === 'binary' && rest.operator === operator; rest = unwrapped(rest.left)) {
    terms.push(unwrapped(rest.right));
  }
  return [rest, ...terms.reverse()];
}

function unwrapped(node: CExpression): CExpression {
  if (node.type === 'cast') return unwrapped(node.operand);
  const passesOn =
    node.type === 'call' && node.values.length === 1 && PASSES_ON.test(nameOf(node.callee));
  return passesOn ? unwrapped(node.values[0]) : node;
}

function nameOf(node: CExpression): string {
  return node.type === 'name' ? node.token.text : node.type === 'member' ? node.name : '';
}

function isLiteral(node: CExpression): boolean {
  return node.type === 'string';
}

function isMatch(node: CExpression): boolean {
  if (node.type === 'call') return /^(YYText|\w+get_text)$/.test(nameOf(node.callee));
  return nameOf(node) === 'yytext';
}

function isFirstCharacter(node: CExpression): boolean {
  if (node.type === 'prefix') return node.operator === '*' && isMatch(node.operand);
  if (node.type !== 'index') return false;
  return isMatch(node.object) && node.index.type === 'number' && node.index.value === 0;
}
