// John Modry, "Syntactic Error Recovery for LR Parsers" (1976): parse on from the error in every way
// possible, then back a barrier up until an edit joins one of those parses to the real stack.
//
// Departures:
// - With no solution, or none within a dozen discarded tokens, it panics, as section 6.1 asks.
// - At a later error the first is corrected before the nested call, not after; and a nested call
//   looks no further than its own next error, which the parser meets in its turn.
// - Of earlier repairs, only the last can be changed, and only if it put in one token.
// - The end of input can be the offending token.
import type { TokenId } from '../../runtime/ids';
import type { Language } from '../../runtime/language';
import type { LrParse } from '../../runtime/lr/lr-parse';
import { lrStrategy } from '../../runtime/lr/lr-strategy';
import { wordedDetection } from '../../runtime/lr/worded-detection';
import { say } from '../../runtime/messages/say';
import * as says from '../sentences';
import type { Strategy } from '../../runtime/parser';
import type { Report, ReportFields } from '../../runtime/report';
import { skipUnknownText } from '../../runtime/scan-input';
import { withMargins } from '../../runtime/textless';
import { PanicMode } from '../panic/panic-mode';
import { Budget } from './budget';
import type { ForwardMoveConfig } from './config';
import { Solver, totalCost } from './solver';
import { SpecialTables } from './special-tables';
import { noteDistantEdits, noteTies, tell, type Told, traceOutcome } from './telling';
import { Trails } from './trail';

export function createStrategy(config: ForwardMoveConfig, language: Language): Strategy {
  let special: SpecialTables | undefined;
  return lrStrategy(
    config.tables,
    withMargins(language, {
      lexical: skipUnknownText,
      start(parse) {
        special ??= new SpecialTables(config.tables, language);
        const recovery = new ForwardMove(parse, config, special);
        return () => recovery.recover();
      },
    }),
  );
}

class ForwardMove {
  private readonly budget: Budget;
  private readonly panic: PanicMode;
  /** The last repair, if all that it did was to put in one token. */
  private insertion?: { token: TokenId; report: Report };

  constructor(
    private readonly parse: LrParse,
    private readonly config: ForwardMoveConfig,
    private readonly special: SpecialTables,
  ) {
    this.budget = new Budget(parse.run.endToken);
    this.panic = new PanicMode(parse, config.syncTokens);
  }

  recover(): boolean {
    const { parse, config, special, budget } = this;
    const detection = wordedDetection(parse);
    for (const place of [detection, ...(detection.trace?.stack ?? [])]) {
      place.state &&= config.shownStates[place.state];
    }
    const mark = parse.stacks.mark();
    budget.startError();
    special.trim();
    // Semantic actions that have run cannot be taken back.
    const mayUndo = !!this.insertion && !parse.run.options.classifier?.needsTree;
    const trails = new Trails(parse, mayUndo);
    const solver = new Solver(config, special, parse, trails, budget);
    const outcome = solver.solve(trails.current, parse.position);
    const solutions = tell(parse, trails, outcome.solutions);
    detection.trace?.attempts.push(...traceOutcome(parse, trails, outcome, solutions));
    parse.stacks.release(mark);
    if (solutions.length > 0) return this.apply(detection, solutions);
    this.insertion = undefined;
    return this.panic.recover(parse.run.report({ ...detection, method: 'panic' }));
  }

  private apply(detection: Omit<ReportFields, 'method'>, [best, ...others]: Told[]): true {
    const { parse, insertion } = this;
    const { run } = parse;
    const ties = others.filter(({ solution }) => totalCost(solution) === totalCost(best.solution));
    const notes = [...noteDistantEdits(parse, best), ...noteTies(parse, ties)];
    if (insertion && best.splice.back > parse.reach) {
      insertion.report.edits = [];
      delete insertion.report.alternatives;
      const message = say(run, says.repairChanged());
      notes.unshift({ offset: run.tokens.starts[insertion.token], severity: 'note', message });
    }
    const edits = parse.repair(best.splice);
    const report = run.report({
      ...detection,
      method: 'correction',
      repaired: true,
      message: best.message,
      edits,
      notes,
      alternatives: ties.map(({ message, edits }) => ({ title: message, edits })),
    });
    const [{ added, removed }, second] = best.changes;
    const isSimple = !second && added.length === 1 && removed.length <= 1;
    this.insertion = isSimple ? { token: added[0], report } : undefined;
    return true;
  }
}
