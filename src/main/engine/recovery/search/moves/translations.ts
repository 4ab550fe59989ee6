// The moves that write an operator or a keyword as this language does, and not as another.
import type { TokenId } from '../../../runtime/ids';
import type { Scene } from '../scene';
import { type Charge, HALF, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { shown } from '../wording/phrasing';
import { type Move, MoveKind, newMove, type StackAt } from './move';
import type { Entry } from './phrasebook';
import { type Piece, Rewrite } from './rewrite';

/** How many tokens before an error are searched for a word that left a block open. */
const FARTHEST = 5000;
const MOST_PLACES = 64;
const WORD_GAP = '_'.charCodeAt(0);

export function addTranslations(scene: Scene, start: TokenId, moves: Move[]): void {
  for (const entry of entriesAt(scene, start)) {
    const end = endOfMatch(scene, start, entry.spelling);
    if (end === start) continue;
    entry.translations.forEach((pieces, rank) => {
      const charges: Charge[] = [[Weight.foreign, ONE + HALF * rank]];
      if (entry.isNative) charges.push([Weight.familiar, ONE]);
      const added = pieces.map(([kind]) => kind);
      const texts = inCaseAt(scene, start, pieces).map(([, text]) => text);
      moves.push(newMove(MoveKind.translate, start, end, added, charges, texts));
    });
  }
}

/** `else if` for `elsif` may parse, and so may `fi` as a name. Each is mended in all its places. */
export function addBlockTranslations(
  scene: Scene,
  earliest: TokenId,
  stackAt: StackAt,
  moves: Move[],
): void {
  const { run, parse, offers, layout } = scene;
  if (!offers.phrasebook.hasBlockWords) return;
  const places = new Map<Entry, TokenId[]>();
  for (let token = Math.max(earliest, parse.position - FARTHEST); token < parse.position; token++) {
    for (const entry of entriesAt(scene, token)) {
      if (!entry.shapesBlock || entry.isNative) continue;
      const end = endOfMatch(scene, token, entry.spelling);
      const found = places.get(entry) ?? [];
      if (end === token || found.length === MOST_PLACES) continue;
      const isSuspect =
        end > token + 1 ? !isClosed(scene, token, stackAt) : layout.startsLine(token);
      if (isSuspect) places.set(entry, [...found, token]);
    }
  }
  for (const [{ spelling, translations }, found] of places) {
    const rewrite = new Rewrite(run, found[0]);
    for (const token of found) {
      const next = endOfMatch(scene, token, spelling);
      const pieces = inCaseAt(scene, token, translations[0]);
      const insert = pieces.map(([, text]) => text).join(' ');
      const [start, end] = [run.tokens.starts[token], run.tokens.ends[next - 1]];
      rewrite.replace(token, next, pieces, { start, end, insert });
    }
    const [{ start, end, insert }] = rewrite.edits;
    const times = found.length > 1 ? ` in ${found.length} places` : '';
    const message = `${shown(run.text.slice(start, end))} should be ${shown(insert)}${times}`;
    moves.push(rewrite.toMove(MoveKind.translate, [[Weight.joinKeywords, ONE]], found[0], message));
  }
}

/** In capitals, if the language allows that and the last keyword up to `token` has them. */
export function inCaseAt({ run, config }: Scene, token: TokenId, pieces: Piece[]): Piece[] {
  if (!run.language.ignoresCase) return pieces;
  let keyword = token;
  while (keyword > 0 && token - keyword < MOST_PLACES) {
    if (config.roles[run.kindOf(keyword)] === 'keyword') break;
    keyword--;
  }
  const isUpper = !/[a-z]/.test(run.labelOf(keyword));
  return pieces.map(([kind, text]) => [kind, isUpper ? text.toUpperCase() : text.toLowerCase()]);
}

/** Whether the phrase that holds `token` has ended before the error, on a line indented like its own. */
function isClosed({ parse, layout }: Scene, token: TokenId, stackAt: StackAt): boolean {
  const depth = parse.stacks.depth(stackAt(token + 1));
  for (let next = token + 1; next < parse.position; next++) {
    if (parse.stacks.depth(stackAt(next + 1)) < depth)
      return layout.indent(next - 1) >= layout.indent(token);
  }
  return false;
}

function entriesAt({ run, offers }: Scene, token: TokenId): readonly Entry[] {
  return offers.phrasebook.entriesAt(lowerCodeAt(run.text, run.tokens.starts[token]));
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
  return at === ends[token] ? token + 1 : start;
}

function lowerCodeAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code >= 65 && code <= 90 ? code + 32 : code;
}
