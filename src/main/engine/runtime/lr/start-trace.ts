import { symbolLabel } from '../language';
import { type Trace, TRACE_STACK_DEPTH } from '../trace';
import { traceWindow } from '../trace-window';
import type { LrParse } from './lr-parse';
import { INITIAL_STACK } from './stack-forest';

/** The stack and the tokens at an error, for a strategy to add what it tries. */
export function startTrace(parse: LrParse): Trace {
  const { stacks, run } = parse;
  const entries: Trace['stack'] = [];
  let stack = parse.stack;
  for (; stack !== INITIAL_STACK && entries.length < TRACE_STACK_DEPTH;) {
    const state = stacks.state(stack);
    const label = symbolLabel(run.language, stacks.tables.accessingSymbols[state]);
    entries.unshift({ label, state });
    stack = stacks.parent(stack);
  }
  const window = traceWindow(run, parse.position);
  return { stack: entries, stackHidden: stacks.depth(stack), window, attempts: [] };
}

/** For a way out that has no candidates. */
export function addAttempt(
  { trace }: { trace?: Trace },
  title: string,
  detail: () => string,
): void {
  trace?.attempts.push({ title, detail: detail(), candidates: [] });
}
