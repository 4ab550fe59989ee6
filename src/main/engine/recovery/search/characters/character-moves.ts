// Edits of characters, for mistakes that change how the text splits into tokens. Each is judged by
// what the edited text scans as, which makes it a move like any other.
import { type TokenId, UNDEFINED } from '../../../runtime/ids';
import { rescan, type RescannedToken } from '../../../runtime/scanner/rescan';
import type { ScanPoint } from '../../../runtime/scanner/scan-point';
import type { StackAt } from '../moves/catalogue';
import { type Move, MoveKind, newMove } from '../moves/move';
import type { Scene } from '../scene';
import { Weight } from '../scoring/weights';
import type { TrialParser } from '../trial-parser';
import { proposeForBlockComments } from './block-comments';
import { proposeForForeignComments } from './foreign-comment';
import { proposeForInvisible } from './invisible';
import { proposeForConflict } from './merge-conflict';
import { proposeForStrings } from './strings';
import { endsLine, once, type Proposal, Site } from './site';

/** Rescanning takes about as long as parsing this many tokens, and one more for every few characters. */
const STEPS_TO_RESCAN = 40;
const CHARACTERS_PER_STEP = 8;
/** One string may be very long, and must still be tried with a few ends. */
const LONGEST_CHARGED = 20_000;
/** Text this long between two tokens may be a comment that the edit has ended. */
const LONGEST_GAP = 200;

export class CharacterMoves {
  constructor(private readonly scene: Scene) {}

  /** For an error at `stuck`. No edit comes before the token `earliest`. */
  propose(stuck: TokenId, earliest: TokenId, stackAt: StackAt): Proposal[] {
    const site = new Site(this.scene, stuck, earliest, stackAt);
    proposeForInvisible(site);
    proposeForConflict(site);
    if (site.proposals.length > 0) return site.proposals;
    proposeForForeignComments(site);
    for (const enclosure of this.scene.config.enclosures) {
      if (enclosure.isComment && enclosure.close) proposeForBlockComments(site, enclosure);
    }
    proposeForStrings(site);
    return site.proposals;
  }

  /**
   * Scans to the end of the edits, and on until some token differs. Unless the input is sure to go on
   * from there as it did, the move says where to scan on. There is none for a lexical error.
   */
  scan(proposal: Proposal, trials: TrialParser): Move | undefined {
    const { run, parse } = this.scene;
    const { text, endToken } = run;
    const { kinds, starts, ends } = run.tokens;
    const { first, edits } = proposal;
    const hasStates = parse.reader.points.length > 0;
    const from = this.pointBefore(first, hasStates);
    const firstFrom = (offset: number): TokenId => {
      let token = first;
      while (token < endToken && starts[token] < offset && ends[token] <= offset) token++;
      return offset < text.length ? token : endToken;
    };
    const isOld = (token: RescannedToken, old: TokenId): boolean =>
      token.kind === kinds[old] &&
      !token.isEdited &&
      token.start === starts[old] &&
      token.end === ends[old];

    let goal = edits[edits.length - 1].end;
    const following = starts[firstFrom(goal)];
    if (!hasStates && following < goal + LONGEST_GAP) goal = Math.max(goal, following);
    for (let stride = 1; trials.hasSteps; stride *= 2) {
      const { tokens, next } = rescan(run.language.scanner, text, from, edits, goal);
      const length = Math.min(LONGEST_CHARGED, next.offset - from.offset);
      trials.steps += STEPS_TO_RESCAN + Math.floor(length / CHARACTERS_PER_STEP);
      if (tokens.some(({ kind }) => kind === UNDEFINED)) break;
      let [start, end, head, last] = [first, firstFrom(next.offset), 0, tokens.length];
      const isInStep = !hasStates && starts[end] === next.offset;
      for (; isInStep && last > 0 && start < end && isOld(tokens[last - 1], end - 1); last--) end--;
      for (; head < last && start < end && isOld(tokens[head], start); head++) start++;
      if (start < end || head < last) {
        const made = tokens.slice(head, last);
        const [added, texts] = [made.map((it) => it.kind), made.map((it) => it.text)];
        const spansLines = made.some((it) => it.isEdited && /\n./.test(it.text));
        const charges = [...proposal.charges, once(Weight.stringLines, spansLines)];
        const edit = { tokens: made, next: isInStep ? undefined : next, ...proposal };
        return newMove(MoveKind.characters, start, end, added, charges, texts, edit);
      }
      if (isInStep || next.offset === text.length || stride > LONGEST_GAP) break;
      goal = next.offset + stride;
    }
    return undefined;
  }

  private pointBefore(token: TokenId, hasStates: boolean): ScanPoint {
    const { run, parse } = this.scene;
    const point = parse.reader.pointBefore(token);
    // The text since the token before may be that of an earlier repair.
    const isEdited = !hasStates && token === parse.position - parse.reach && run.reports.length > 0;
    const offset = run.tokens.starts[token];
    return isEdited ? { ...point, offset, atLineStart: endsLine(run.text[offset - 1]) } : point;
  }
}
