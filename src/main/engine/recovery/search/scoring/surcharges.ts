// What a move pays, or earns, for its circumstances rather than for the tokens that it changes.
import { type TokenId, UNDEFINED } from '../../../runtime/ids';
import type { Stack } from '../../../runtime/lr/stack-forest';
import type { ParseRun } from '../../../runtime/parse-run';
import { opensBlock } from '../block-layout';
import { editsQuote } from '../characters/quote-tokens';
import { CLEAR, isSequel, type Move, MoveKind, type Repair } from '../moves/move';
import type { Scene } from '../scene';
import { type Bill, logarithm, ONE } from './prices';
import { chargeSettings } from './settings';
import { Weight } from './weights';

/** The most tokens of distance that count. A block's bracket can be missing anywhere. */
const FARTHEST = { block: 4, other: 20 };
/** A mistake that has been made before may well be the next one too, so that counts for this much. */
const ALARM_IF_REPEATED = 30;

/** Charges a move that follows `from` and is made on a stack. Returns whether it repeats a mistake. */
export function chargeMove(
  bill: Bill,
  scene: Scene,
  from: Repair,
  move: Move,
  before: Stack,
): boolean {
  const { run, offers, parse, mistakes } = scene;
  bill.addAll(move.charges);
  chargeSettings(bill, scene, move, from.reach);
  if (from.reach > move.end) {
    const isBracket = scene.nesting.isBracket(move.added[0] ?? run.kindOf(move.start));
    const near = isBracket ? Weight.bracketBack : Weight.back;
    const weight = isBlockBracket(scene, move) ? Weight.blockBack : near;
    bill.add(weight, amountOfDistance(weight, from.reach - move.end));
  }
  const misfit = move.characters || move.start === 0 ? undefined : lineMisfit(scene, move);
  if (misfit !== undefined) bill.add(misfit);
  const previous = from.moves.at(-1);
  if (previous && !isSequel(move)) {
    bill.add(Weight.anotherEdit);
    if (move.start === previous.end) bill.add(Weight.adjacentEdit);
  }
  if (isGuess(scene, move)) bill.add(Weight.guess, offers.choiceAt(parse.stacks.state(before)));
  if (deletesBlockEnd(scene, move)) bill.add(Weight.blockEnd);
  if (hidesOperand(scene, move)) bill.add(Weight.hiddenOperand);
  if (dropsQuote(scene, move)) bill.add(Weight.droppedQuote);
  if (editsQuote(scene, move)) bill.add(Weight.quoteAsToken);

  const mistake = mistakeOf(run, move);
  let isRepeated = mistakes.size > 0 && mistakes.has(mistake);
  for (const earlier of from.moves) isRepeated ||= mistakeOf(run, earlier) === mistake;
  if (isRepeated) bill.add(Weight.repeated, -ONE);
  return isRepeated;
}

/** What a move pays that ends this many tokens before the parse is stuck. */
export function priceOfDistance({ prices }: Scene, weight: Weight, tokens: number): number {
  return prices.values[weight] * amountOfDistance(weight, tokens);
}

function amountOfDistance(weight: Weight, tokens: number): number {
  const farthest = weight === Weight.blockBack ? FARTHEST.block : FARTHEST.other;
  return logarithm(Math.max(1, Math.min(farthest, 1 + tokens)));
}

/** For the error that a repair leaves at `reach`. */
export function chargeProgress(
  bill: Bill,
  { parse }: Scene,
  last: Move,
  reach: TokenId,
  isRepeated: boolean,
): void {
  if (reach === CLEAR) return;
  const parsed = Math.max(0, reach - Math.max(last.end, parse.position));
  bill.add(Weight.nextError);
  bill.add(Weight.nearError, Math.floor((isRepeated ? ALARM_IF_REPEATED : ONE) / (1 + parsed)));
}

/** The same number for moves that mend the same mistake in different places. */
export function mistakeOf(run: ParseRun, { start, end, added, characters }: Move): number {
  if (characters) return -characters.edits.length;
  const old = start < end ? run.kindOf(start) : 0;
  const kinds = old * run.language.terminals.length + (added.length > 0 ? added[0] : 0);
  return 64 * kinds + 8 * Math.min(7, end - start) + Math.min(7, added.length);
}

/** Whether a move adds or deletes a bracket between two lines, one that opens or closes several. */
export function isBlockBracket({ layout, nesting, parse, run }: Scene, move: Move): boolean {
  const { start, end, added } = move;
  if (added.length === 0 && end === start + 1 && layout.startsLine(end)) {
    const kind = run.kindOf(start);
    return nesting.isCloser(kind) ? layout.startsLine(start) : nesting.isBracket(kind);
  }
  if (start < end || !layout.startsLine(start) || !nesting.isBracket(added[0])) return false;
  if (!nesting.isCloser(added[0]) || start > parse.position) return true;
  return nesting.openAt(start).token < layout.firstOfLine(Math.max(0, start - 1));
}

/** Whether a move deletes a closer that stands where an indented block ends, and so was put there with care. */
function deletesBlockEnd({ layout, nesting, run }: Scene, { start, end, added }: Move): boolean {
  if (added.length > 0 || start === 0 || !layout.startsLine(start)) return false;
  const isCloser = end > start && nesting.isCloser(run.kindOf(start));
  return isCloser && layout.indent(start) < layout.indent(start - 1);
}

/** Whether a move puts in a token that neither the old text nor the open phrases suggest. */
function isGuess(scene: Scene, { kind, start, added }: Move): boolean {
  if (kind !== MoveKind.insert && kind !== MoveKind.replace && kind !== MoveKind.completion)
    return false;
  const role = scene.config.roles[added[0]];
  if (role === 'terminator' || role === 'separator' || role === 'closer') return false;
  return !opensBlock(scene, start, added);
}

/** Whether a move turns an operator into one that can end a phrase, as `+` into `++`. */
function hidesOperand({ config: { roles }, run }: Scene, { kind, end, added }: Move): boolean {
  if (kind !== MoveKind.similar || roles[added[0]] !== 'mark') return false;
  const next = roles[run.kindOf(end)];
  return next === 'closer' || next === 'terminator' || next === 'separator';
}

/** Whether a move treats an opening quote as any stray mark, although it likelier lacks its partner. */
function dropsQuote({ config, run }: Scene, move: Move): boolean {
  const { start, end, characters } = move;
  if (start === end || run.kindOf(start) !== UNDEFINED || characters || isSequel(move))
    return false;
  return config.enclosures.some(({ open }) => run.text.startsWith(open, run.tokens.starts[start]));
}

/** How a move is at odds with the line breaks, if it is. */
function lineMisfit(scene: Scene, move: Move): Weight | undefined {
  const { config, layout, run, nesting, offers } = scene;
  const { kind, start, end, added } = move;
  const last = added.length > 0 ? added[added.length - 1] : run.kindOf(start - 1);
  const isTerminator = config.roles[last] === 'terminator';
  if (!layout.startsLine(end)) {
    const isMadeUp = added.length > 0 && kind !== MoveKind.similar && !move.texts;
    return isTerminator && isMadeUp ? Weight.midLine : undefined;
  }
  const deletesLine = added.length === 0 && layout.startsLine(start);
  if (end === run.endToken || deletesLine) return undefined;

  const next = run.kindOf(end);
  const goesDeeper = layout.indent(end) > layout.indent(start - 1);
  const isBeforeBlock = config.closers[next] > 0 && layout.startsLine(end + 1);
  if (isTerminator) return goesDeeper || isBeforeBlock ? Weight.cutShort : undefined;
  const mayEndLine =
    config.roles[last] === offers.lineEnder || nesting.isBracket(last) || kind === MoveKind.respell;
  const isContinuation =
    goesDeeper ||
    nesting.isBracket(next) ||
    (config.roles[next] === 'keyword' && !run.language.terminals[next].opens);
  return mayEndLine || isContinuation ? undefined : Weight.runOn;
}
