// How the methods that skip and pop tell what they did.
import type { SymbolId, TokenId } from '../../runtime/ids';
import { symbolLabel } from '../../runtime/language';
import type { LrParse } from '../../runtime/lr/lr-parse';
import type { Stack } from '../../runtime/lr/stack-forest';
import { type Fact, verbatim } from '../../runtime/messages/fact';
import { say } from '../../runtime/messages/say';
import * as common from '../../runtime/messages/sentences';
import * as says from '../sentences';
import type { Report } from '../../runtime/report';
import { describeToken, quote } from '../../runtime/wording';
import { count } from '../../text/count';

const MOST_POPPED_SHOWN = 8;

export interface Resumption {
  /** The first token that is not skipped. */
  token: TokenId;
  /** What is left of the stack. */
  stack: Stack;
  /** What the popped and skipped text then stands for. */
  symbol?: SymbolId;
}

/** Adds a step to the last attempt of the report's trace, if it has one. */
export function traceStep(report: Report, text: string, reason: string): void {
  report.trace?.attempts.at(-1)?.candidates.push({ text, verdict: 'step', reason });
}

/** Skips and pops. The reasons are for the trace. */
export function resume(
  parse: LrParse,
  report: Report,
  { token, stack, symbol }: Resumption,
  reasons: { skip: string; pop: string },
): void {
  if (report.trace && token > parse.position) {
    traceStep(report, `skip ${describeSkipped(parse, token)}`, reasons.skip);
  }
  if (report.trace && stack !== parse.stack) {
    traceStep(report, `pop ${describePopped(parse, stack)}`, reasons.pop);
  }
  parse.skipTo(token);
  if (stack !== parse.stack || symbol !== undefined) parse.popTo(stack, symbol);
  parse.settle();
}

/** Says that parsing goes on at `token`. */
export function noteResumption({ run }: LrParse, report: Report, token: TokenId): void {
  const message = say(run, common.resumes(verbatim(describeToken(run, token))));
  report.notes.push({ offset: run.rangeOf(token).start, severity: 'note', message });
}

/** Says why the parse ends. Returns what a `Recover` does to give up. */
export function giveUp({ run }: LrParse, report: Report, reason: Fact): false {
  report.notes.push({
    offset: report.start,
    severity: 'note',
    message: say(run, says.stops(reason)),
  });
  traceStep(report, 'stop', say(run, reason));
  return false;
}

function describeSkipped({ run, position }: LrParse, end: TokenId): string {
  const text = quote(run.text.slice(run.tokens.starts[position], run.tokens.ends[end - 1]));
  return end - position === 1 ? text : `${text} (${count(end - position, 'token')})`;
}

function describePopped({ stacks, stack: top, run }: LrParse, bottom: Stack): string {
  const labels: string[] = [];
  let stack = top;
  for (; stack !== bottom && labels.length < MOST_POPPED_SHOWN; stack = stacks.parent(stack)) {
    labels.unshift(symbolLabel(run.language, stacks.tables.accessingSymbols[stacks.state(stack)]));
  }
  return (stack === bottom ? '' : '… ') + labels.join(' ');
}
