import type { StateId } from '../../runtime/ids';
import type { Stack, StackForest } from '../../runtime/lr/stack-forest';

/**
 * The innermost phrase that is unfinished, and how far it has got: the state in which the expected
 * terminal that finishes the most is shifted. The top state would tell only of the last token.
 */
export function placeOf(stacks: StackForest, stack: Stack): StateId {
  const mark = stacks.mark();
  let best = { depth: Infinity, reductions: 0, state: stacks.state(stack) };
  for (const terminal of stacks.expected(stack)) {
    const chain = stacks.reducing(stack, terminal);
    const depth = Math.min(...chain.map((it) => stacks.depth(it)));
    if ((depth - best.depth || best.reductions - chain.length) < 0)
      best = { depth, reductions: chain.length, state: stacks.state(chain[chain.length - 1]) };
    stacks.release(mark);
  }
  return best.state;
}
