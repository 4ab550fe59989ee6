import { scanProgram } from '../../command/program-tokens';
import type { CaseSource } from '../../compile/sources';
import { FIRST_TERMINAL, type SymbolId } from '../../runtime/ids';
import type { Language } from '../../runtime/language';
import { scanText } from '../../runtime/scanner/scanner';
import type { TokenList } from '../../runtime/token-list';
import { editsBetween } from '../grading/compare-tokens';

/** By terminal: how often the writers of the cases used it, left it out, or had it too many. */
export type TerminalHabits = Record<'used' | 'missing' | 'extra', Map<SymbolId, number>>;

export function terminalHabits(language: Language, cases: readonly CaseSource[]): TerminalHabits {
  const habits: TerminalHabits = { used: new Map(), missing: new Map(), extra: new Map() };
  const tally = (counts: Map<SymbolId, number>, { kinds, count }: TokenList): void => {
    for (const terminal of new Set(kinds.subarray(0, count))) {
      if (terminal >= FIRST_TERMINAL) counts.set(terminal, (counts.get(terminal) ?? 0) + 1);
    }
  };
  for (const { program, intended = program } of cases) {
    tally(habits.used, scanProgram(language, intended));
    for (const { start, end, insert } of editsBetween(language, program, intended)) {
      // These are no programs, so a lexer command is not asked about them.
      tally(habits.missing, scanText(language.scanner, insert));
      tally(habits.extra, scanText(language.scanner, program.slice(start, end)));
    }
  }
  return habits;
}

/** Most frequent first. */
export function commonest(counts: Map<SymbolId, number>, most: number): SymbolId[] {
  const ranked = [...counts].sort(([a, first], [b, second]) => second - first || a - b);
  return ranked.slice(0, most).map(([terminal]) => terminal);
}
