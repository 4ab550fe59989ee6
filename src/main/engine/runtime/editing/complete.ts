// What may be typed at a place. The project's own strategy parses up to there, so the answer is
// exact after correct text, and follows the repairs after errors.
import { expectedAt, type Parse } from '../caret';
import { type SymbolId, UNDEFINED } from '../ids';
import type { Language } from '../language';
import { SKIP } from '../scanner/scanner-tables';
import { type OpenEnd, openEnds } from './open-ends';

export interface Completion {
  terminal: SymbolId;
  /** Null for a generic terminal. */
  text: string | null;
  /** It replaces the text from here up to the offset. */
  start: number;
}

/** The tokens that may stand at an offset and begin with what is typed. In a comment there are none. */
export function complete(
  language: Language,
  parse: Parse,
  text: string,
  offset: number,
): Completion[] {
  const { terminals, scanner, ignoresCase } = language;
  const indentation = scanner.steering?.indentation;
  const names = scanner.steering?.parser?.names;
  const fold = (word: string): string => (ignoresCase ? word.toLowerCase() : word);
  const before = text.slice(0, offset);
  /** A declared name is typed as any other is. No other virtual terminal can be typed. */
  const typedAs = (terminal: SymbolId): SymbolId | undefined => {
    const { sample, isVirtual } = terminals[terminal];
    if (sample !== null) return terminal;
    const layout = indentation && [indentation.indent, indentation.dedent, indentation.newline];
    return isVirtual && !layout?.includes(terminal) ? names?.terminal : undefined;
  };

  const completions: Completion[] = [];
  const offer = ({ start, kind, outcomes }: Omit<OpenEnd, 'isLast'>): void => {
    const typed = fold(before.slice(start));
    const isWord = endsInWord(typed);
    const fits = (terminal: SymbolId): boolean => {
      const [scanned, fixed] = [typedAs(terminal), terminals[terminal].text];
      if (scanned === undefined) return false;
      if (fixed === null) return !typed || !!outcomes?.has(scanned) || (isWord && kind === scanned);
      return fold(fixed).startsWith(typed) && (isWord || fold(fixed) !== typed);
    };
    if (!terminals.some((_, terminal) => fits(terminal))) return;
    // Margins are measured at a token, so one must stand at the place.
    const probed = `${before}${indentation && !typed ? 'x ' : ''}${text.slice(offset)} `;
    for (const terminal of expectedAt(parse, probed, { caret: start }) ?? []) {
      const { text, label } = terminals[terminal];
      const isNew = (it: Completion): boolean => terminals[it.terminal].label !== label;
      if (fits(terminal) && completions.every(isNew)) completions.push({ terminal, text, start });
    }
  };

  for (const end of openEnds(scanner, before)) {
    offer(end);
    if (isInside(end, before)) return completions;
  }
  offer({ start: before.length, kind: UNDEFINED });
  return completions;
}

/** In a comment, a word or what is no token yet, no other token can begin. */
function isInside({ kind, isLast, outcomes }: OpenEnd, text: string): boolean {
  if (!outcomes || kind === UNDEFINED) return true;
  return isLast && kind !== SKIP ? endsInWord(text) : outcomes.has(SKIP);
}

function endsInWord(text: string): boolean {
  return /[\p{L}\p{M}\p{N}_]$/u.test(text.slice(-2));
}
