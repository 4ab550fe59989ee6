// The last resort: give up some input and some unfinished phrases, as few as let the parse go on.
import type { TokenId } from '../../runtime/ids';
import { NO_STACK, type Stack } from '../../runtime/lr/stack-forest';
import type { Scene } from './scene';

const MOST_POPS = 16;
/** How many tokens must parse after a skip: any, and one over junk. */
const TOKENS_TO_RESUME = { plain: 3, junk: 8 };
/** Places to resume at after junk are compared up to the next line, but only this many, and this far. */
const COMPARED = { places: 32, tokens: 200 };

interface Resumption {
  stack: Stack;
  resume: TokenId;
}

/**
 * Absent if the parse cannot go on before the end of the input. If the text up to the offset
 * `junkEnd` is junk, more may follow, whose last tokens may well parse: then the best place wins.
 */
export function findResumption({ parse, layout }: Scene, junkEnd?: number): Resumption | undefined {
  const { stacks, run, reader } = parse;
  const reach = (from: Stack, resume: TokenId, limit: TokenId): TokenId => {
    const mark = stacks.mark();
    let token = resume;
    for (let stack = from; token < limit; token++) {
      stack = stacks.advance(stack, run.kindOf(token));
      if (stack === NO_STACK) break;
      if (token === run.endToken) token = limit - 1;
    }
    stacks.release(mark);
    return token;
  };
  let best: Resumption | undefined;
  let [furthest, limit, last] = [0, 0, Infinity];
  for (let resume = parse.position; resume <= Math.min(last, run.endToken); resume++) {
    reader.lookAhead(resume);
    if (run.tokens.starts[resume] < (junkEnd ?? 0) && resume < run.endToken) continue;
    const needed = resume + TOKENS_TO_RESUME[junkEnd === undefined ? 'plain' : 'junk'];
    if (!best) limit = junkEnd === undefined ? needed : resume + COMPARED.tokens;
    // Of equals, the start of a line is better.
    if (resume === last) furthest--;
    let { stack } = parse;
    for (let pops = 0; pops <= MOST_POPS && stack !== NO_STACK && furthest < limit; pops++) {
      const reached = reach(stack, resume, limit);
      if (reached >= needed && reached > furthest) [best, furthest] = [{ stack, resume }, reached];
      stack = stacks.parent(stack);
    }
    if (!best || last < Infinity) continue;
    layout.catchUp();
    const isFinal = junkEnd === undefined || layout.startsLine(resume);
    last = isFinal ? resume : layout.nextLine(resume, COMPARED.places);
  }
  return best;
}
