// Panic mode on nonterminals: pop to a state with a goto on a chosen one, take it, and discard
// input until a token can follow. "Can follow" means that it can then be shifted, not that it is in
// the FOLLOW set, so that the parse always gets on.
import type { SymbolId } from '../runtime/ids';
import { symbolLabel } from '../runtime/language';
import type { LrParse } from '../runtime/lr/lr-parse';
import { lrStrategy, type Recover } from '../runtime/lr/lr-strategy';
import { NO_STACK, type Stack } from '../runtime/lr/stack-forest';
import { wordedDetection } from '../runtime/lr/worded-detection';
import type { LrTables } from '../runtime/lr-tables';
import { verbatim } from '../runtime/messages/fact';
import { joined } from '../runtime/messages/lists';
import * as common from '../runtime/messages/sentences';
import * as says from './sentences';
import type { Strategy } from '../runtime/parser';
import { skipUnknownText } from '../runtime/scan-input';
import { describeToken } from '../runtime/wording';
import { giveUp, noteResumption, resume, traceStep } from './panic/resume';
import { StackSearch } from './panic/stack-search';

export interface GotoPanicConfig {
  tables: LrTables;
  /** Where a state has a goto on several, and a token can follow several, the first wins. */
  nonterminals: SymbolId[];
}

export function createStrategy(config: GotoPanicConfig): Strategy {
  return lrStrategy(config.tables, {
    lexical: skipUnknownText,
    start: (parse) => startRecovery(parse, config),
  });
}

function startRecovery(parse: LrParse, { nonterminals }: GotoPanicConfig): Recover {
  const { run, stacks } = parse;
  const label = (symbol: SymbolId): string => symbolLabel(run.language, symbol);
  const gotosOf = (stack: Stack): SymbolId[] =>
    nonterminals.filter((symbol) => stacks.takes(stack, symbol));
  const search = new StackSearch(stacks, (stack) => gotosOf(stack).length > 0);

  return () => {
    const report = run.report({ ...wordedDetection(parse), method: 'goto-panic' });
    report.trace?.attempts.push({
      title: 'Panic mode on a nonterminal',
      detail:
        'Pops to where a chosen nonterminal can begin, then skips until a token can follow it.',
      candidates: [],
    });
    const stack = search.from(parse.stack);
    if (stack === NO_STACK) return giveUp(parse, report, says.noNonterminal());
    const symbols = gotosOf(stack);
    const targets = symbols.map((symbol) => stacks.goTo(stack, symbol));
    for (let token = parse.position; token <= run.endToken; token++) {
      const index = targets.findIndex((target) => stacks.canAdvance(target, run.kindOf(token)));
      if (index < 0) continue;
      const symbol = symbols[index];
      const reasons = {
        skip: `until ${describeToken(run, token)}, which can follow ${label(symbol)}`,
        pop: `to state ${stacks.state(stack)}, which has a goto on ${label(symbol)}`,
      };
      resume(parse, report, { token, stack, symbol }, reasons);
      traceStep(report, `push ${label(symbol)}`, `state ${stacks.state(targets[index])}`);
      noteResumption(parse, report, token);
      return true;
    }
    const phrases = joined(symbols.map(label).map(verbatim), common.or);
    return giveUp(parse, report, says.noFollower(phrases));
  };
}
