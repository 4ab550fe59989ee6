import { FIRST_TERMINAL, type SymbolId } from '../../runtime/ids';
import { actionOf, type LrTables } from '../../runtime/lr-tables';
import { classOf } from '../../runtime/scanner/dfa';
import { DEAD, NO_MATCH, type ScannerTables } from '../../runtime/scanner/scanner-tables';

/** Which characters can come straight after a token, in any program at all (section 5). */
export class TokenContext {
  private readonly outcomesByState = new Map<number, number[]>();
  private readonly followersByTerminal = new Map<SymbolId, Set<SymbolId>>();

  constructor(
    private readonly tables: LrTables,
    private readonly scanner: ScannerTables,
    private readonly checked: readonly SymbolId[],
  ) {}

  /** Whether a character is one to check. */
  checks(start: number, code: number): boolean {
    const { checked } = this;
    return checked.length === 0 || this.outcomes(start, code).some((it) => checked.includes(it));
  }

  /** `start` is the state in which the scanner reads the character. */
  canFollow(terminal: SymbolId, start: number, code: number): boolean {
    const followers = this.followers(terminal);
    // Blanks, comments and rules with actions may stand anywhere.
    return this.outcomes(start, code).some((outcome) => outcome < 0 || followers.has(outcome));
  }

  private followers(terminal: SymbolId): Set<SymbolId> {
    const known = this.followersByTerminal.get(terminal);
    if (known) return known;
    const { symbolCount, accessingSymbols } = this.tables;
    const followers = new Set<SymbolId>();
    accessingSymbols.forEach((symbol, state) => {
      for (let next = FIRST_TERMINAL; symbol === terminal && next < symbolCount; next++) {
        if (actionOf(this.tables, state, next) !== 0) followers.add(next);
      }
    });
    this.followersByTerminal.set(terminal, followers);
    return followers;
  }

  /** What a match that begins with a character can turn out to be. */
  private outcomes(start: number, code: number): number[] {
    const from = this.scanner.transitions[start + classOf(this.scanner, code)];
    const known = this.outcomesByState.get(from);
    if (known) return known;
    const { transitions, classCount } = this.scanner;
    const reached = new Set([from]);
    for (const state of reached) {
      for (let column = 1; column <= classCount; column++) reached.add(transitions[state + column]);
    }
    reached.delete(DEAD);
    const all = new Set([...reached].map((state) => transitions[state]));
    const outcomes = [...all].filter((outcome) => outcome !== NO_MATCH);
    this.outcomesByState.set(from, outcomes);
    return outcomes;
  }
}
