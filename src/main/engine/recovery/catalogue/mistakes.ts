// Tries the rule of a known mistake on an error.
import { END, type TokenId } from '../../runtime/ids';
import type { LrParse } from '../../runtime/lr/lr-parse';
import { Rereading } from '../../runtime/lr/rereading';
import type { Splice } from '../../runtime/lr/splice';
import { NO_STACK, type Stack } from '../../runtime/lr/stack-forest';
import { Tail } from '../../runtime/lr/tail';
import type { ParseRun } from '../../runtime/parse-run';
import { isUnwritable } from '../../runtime/textless';
import type { MistakeRule, RuleChange } from './config';
import { placeOf } from './place';

/** In tokens: from the first change to the error, and from the error to the last change. */
export const REACH = { back: 100, ahead: 200 };
/** The token at the error must parse, and one more. */
const PROOF = 2;

/** A change, and the input tokens that it removes. */
export interface PlacedChange extends RuleChange {
  start: TokenId;
  end: TokenId;
}

export interface Mending {
  changes: PlacedChange[];
  splice: Splice;
}

export function folded({ language }: ParseRun, text: string): string {
  return language.ignoresCase ? text.toLowerCase() : text;
}

/** The nearest place at which the rule gets the parse past the error, if there is one. */
export function tryRule(parse: LrParse, rule: MistakeRule): Mending | undefined {
  const farthest = Math.min(parse.reach, rule.back ?? REACH.back);
  for (let back = rule.back ?? 0; back <= farthest; back++) {
    const mending = tryFrom(parse, rule, back);
    if (mending) return mending;
  }
  return undefined;
}

function tryFrom(parse: LrParse, rule: MistakeRule, back: number): Mending | undefined {
  const { run, stacks, position } = parse;
  const changes: PlacedChange[] = [];
  let [token, stack] = [position - back, parse.stackBefore(back)];
  for (const change of rule.changes) {
    for (let next; changes.length > 0; token++, stack = next) {
      if (token > position + REACH.ahead || token >= run.endToken) break;
      if ((next = stacks.advance(stack, run.kindOf(token))) === NO_STACK) break;
    }
    const end = endOf(run, token, change.removed);
    if (end === undefined || isUnwritable(run, token, end)) return undefined;
    if (changes.length === 0 && !fitsStart(parse, rule, back, end)) return undefined;
    for (const [terminal] of change.added) {
      if ((stack = stacks.advance(stack, terminal)) === NO_STACK) return undefined;
    }
    changes.push({ ...change, start: token, end });
    token = end;
  }
  const splice = spliceOf(parse, changes, stack);
  return splice && { changes, splice };
}

/** The token after those that spell a text, if the ones from `start` on do. */
function endOf(run: ParseRun, start: TokenId, text: string): TokenId | undefined {
  let [end, spelt] = [start, ''];
  while (spelt.length < text.length && end < run.endToken) spelt += run.textOf(end++) ?? '';
  return folded(run, spelt) === folded(run, text) ? end : undefined;
}

function fitsStart(parse: LrParse, rule: MistakeRule, back: number, end: TokenId): boolean {
  const { run, stacks } = parse;
  const { states, previous, follower = run.kindOf(end) } = rule;
  const before = run.consumed.at(-1 - back);
  const written = before === undefined ? '' : (run.textOf(before) ?? '');
  return (
    follower === run.kindOf(end) &&
    folded(run, previous ?? written) === folded(run, written) &&
    (states?.includes(placeOf(stacks, parse.stackBefore(back))) ?? true)
  );
}

/** Absent unless the text after the changes, as it is then scanned, gets past the error. */
function spliceOf(parse: LrParse, changes: PlacedChange[], after: Stack): Splice | undefined {
  const { run, stacks, position } = parse;
  const [{ start }] = changes;
  const tokens: TokenId[] = [];
  let end = start;
  for (const change of changes) {
    while (end < change.start) tokens.push(end++);
    for (const [terminal, text] of change.added) tokens.push(run.invent(terminal, text));
    end = change.end;
  }
  const back = position - start;
  const kept = Array.from({ length: Math.max(0, position - end) }, (_, index) => end + index);
  const whole = { back, tokens: [...tokens, ...kept], resume: end + kept.length };
  const kinds = tokens.map((token) => run.kindOf(token));
  const rereading = new Rereading(parse);
  const tail = rereading.keepsState(start, end, kinds)
    ? new Tail(parse, end)
    : rereading.tailAfter(start, end, kinds, parse.preview(whole));
  if (!tail) return undefined;
  for (let index = 0, stack = after; ; index++) {
    const [place, kind] = [tail.placeOf(index), tail.kindAt(index)];
    if (index > 0 && place >= position + PROOF) break;
    stack = stacks.advance(stack, kind);
    // A text that also ends too early has a second error.
    if (stack === NO_STACK && (kind !== END || place <= position)) return undefined;
    if (kind === END) break;
  }
  return tail.point ? { back, tokens, resume: end, rescanFrom: tail.point } : whole;
}
