// What the end of a text has cut short: the tokens and comments that more characters could continue.
import { END, type SymbolId, UNDEFINED } from '../ids';
import { DEAD, FIRST_ACTION, type ScannerTables } from '../scanner/scanner-tables';
import { watchMatches } from './watch-matches';

/** Each costs a parse, and a text of nothing but openers has one for every character. */
const MOST_ENDS = 3;

export interface OpenEnd {
  start: number;
  /** What the scanner made of it: a terminal, `SKIP` or `$undefined`. */
  kind: SymbolId;
  /** Whether that reaches to the end of the text. */
  isLast: boolean;
  /** What more characters could make of it. Absent where start conditions or C decide that. */
  outcomes?: Set<SymbolId>;
}

/** The longest first. There are several if the scanner backs up, as over an unclosed `(*`. */
export function openEnds(tables: ScannerTables, text: string): OpenEnd[] {
  const found: OpenEnd[] = [];
  let passed = -1;
  watchMatches(tables, text, (from, match, kind, to) => {
    const isLast = to.offset === text.length;
    const isCut = isLast || match.offender === text.length;
    if (!isCut || from.offset <= passed || kind === END || from.offset === text.length) return;
    passed = from.offset;
    const { offset: start } = to.opened ?? from.opened ?? from;
    // A string or comment of several rules is open, or C has read on by itself.
    if ((isLast && to.opened) || (isLast && match.end < to.offset && kind <= UNDEFINED)) {
      found.push({ start, kind: to.opened ? UNDEFINED : kind, isLast });
    } else if (found.length < MOST_ENDS || isLast) {
      const outcomes = outcomesAfter(
        tables,
        match.offender < text.length ? DEAD : match.offenderState,
      );
      found.push({ start, kind, isLast, outcomes });
    }
  });
  return found.filter(({ start }) => text.slice(start).trim());
}

function outcomesAfter(tables: ScannerTables, from: number): Set<SymbolId> {
  const { transitions, classCount, actions } = tables;
  const outcomes = new Set<SymbolId>();
  const states = new Set([from]);
  for (const state of states) {
    for (const next of transitions.subarray(state + 1, state + 1 + classCount)) {
      const outcome = transitions[next];
      states.add(next);
      outcomes.add((actions[FIRST_ACTION - outcome]?.kind ?? outcome) || UNDEFINED);
    }
  }
  outcomes.delete(UNDEFINED);
  return outcomes;
}
