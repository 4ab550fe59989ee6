// Tries the repairs that change how the text after them is scanned.
import { END, type SymbolId, type TokenId } from '../../runtime/ids';
import { Rereading } from '../../runtime/lr/rereading';
import { Tail } from '../../runtime/lr/tail';
import { NO_STACK, type Stack } from '../../runtime/lr/stack-forest';
import { isSameState, type ScanState } from '../../runtime/scanner/scan-state';
import { CLEAR, lastMove, type Move, MoveKind, type Repair } from './moves/move';
import { plan } from './plan';
import type { Scene } from './scene';
import type { TrialParser } from './trial-parser';

/** Writing out edits and scanning them takes about as long as parsing this many tokens. */
const STEPS_TO_REREAD = 200;
/** A true tail must parse as far as the guess did, or this far past the error. */
const TOKENS_TO_CONFIRM = 3;
/** If so many tokens parse where the input had one or none, a later error is another mistake. */
const TOKENS_TO_UNCOVER = 8;

/** What came of a trial on a tail. */
export interface Fate {
  /** The input token at the place where the parse stops, or `CLEAR`. */
  reach: TokenId;
  /** It stops on other tokens than the input's, or after them, so no further move can be made. */
  hasParted: boolean;
  /** It got there by making plain text of a delimiter. */
  swallows: boolean;
}

interface Meeting {
  place: TokenId;
  stack: Stack;
  state: ScanState;
  fate: Fate;
}

const bringsTail = ({ characters }: Move): boolean => !!characters?.next;

export class TailTrials {
  private readonly rereading: Rereading;
  /** By offset, the last trial that passed there. Another that is in step with it shares its fate. */
  private readonly meetings = new Map<number, Meeting>();

  constructor(
    private readonly scene: Scene,
    private readonly trials: TrialParser,
  ) {
    this.rereading = new Rereading(scene.parse);
  }

  /** Whether the input after a move is surely read as before. */
  keepsState(start: TokenId, end: TokenId, added: readonly SymbolId[]): boolean {
    return this.rereading.keepsState(start, end, added);
  }

  keepState(moves: readonly Move[]): boolean {
    for (const move of moves) if (!this.isKeptBy(move)) return false;
    return true;
  }

  isKeptBy({ kind, start, end, added, characters }: Move): boolean {
    return kind === MoveKind.characters ? !characters?.next : this.keepsState(start, end, added);
  }

  /** What follows the moves: a guess, where one is to be had. Only the winner is written out. */
  tailOf(moves: readonly Move[]): Tail | undefined {
    const [{ start }, { end }] = [moves[0], lastMove(moves)];
    if (moves.some(bringsTail)) return this.trueTailOf(moves);
    return this.rereading.guessTail(start, end, this.kindsOf(moves)) ?? this.trueTailOf(moves);
  }

  /** What follows a repair, if the edited text scans as it means and gets past the error. */
  confirm(made: Repair): Tail | undefined {
    const { moves } = made;
    if (this.keepState(moves)) return new Tail(this.scene.parse, lastMove(moves).end);
    const tail = this.trueTailOf(moves);
    const needed = Math.min(made.reach, this.scene.parse.position + TOKENS_TO_CONFIRM);
    return tail && this.follow(made.stack, tail).reach >= needed ? tail : undefined;
  }

  follow(from: Stack, tail: Tail): Fate {
    const { trials, meetings } = this;
    const fate: Fate = { reach: CLEAR, hasParted: false, swallows: false };
    let index = 0;
    for (let stack = from; ; index++) {
      const place = tail.placeOf(index);
      if (tail.hasRejoined(index)) {
        fate.reach = trials.reach(stack, place);
        break;
      }
      if (place > trials.horizon) break;
      stack = trials.advance(stack, tail.kindAt(index));
      // Text that the input had as one open comment or string has no places to tell progress by.
      const isUncovered = index >= TOKENS_TO_UNCOVER && place === tail.placeOf(0);
      if (stack === NO_STACK && !isUncovered) fate.reach = place;
      if (stack === NO_STACK || tail.kindAt(index) === END) break;
      const { offset, state } = tail.points[index];
      const met = meetings.get(offset);
      const isInStep = met?.place === place && met.fate !== fate && isSameState(met.state, state);
      if (isInStep && this.scene.parse.stacks.areEqual(met.stack, stack)) {
        Object.assign(fate, met.fate);
        break;
      }
      meetings.set(offset, { place, stack, state, fate });
    }
    fate.hasParted ||= tail.partsAt <= index && fate.reach > tail.first + tail.partsAt;
    fate.swallows ||= tail.swallowsAt <= index;
    return fate;
  }

  private trueTailOf(moves: readonly Move[]): Tail | undefined {
    const { end, characters } = lastMove(moves);
    if (characters?.next) return new Tail(this.scene.parse, end, characters.next);
    if (moves.some(bringsTail)) return undefined;
    const { tokens } = this.scene.run;
    const madeUp = tokens.count;
    const { edits } = plan(this.scene, moves);
    while (tokens.count > madeUp) tokens.texts.delete(--tokens.count);
    this.trials.steps += STEPS_TO_REREAD;
    return this.rereading.tailAfter(moves[0].start, end, this.kindsOf(moves), edits);
  }

  /** The terminals from the first move to the last. */
  private kindsOf(moves: readonly Move[]): readonly SymbolId[] {
    if (moves.length === 1) return moves[0].added;
    const { kinds } = this.scene.run.tokens;
    this.trials.steps += lastMove(moves).start - moves[0].end;
    return moves.flatMap(({ start, added }, index) => [
      ...kinds.subarray(index > 0 ? moves[index - 1].end : start, start),
      ...added,
    ]);
  }
}
