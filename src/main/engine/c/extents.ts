/** Finds where embedded C, C++, Java, D or Rust ends, knowing only its comments and literals. */

const OPAQUE_TEXT = [
  String.raw`//(?:\\\r?\n|[^\r\n])*`,
  String.raw`/\*[^]*?(?:\*/|$)`,
  String.raw`\b(?:u8|[uUL])?R"(?<delimiter>[^\s()\\"]{0,16})\([^]*?(?:\)\k<delimiter>"|$)`,
  // A number, for the apostrophes of 1'000.
  String.raw`\b\d\w*(?:'\w+)+`,
  String.raw`"(?:\\\r?\n|\\.|[^"\\\r\n])*"?`,
  // An apostrophe that nothing on its line closes is a Rust lifetime, or prose under `#if 0`.
  String.raw`'(?:\\\r?\n|\\.|[^'\\\r\n]){0,200}'`,
].join('|');

const IN_BRACES = new RegExp(`${OPAQUE_TEXT}|[{}]|<<|<%|%>`, 'g');
const IN_PROLOGUE = new RegExp(`${OPAQUE_TEXT}|%}`, 'g');

/** The offset after the `}` that matches the `{` at `start`, if there is one. */
export function endOfBraces(text: string, start: number): number | undefined {
  let depth = 0;
  IN_BRACES.lastIndex = start;
  for (let match; (match = IN_BRACES.exec(text));) {
    const [piece] = match;
    if (piece === '{' || piece === '<%') depth++;
    else if (piece === '%>') depth--;
    else if (piece === '}' && --depth <= 0) return IN_BRACES.lastIndex;
  }
  return undefined;
}

/** The offset after the `%}` that ends the `%{` at `start`, if there is one. */
export function endOfPrologue(text: string, start: number): number | undefined {
  IN_PROLOGUE.lastIndex = start + 2;
  for (let match; (match = IN_PROLOGUE.exec(text));) {
    if (match[0] === '%}') return IN_PROLOGUE.lastIndex;
  }
  return undefined;
}

/** The offset after the `>` that matches the `<` at `start`, if there is one. */
export function endOfTag(text: string, start: number): number | undefined {
  let depth = 0;
  for (let offset = start; offset < text.length; offset++) {
    if (text[offset] === '<') depth++;
    else if (text[offset] === '>' && text[offset - 1] !== '-' && --depth === 0) return offset + 1;
    else if (text[offset] === '%' && text[offset - 1] === '\n') break;
  }
  return undefined;
}
