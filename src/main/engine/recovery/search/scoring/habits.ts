// A habit is an edit in its setting, such as inserting "*" after a number. A profile can make the
// habits of its programs' authors cheaper, and others dearer.
import type { SymbolId } from '../../../runtime/ids';
import type { Move } from '../moves/move';
import type { Scene } from '../scene';
import { hashOfWord, LINE_BREAK } from './passage';
import { type Bill, type Key, ONE } from './prices';

export const LONGEST_HABIT = 2;

export interface Habit {
  removed: readonly SymbolId[];
  added: readonly SymbolId[];
  /** The symbol that the edit must follow, or precede. It may follow a name, given by its hash. */
  after?: SymbolId;
  before?: SymbolId;
}

export function habitItem({ removed, added, after, before }: Habit): Key {
  return keyOf(`${removed} ${added}`, after, before);
}

function keyOf(edit: string, after?: number, before?: number): Key {
  return `habit ${edit} ${after ?? ''} ${before ?? ''}`;
}

export function chargeHabits(bill: Bill, { run, layout, prices, config }: Scene, move: Move): void {
  const { start, end, added } = move;
  if (!prices.hasHabits && !bill.lines) return;
  if (move.characters || Math.max(end - start, added.length) > LONGEST_HABIT) return;
  const removed = [run.kindOf(start), run.kindOf(start + 1)].slice(0, end - start);
  const edit = `${removed} ${added}`;
  const previous = start > 0 ? run.kindOf(start - 1) : LINE_BREAK;
  const keys = [
    keyOf(edit),
    keyOf(edit, previous),
    keyOf(edit, undefined, layout.startsLine(end) ? LINE_BREAK : run.kindOf(end)),
  ];
  if (config.roles[previous] === 'word') keys.push(keyOf(edit, hashOfWord(run.labelOf(start - 1))));
  for (const name of keys) {
    const item = prices.find(name);
    // One that has no price yet is listed, for the tuner to give it one.
    if (item === undefined) bill.lines?.push([name, ONE]);
    else bill.add(item);
  }
}
