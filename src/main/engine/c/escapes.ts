const ESCAPES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

/** A character or an escape, as Flex and C write them. */
export function decodeCharacter(text: string, offset: number): { code: number; end: number } {
  const isEscape = text[offset] === '\\' && offset + 1 < text.length;
  if (isEscape) {
    const [digits, octal, hex] =
      /^(?:([0-7]{1,3})|x([0-9a-fA-F]{1,2}))/.exec(text.slice(offset + 1, offset + 4)) ?? [];
    if (digits) {
      const code = octal ? parseInt(octal, 8) : parseInt(hex, 16);
      return { code, end: offset + 1 + digits.length };
    }
    if (text[offset + 1] in ESCAPES) return { code: ESCAPES[text[offset + 1]], end: offset + 2 };
  }
  const at = isEscape ? offset + 1 : offset;
  const code = text.codePointAt(at) as number;
  return { code, end: at + (code > 0xffff ? 2 : 1) };
}
