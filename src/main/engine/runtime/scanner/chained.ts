// The automaton of one start condition, with each match's end led on into the next match. A loop over
// it has no branch that depends on where tokens end, and mispredicting those is most of a scanner's time.
import { DEAD, type ScannerTables, SKIP } from './scanner-tables';
import { BYTE_COUNT, BYTES, classOfByte, STOP } from './text-bytes';

export const MOST_TOKENS = 4096;
/** The tokens that `runChain` finds. An engine checks an array on each use, unless that is a constant. */
export const LAST_STATES = new Int32Array(MOST_TOKENS);
export const STARTS = new Int32Array(MOST_TOKENS + 1);
export const ENDS = new Int32Array(MOST_TOKENS);

const known = new WeakMap<ScannerTables, Int32Array[]>();

/**
 * The transition from a state on a byte is `chain[state + chain[byte]]`: four times the next state, plus 2 if a
 * match ends before the byte, plus 1 if that is a token. It is dead where the match backs up or has an action, or `^` decides what follows.
 */
export function chainOf(tables: ScannerTables, condition: number): Int32Array {
  let chains = known.get(tables);
  if (!chains) known.set(tables, (chains = []));
  return (chains[condition] ??= buildChain(tables, condition));
}

function buildChain(tables: ScannerTables, condition: number): Int32Array {
  const { transitions, classCount, directClasses } = tables;
  const { start, startOfLine } = tables.conditions[condition];
  const chain = new Int32Array(BYTE_COUNT + 2 * transitions.length);
  const afterBreaks = new Set<number>();
  for (let byte = 0; byte < BYTE_COUNT; byte++)
    chain[byte] = BYTE_COUNT + classOfByte(tables, byte);
  // From any state, this leads into the half that stays dead.
  chain[STOP] = BYTE_COUNT + transitions.length;
  for (let state = 0; state < transitions.length; state += classCount + 1) {
    for (const code of [10, 13]) afterBreaks.add(transitions[state + directClasses[code]]);
  }
  for (let state = 0; state < transitions.length; state += classCount + 1) {
    const ending = transitions[state] > 0 ? 3 : transitions[state] === SKIP ? 2 : 0;
    const other = afterBreaks.has(state) ? startOfLine : start;
    chain[BYTE_COUNT + state] = 4 * state;
    for (let column = 1; column <= classCount; column++) {
      const first = transitions[start + column];
      const restarts = ending > 0 && first !== DEAD && first === transitions[other + column];
      chain[BYTE_COUNT + state + column] =
        4 * transitions[state + column] || (restarts ? 4 * first + ending : DEAD);
    }
  }
  return chain;
}

/**
 * Finds at most `most` tokens from an offset on, and returns their number. `BYTES` holds the text from
 * `first` on. The next of `STARTS` is then where the scan is to go on.
 * `| 0` spares the checks for overflow.
 */
export function runChain(
  chain: Int32Array,
  from: number,
  offset: number,
  first: number,
  most: number,
): number {
  let state = from | 0;
  let start = offset | 0;
  const base = first | 0;
  let count = 0;
  for (let at = start; count < most; at = (at + 1) | 0) {
    const next = chain[(state + chain[BYTES[(at - base) | 0]]) | 0];
    if (next === 0) break;
    // Each byte writes a token, which stays only if it ends there. The stores come after the loads,
    // since a processor may hold those back until it knows where a store goes.
    LAST_STATES[count] = state;
    STARTS[count] = start;
    ENDS[count] = at;
    count = (count + (next & 1)) | 0;
    start ^= (start ^ at) & ((next << 30) >> 31);
    state = next >> 2;
  }
  STARTS[count] = start;
  return count;
}
