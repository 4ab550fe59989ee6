import { classOf } from './dfa';
import type { RuleRunner } from './rule-runner';
import { DEAD, NO_MATCH, type ScanCut } from './scanner-tables';

/** Where a match ends once `yyless` or its trailing context has given some of it back. */
export function shorten(runner: RuleRunner, cut: ScanCut, start: number, end: number): number {
  let offset = start;
  if ('keep' in cut) {
    for (let n = cut.keep; n > 0 && offset < end; n--) offset = runner.after(offset);
  } else if ('drop' in cut) {
    offset = end;
    for (let n = cut.drop; n > 0 && offset > start; n--) {
      offset -= offset - 2 >= start && runner.after(offset - 2) === offset ? 2 : 1;
    }
  } else {
    const { transitions } = runner.tables;
    for (let at = start, state = cut.head; at < end && state !== DEAD;) {
      state = transitions[state + classOf(runner.tables, runner.text.codePointAt(at) as number)];
      at = runner.after(at);
      if (transitions[state] !== NO_MATCH) offset = at;
    }
  }
  return Math.min(offset, end);
}
