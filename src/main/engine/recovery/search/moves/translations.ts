// The moves that write an operator or a keyword as this language does, and not as another.
import type { TokenId } from '../../../runtime/ids';
import type { Scene } from '../scene';
import { type Charge, HALF, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { type Move, MoveKind, newMove } from './move';
import { type Entry, Standing } from './phrasebook';
import type { Piece } from './rewrite';
import { roleOf } from './words';

/** In tokens. */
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

/** In capitals, if the language allows that and the last keyword up to `token` has them. */
export function inCaseAt(scene: Scene, token: TokenId, pieces: Piece[]): Piece[] {
  if (!scene.run.language.ignoresCase) return pieces;
  let keyword = token;
  const floor = Math.max(0, token - FARTHEST_KEYWORD);
  while (keyword > floor && roleOf(scene, keyword) !== 'keyword') keyword--;
  const isUpper = /^[A-Z]+$/.test(scene.run.labelOf(keyword));
  return pieces.map(([kind, text]) => [kind, isUpper ? text.toUpperCase() : text.toLowerCase()]);
}

function entriesAt({ run, config }: Scene, token: TokenId): readonly Entry[] {
  return config.phrasebook.entries[lowerCodeAt(run.text, run.tokens.starts[token])] ?? NO_ENTRIES;
}

/** The token after those that make up a spelling, however the lexer split it; else `start`. */
export function endOfMatch({ run, layout }: Scene, start: TokenId, spelling: string): TokenId {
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

export function lowerCodeAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code >= 65 && code <= 90 ? code + 32 : code;
}
