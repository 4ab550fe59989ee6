import type { SymbolId } from '../../../runtime/ids';
import type { Move } from '../moves/move';
import type { Scene } from '../scene';

/**
 * Whether a move adds or deletes a quote that is a token by itself. Only an edit of characters knows
 * where such a quote belongs, and leaves the string's value alone.
 */
export function editsQuote({ config: { enclosures }, run }: Scene, move: Move): boolean {
  const { start, end, added, characters } = move;
  if (characters || enclosures.length === 0) return false;
  const { open } = enclosures[0];
  const isQuote = (kind: SymbolId): boolean => run.language.terminals[kind].sample === open;
  return added.some(isQuote) || (start < end && isQuote(run.kindOf(start)));
}
