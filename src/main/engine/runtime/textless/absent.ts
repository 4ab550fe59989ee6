/** `index.ts` for a plain lexer. The bundler removes calls of empty functions. */
import type { Language } from '../language';
import type { LrRecovery } from '../lr/lr-strategy';

export function endUnclosedBrackets(): void {}
export function isFutile(): void {}
export function isTextless(): void {}
export function isUnwritable(): void {}
export function layOutAgain(): void {}
export function placeAmongTextless(): void {}
export function trimBlanks(): void {}

export function withMargins(_: Language, recovery: LrRecovery): LrRecovery {
  return recovery;
}
