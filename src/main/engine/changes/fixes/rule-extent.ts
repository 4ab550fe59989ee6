import { type Word, WordScanner } from '../../grammar/bison/word-scanner';
import type { Rule } from '../../grammar/grammar';
import { ProblemList } from '../../grammar/problem-list';
import type { Range } from '../../text/range';

const LONGEST_TAG = 200;

/** Where all of an alternative stands. A `Rule` leaves out what does not matter to a parser. */
export interface RuleExtent {
  range: Range;
  /** Each with its tag, and its name in brackets. */
  parts: Range[];
  /** The token after its `%prec`. */
  precedence?: Range;
}

export function extentOf(text: string, rule: Rule): RuleExtent {
  const from = rule.right.length > 0 ? startOfTag(text, rule.range.start) : rule.range.start;
  const scanner = new WordScanner(text.slice(from, rule.groupRange.end), new ProblemList());
  const words: Word[] = [];
  for (let word = scanner.next(); !['|', ';', 'end'].includes(word.kind); word = scanner.next())
    words.push({ ...word, start: from + word.start, end: from + word.end });
  const parts = rule.rightRanges.map((range) => {
    const index = words.findIndex(({ start }) => start === range.start);
    const [before, after] = [words[index - 1], words[index + 1]];
    return {
      start: before?.kind === 'tag' ? before.start : range.start,
      end: after?.kind === 'reference' ? after.end : range.end,
    };
  });
  const precedence = words.find((_, index) => words[index - 1]?.value === '%prec');
  return { range: { start: from, end: words.at(-1)?.end ?? from }, parts, precedence };
}

/** A rule may begin with a mid-rule action that has a type. */
function startOfTag(text: string, start: number): number {
  const before = text.slice(Math.max(0, start - LONGEST_TAG), start);
  return start - ((text[start] === '{' && /<[^<>|:;]*>\s*$/.exec(before)?.[0].length) || 0);
}
