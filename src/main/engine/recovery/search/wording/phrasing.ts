// The parts that complaints and commands share: which tokens, and where.
import type { TokenId } from '../../../runtime/ids';
import { NO_STACK } from '../../../runtime/lr/stack-forest';
import { expectedParts } from '../../../runtime/messages/expectation';
import { type Fact, type Part, verbatim } from '../../../runtime/messages/fact';
import { tokenPart } from '../../../runtime/messages/say';
import { joined } from '../../../runtime/messages/lists';
import * as common from '../../../runtime/messages/sentences';
import type { ParseRun } from '../../../runtime/parse-run';
import { isTextless } from '../../../runtime/textless';
import { isSequel } from '../moves/move';
import type { Change } from '../plan';
import type { Scene } from '../scene';
import * as says from './sentences';

const MOST_NAMED = 4;

/** Whether an input token is the end of a line, written or implied by the indentation. */
export function isLineBreak(run: ParseRun, token: TokenId): boolean {
  const { starts, ends } = run.tokens;
  const last = run.text[ends[token] - 1];
  if (starts[token] === ends[token])
    return run.kindOf(token) === run.language.scanner.steering?.indentation?.newline;
  return last <= ' ' && /^[ \t]*[\r\n]\s*$/.test(run.labelOf(token));
}

/** The text from the first of some input tokens to the last. */
export function written({ run }: Scene, tokens: readonly TokenId[]): Part {
  const { starts, ends } = run.tokens;
  const text = run.text.slice(starts[tokens[0]], ends[tokens[tokens.length - 1]]);
  return text.trim() || tokenPart(run, tokens[0]);
}

function isMadeUp({ run }: Scene, token: TokenId): boolean {
  return run.textOf(token) === null;
}

/** Whether the first added token stands for a phrase: it is made up, or is an empty statement. */
export function addsPhrase(scene: Scene, { added: [first], moves }: Change): boolean {
  const { run, parse, config } = scene;
  if (first === undefined || isMadeUp(scene, first)) return first !== undefined;
  const kind = run.kindOf(first);
  const isEnd = config.roles[kind] === 'terminator' && moves[0].start === parse.position;
  // Most end a statement, and so come after a reduction.
  return (
    isEnd &&
    parse.stacks.takes(parse.stack, kind) &&
    expectedParts(parse, parse.stack).get(kind) !== kind
  );
}

/** Such as `";" and "}" 3 times`. A made-up token stands for the phrase that it begins. */
export function addedPart(scene: Scene, change: Change): Part {
  const { run, parse } = scene;
  const { added, moves } = change;
  const parts: Part[] = [];
  const back = parse.position - moves[0].start;
  // A later change meets a stack that is not at hand.
  let stack = back >= 0 ? parse.stackBefore(back) : NO_STACK;
  let named = 0;
  while (named < added.length && parts.length < MOST_NAMED) {
    const [first, kind] = [named, run.kindOf(added[named])];
    const isOpen =
      stack !== NO_STACK && (first ? isMadeUp(scene, added[first]) : addsPhrase(scene, change));
    const part = (isOpen && expectedParts(parse, stack).get(kind)) || tokenPart(run, added[first]);
    for (; named < added.length && run.kindOf(added[named]) === kind; named++) {
      if (stack !== NO_STACK) stack = parse.stacks.advance(stack, kind);
    }
    const times = named - first;
    parts.push(times > 2 ? says.times(part, verbatim(times)) : times > 1 ? says.twice(part) : part);
  }
  if (named < added.length) parts.push(common.more(verbatim(added.length - named)));
  return joined(parts, common.and);
}

export function replacement(scene: Scene, change: Change): Part {
  const isSpelt = !change.added.some((token) => isMadeUp(scene, token));
  return (isSpelt && change.edits[0].insert.trim()) || addedPart(scene, change);
}

/** For two changes that are the halves of a pair: the old brackets, the new ones, and what they hold. */
export function pairOf(scene: Scene, changes: readonly Change[]): (Part | false)[] | undefined {
  const [opening, closing] = changes;
  const isPair = changes.length === 2 && isSequel(closing.moves[0]);
  if (!isPair || opening.moves.length + closing.moves.length > 2) return undefined;
  const inside = written(scene, [opening.next, closing.moves[0].start - 1]);
  const [old, made] = (['removed', 'added'] as const).map((side) => {
    const parts = changes.flatMap((change) => change[side].map((it) => tokenPart(scene.run, it)));
    return parts.length > 0 && joined(parts, common.and);
  });
  return [old, made, inside];
}

/** Where an insertion goes. A command is read away from that place, so it has no "here" and no "this line". */
export function placeOf({ run }: Scene, change: Change, isCommand = false): Fact {
  const { previous, next, added, edits } = change;
  const { starts, ends } = run.tokens;
  const [{ start, insert }] = edits;
  const isLast = next === run.endToken;
  if (previous === undefined && isLast) return says.atStart();
  if (isLast && /[\r\n]/.test(insert.trimEnd())) return says.atEnd();
  if (/^[\r\n]./s.test(insert))
    return isCommand ? says.afterLine(verbatim(run.lineAt(start))) : says.afterThisLine();
  const isAfter =
    previous !== undefined &&
    !isTextless(run, previous) &&
    !isLineBreak(run, previous) &&
    (start !== starts[next] || start === ends[previous]);
  // A token is no landmark for itself.
  const isTwin = (token: TokenId, own = added[0]): boolean => run.textOf(token) === run.textOf(own);
  if (isAfter && !isTwin(previous)) return says.after(tokenPart(run, previous));
  if (isAfter && /^[ \t]*([\r\n]|$)/.test(run.text.slice(start, start + 80)))
    return says.atLineEnd();
  let named = next;
  while (isLineBreak(run, named)) named++;
  return isTwin(named, added.at(-1)) && !isCommand
    ? says.here()
    : common.before(tokenPart(run, named));
}
