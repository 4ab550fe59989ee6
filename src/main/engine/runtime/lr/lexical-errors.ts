import { UNDEFINED } from '../ids';
import type { LrParse } from './lr-parse';

/** The scanner ran ahead, so only now is it known what the parser expected at its errors. */
export function addExpectations(parse: LrParse): void {
  const { consumed, tokens } = parse.run;
  let before = 0;
  for (const report of parse.reader.errors) {
    const precedes = (token: number): boolean =>
      tokens.ends[token] <= report.start && parse.run.corrections.get(token) !== report;
    while (before < consumed.length && precedes(consumed[before])) before++;
    const { start, end } = report;
    const stack = parse.stackBefore(consumed.length - before);
    report.expected = parse.stacks.expected(stack);
    Object.assign(
      report,
      parse.run.catalogue?.find(parse, stack, { start, end, kind: UNDEFINED, before }),
    );
  }
}
