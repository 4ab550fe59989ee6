// The one notion of a match between repaired tokens and intended ones, for grades, for the repair
// that was meant, and for tuning.
import { FIRST_TERMINAL, type SymbolId } from '../../runtime/ids';
import type { Language } from '../../runtime/language';
import { comparable, numbered, type Tokens } from './compare-tokens';
import { countErrors } from './count-errors';
import { isLineBreak } from './line-breaks';

/** The texts of the tokens that a repair took out and did not put back. */
export type Lost = ReadonlySet<string | null>;

export function lostBetween(before: Tokens, after: Tokens): Lost {
  const counts = new Map<string | null, number>();
  for (const text of before.texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  for (const text of after.texts) counts.set(text, (counts.get(text) ?? 0) - 1);
  return new Set([...counts].filter(([, count]) => count > 0).map(([text]) => text));
}

/**
 * No repair can guess a name or a literal that the author added, so a made-up token stands for any.
 * It does not stand for one that the program had, and that the repair itself threw away.
 */
function canBeMadeUp({ terminals, texts }: Tokens, token: number, lost: Lost): boolean {
  return terminals[token] >= FIRST_TERMINAL && texts[token] !== '' && !lost.has(texts[token]);
}

function matches(
  terminal: SymbolId,
  text: string | null,
  intended: Tokens,
  token: number,
  lost: Lost,
): boolean {
  if (text === null) return canBeMadeUp(intended, token, lost);
  return terminal === intended.terminals[token] && text === intended.texts[token];
}

/** Whether `repaired`, made from `program`, is the intended program. */
export function isIntended(program: Tokens, repaired: Tokens, intended: Tokens): boolean {
  const { terminals, texts } = repaired;
  if (terminals.length !== intended.terminals.length) return false;
  const lost = texts.includes(null) ? lostBetween(program, repaired) : new Set<string>();
  return terminals.every((terminal, token) =>
    matches(terminal, texts[token], intended, token, lost),
  );
}

/** How many edits of tokens `repaired`, made from `program`, is from the intended program. */
export function editsToGo(program: Tokens, repaired: Tokens, intended: Tokens): number {
  const lost = lostBetween(program, repaired);
  const [a, b] = numbered(repaired, intended);
  const madeUp = new Set(a.filter((_, token) => repaired.texts[token] === null));
  const open = new Set(b.filter((_, token) => canBeMadeUp(intended, token, lost)));
  return countErrors(a, b, (x, y) => x === y || (madeUp.has(x) && open.has(y))).edits;
}

/** Matches tokens as a parser takes them, for a caller that needs to know how far they agree. */
export class Follower {
  /** How many of the intended tokens have been matched. */
  agreed = 0;
  private isAtLineStart = true;

  constructor(
    private readonly language: Language,
    private readonly intended: Tokens,
    private readonly lost: Lost,
  ) {}

  get isAtEnd(): boolean {
    return this.agreed === this.intended.terminals.length;
  }

  /** `text` is null for a made-up token. */
  takes(terminal: SymbolId, text: string | null): boolean {
    const { language, intended, lost } = this;
    const isBreak = isLineBreak(language, terminal, text);
    if (isBreak && (this.isAtLineStart || this.isAtEnd)) return true;
    const compared = comparable(language, terminal, text);
    if (this.isAtEnd || !matches(terminal, compared, intended, this.agreed, lost)) return false;
    this.isAtLineStart = isBreak;
    this.agreed++;
    return true;
  }
}
