import { type SymbolId, UNDEFINED } from '../ids';
import type { ScanPoint } from './scan-point';
import {
  CODE_POINT_COUNT,
  DEAD,
  DIRECT_CODES,
  FIRST_ACTION,
  NO_MATCH,
  type ScannerTables,
  SKIP,
} from './scanner-tables';

const LONGEST_SKETCHED = 256;

export function classOf(tables: ScannerTables, codePoint: number): number {
  if (codePoint < DIRECT_CODES) return tables.directClasses[codePoint];
  const { rangeStarts } = tables;
  let low = 0;
  let high = rangeStarts.length;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (rangeStarts[middle] <= codePoint) low = middle;
    else high = middle;
  }
  return tables.rangeClasses[low];
}

/** The code points of a class (1 to `classCount`), in ascending order. */
export function* classMembers(tables: ScannerTables, characterClass: number): Generator<number> {
  const { rangeStarts, rangeClasses } = tables;
  for (let i = 0; i < rangeStarts.length; i++) {
    if (rangeClasses[i] !== characterClass) continue;
    const end = rangeStarts[i + 1] ?? CODE_POINT_COUNT;
    for (let codePoint = rangeStarts[i]; codePoint < end; codePoint++) yield codePoint;
  }
}

export function startState(tables: ScannerTables, { state, atLineStart }: ScanPoint): number {
  const { start, startOfLine } = tables.conditions[state.condition];
  return atLineStart ? startOfLine : start;
}

/** The next state; `DEAD` also where only rules that report an error could go on. */
export function stepDfa(tables: ScannerTables, state: number, codePoint: number): number {
  const next = tables.transitions[state + classOf(tables, codePoint)];
  return next < tables.firstDoomedState ? next : DEAD;
}

/** Whether the text that led to a state is a whole token, or something to skip. */
export function accepts(tables: ScannerTables, state: number): boolean {
  const outcome = tables.transitions[state];
  if (outcome > FIRST_ACTION) return outcome !== NO_MATCH;
  return outcomeOf(tables, state) !== UNDEFINED;
}

/** What the text that led to a state is: a terminal, `SKIP` or `NO_MATCH`. Of an action, the likeliest. */
export function outcomeOf({ transitions, actions }: ScannerTables, state: number): SymbolId {
  const outcome = transitions[state];
  return outcome > FIRST_ACTION ? outcome : actions[FIRST_ACTION - outcome].kind;
}

/**
 * The terminals of a short text, by the automaton of the first start condition alone. Where tokens are
 * the caller's, this is all that is used of the lexer, so that the C library need hold no more.
 */
export function sketch(tables: ScannerTables, text: string): string {
  let kinds = '';
  for (let start = 0, end; start < text.length; start = end) {
    let [kind, state, at] = [UNDEFINED, tables.conditions[0].start, start];
    end = start + 1;
    for (const character of text.slice(start, start + LONGEST_SKETCHED)) {
      if (!(state = stepDfa(tables, state, character.codePointAt(0) ?? 0))) break;
      at += character.length;
      if (tables.transitions[state]) [kind, end] = [outcomeOf(tables, state), at];
    }
    if (kind !== SKIP) kinds += `${Math.max(kind, UNDEFINED)},`;
  }
  return kinds;
}
