// Edits of characters, for mistakes that change how the text splits into tokens. Each is judged by
// what the edited line scans as, which makes it a move like any other.
import { type TokenId, UNDEFINED } from '../../../runtime/ids';
import { rescan, type RescannedToken } from '../../../runtime/scanner/rescan';
import { commentProposals, unclosedAtEnd } from './comment-proposals';
import type { Enclosure } from '../config';
import { type Move, MoveKind, newMove } from '../moves/move';
import { oddQuoteProposals } from './odd-quote';
import type { Proposal, Stretch } from './proposal';
import { quotePairProposals } from './quote-pairs';
import { QuotedLine } from './quoted-line';
import { ScanPoints } from './scan-points';
import type { Scene } from '../scene';
import type { TrialParser } from '../trial-parser';
import { isFamiliar } from '../moves/words';
import { type Charge, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';

/** Of a longer line, only this many tokens on each side of the error are looked at. */
const LONGEST_SIDE = 40;
/** More after a lexical error, as they may be the words of a string; and at most, in characters. */
const LONGEST_STRING = 400;
const LONGEST_STRETCH = 8000;
/** Rescanning takes about as long as parsing this many tokens, and one more for each character. */
const STEPS_TO_RESCAN = 40;
/** No more of the tokens that a string or comment takes in are charged for. */
const MOST_SWALLOWED = 25;

/** The tokens that edited text scans as, in place of the input tokens from `start` up to `end`. */
interface Rescanned {
  start: TokenId;
  end: TokenId;
  tokens: RescannedToken[];
}

export class CharacterMoves {
  private readonly points: ScanPoints;

  constructor(private readonly scene: Scene) {
    this.points = new ScanPoints(scene.run);
  }

  /** For an error at `stuck`. No edit comes before the token `earliest`, or the gap before it. */
  *propose(stuck: TokenId, earliest: TokenId): Generator<Proposal> {
    const { layout, run, config } = this.scene;
    const floor = Math.max(earliest, stuck - LONGEST_SIDE);
    const end = layout.nextLine(
      stuck,
      run.kindOf(stuck) === UNDEFINED ? LONGEST_STRING : LONGEST_SIDE,
    );
    const first = Math.max(floor, layout.firstOfLine(stuck));
    const previous = Math.max(floor, layout.firstOfLine(Math.max(0, stuck - 1)));
    for (const enclosure of config.enclosures) {
      if (stuck === run.endToken) yield* unclosedAtEnd(this.scene, enclosure);
      if (enclosure.isComment) {
        yield* commentProposals(this.scene, enclosure, { first: earliest, stuck, end });
      } else {
        yield* this.quoteProposals(enclosure, { first, stuck, end });
        yield* this.quoteProposals(enclosure, { first: previous, stuck, end: first });
      }
    }
  }

  /** There is no move if the edited text has a lexical error, or takes too many steps to scan. */
  scan(proposal: Proposal, trials: TrialParser): Move | undefined {
    const { run } = this.scene;
    const rescanned = this.rescan(proposal, trials);
    if (!rescanned) return undefined;
    const { start, end, tokens } = this.trimmed(rescanned);
    const added = tokens.map(({ kind }) => kind);
    if (added.includes(UNDEFINED) || (start === end && added.length === 0)) return undefined;
    const sound = run.tokens.kinds.subarray(start, end).filter((kind) => kind !== UNDEFINED);
    const swallowed = Math.max(0, Math.min(MOST_SWALLOWED, sound.length + 1 - added.length));
    const charges: Charge[] = [
      ...proposal.charges,
      [Weight.swallow, Math.floor((ONE * 12 * swallowed) / (11 + swallowed))],
    ];
    const isKnown = ({ isEdited, text }: RescannedToken): boolean =>
      isEdited && text.length > 2 && isFamiliar(run, start, text);
    if (proposal.edits.length > 1 && tokens.some(isKnown)) charges.push([Weight.familiar, -ONE]);
    if (tokens.some(({ isEdited, text }) => isEdited && /[\r\n]./s.test(text)))
      charges.push([Weight.quote, ONE]);
    const texts = tokens.map(({ text }) => text);
    return newMove(MoveKind.characters, start, end, added, charges, texts, { ...proposal, tokens });
  }

  private *quoteProposals(enclosure: Enclosure, stretch: Stretch): Generator<Proposal> {
    const { run, layout } = this.scene;
    const { first, stuck, end } = stretch;
    if (first >= end || run.tokens.ends[end - 1] - run.tokens.starts[first] > LONGEST_STRETCH)
      return;
    const line = new QuotedLine(this.scene, enclosure, stretch);
    // On a line too long to look at, the odd quote may lie further on.
    const isCutOff = !layout.startsLine(end) && run.kindOf(stuck) === UNDEFINED;
    if (!line.isUnbalanced && stuck < end) yield* quotePairProposals(line);
    if (line.isUnbalanced || isCutOff) yield* oddQuoteProposals(line);
  }

  /** Scans until a token ends where an old one starts, which a flipped quote can put far off. */
  private rescan({ first, edits }: Proposal, trials: TrialParser): Rescanned | undefined {
    const { language, text, tokens, endToken } = this.scene.run;
    const from = this.points.before(first, edits[0].start);
    let end = first;
    const moveEndTo = (offset: number): void => {
      while (end < endToken && tokens.starts[end] < offset) end++;
    };
    moveEndTo(edits[edits.length - 1].end);
    for (let stride = 1; ; stride *= 2) {
      trials.steps += STEPS_TO_RESCAN;
      if (!trials.spend(tokens.starts[end] - from.offset)) return undefined;
      const scanned = rescan(language.scanner, text, from, edits, tokens.starts[end]);
      moveEndTo(scanned.next.offset);
      const isInStep = tokens.starts[end] <= scanned.next.offset;
      if (isInStep) return { start: first, end, tokens: scanned.tokens };
      end = Math.min(endToken, end + stride - 1);
    }
  }

  /** Without the tokens at either end that came out as they were. */
  private trimmed({ start, end, tokens }: Rescanned): Rescanned {
    const { kinds, starts, ends } = this.scene.run.tokens;
    const isOld = (token: RescannedToken, old: TokenId): boolean =>
      token.kind === kinds[old] &&
      !token.isEdited &&
      token.start === starts[old] &&
      token.end === ends[old];
    const most = Math.min(end - start, tokens.length);
    let [head, tail] = [0, 0];
    while (tail < most && isOld(tokens[tokens.length - 1 - tail], end - 1 - tail)) tail++;
    while (head + tail < most && isOld(tokens[head], start + head)) head++;
    return {
      start: start + head,
      end: end - tail,
      tokens: tokens.slice(head, tokens.length - tail),
    };
  }
}
