// The runners-up of a wider search, as more quick fixes and as a trace with the parts of each score. An
// exported parser shows neither, and so goes without this file.
import type { Attempt, Candidate } from '../../runtime/trace';
import type { QuickFix } from '../../text/problem';
import { type ItemName, itemName } from './scoring/item-names';
import { ONE } from './scoring/prices';
import { say, tokenPart } from '../../runtime/messages/say';
import { distinct, resultOf, rivalsOf } from './confidence';
import { commandFor } from './wording/commands';
import { quickFix } from './wording/describe';
import { CLEAR } from './moves/move';
import { plan } from './plan';
import { isBelievable, rank, type RankedRepair } from './scoring/ranking';
import type { Observer, Outcome } from './recovery';
import type { Scene } from './scene';
import { MANY_ERRORS } from './step-account';
import { WIDE } from './breadth';
import { CharacterMoves } from './characters/character-moves';
import { RepairSearch } from './repair-search';
import { Usualness } from './scoring/usualness';
import { TailTrials } from './tail-trials';
import { TrialParser } from './trial-parser';

const MOST_ALTERNATIVES = 3;
const MOST_TRACED = 12;

/** Each charge counts for the last part whose pattern its item matches. */
const PARTS: [part: string, items: RegExp][] = [
  ['edits', /./],
  ['habits', /^(habit|repeated)/],
  ['distance back', /^(back|bracketBack|blockBack)/],
  ['layout', /^(midLine|runOn|cutShort|indentation|blockEnd)/],
  ['errors left', /(Error|outrun)$/],
  ['how unusual', /^(unusual|unlike|profile)/],
];

export const advisor: Observer = {
  observe(scene, found, report): void {
    if (!report.trace && !scene.run.options.alternatives) return;
    const outcome = widened(scene, found, !!report.trace);
    if (scene.run.options.alternatives) report.alternatives = quickFixes(scene, outcome);
    report.trace?.attempts.push(searchAttempt(scene, outcome));
  },
};

/** Its own, since what the search's model has learnt must not depend on who is looking. */
const usualnessOf = new WeakMap<Scene, Usualness>();

/** The search keeps few runners-up, so they come from a second. That does not change the choice. */
function widened(scene: Scene, outcome: Outcome, isItemised: boolean): Outcome {
  const { parse, run, config } = scene;
  const { best } = outcome;
  if (!best || config.phrases || run.reports.length >= MANY_ERRORS) return outcome;
  const usualness = usualnessOf.get(scene) ?? new Usualness(scene, []);
  usualnessOf.set(scene, usualness);
  const trials = new TrialParser(parse, outcome.trials.budget);
  const characters = run.options.input ? undefined : new CharacterMoves(scene);
  const mark = parse.stacks.mark();
  const found = new RepairSearch(
    scene,
    trials,
    new TailTrials(scene, trials),
    WIDE,
    characters,
  ).run();
  const ranked = rank(scene, usualness, found, WIDE.finalists, isItemised);
  parse.stacks.release(mark);
  const chosen = resultOf(scene, best.own);
  const twin = ranked.find(({ own }) => resultOf(scene, own) === chosen);
  if (!twin) return outcome;
  // Of moves with one result, the one that was made is shown.
  const shown = { ...twin, own: best.own, repair: best.repair };
  return { ...outcome, best: shown, ranked: [shown, ...ranked.filter((it) => it !== twin)] };
}

function quickFixes(scene: Scene, { ranked, best }: Outcome): QuickFix[] {
  if (!best || scene.run.reports.length >= MANY_ERRORS) return [];
  return distinct(scene, rivalsOf(scene, ranked, best), MOST_ALTERNATIVES, best).map(({ own }) =>
    quickFix(scene, plan(scene, own), errorOffset(scene)),
  );
}

function errorOffset({ run, parse }: Scene): number {
  return run.rangeOf(parse.position).start;
}

function searchAttempt(scene: Scene, { ranked, best, trials }: Outcome): Attempt {
  const ending = trials.hasSteps ? '' : ', which was all that it had';
  const shown = new Set([best, ...distinct(scene, ranked, MOST_TRACED - 1, best)]);
  return {
    title: 'Search',
    detail: `Of the repairs whose edits are cheap enough, the lowest score wins. The search took ${trials.steps} steps${ending}.`,
    candidates: ranked
      .filter((repair) => shown.has(repair))
      .map((repair) => candidateOf(scene, repair, repair === best)),
  };
}

function candidateOf(scene: Scene, ranked: RankedRepair, isChosen: boolean): Candidate {
  const { run, config } = scene;
  const { repair, own } = ranked;
  const partOf = (item: ItemName): string | undefined =>
    PARTS.findLast(([, items]) => items.test(item))?.[0];
  const charged = (ranked.lines ?? []).flatMap(([item, amount]) =>
    typeof item === 'string'
      ? []
      : { part: partOf(itemName(config.prices, item)), price: config.prices.values[item] * amount },
  );
  const score = PARTS.map(([part]) => {
    const total = charged.reduce((sum, it) => sum + (it.part === part ? it.price : 0), 0);
    return { part, value: Math.round(total / ONE) };
  });
  const further = repair.moves.length > own.length ? 'with an edit for the next error, ' : '';
  const outcome =
    repair.reach === CLEAR ? 'goes on' : `stops again at ${say(run, tokenPart(run, repair.reach))}`;
  const planned = plan(scene, own);
  const kindsOf = (side: 'added' | 'removed'): number[] =>
    planned.changes.flatMap((change) => change[side].map((token) => run.kindOf(token)));
  const isValid = isBelievable(scene, ranked);
  return {
    text: say(run, commandFor(scene, planned, errorOffset(scene))),
    verdict: isChosen ? 'chosen' : isValid ? 'outranked' : 'rejected',
    reason: `scores ${score.reduce((sum, { value }) => sum + value, 0)}; ${further}the parse ${outcome}`,
    score: score.filter(({ value }) => value !== 0),
    ...(isValid && { edits: planned.edits }),
    inserted: kindsOf('added'),
    deleted: kindsOf('removed'),
  };
}
