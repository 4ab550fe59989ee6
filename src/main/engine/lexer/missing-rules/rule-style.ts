/** Writes a lexer's rule the way its other rules are written. */
import type { SymbolId } from '../../runtime/ids';
import type { FlexFile, FlexRule } from '../flex/flex-file';
import type { Guess } from './guess-patterns';

/** A rule that does nothing to the scanner but return one token. */
export interface Model {
  rule: FlexRule;
  conditions: readonly number[];
  token: SymbolId;
  /** Absent if it matches many texts. */
  text?: string;
  /** Its action, cut where that names the token. */
  around?: [before: string, after: string];
}

const TAB_WIDTH = 8;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\r': '\\r' };

export const isWord = (text?: string): boolean => /^[A-Za-z_]\w*$/.test(text ?? '');

export function writePattern(file: FlexFile, guess: Guess, model: Model | undefined): string {
  const isForGrmtools = 'isGrmtools' in file;
  if (guess.pattern) return isForGrmtools ? guess.pattern.replaceAll('\\"', '"') : guess.pattern;
  const { text } = guess;
  const range = isWord(model?.text) ? model?.rule.patternRange : undefined;
  const written = range ? file.text.slice(range.start, range.end) : '';
  if (isWord(text)) {
    if (written.startsWith('(?i:')) return `(?i:${text})`;
    const isUpperFirst = /^\[[A-Z]/.test(written);
    const bothCases = (letter: string): string => {
      const cases = [letter.toLowerCase(), letter.toUpperCase()];
      return `[${(isUpperFirst ? cases.reverse() : cases).join('')}]`;
    };
    if (/^\[([a-z])\1\]/i.test(written)) return text.replace(/[a-z]/gi, bothCases);
    if (isForGrmtools || isWord(written)) return text;
  }
  const special = isForGrmtools ? /[\\.+*?()|[\]{}^$<]/g : /["\\]/g;
  const escaped = text
    .replace(special, '\\$&')
    .replace(isForGrmtools ? /[^!-~\xa0-\uffff]/g : /[^ -~\xa0-\uffff]/g, (blank) => {
      return ESCAPES[blank] ?? `\\x${blank.charCodeAt(0).toString(16).padStart(2, '0')}`;
    });
  return isForGrmtools ? escaped : `"${escaped}"`;
}

/** The commonest action among the models, for another token. `name` is as C writes it. */
export function writeAction(models: readonly Model[], name: string): string | undefined {
  const sharers = new Map<string, number>();
  const wholes = models.flatMap(({ around }) => (around ? around.join(name) : []));
  for (const whole of wholes) sharers.set(whole, (sharers.get(whole) ?? 0) + 1);
  const votes = new Map<string, number>();
  for (const { around } of models) {
    if (!around) continue;
    const isShared = (sharers.get(around.join(name)) ?? 0) > Math.max(1, wholes.length / 2);
    const action = isShared ? around.join(name) : lastStatement(around, name);
    if (action) votes.set(action, (votes.get(action) ?? 0) + 1);
  }
  return [...votes].sort((a, b) => b[1] - a[1]).at(0)?.[0];
}

/** What else the action does is that token's own business, and so is a string among the arguments. */
function lastStatement([before, after]: [string, string], name: string): string | undefined {
  const [head] = /[^;{}]*$/.exec(before.slice(-200)) ?? [''];
  const [tail] = /^[^;{}]*;?/.exec(after) ?? [''];
  if (/["'?=]|\/[*/]|\b(if|else)\b/.test(head + tail)) return undefined;
  const statement = `${head}${name}${tail}`.trim();
  return before.startsWith('{') ? `{ ${statement} }` : statement;
}

/** What stands on a rule's line before its pattern: its margin and its start conditions. */
export function leadOf({ text }: FlexFile, { range, patternRange }: FlexRule): string {
  const margin = /[ \t]*$/.exec(text.slice(lineStart(text, range.start), range.start))?.[0] ?? '';
  return margin + text.slice(range.start, patternRange.start);
}

/** The blanks after `head` that put an action in the column of a neighbour's. */
export function gapAfter(head: string, { text }: FlexFile, { patternRange }: FlexRule): string {
  const start = lineStart(text, patternRange.start);
  const gap = /^[ \t]*/.exec(text.slice(patternRange.end, patternRange.end + 200))?.[0] ?? '';
  if (gap.length < 2) return gap || ' ';
  const column = widthOf(text.slice(start, patternRange.end) + gap);
  const blank = gap.includes('\t') ? '\t' : ' ';
  let blanks = blank;
  while (widthOf(head + blanks) < column) blanks += blank;
  return blanks;
}

export function lineStart(text: string, offset: number): number {
  while (offset > 0 && !'\r\n'.includes(text[offset - 1])) offset--;
  return offset;
}

function widthOf(line: string): number {
  let width = 0;
  for (const character of line) width += character === '\t' ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
  return width;
}
