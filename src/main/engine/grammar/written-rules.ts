/** Reads a nonterminal's rules as their writer spelt them, with all that the grammar leaves out. */
import { type SymbolId, UNDEFINED } from '../runtime/ids';
import type { Range } from '../text/range';
import { type Word, WordScanner } from './bison/word-scanner';
import type { Grammar, Rule } from './grammar';
import { ProblemList } from './problem-list';

/** A symbol in a rule that is being rewritten. A new nonterminal has a negative number. */
export interface Part {
  symbol: SymbolId;
  text: string;
}

export interface Comment {
  text: string;
  /** On a line above its alternative, at its start, after a part, or at its end. */
  place: 'above' | 'start' | Part | 'end';
  startsLine: boolean;
}

export interface Draft {
  parts: Part[];
  /** Modifiers such as `%prec`, and the action. */
  ending?: string[];
  comments?: Comment[];
}

export interface Definition {
  name: string;
  drafts: Draft[];
}

export interface WrittenRules extends Definition {
  /** The name with its named reference or its type, and the comments before the colons. */
  head: string;
  comments: Comment[];
  /** Alternatives that derive no sentence, and so are not in the grammar. */
  useless: Draft[];
  /** Where its groups of rules stand. */
  ranges: Range[];
}

/** A word, and the text between the word before and it. */
interface SpacedWord extends Word {
  gap: string;
}

export const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\//g;
const COMMENTS_IN_LINE = /(?:[ \t]*(?:\/\/[^\r\n]*|\/\*[^]*?\*\/))*/y;

export function readWrittenRules(grammar: Grammar, text: string, symbol: SymbolId): WrittenRules {
  const { name } = grammar.symbols[symbol];
  const rules = grammar.symbols[symbol].rules.map((rule) => grammar.rules[rule]);
  const ranges = [...new Set(rules.map(({ groupRange }) => groupRange))].map((range) =>
    withLastComments(text, range),
  );
  const written: WrittenRules = { name, head: '', comments: [], drafts: [], useless: [], ranges };
  for (const range of ranges) {
    const [head, ...words] = wordsIn(text, range);
    const label = text.slice(head.start, head.end - 1);
    written.head ||= label.replace(COMMENT, '').trim();
    written.comments.push(...commentsIn(label, 'end'));
    for (const { own, above, closer } of alternativesOf(words)) {
      const next: Rule | undefined = rules[written.drafts.length];
      const rule = next && next.range.start <= closer.start ? next : undefined;
      const draft = draftOf(text, own, rule);
      draft.comments = [...above, ...(draft.comments ?? []), ...commentsIn(closer.gap, 'end')];
      (rule ? written.drafts : written.useless).push(draft);
    }
  }
  return written;
}

/** Where no `;` ends a group, the comments on its last line are about its last alternative. */
function withLastComments(text: string, { start, end }: Range): Range {
  if (text[end - 1] === ';') return { start, end };
  COMMENTS_IN_LINE.lastIndex = end;
  return { start, end: end + (COMMENTS_IN_LINE.exec(text)?.[0].length ?? 0) };
}

/** A head reaches over its colon, a `;` is only a gap, and the last word is the end. */
function wordsIn(text: string, { start, end }: Range): SpacedWord[] {
  const scanner = new WordScanner(text.slice(start, end), new ProblemList());
  const words: SpacedWord[] = [];
  for (let last = start; words.at(-1)?.kind !== 'end';) {
    const word = scanner.next();
    if (word.kind === ';') continue;
    const range = {
      start: start + word.start,
      end: start + (word.kind === 'head' ? scanner.position : word.end),
    };
    words.push({ ...word, ...range, gap: text.slice(last, range.start) });
    last = range.end;
  }
  return words;
}

/** Comments on the lines before a `|` introduce what follows, unless they are indented further. */
function* alternativesOf(
  words: readonly SpacedWord[],
): Generator<{ own: SpacedWord[]; above: Comment[]; closer: SpacedWord }> {
  let own: SpacedWord[] = [];
  let above: Comment[] = [];
  for (const word of words) {
    if (word.kind !== '|' && word.kind !== 'end') {
      own.push(word);
      continue;
    }
    const { gap } = word;
    const margin = word.kind === '|' ? (marginAt(gap, gap.length) ?? -1) : -1;
    const first = [...gap.matchAll(COMMENT)].find(
      ({ index }) => (marginAt(gap, index) ?? Infinity) <= margin,
    );
    const split = first?.index ?? gap.length;
    yield { own, above, closer: { ...word, gap: gap.slice(0, split) } };
    own = [];
    above = commentsIn(gap.slice(split), 'above');
  }
}

/** A useless alternative has no rule to number its symbols, so each of its words is a part. */
function draftOf(text: string, words: readonly SpacedWord[], rule: Rule | undefined): Draft {
  const symbols = new Map(
    rule
      ? rule.rightRanges.map(({ start }, i) => [start, rule.right[i]])
      : words.map(({ start }) => [start, UNDEFINED]),
  );
  const parts: Part[] = [];
  const ending: { text: string }[] = [];
  const comments: Comment[] = [];
  let last: { text: string } | undefined;
  // A type, or old Yacc's `=`, before an action.
  let prefix = '';
  words.forEach(({ kind, start, end, gap }, i) => {
    const isInside = parts.length < symbols.size;
    comments.push(...commentsIn(gap, isInside ? (parts.at(-1) ?? 'start') : 'end'));
    const written = text.slice(start, end);
    const symbol = symbols.get(start);
    if (kind === 'reference' && last) {
      last.text += written;
    } else if (kind === '=' || (kind === 'tag' && words[i - 1]?.value !== '%merge')) {
      prefix += written;
    } else if (written !== '%empty') {
      last = { text: prefix + written };
      prefix = '';
      if (symbol === undefined) ending.push(last);
      else parts.push(Object.assign(last, { symbol }));
    }
  });
  return { parts, ending: ending.map((piece) => piece.text), comments };
}

function commentsIn(gap: string, place: Comment['place']): Comment[] {
  return [...gap.matchAll(COMMENT)].map(({ 0: text, index }) => ({
    text,
    place,
    startsLine: marginAt(gap, index) !== undefined,
  }));
}

/** How far a place in a gap is indented, if nothing else precedes it on its line. */
function marginAt(gap: string, offset: number): number | undefined {
  let start = offset;
  while (gap[start - 1] === ' ' || gap[start - 1] === '\t') start--;
  return gap[start - 1] === '\n' || gap[start - 1] === '\r' ? offset - start : undefined;
}
