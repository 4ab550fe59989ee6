/** `index.ts` for a plain lexer. The bundler removes calls of empty functions. */
import type { Language } from '../language';
import type { LrRecovery } from '../lr/lr-strategy';

export function isFutile(): void {}
export function isTextless(): void {}
export function isUnwritable(): void {}
export function placeAmongTextless(): void {}
export function trimBlanks(): void {}
export function unclosedBrackets(): void {}

export function withMargins(_: Language, recovery: LrRecovery): LrRecovery {
  return recovery;
}
