/** Tells types from expressions by their shape, since most headers are out of reach. */
import type { CType } from './syntax';
import type { TokenStream } from './token-stream';

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

export const BASIC_TYPES = words(
  'void char short int long float double signed unsigned bool _Bool wchar_t auto',
);
export const QUALIFIERS = words(
  'const volatile static extern inline register constexpr constinit thread_local mutable virtual ' +
    'explicit friend typename typedef restrict __restrict __restrict__ __inline __inline__ _Noreturn',
);
export const TAGS = words('struct union class enum');
export const STATEMENT_WORDS = words(
  'if else for while do switch case default return break continue goto throw try catch',
);
const OPERATOR_WORDS = words('sizeof and or not');
const MAX_TEMPLATE_TOKENS = 64;

export function isTypeWord(text: string): boolean {
  return BASIC_TYPES.has(text) || QUALIFIERS.has(text) || TAGS.has(text);
}

/** Whether a variable, function or type may have the name that stands so far ahead. */
export function isFreeName(stream: TokenStream, ahead = 0): boolean {
  const { type, text } = stream.peek(ahead);
  return (
    type === 'name' &&
    !isTypeWord(text) &&
    !STATEMENT_WORDS.has(text) &&
    !OPERATOR_WORDS.has(text) &&
    !allocates(stream, ahead)
  );
}

/** In C, `new` and `delete` are names like any other. */
export function allocates(stream: TokenStream, ahead = 0): boolean {
  const isWord = stream.at('new', ahead) || stream.at('delete', ahead);
  return (
    isWord &&
    (stream.peek(ahead + 1).type === 'name' ||
      stream.at(']', ahead + 2) ||
      stream.at('::', ahead + 1))
  );
}

/** How far ahead the template arguments that open so far ahead end, if that is what they are. */
export function pastTemplate(stream: TokenStream, open: number): number | undefined {
  if (!stream.at('<', open)) return undefined;
  let depth = 0;
  for (let ahead = open; ahead < open + MAX_TEMPLATE_TOKENS; ahead++) {
    const { type, text } = stream.peek(ahead);
    if (text === '<') depth++;
    else if (text === '>' || text === '>>') depth -= text.length;
    else if (type !== 'name' && type !== 'number' && !/^(::|[*&,])$/.test(text)) break;
    if (depth <= 0) return ahead + 1;
  }
  return undefined;
}

/** How far ahead a name such as `std::map<int, int>::iterator` ends; 0 if none stands here. */
export function pastTypeName(stream: TokenStream, from = 0): number {
  let ahead = from + +stream.at('::', from);
  for (;;) {
    if (!isFreeName(stream, ahead)) return 0;
    ahead = pastTemplate(stream, ahead + 1) ?? ahead + 1;
    if (!stream.at('::', ahead) || !isFreeName(stream, ahead + 1)) return ahead;
    ahead++;
  }
}

/** Reads words such as `const unsigned char *`, in a cast or in a template's arguments. */
export function readTypeName(stream: TokenStream): CType {
  const type: CType = { name: '', layers: [] };
  for (;;) {
    const { text } = stream.peek();
    if (text === '*') type.layers.push('pointer');
    else if (text === '&') type.isReference = true;
    else if (BASIC_TYPES.has(text)) addBasicWord(type, text);
    else if (!type.name && pastTypeName(stream)) readNamedType(stream, type);
    else if (!isTypeWord(text)) return type;
    if (text === '*' || text === '&' || isTypeWord(text)) stream.next();
  }
}

export function addBasicWord(type: CType, word: string): void {
  if (word === 'unsigned') type.isUnsigned = true;
  const isVague = /^(signed|unsigned|int)$/.test(word);
  type.name = isVague ? type.name || 'int' : word;
}

export function readNamedType(stream: TokenStream, type: CType): void {
  const end = stream.index + pastTypeName(stream);
  while (stream.index < end) {
    const { text } = stream.next();
    if (text === '<') {
      const close = stream.index + (pastTemplate(stream, -1) ?? 0);
      type.arguments = [];
      do type.arguments.push(stream.nested(() => readTypeName(stream)));
      while (stream.index < close && stream.take(','));
      stream.index = close;
    } else if (text !== '::') {
      type.name = text;
    }
  }
}
