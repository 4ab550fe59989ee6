/** Where a cursor stands in JSON that is being typed. It reads tokens, so it bears any fault. */
import type { JSONPath } from 'jsonc-parser';
import type { Range } from '../../text/range';

/** Its range is the string or word at the cursor, quotes included, or else empty. */
export interface JsonCursor extends Range {
  /** Of the object if at a key, else of the value. */
  path: JSONPath;
  isAtKey: boolean;
  /** The string or word, without its quotes. */
  value: string;
  /** The other keys of the object. */
  siblings: string[];
  /** Where the entry before lacks its comma. */
  missingCommaAt?: number;
  /** The token after the range. */
  next: string;
}

interface Token extends Range {
  text: string;
}

interface Container {
  /** The key or index of the entry that is being read. */
  step: string | number;
  keys: string[];
}

const TOKEN = /"(?:[^"\\\n]|\\.)*"?|[[\]{}:,]|[^\s"[\]{}:,]+/g;
export const CLOSED_STRING = /^"(?:[^"\\]|\\.)*"$/;
const PUNCTUATION = /^[[\]{}:,]/;

export function jsonCursorAt(text: string, offset: number): JsonCursor | undefined {
  const tokens = tokensFrom(text, 0);
  const whole = tokens.find(
    ({ text, start, end }) => start <= offset && offset <= end && !PUNCTUATION.test(text),
  );
  const start = whole?.start ?? offset;
  const end = whole && !lacksClosingQuote(whole, text) ? whole.end : offset;
  const before = tokens.filter((token) => token.end <= start);
  const after = tokensFrom(text, end);

  const open = containersAfter(before);
  const [container, previous] = [open.at(-1), before.at(-1)];
  if (!container || !previous) return undefined;
  const isAtKey = typeof container.step === 'string' && previous.text !== ':';
  const steps = open.map(({ step }) => step);
  return {
    start,
    end,
    path: isAtKey ? steps.slice(0, -1) : steps,
    isAtKey,
    value: unquoted(text.slice(start, end)),
    siblings: [...container.keys, ...keysToClose(after)],
    missingCommaAt: /^[[{:,]/.test(previous.text) ? undefined : previous.end,
    next: after.at(0)?.text ?? '',
  };
}

function tokensFrom(text: string, offset: number): Token[] {
  return Array.from(text.slice(offset).matchAll(TOKEN), ({ 0: text, index }) => {
    return { text, start: offset + index, end: offset + index + text.length };
  });
}

/** Such a string runs on to the line's end or the next string, and that text is not its own. */
function lacksClosingQuote(token: Token, text: string): boolean {
  if (!token.text.startsWith('"')) return false;
  return !CLOSED_STRING.test(token.text) || /[^\s:,\]}]/.test(text.charAt(token.end));
}

function containersAfter(tokens: readonly Token[]): Container[] {
  const open: Container[] = [];
  tokens.forEach(({ text }, index) => {
    const top = open.at(-1);
    if (text === '{' || text === '[') open.push({ step: text === '{' ? '' : 0, keys: [] });
    else if (text === '}' || text === ']') open.pop();
    else if (text === ',' && typeof top?.step === 'number') top.step++;
    else if (text === ':' && typeof top?.step === 'string') {
      top.step = unquoted(tokens[index - 1].text);
      top.keys.push(top.step);
    }
  });
  return open;
}

function keysToClose(tokens: readonly Token[]): string[] {
  const keys: string[] = [];
  let depth = 0;
  for (const [index, { text }] of tokens.entries()) {
    if (text === '{' || text === '[') depth++;
    else if ((text === '}' || text === ']') && --depth < 0) break;
    else if (depth === 0 && tokens[index + 1]?.text === ':') keys.push(unquoted(text));
  }
  return keys;
}

function unquoted(text: string): string {
  try {
    return String(JSON.parse(text));
  } catch {
    return text.replace(/^"|"$/g, '');
  }
}
