// The cheapest tokens that take a stack to acceptance: a shortest path in which each edge finishes
// one item of the top state. It is linear in the stack's depth, but for the queue.
import { END, type StateId, type SymbolId, type TokenId } from '../../../runtime/ids';
import { actionOf } from '../../../runtime/lr-tables';
import { NO_STACK, type Stack, type StackForest } from '../../../runtime/lr/stack-forest';
import { MinHeap } from '../../../runtime/min-heap';
import type { Exit, SearchConfig } from '../config';
import { type Charge, insertionOf, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { type Move, MoveKind, newMove } from './move';
import type { Scene } from '../scene';

/** A grammar's shortest phrase can be exponentially long. */
const MOST_STEPS_PER_EXIT = 2000;
/** The tokens left out are one mistake: after the first, only a few pay, and only a share. */
const MOST_CHARGED = 6;
const SHARE = 70;
/** The mark after a block's closing word was forgotten with it. */
const END_MARK_SHARE = 10;

/** The stack `base` with `state` on top. */
interface Place {
  base: Stack;
  state: StateId;
  cost: number;
  exit?: Exit;
  previous?: Place;
}

/** Finishes open phrases, innermost first, until `next` fits. For the end of input, that is all. */
export function completionMove(scene: Scene, from: Stack, next: TokenId): Move | undefined {
  const added = completionBefore(scene, from, next, false);
  if (added.length < (next === scene.run.endToken ? 1 : 2)) return undefined;
  const charges = added
    .slice(0, MOST_CHARGED)
    .map((terminal, index): Charge => [insertionOf(terminal), index > 0 ? SHARE : ONE]);
  if (added.length > 1) charges.push([Weight.completion, ONE]);
  return newMove(MoveKind.completion, next, next, added, charges);
}

/** Where the indentation says that a block ends, adds the word that closes it, as a whole statement. */
export function addBlockEnds(scene: Scene, earliest: TokenId, moves: Move[]): void {
  const { parse, nesting, layout, config, offers } = scene;
  if (!offers.hasWordBlocks) return;
  for (const site of [parse.position, ...nesting.suspects(earliest)]) {
    const { closer, indent } = nesting.openAt(site);
    const isDue = layout.startsLine(site) && layout.indent(site) <= indent;
    if (!isDue || config.roles[closer] !== 'keyword') continue;
    const charges: Charge[] = [
      [insertionOf(closer), ONE],
      [insertionOf(offers.endMark), END_MARK_SHARE],
    ];
    moves.push(newMove(MoveKind.completion, site, site, [closer, offers.endMark], charges));
  }
}

/** Empty if there is none. With `endsStatement` it does not stop before the end of a statement. */
export function completionBefore(
  { config, parse: { stacks }, run, offers }: Scene,
  from: Stack,
  next: TokenId,
  endsStatement: boolean,
): SymbolId[] {
  const completion = cheapestCompletion(config, stacks, from) ?? [];
  const role = config.roles[run.kindOf(next)];
  const isWord = role === 'word' || role === 'keyword';
  const isWritable = (terminal: SymbolId): boolean =>
    run.language.terminals[terminal].sample !== null;
  const fits = (stack: Stack): boolean =>
    stack !== NO_STACK && stacks.canAdvance(stack, run.kindOf(next));
  for (let length = 0, stack = from; stack !== NO_STACK;) {
    const isComplete = !endsStatement || config.roles[completion[length - 1]] === 'closer';
    const takesMark =
      endsStatement && isWritable(offers.endMark) && fits(stacks.advance(stack, offers.endMark));
    // Where a word may follow a whole statement at once, the mark is optional.
    if ((isComplete || (takesMark && isWord)) && fits(stack)) return completion.slice(0, length);
    if (takesMark) return [...completion.slice(0, length), offers.endMark];
    const terminal = completion.at(length++) ?? END;
    stack = isWritable(terminal) ? stacks.advance(stack, terminal) : NO_STACK;
  }
  return [];
}

/** The items know nothing of how conflicts were settled, so the result may not parse. */
function cheapestCompletion(
  config: SearchConfig,
  stacks: StackForest,
  stack: Stack,
): SymbolId[] | undefined {
  const accept = stacks.language.terminals.length;
  const queue = new MinHeap<Place>();
  const seen = new Set<number>();
  queue.push({ base: stacks.parent(stack), state: stacks.state(stack), cost: 0 }, 0);
  for (let place; (place = queue.pop());) {
    if (place.exit?.[0] === accept) return spellOut(config, accept, place);
    const key = place.base * config.exits.length + place.state;
    if (seen.has(key)) continue;
    seen.add(key);
    for (const exit of config.exits[place.state]) {
      const [left, pops, price] = exit;
      let { base } = place;
      for (let popped = 1; popped < pops; popped++) base = stacks.parent(base);
      const state = left === accept ? 0 : actionOf(config.tables, stacks.state(base), left);
      const cost = place.cost + price;
      queue.push({ base, state, cost, exit, previous: place }, cost);
    }
  }
  return undefined;
}

function spellOut(
  { cheapest }: SearchConfig,
  terminalCount: number,
  last: Place,
): SymbolId[] | undefined {
  const reversed: SymbolId[] = [];
  for (let place: Place | undefined = last; place?.exit; place = place.previous) {
    const pending = place.exit.slice(3);
    for (let steps = 0, symbol; (symbol = pending.pop()) !== undefined; steps++) {
      if (steps > MOST_STEPS_PER_EXIT) return undefined;
      if (symbol >= terminalCount) pending.push(...cheapest[symbol - terminalCount]);
      else if (symbol !== END) reversed.push(symbol);
    }
  }
  return reversed.reverse();
}
