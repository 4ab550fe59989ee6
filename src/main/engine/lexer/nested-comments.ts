import type { Reading } from './action-reader';
import { addTo } from './add-to';
import type { CToken } from '../c/tokens';

/**
 * Reads the usual idiom for comments that nest, in which one rule counts a variable up and another
 * counts it down and leaves the start condition at zero. The stack of conditions does the counting.
 * Returns the rules that leave.
 */
export function stackNestedComments(readings: Reading[]): Reading[] {
  const inner = readings.filter(({ shape }) => shape.isInner);
  const nestersByCounter = new Map<string, Reading[]>();
  for (const reading of inner) {
    const { conditions, meaning } = reading;
    const stays = meaning.moves.every(
      (move) => typeof move === 'object' && conditions.includes(move.begin),
    );
    for (const counter of stays ? countedBy(reading.code, '+') : []) {
      addTo(nestersByCounter, counter, reading);
    }
  }
  return inner.filter(({ code, conditions, meaning }) => {
    if (!meaning.mayStay || meaning.moves.length !== 1) return false;
    const nesters = countedBy(code, '-')
      .flatMap((counter) => nestersByCounter.get(counter) ?? [])
      .filter((nester) => nester.conditions.includes(conditions[0]));
    if (nesters.length === 0) return false;
    for (const nester of nesters) nester.meaning.moves = ['push'];
    Object.assign(meaning, { unnests: true, mayStay: false, tokenDoubts: [], isComputed: false });
    return true;
  });
}

/** The names next to `++` and `+=`, or to `--` and `-=`. */
function countedBy(code: CToken[], sign: '+' | '-'): string[] {
  const tokens = code.filter(({ text }) => text !== '(' && text !== ')');
  return tokens.flatMap(({ text }, i) => {
    if (text !== sign + sign && text !== `${sign}=`) return [];
    let last = i + 1;
    while (/^(\.|->)$/.test(tokens[last + 1]?.text)) last += 2;
    const names = [tokens[i - 1], tokens[last]].filter((token) => token?.type === 'name');
    return names.map((name) => name.text).filter((name) => !/^(if|else)$/.test(name));
  });
}
