// The move that exchanges two neighbouring clauses, each of which begins with a keyword.
import type { TokenId } from '../../../runtime/ids';
import { NO_STACK, type Stack } from '../../../runtime/lr/stack-forest';
import { scanFragment } from '../../../runtime/scanner/scanner';
import { isTextless } from '../../../runtime/textless';
import type { Scene } from '../scene';
import { ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { type Move, MoveKind, type StackAt } from './move';
import { piecesOf, Rewrite } from './rewrite';
import { tokenPart } from '../../../runtime/messages/say';
import * as says from '../wording/sentences';
import { roleOf } from './words';

/** In tokens. */
const LONGEST_CLAUSE = 1000;
/** How many starts are tried for the other clause, on each side of the error. */
const MOST_STARTS = 3;

type Span = [start: number, end: number];

/** The parser stops at the clause that comes too late, or at the one that comes too early. */
export function addReorderings(
  scene: Scene,
  earliest: TokenId,
  stackAt: StackAt,
  moves: Move[],
): void {
  const { run, parse, offers } = scene;
  const { stacks, position, stack } = parse;
  const kind = run.kindOf(position);
  const isKeyword = (token: TokenId): boolean => roleOf(scene, token) === 'keyword';
  if (!scene.config.phrasebook.hasClauses || !isKeyword(position)) return;
  // Statements may stand in any order, and only lack what parts them.
  const ended = stacks.advance(stack, offers.endMark);
  if (ended !== NO_STACK && stacks.canAdvance(ended, kind)) return;

  const floor = Math.max(earliest, position - LONGEST_CLAUSE);
  for (let first = position - 1, tries = 0; first >= floor && tries < MOST_STARTS; first--) {
    if (!isKeyword(first) || !stacks.canAdvance(stackAt(first), kind)) continue;
    if (addExchange(scene, stackAt(first), first, position, moves)) return;
    tries++;
  }
  const limit = Math.min(run.endToken, position + LONGEST_CLAUSE);
  for (let second = position + 1, tries = 0; second < limit && tries < MOST_STARTS; second++) {
    if (!isKeyword(second) || !stacks.canAdvance(stack, run.kindOf(second))) continue;
    if (addExchange(scene, stack, position, second, moves)) return;
    tries++;
  }
}

/** Finds where the clause at `second` ends, such that it and then the one at `first` parse. */
function addExchange(
  scene: Scene,
  before: Stack,
  first: TokenId,
  second: TokenId,
  moves: Move[],
): boolean {
  const { run, parse } = scene;
  const { stacks } = parse;
  const isCutShort = ['separator', 'mark', 'opener'].includes(roleOf(scene, second - 1));
  if (isCutShort || run.kindOf(first) === run.kindOf(second)) return false;
  const opened = stacks.advance(before, run.kindOf(second));
  // As an `else` is, that would leap over statements to reach an `if`.
  const isNested =
    first < parse.position &&
    stacks.depth(opened) > stacks.depth(stacks.advance(before, run.kindOf(first)));
  const limit = Math.min(run.endToken, second + LONGEST_CLAUSE);
  for (let end = second + 1, stack = opened; end <= limit && stack !== NO_STACK; end++) {
    let exchanged = stack;
    stack = stacks.advance(stack, run.kindOf(end));
    let base = stack;
    while (base !== NO_STACK && stacks.depth(base) > stacks.depth(opened))
      base = stacks.parent(base);
    const role = roleOf(scene, end);
    const goesOn = base === opened && role !== 'terminator' && role !== 'closer';
    if (goesOn || end === first + 2) continue;
    // What can be repeated is a statement, and to move one changes the meaning.
    if (first === parse.position && stacks.canAdvance(exchanged, run.kindOf(second))) return false;
    for (let token = first; token < second && exchanged !== NO_STACK; token++) {
      exchanged = stacks.advance(exchanged, run.kindOf(token));
    }
    if (exchanged === NO_STACK) continue;
    if (isNested && stacks.canAdvance(exchanged, run.kindOf(first))) return false;
    // A name may as well go on with the second clause, so two tokens must fit.
    const after = stacks.advance(exchanged, run.kindOf(end));
    if (after === NO_STACK) continue;
    if (end < run.endToken && !stacks.canAdvance(after, run.kindOf(end + 1))) continue;
    moves.push(exchange(scene, first, second, end));
    return true;
  }
  return false;
}

/** Comments above a clause and at the end of its line go with it. */
function exchange(scene: Scene, first: TokenId, second: TokenId, end: TokenId): Move {
  const { run, layout } = scene;
  const { text, tokens } = run;
  const haveLines = layout.startsLine(first) && layout.startsLine(second) && first > 0;
  const clause = (start: TokenId, next: TokenId): Span => {
    const from = haveLines ? remarkBefore(scene, start)[1] : tokens.starts[start];
    return [from + text.slice(from).search(/\S/), remarkBefore(scene, next)[0]];
  };
  const [early, late] = [clause(first, second), clause(second, end)];
  const rewrite = new Rewrite(run, first);
  rewrite.replace(first, second, piecesOf(run, second, end), ...early, text.slice(...late));
  rewrite.replace(second, end, piecesOf(run, first, second), ...late, text.slice(...early));
  const nextLine = layout.nextLine(end - 1, 2);
  if (layout.startsLine(second) && layout.startsLine(nextLine)) {
    const [one, other] = [remarkBefore(scene, second), remarkBefore(scene, nextLine)];
    rewrite.edit(...one, text.slice(...other));
    rewrite.edit(...other, text.slice(...one));
  }
  const complaint = says.clauseOrder(tokenPart(run, second), tokenPart(run, first));
  return rewrite.toMove(MoveKind.reorder, Weight.reorder, ONE, run.rangeOf(second), complaint);
}

/** The rest of the line after the text before `next`. Empty if a token or a comment runs on there. */
function remarkBefore({ run }: Scene, next: TokenId): Span {
  const { text, tokens, language } = run;
  let last = next - 1;
  while (isTextless(run, last)) last--;
  const start = tokens.ends[last];
  const gap = text.slice(start, tokens.starts[next]);
  const [remark] = gap.split(/[\r\n]/, 1);
  const endsLine = /^[\r\n]?$/.test(text.charAt(start + remark.length));
  // The caller's lexer cannot be asked, but no comment runs on into blank lines.
  const isWhole = (): boolean =>
    run.options.input
      ? !gap.slice(remark.length).trim()
      : scanFragment(language.scanner, `${remark}\n0`).starts[0] > remark.length;
  return [start, endsLine && isWhole() ? start + remark.length : start];
}
