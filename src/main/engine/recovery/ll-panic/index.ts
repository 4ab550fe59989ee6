// Panic mode for predictive parsers, as the textbooks have it: an expected terminal that is absent
// is taken as forgotten, and for a nonterminal the input is skipped up to a token of its FIRST or
// FOLLOW set. Where one-token edits would do, they are offered, or on request made.
import { correctionCandidate, describeCorrection } from '../../runtime/ll/corrections';
import type { Correction, Detection, LlParse } from '../../runtime/ll/ll-parse';
import { llStrategy } from '../../runtime/ll/ll-strategy';
import type { LlTables } from '../../runtime/ll/ll-tables';
import { verbatim } from '../../runtime/messages/fact';
import { say } from '../../runtime/messages/say';
import * as common from '../../runtime/messages/sentences';
import type { Strategy } from '../../runtime/parser';
import type { Candidate } from '../../runtime/trace';
import { describeToken } from '../../runtime/wording';
import { oneTokenAttempt, oneTokenChoices } from './one-token';
import { forgottenTerminals, synchronise } from './synchronise';

export interface LlPanicConfig {
  tables: LlTables;
  /** By the tables' cells: 1 where a nonterminal has no rule for one of its followers. */
  syncs: Uint8Array;
  /** Whether a one-token edit that works is made instead of a panic. */
  oneToken: boolean;
  /** How many input tokens must parse after a one-token edit. */
  lookahead: number;
}

const MOST_ALTERNATIVES = 3;
const PANIC_TITLE = 'Panic mode on FIRST and FOLLOW';

export function createStrategy(config: LlPanicConfig): Strategy {
  return llStrategy(config.tables, (parse) => () => {
    recover(parse, config);
    return true;
  });
}

function recover(parse: LlParse, { syncs, oneToken, lookahead }: LlPanicConfig): void {
  const detection = parse.detection();
  const choices = oneTokenChoices(parse, detection.expected, lookahead);
  const chosen = oneToken ? choices.find(({ works }) => works) : undefined;
  detection.trace?.attempts.push(oneTokenAttempt(parse, choices, chosen, lookahead));
  const forgotten = chosen ? undefined : forgottenTerminals(parse);
  detection.alternatives = choices
    .filter((choice) => choice.works && !isSame(choice, chosen ?? forgotten))
    .slice(0, MOST_ALTERNATIVES)
    .map((choice) => ({
      title: describeCorrection(parse, choice),
      edits: parse.plan(choice).edits,
    }));

  if (chosen) return repair(parse, detection, chosen, 'one-token');
  if (forgotten) {
    const reason = 'The stack holds a terminal that is absent, so it is taken as forgotten.';
    detection.trace?.attempts.push({
      title: PANIC_TITLE,
      candidates: [{ ...correctionCandidate(parse, forgotten), verdict: 'chosen', reason }],
    });
    return repair(parse, detection, forgotten, 'forgotten');
  }
  const report = parse.run.report({ ...detection, method: 'panic' });
  const detected = parse.position;
  const steps: Candidate[] | undefined = report.trace && [];
  synchronise(parse, syncs, steps);
  report.trace?.attempts.push({ title: PANIC_TITLE, candidates: steps ?? [] });
  if (parse.position > detected) {
    const offset = parse.run.rangeOf(parse.position).start;
    const message = say(
      parse.run,
      common.resumes(verbatim(describeToken(parse.run, parse.position))),
    );
    report.notes.push({ offset, severity: 'note', message });
  }
}

function repair(parse: LlParse, detection: Detection, chosen: Correction, method: string): void {
  const plan = parse.plan(chosen);
  const { message, edits } = plan;
  parse.run.report({ ...detection, method, repaired: true, message, edits });
  parse.apply(plan);
}

function isSame(a: Correction, b: Correction | undefined): boolean {
  return a.deletions === b?.deletions && a.insertion.join() === b.insertion.join();
}
