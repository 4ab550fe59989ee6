// What the reports and the trace say of Modry's solutions.
import type { TokenChange } from '../../runtime/edit-text';
import type { TokenId } from '../../runtime/ids';
import type { LrParse } from '../../runtime/lr/lr-parse';
import { planSplice, type Splice, type SplicePlan } from '../../runtime/lr/splice';
import { verbatim } from '../../runtime/messages/fact';
import { say } from '../../runtime/messages/say';
import { joined } from '../../runtime/messages/lists';
import * as common from '../../runtime/messages/sentences';
import * as says from '../sentences';
import type { ParseRun } from '../../runtime/parse-run';
import type { Note } from '../../runtime/report';
import type { Attempt, Candidate } from '../../runtime/trace';
import { describeChange, describeToken, describeTokens } from '../../runtime/wording';
import { count } from '../../text/count';
import type { TextEdit } from '../../text/range';
import { type Outcome, type Round, type Solution, totalCost } from './solver';
import type { Trails } from './trail';

const MOST_DROPPED_SHOWN = 12;

/** A solution in the terms of the text. */
export interface Told {
  solution: Solution;
  splice: Splice;
  changes: SplicePlan['changes'];
  message: string;
  edits: TextEdit[];
}

/** Solutions that come to the same edits are told once. */
export function tell(parse: LrParse, trails: Trails, solutions: readonly Solution[]): Told[] {
  const told = new Map<string, Told>();
  for (const solution of solutions) {
    const splice = trails.splice(solution.trail, solution.resume);
    const { changes } = planSplice(parse.run, parse.position, splice);
    const edits = parse.preview(splice);
    const parts = changes.map((change) =>
      withLine(parse, change, describeChange(parse.run, change.removed, change.added, change.next)),
    );
    const key = JSON.stringify(edits);
    if (!told.has(key))
      told.set(key, { solution, splice, changes, message: parts.join('; '), edits });
  }
  return [...told.values()];
}

/** Adds the line of the token that a change is told by, unless that is the error's own. */
function withLine(
  { run, position }: LrParse,
  { removed, next }: TokenChange,
  told: string,
): string {
  const [line, own] = [removed.at(0) ?? next, position].map((it) =>
    run.lineAt(run.rangeOf(it).start),
  );
  return line === own ? told : say(run, says.changeOnLine(verbatim(told), verbatim(line)));
}

/** Points at the first edit on each line but the error's own. */
export function noteDistantEdits({ run, position }: LrParse, { edits }: Told): Note[] {
  const seen = new Set([run.lineAt(run.rangeOf(position).start)]);
  return edits.flatMap(({ start }): Note[] => {
    const line = run.lineAt(start);
    if (seen.has(line)) return [];
    seen.add(line);
    return [
      { offset: start, severity: 'note', message: say(run, says.repairHere(verbatim(line))) },
    ];
  });
}

/** One note for each other solution, but one for all that differ only in the token that they add. */
export function noteTies(parse: LrParse, ties: readonly Told[]): Note[] {
  const { run } = parse;
  const groups = new Map<string, Told[]>();
  for (const told of ties) {
    const [{ removed, added, next }, second] = told.changes;
    const key = second || added.length === 0 ? told.message : `${removed.join()} ${next}`;
    groups.set(key, [...(groups.get(key) ?? []), told]);
  }
  return [...groups.values()].map((group) => {
    const [{ changes, message, edits }] = group;
    const { removed, next } = changes[0];
    const options = group.map((told) => describeTokens(run, told.changes[0].added));
    const added = joined(options.map(verbatim), common.or);
    const several =
      removed.length === 0
        ? common.missingToken(added, common.before(verbatim(describeToken(run, next))))
        : common.wrongToken(verbatim(describeTokens(run, removed)), added);
    const text = group.length === 1 ? message : withLine(parse, changes[0], say(run, several));
    return {
      offset: edits[0].start,
      severity: 'note',
      message: say(run, says.asLikely(verbatim(text))),
    };
  });
}

/** One attempt for each set of possible parses. */
export function traceOutcome(
  parse: LrParse,
  trails: Trails,
  { rounds, dropped }: Outcome,
  solutions: readonly Told[],
): Attempt[] {
  const { run } = parse;
  return rounds.map((round, index) => {
    const isLast = index === rounds.length - 1;
    const refuted = dropped.filter(({ resume }) => resume === round.token);
    const candidates = [
      ...(isLast ? solutions.map((told) => ranked(run, told, solutions[0])) : []),
      ...tell(parse, trails, refuted.slice(0, MOST_DROPPED_SHOWN)).map((told): Candidate => {
        const reason = `dropped at ${describeToken(run, told.solution.reach)}`;
        return { text: told.message, verdict: 'rejected', reason, score: scoreOf(told.solution) };
      }),
    ];
    const token = describeToken(run, round.token);
    if (!isLast) {
      const reason = 'no possible parse could be corrected; this is not charged';
      candidates.push({ text: `discard ${token}`, verdict: 'step', reason });
    }
    return { title: `Barrier before ${token}`, detail: describeRound(run, round), candidates };
  });
}

function describeRound(run: ParseRun, { started, crossed, last, nestedAt }: Round): string {
  const at = (token: TokenId): string => describeToken(run, token);
  const nested =
    nestedAt === undefined ? '' : ` The routine called itself on a later error at ${at(nestedAt)}.`;
  return `${count(started, 'possible parse')} ran as far as ${at(last)}; ${crossed} came to correction.${nested}`;
}

function ranked(run: ParseRun, told: Told, best: Told): Candidate {
  const { solution, changes, message, edits } = told;
  const isTied = totalCost(solution) === totalCost(best.solution);
  const { distance } = solution;
  const backed = `the barrier ${distance ? `went back ${count(distance, 'token')}` : 'stayed'}`;
  return {
    text: message,
    verdict: told === best ? 'chosen' : 'outranked',
    reason: `${told === best ? 'the cheapest' : isTied ? 'as cheap' : 'costs more'}; ${backed}`,
    score: scoreOf(solution),
    edits,
    inserted: changes.flatMap(({ added }) => added.map((token) => run.kindOf(token))),
    deleted: changes.flatMap(({ removed }) => removed.map((token) => run.kindOf(token))),
  };
}

function scoreOf({ cost, laterCost }: Solution): Candidate['score'] {
  const score = [{ part: 'cost', value: cost }];
  return laterCost > 0 ? [...score, { part: 'later error', value: laterCost }] : score;
}
