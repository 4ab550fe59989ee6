// The routine of the entries that the writer has given none: insert, delete or replace one token.
import { END, type SymbolId } from '../../runtime/ids';
import type { LrParse } from '../../runtime/lr/lr-parse';
import { NO_STACK, type Stack } from '../../runtime/lr/stack-forest';
import { isUnwritable } from '../../runtime/textless';

/** How many input tokens from the error on are parsed to judge an edit. */
const WINDOW = 6;
/** An edit must let this many of them through. */
const LEAST_PARSED = 2;

export interface TokenEdit {
  inserted: SymbolId[];
  deleted: number;
}

/** The edits that let the parse get on, furthest first, then as `terminals` are ordered. */
export function oneTokenEdits(
  parse: LrParse,
  terminals: readonly SymbolId[],
): (TokenEdit & { reach: number })[] {
  const edits: TokenEdit[] = terminals.map((terminal) => ({ inserted: [terminal], deleted: 0 }));
  if (parse.position < parse.run.endToken) {
    edits.push({ inserted: [], deleted: 1 });
    for (const terminal of terminals) edits.push({ inserted: [terminal], deleted: 1 });
  }
  const mark = parse.stacks.mark();
  const judged = edits
    .filter(({ deleted }) => !isUnwritable(parse.run, parse.position, parse.position + deleted))
    .map((edit) => ({ ...edit, reach: reachOf(parse, edit) }));
  parse.stacks.release(mark);
  return judged
    .filter(({ reach, deleted }) => reach - deleted >= LEAST_PARSED)
    .sort((a, b) => b.reach - a.reach);
}

/** The stack after some terminals, or `NO_STACK`. */
export function stackAfter({ stacks, stack }: LrParse, terminals: readonly SymbolId[]): Stack {
  return terminals.reduce(
    (before: Stack, terminal) => (before === NO_STACK ? before : stacks.advance(before, terminal)),
    stack,
  );
}

function reachOf(parse: LrParse, { inserted, deleted }: TokenEdit): number {
  let stack = stackAfter(parse, inserted);
  for (let ahead = deleted; ahead < WINDOW; ahead++) {
    const terminal = parse.run.kindOf(parse.peek(ahead));
    stack = parse.stacks.advance(stack, terminal);
    if (stack === NO_STACK) return ahead;
    if (terminal === END) break;
  }
  return WINDOW;
}
