/** What the checks of actions share in their messages. */
import { excerpt } from '../../text/excerpt';
import type { Range } from '../../text/range';
import { type GrammarSymbol, isMidRuleAction } from '../grammar';

/** Emend runs no action for its value, so what stops Bison is a warning here, and says so. */
export const REFUSED = ' (an error in Bison)';

/** `position` is the symbol's in its rule. */
export function partName(symbol: GrammarSymbol, position: number): string {
  return isMidRuleAction(symbol) ? `the mid-rule action at $${position}` : symbol.name;
}

export function spelling(text: string, { start, end }: Range): string {
  return excerpt(text.slice(start, end));
}
