import { LineIndex } from './line-index';
import type { Range } from './range';

export interface TextSearch {
  text: string;
  matchesCase: boolean;
  isWholeWord: boolean;
  isPattern: boolean;
}

/** A match, with the part of its line that stands around it. */
export interface TextHit extends Range {
  line: number;
  before: string;
  match: string;
  after: string;
}

const WORD = String.raw`[\p{L}\p{N}_]`;
const CHARACTERS_BEFORE = 40;
const CHARACTERS_AFTER = 200;

/** Throws `SyntaxError` if the text should be a regular expression, and is none. */
export function patternOf({ text, matchesCase, isPattern }: TextSearch): RegExp {
  const source = isPattern ? text : text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const flags = matchesCase ? 'gm' : 'gim';
  try {
    return new RegExp(source, `${flags}u`);
  } catch {
    // Unicode mode refuses such everyday patterns as `%{` and `\"`.
    return new RegExp(source, flags);
  }
}

/** Empty matches are left out: there is nothing to show of them. */
export function* findText(text: string, search: TextSearch): Generator<TextHit> {
  const inWord = new RegExp(`(?<=${WORD})${WORD}`, 'uy');
  const splitsWord = (offset: number): boolean => {
    inWord.lastIndex = offset;
    return inWord.test(text);
  };
  let lines: LineIndex | undefined;
  for (const { 0: found, index: start } of text.matchAll(patternOf(search))) {
    const end = start + found.length;
    if (found === '' || (search.isWholeWord && (splitsWord(start) || splitsWord(end)))) continue;
    lines ??= new LineIndex(text);
    const line = lines.lineOf(start);
    const lineStart = lines.lineStart(line);
    const first = Math.max(lineStart, start - CHARACTERS_BEFORE);
    const last = Math.min(lines.lineEnd(line), start + CHARACTERS_AFTER);
    const isCut = first > lineStart && text[first - 1].trim() !== '';
    yield {
      start,
      end,
      line,
      before: (isCut ? '…' : '') + text.slice(first, start).trimStart(),
      match: text.slice(start, Math.min(end, last)),
      after: text.slice(end, Math.max(end, last)),
    };
  }
}
