// The move that writes the words of blocks as this language does.
import type { TokenId } from '../../../runtime/ids';
import { verbatim } from '../../../runtime/messages/fact';
import * as common from '../../../runtime/messages/sentences';
import type { Scene } from '../scene';
import { ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import * as says from '../wording/sentences';
import { type Move, MoveKind, type StackAt } from './move';
import type { Entry } from './phrasebook';
import { Rewrite, spelt } from './rewrite';
import { endOfMatch, inCaseAt, lowerCodeAt } from './translations';

/** In tokens. */
const LONGEST_PHRASE = 1000;
const ASCII_COUNT = 128;

/** `else if` for `elsif` may parse, and so may `fi` as a name. Each is mended in all its places. */
export function addBlockTranslations(
  scene: Scene,
  earliest: TokenId,
  stackAt: StackAt,
  moves: Move[],
): void {
  const { run, parse, config, layout } = scene;
  if (!config.phrasebook.hasBlockWords) return;
  const { starts, ends } = run.tokens;
  const rewrites = new Map<string, Rewrite>();
  // A window has tens of thousands of tokens, and few begin as a block's word does.
  const byInitial = new Array<Entry[] | undefined>(ASCII_COUNT);
  for (let token = earliest; token < parse.position; token++) {
    const code = lowerCodeAt(run.text, starts[token]);
    if (!(code < ASCII_COUNT)) continue;
    const entries = (byInitial[code] ??=
      config.phrasebook.entries[code]?.filter((entry) => entry[3]) ?? []);
    if (entries.length === 0) continue;
    for (const entry of entries) {
      const next = endOfMatch(scene, token, entry[0]);
      if (next === token) continue;
      if (next > token + 1 ? isClosed(scene, token, stackAt) : !layout.startsLine(token)) continue;
      for (const translation of entry[2]) {
        const key = `${entry[3]} ${spelt(translation)}`;
        const rewrite = rewrites.get(key) ?? new Rewrite(run, token);
        const pieces = inCaseAt(scene, token, translation);
        rewrite.replace(token, next, pieces, starts[token], ends[next - 1], spelt(pieces));
        rewrites.set(key, rewrite);
      }
    }
  }
  for (const rewrite of rewrites.values()) {
    const { length, 0: first } = rewrite.edits;
    const parts = [run.text.slice(first.start, first.end), first.insert];
    const complaint =
      length > 1 ? says.wrongTokenPlaces(...parts, verbatim(length)) : common.wrongToken(...parts);
    moves.push(rewrite.toMove(MoveKind.translate, Weight.joinKeywords, ONE, first, complaint));
  }
}

/** Whether the phrase that holds `token` has ended before the error, on a line indented like its own. */
function isClosed({ parse, layout }: Scene, token: TokenId, stackAt: StackAt): boolean {
  const depth = parse.stacks.depth(stackAt(token + 1));
  for (let next = token + 1; next < Math.min(parse.position, token + LONGEST_PHRASE); next++) {
    if (parse.stacks.depth(stackAt(next + 1)) < depth)
      return layout.indent(next - 1) >= layout.indent(token);
  }
  return false;
}
