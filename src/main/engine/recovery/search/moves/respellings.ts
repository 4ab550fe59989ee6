// The moves that keep the letters of one or two tokens, or nearly: respell, split, join and swap.
import { type TokenId, UNDEFINED } from '../../../runtime/ids';
import { spellingDistance } from '../../../text/spelling';
import { LOOKALIKES } from '../conventions';
import type { Scene } from '../scene';
import { type Charge, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { type Move, MoveKind, newMove } from './move';
import { isFamiliar, lettersOf, roleOf, terminalOf } from './words';

const LONGEST_WORD = 40;
const NINE = 0x39;

/** Adds a word as the keyword that it nearly is, or as a keyword that has run into its neighbour. */
export function addRespellings(scene: Scene, start: TokenId, moves: Move[]): void {
  const { run, offers } = scene;
  const role = roleOf(scene, start);
  if (role !== 'word' && role !== 'keyword' && run.kindOf(start) !== UNDEFINED) return;
  const text = run.textOf(start) ?? '';
  if (text.length > LONGEST_WORD || !/^[\p{L}_]/u.test(text)) return;
  const word = text.toLowerCase();
  const letters = lettersOf(word);
  const end = start + 1;
  const doubted = (...charges: Charge[]): Charge[] =>
    isFamiliar(run, start, text) ? [...charges, [Weight.familiar, ONE]] : charges;
  for (const entry of offers.keywords) {
    const limit = entry[1].length > 4 ? 2 : 1;
    // Each letter that the one has and the other lacks takes an edit.
    if (hasMoreBits(entry[2] & ~letters, limit) || entry[0] === run.kindOf(start)) continue;
    const [keyword, spelling] = entry;
    const mayBeNear = !hasMoreBits(letters & ~entry[2], limit) && startsAlike(word, spelling);
    const distance = mayBeNear ? spellingDistance(word, spelling, limit) : 3;
    if (distance <= limit) {
      // The less of the word is right, the likelier it is that the likeness is chance.
      const wrong = Math.floor((ONE * distance) / Math.max(word.length, spelling.length));
      const charges = doubted([Weight.respell, ONE], [Weight.wrongLetters, wrong]);
      if (role === 'keyword') charges.push([Weight.respellKeyword, ONE]);
      moves.push(newMove(MoveKind.respell, start, end, [keyword], charges));
    }
    const rest = word.length - spelling.length;
    if (rest <= 0) continue;
    const cut = word.startsWith(spelling) ? spelling.length : word.endsWith(spelling) ? rest : 0;
    if (cut === 0) continue;
    const texts = [text.slice(0, cut), text.slice(cut)];
    const added = texts.map((piece) => terminalOf(run.language, piece));
    if (added.includes(UNDEFINED) || !added.includes(keyword)) continue;
    moves.push(newMove(MoveKind.split, start, end, added, doubted([Weight.split, ONE]), texts));
  }
}

/** Adds two neighbours swapped, or made into one token. */
export function addRegroupings(scene: Scene, start: TokenId, moves: Move[]): void {
  const { run, layout } = scene;
  if (layout.startsLine(start + 1)) return;
  const end = start + 2;
  const [first, second] = [run.textOf(start) ?? '', run.textOf(start + 1) ?? ''];
  if (first !== second) {
    const added = [run.kindOf(start + 1), run.kindOf(start)];
    const charges: Charge[] = [[Weight.swap, ONE]];
    if (
      isOperandAndOperator(scene, start, start + 1) ||
      isOperandAndOperator(scene, start + 1, start)
    )
      charges.push([Weight.swapOperand, ONE]);
    if (added.some((it) => scene.nesting.isBracket(it))) charges.push([Weight.swapBracket, ONE]);
    moves.push(newMove(MoveKind.swap, start, end, added, charges, [second, first]));
  }
  const whole = first + second;
  if (whole.length > LONGEST_WORD) return;
  const addJoin = (text: string, mayBeGeneric: boolean, doubt?: Weight): void => {
    const joined = terminalOf(run.language, text);
    const isFixed = run.language.terminals[joined].text !== null;
    if (joined === UNDEFINED || !(isFixed || mayBeGeneric)) return;
    const charges: Charge[] = [[Weight.join, ONE]];
    if (doubt !== undefined) charges.push([doubt, ONE]);
    // Any two words make a name, so that is weak evidence unless the name is in use.
    else if (!isFixed && !isFamiliar(run, start, text)) charges.push([Weight.joinName, ONE]);
    moves.push(newMove(MoveKind.join, start, end, [joined], charges, [text]));
  };
  const isTouching = run.tokens.ends[start] === run.tokens.starts[start + 1];
  const numeral = isTouching && whole.charCodeAt(0) <= NINE ? mendedNumeral(whole) : whole;
  if (numeral !== whole) addJoin(numeral, true, Weight.joinNumeral);
  addJoin(whole, true);
  addJoin(second + first, false);
  if (whole.length !== 2 || !LOOKALIKES.some((it) => it.includes(first) || it.includes(second)))
    return;
  for (const [one, other] of LOOKALIKES) {
    const twinOf = (mark: string): string => (mark === one ? other : mark === other ? one : '');
    if (twinOf(first)) addJoin(twinOf(first) + second, false, Weight.joinLookalike);
    if (twinOf(second)) addJoin(first + twinOf(second), false, Weight.joinLookalike);
  }
}

function hasMoreBits(bits: number, count: number): boolean {
  let rest = bits;
  for (let cleared = 0; cleared < count; cleared++) rest &= rest - 1;
  return rest !== 0;
}

function startsAlike(word: string, keyword: string): boolean {
  const [first, second] = [word.charCodeAt(0), word.charCodeAt(1)];
  const [one, two] = [keyword.charCodeAt(0), keyword.charCodeAt(1)];
  return first === one || first === two || second === one || second === two;
}

/** To swap those gives the operator another meaning: `x *` is not `* x`. */
function isOperandAndOperator(scene: Scene, one: TokenId, other: TokenId): boolean {
  const role = roleOf(scene, one);
  return (role === 'word' || role === 'literal') && roleOf(scene, other) === 'mark';
}

/** With a digit on each side of its point, and no zero in front: lexers differ on these. */
function mendedNumeral(text: string): string {
  return /^[\d.]+$/.test(text)
    ? text.replace(/^0+(?=\d)/, '').replace(/^(?=\.\d)|(?<=\d\.)$/, '0')
    : text;
}
