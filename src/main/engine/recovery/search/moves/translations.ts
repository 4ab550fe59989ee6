// The moves that write an operator or a keyword as this language does, and not as another.
import type { TokenId } from '../../../runtime/ids';
import type { Scene } from '../scene';
import { type Charge, HALF, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { type Move, MoveKind, newMove, type StackAt } from './move';
import { type Entry, Standing } from './phrasebook';
import { type Piece, Rewrite, spelt } from './rewrite';
import { verbatim } from '../../../runtime/messages/fact';
import { common } from '../../../runtime/messages/sentences';
import { fact } from '../wording/sentences';
import { roleOf } from './words';

/** In tokens. */
const LONGEST_PHRASE = 1000;
const FARTHEST_KEYWORD = 64;
const WORD_GAP = 0x5f;
const NO_ENTRIES: Entry[] = [];
/** Unlike a foreign word, a number that touches a name has other causes too. */
const IMPLIED_PRODUCT = 3 * ONE;

export function addTranslations(scene: Scene, start: TokenId, moves: Move[]): void {
  const { run, config } = scene;
  const add = (end: TokenId, pieces: Piece[], charges: Charge[]): void => {
    const [added, texts] = [pieces.map((it) => it[0]), pieces.map((it) => it[1])];
    moves.push(newMove(MoveKind.translate, start, end, added, charges, texts));
  };
  for (const [spelling, standing, translations] of entriesAt(scene, start)) {
    const end = endOfMatch(scene, start, spelling);
    for (let rank = 0; end > start && rank < translations.length; rank++) {
      add(end, inCaseAt(scene, start, translations[rank]), [
        [Weight.foreign, ONE + HALF * rank],
        [Weight.familiar, standing === Standing.native ? ONE : 0],
      ]);
    }
  }
  // Algebra writes `2n` and `2(n + 1)`.
  const { times } = config.phrasebook;
  const { starts, ends } = run.tokens;
  if (ends[start - 1] !== starts[start] || roleOf(scene, start - 1) !== 'literal') return;
  if (times.length > 0 && /^\d[a-z(]/.test(run.text.slice(starts[start] - 1, ends[start])))
    add(start, times, [[Weight.foreign, IMPLIED_PRODUCT]]);
}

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
  const rewrites = new Map<Piece[], Rewrite>();
  for (let token = earliest; token < parse.position; token++) {
    for (const entry of entriesAt(scene, token)) {
      const next = entry[1] === Standing.block ? endOfMatch(scene, token, entry[0]) : token;
      if (next === token) continue;
      if (next > token + 1 ? isClosed(scene, token, stackAt) : !layout.startsLine(token)) continue;
      for (const translation of entry[2]) {
        const rewrite = rewrites.get(translation) ?? new Rewrite(run, token);
        const pieces = inCaseAt(scene, token, translation);
        rewrite.replace(token, next, pieces, starts[token], ends[next - 1], spelt(pieces));
        rewrites.set(translation, rewrite);
      }
    }
  }
  for (const rewrite of rewrites.values()) {
    const { length, 0: first } = rewrite.edits;
    const parts = [run.text.slice(first.start, first.end), first.insert];
    const complaint = length > 1 ? fact('wrong-token.places', ...parts, verbatim(length)) : common('wrong-token', ...parts);
    moves.push(rewrite.toMove(MoveKind.translate, Weight.joinKeywords, ONE, first, complaint));
  }
}

/** In capitals, if the language allows that and the last keyword up to `token` has them. */
export function inCaseAt(scene: Scene, token: TokenId, pieces: Piece[]): Piece[] {
  if (!scene.run.language.ignoresCase) return pieces;
  let keyword = token;
  const floor = Math.max(0, token - FARTHEST_KEYWORD);
  while (keyword > floor && roleOf(scene, keyword) !== 'keyword') keyword--;
  const isUpper = /^[A-Z]+$/.test(scene.run.labelOf(keyword));
  return pieces.map(([kind, text]) => [kind, isUpper ? text.toUpperCase() : text.toLowerCase()]);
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

function entriesAt({ run, config }: Scene, token: TokenId): readonly Entry[] {
  return config.phrasebook.entries[lowerCodeAt(run.text, run.tokens.starts[token])] ?? NO_ENTRIES;
}

/** The token after those that make up a spelling, however the lexer split it; else `start`. */
function endOfMatch({ run, layout }: Scene, start: TokenId, spelling: string): TokenId {
  const { starts, ends } = run.tokens;
  let token = start;
  let at = starts[token];
  for (let index = 0; index < spelling.length; index++) {
    const code = spelling.charCodeAt(index);
    if (code === WORD_GAP) {
      if (at !== ends[token] || layout.startsLine(token + 1)) return start;
      at = starts[++token];
    } else {
      if (at === ends[token]) token++;
      if (lowerCodeAt(run.text, at++) !== code || token >= run.endToken) return start;
    }
  }
  return at === ends[token] && starts[start] < ends[start] ? token + 1 : start;
}

function lowerCodeAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code >= 65 && code <= 90 ? code + 32 : code;
}
