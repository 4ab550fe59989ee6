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
 * match ends before the byte, plus 1 if that is a token. It is dead where the match backs up or has an action.
 *
 * Where some rule has `^`, each state has a twin, which a line break leads to. So the chain has three equal parts: for most
 * bytes, for line breaks, and a dead one for `STOP`.
 */
export function chainOf(tables: ScannerTables, condition: number): Int32Array {
  let chains = known.get(tables);
  if (!chains) known.set(tables, (chains = []));
  return (chains[condition] ??= buildChain(tables, condition));
}

/** Where the outcome of each state is: in the part for line breaks, which have no use for column 0. */
export function outcomesIn(chain: Int32Array): number {
  return BYTE_COUNT + (((chain.length - BYTE_COUNT) / 3) | 0);
}

function buildChain(tables: ScannerTables, condition: number): Int32Array {
  const { transitions, classCount } = tables;
  const { start, startOfLine } = tables.conditions[condition];
  const twins = start === startOfLine ? 0 : transitions.length;
  const part = transitions.length + twins;
  const chain = new Int32Array(BYTE_COUNT + 3 * part);
  for (let byte = 0; byte < BYTE_COUNT; byte++) {
    const isBreak = byte === 10 || (byte === 13 && tables.foldsLineEnds);
    chain[byte] = BYTE_COUNT + classOfByte(tables, byte) + (twins && isBreak ? part : 0);
  }
  chain[STOP] = BYTE_COUNT + 2 * part;
  for (let row = 0; row < part; row += classCount + 1) {
    const state = row % transitions.length;
    const ending = transitions[state] > 0 ? 3 : transitions[state] === SKIP ? 2 : 0;
    const restart = row === state ? start : startOfLine;
    chain[BYTE_COUNT + row] = 4 * row;
    chain[BYTE_COUNT + part + row] = transitions[state];
    for (let column = 1; column <= classCount; column++) {
      const first = ending > 0 ? transitions[restart + column] : DEAD;
      const next = 4 * transitions[state + column] || (first && 4 * first + ending);
      chain[BYTE_COUNT + row + column] = next;
      chain[BYTE_COUNT + part + row + column] = next && next + 4 * twins;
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
