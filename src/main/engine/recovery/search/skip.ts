// The last resort: give up some input and some unfinished phrases, as few as let the parse go on.
import type { TokenId } from '../../runtime/ids';
import type { LrParse } from '../../runtime/lr/lr-parse';
import { NO_STACK, type Stack } from '../../runtime/lr/stack-forest';

const MOST_POPS = 16;
const TOKENS_TO_RESUME = 3;

/** Absent if the parse cannot go on before the end of the input. */
export function findResumption(parse: LrParse): { stack: Stack; resume: TokenId } | undefined {
  const { stacks, run } = parse;
  const goesOn = (from: Stack, resume: TokenId): boolean => {
    const mark = stacks.mark();
    const last = Math.min(resume + TOKENS_TO_RESUME - 1, run.endToken);
    let stack = from;
    for (let token = resume; token <= last && stack !== NO_STACK; token++) {
      stack = stacks.advance(stack, run.kindOf(token));
    }
    stacks.release(mark);
    return stack !== NO_STACK;
  };
  for (let resume = parse.position; resume <= run.endToken; resume++) {
    parse.reader.lookAhead(resume);
    let { stack } = parse;
    for (let pops = 0; pops <= MOST_POPS && stack !== NO_STACK; pops++) {
      if (goesOn(stack, resume)) return { stack, resume };
      stack = stacks.parent(stack);
    }
  }
  return undefined;
}
