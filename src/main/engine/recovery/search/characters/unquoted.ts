// Text that lacks both of its quotes: a key that is no name, or words that are no code.
import type { TokenId } from '../../../runtime/ids';
import { NO_STACK } from '../../../runtime/lr/stack-forest';
import { isFamiliar, terminalOf } from '../moves/words';
import { type Charge, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { KEY_ENDS, KEY_MARKS } from '../conventions';
import * as says from '../wording/sentences';
import { edit, isInWord, once, type Site } from './site';

/** How many tokens before and after the error a string may begin and end. */
const REACH = { before: 8, after: 16 };
/** Where more terminals than this can follow a string, it is an operand and no key. */
const MOST_AFTER_KEY = 5;

export function proposeQuotes(site: Site): void {
  const { scene, stuck } = site;
  const start = Math.max(site.first, scene.layout.firstOfLine(stuck), stuck - REACH.before);
  const end = Math.min(site.end, stuck + REACH.after);
  if (stuck >= end) return;
  proposeKey(site, start, end);
  /** By token from `start`: whether it is a strange word, once that has been asked. */
  const prose: boolean[] = [];
  for (let first = stuck; first >= start; first--) {
    const role = site.roleOf(first);
    if (first > start && !isPause(site, first - 1)) continue;
    if (role === 'keyword' && scene.layout.startsLine(first)) continue;
    let [depth, isPlain, hasName] = [0, true, false];
    let oddities = first === stuck && role === 'mark' ? 2 : 0;
    for (let last = first; last < end && depth >= 0 && !isQuoted(site, last); last++) {
      depth += site.roleOf(last) === 'opener' ? 1 : site.roleOf(last) === 'closer' ? -1 : 0;
      const isProse = (prose[last - start] ??= site.isProse(last));
      oddities += site.isStray(last) ? 2 : +isProse;
      isPlain &&= isProse;
      hasName ||= !isProse && site.roleOf(last) === 'word';
      const isOdd = oddities >= 2 && 2 * oddities >= last - first;
      if (last < stuck || depth !== 0 || !isOdd || !isPause(site, last + 1)) continue;
      enclose(site, first, last, [
        once(Weight.encloseWords, isPlain),
        once(Weight.encloseCode, hasName),
        swallowing(last - first),
      ]);
    }
  }
}

/** Whether a string could well stand beside this token. */
export function isPause(site: Site, token: TokenId): boolean {
  if (token >= site.end) return true;
  const role = site.roleOf(token);
  if (role === 'mark') return KEY_ENDS.includes(site.text[site.ends[token] - 1]);
  return role !== 'word' && role !== 'literal';
}

function swallowing(tokens: number): Charge {
  return [Weight.swallow, Math.floor((ONE * 12 * tokens) / (11 + tokens))];
}

function proposeKey(site: Site, start: TokenId, end: TokenId): void {
  const { text, starts, stuck, scene } = site;
  const isPart = (token: TokenId): boolean =>
    (isInWord(text[starts[token]]) || KEY_MARKS.includes(text[starts[token]])) &&
    starts[token] < site.ends[token];
  let next = stuck;
  while (next < end && isPart(next)) next++;
  if (next >= end || !KEY_ENDS.includes(text[starts[next]])) return;
  const { stacks } = scene.parse;
  for (let first = Math.min(stuck, next - 1); first >= start && isPart(first); first--) {
    // A keyword may introduce the key; any other word before it is a part of it.
    const isWhole = first === start || !isPart(first - 1);
    if (
      !isWhole &&
      (site.roleOf(first - 1) !== 'keyword' || site.ends[first - 1] === starts[first])
    )
      continue;
    const { open } = scene.config.enclosures[0];
    const stack = stacks.advance(
      site.stackAt(first),
      terminalOf(scene.run.language, `${open}a${open}`),
    );
    // A string of several tokens is not tried here.
    const isKey =
      stack === NO_STACK ? first < next - 1 : stacks.expected(stack).length <= MOST_AFTER_KEY;
    if (isKey) enclose(site, first, next - 1, [once(Weight.encloseKey)]);
  }
}

function enclose(site: Site, first: TokenId, last: TokenId, charges: Charge[]): void {
  const { enclosures } = site.scene.config;
  const [start, end] = [site.starts[first], site.ends[last]];
  const words = site.text.slice(start, end);
  const isEscape = words.length === 2 && words[0] === enclosures[0].escape;
  // Where a lexer has two kinds of quote, the second is usually for single characters.
  const isForCharacters = (isEscape || words.length === 1) && enclosures[1]?.isComment === false;
  const mark = enclosures[+isForCharacters].open;
  const quoted = mark + words + mark;
  site.propose(start, [edit(start, 0, mark), edit(end, 0, mark)], says.missingQuoteBoth(quoted), [
    once(Weight.enclose),
    ...(isEscape ? [once(Weight.encloseEscape)] : charges),
    [Weight.familiar, isFamiliar(site.scene.run, first, quoted) ? -ONE : 0],
  ]);
}

function isQuoted({ text, starts, ends, scene }: Site, token: TokenId): boolean {
  const { open } = scene.config.enclosures[0];
  return text[starts[token]] === open || text[ends[token] - 1] === open;
}
