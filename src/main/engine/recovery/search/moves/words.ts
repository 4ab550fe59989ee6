import { type SymbolId, type TokenId, UNDEFINED } from '../../../runtime/ids';
import type { Language } from '../../../runtime/language';
import { outcomeOf, stepDfa } from '../../../runtime/scanner/dfa';
import type { ParseRun } from '../../../runtime/parse-run';
import type { Role } from '../config';
import type { Scene } from '../scene';

/** How many tokens on each side of a word are searched for its like. */
const SURROUNDINGS = 150;

/** Whether a token near `token`, other than itself, is written as `text`. Then it is no typing slip. */
export function isFamiliar(run: ParseRun, token: TokenId, text: string): boolean {
  const { starts, ends } = run.tokens;
  const last = Math.min(token + SURROUNDINGS, run.endToken);
  for (let other = Math.max(0, token - SURROUNDINGS); other < last; other++) {
    const start = starts[other];
    if (ends[other] - start !== text.length || other === token) continue;
    if (run.text.startsWith(text, start)) return true;
  }
  return false;
}

/** A set of characters as bits. Some share a bit, so sets differ no more than their words do. */
export function lettersOf(word: string): number {
  let letters = 0;
  for (let at = 0; at < word.length; at++) letters |= 1 << word.charCodeAt(at);
  return letters;
}

/** Whether two input tokens are written alike. */
export function areTwins(run: ParseRun, token: TokenId, other: TokenId): boolean {
  if (other < 0 || other >= run.endToken || run.kindOf(other) !== run.kindOf(token)) return false;
  return run.textOf(other) === run.textOf(token);
}

export function roleOf({ run, config }: Scene, token: TokenId): Role {
  return config.roles[run.kindOf(token)];
}

export function isStrangeWord(scene: Scene, token: TokenId): boolean {
  return roleOf(scene, token) === 'word' && !isFamiliar(scene.run, token, scene.run.labelOf(token));
}

/** `UNDEFINED` unless the text is exactly one token in the lexer's first start condition. */
export function terminalOf({ scanner }: Language, text: string): SymbolId {
  let state = scanner.conditions[0].start;
  for (const character of text) state = stepDfa(scanner, state, character.codePointAt(0) ?? 0);
  return Math.max(outcomeOf(scanner, state), UNDEFINED);
}
