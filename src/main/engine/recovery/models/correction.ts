// What the scanner's and the parser's local corrections share: the choice among the models'
// candidates (section 3), and the account of that choice.
import type { Attempt, Candidate } from '../../runtime/trace';
import { count } from '../../text/count';
import { describeModel, describeValidation } from './describe-model';
import { type ModelShape, printItems } from './model-shape';
import type { ModelList } from './spec';

/** How many moves of an automaton one model may make for one error. */
export const MODEL_BUDGET = 20_000;
const MOST_SHOWN = 60;

/** One way to fill in a model. */
export interface Trial {
  /** For each item of the head that was reached, its terminal or its character. */
  symbols: number[];
  /** The index of the item that did not fit; -1 if all did. */
  failedAt: number;
  /** 0 for a candidate that breaks no rule. Of two others, the lower is the better fallback. */
  demerit: number;
}

/** The search at one error. */
export interface Corrector<Found extends Trial> {
  list: ModelList;
  /** Why a model cannot apply here at all. */
  obstacle(shape: ModelShape): string | undefined;
  /** In order of preference: all of them, or else the valid ones up to the first without demerit. */
  trials(shape: ModelShape, wantsAll: boolean): Found[];
  /** Its `reason` says why it is rejected or penalised, if it is. */
  describe(shape: ModelShape, trial: Found): Omit<Candidate, 'verdict'>;
}

export interface Correction<Found extends Trial> {
  model: number;
  shape: ModelShape;
  trial: Found;
}

/** The first candidate without demerit; failing that, the first of the least bad. */
export function chooseCorrection<Found extends Trial>(
  shapes: readonly (ModelShape | undefined)[],
  corrector: Corrector<Found>,
): Correction<Found> | undefined {
  let best: Correction<Found> | undefined;
  for (let model = 0; model < shapes.length && best?.trial.demerit !== 0; model++) {
    const shape = shapes[model];
    if (!shape || corrector.obstacle(shape)) continue;
    for (const trial of corrector.trials(shape, false)) {
      if (!best || trial.demerit < best.trial.demerit) best = { model, shape, trial };
    }
  }
  return best;
}

/** Whether no other candidate of any model fits. */
export function isUnrivalled<Found extends Trial>(
  shapes: readonly (ModelShape | undefined)[],
  corrector: Corrector<Found>,
  chosen: Correction<Found>,
): boolean {
  const fitting = (shape: ModelShape): number =>
    corrector.trials(shape, shape === chosen.shape).filter(({ failedAt }) => failedAt < 0).length;
  const others = shapes.filter(
    (shape) => shape && shape !== chosen.shape && !corrector.obstacle(shape),
  );
  return (
    chosen.trial.demerit === 0 &&
    !others.some((it) => it && fitting(it) > 0) &&
    fitting(chosen.shape) === 1
  );
}

/** Every model with its candidates, also those after the one that won. */
export function explainCorrection<Found extends Trial>(
  shapes: readonly (ModelShape | undefined)[],
  corrector: Corrector<Found>,
  chosen: Correction<Found> | undefined,
): Attempt[] {
  return shapes.flatMap((shape, model): Attempt[] => {
    if (!shape) return [];
    const obstacle = corrector.obstacle(shape);
    const trials = obstacle ? [] : corrector.trials(shape, true);
    const isChosen = (trial: Found): boolean =>
      model === chosen?.model && trial.symbols.join() === chosen.trial.symbols.join();
    const shown = mostTelling(trials, isChosen);
    const candidates = shown.map((trial): Candidate => {
      const described = corrector.describe(shape, trial);
      const { reason } = described;
      if (trial.failedAt >= 0 || !chosen) return { ...described, verdict: 'rejected' };
      if (isChosen(trial)) {
        const why = reason ? `${reason}, but no model has a better one` : 'the first that fits';
        return { ...described, verdict: 'chosen', reason: why };
      }
      if (trial.demerit > 0) return { ...described, verdict: 'penalised' };
      const rival =
        model === chosen.model
          ? 'the chosen one comes first in the order of candidates'
          : `${printItems(chosen.shape.items)} comes first in the list`;
      return { ...described, verdict: 'outranked', reason: `fits too, but ${rival}` };
    });
    if (shown.length < trials.length) {
      const text = count(trials.length - shown.length, 'more candidate');
      candidates.push({ text, verdict: 'step', reason: 'none gets further than those above' });
    }
    const { list } = corrector;
    const outcome = obstacle ?? (trials.length ? describeValidation(shape, list) : 'no candidate');
    const detail = `${describeModel(shape, list)}; ${outcome}`;
    return [{ title: printItems(shape.items), detail, model, candidates }];
  });
}

/** Those that get furthest, in their own order. */
function mostTelling<Found extends Trial>(
  trials: Found[],
  isChosen: (trial: Found) => boolean,
): Found[] {
  if (trials.length <= MOST_SHOWN) return trials;
  const reach = (trial: Found): number =>
    trial.failedAt >= 0 ? trial.failedAt : MODEL_BUDGET + Number(isChosen(trial));
  const kept = new Set([...trials].sort((a, b) => reach(b) - reach(a)).slice(0, MOST_SHOWN));
  return trials.filter((trial) => kept.has(trial));
}

/** `insert ";"`, `delete "x"` or `replace "x" with ";"`. */
export function describeEdit(removed: readonly string[], added: readonly string[]): string {
  if (removed.length === 0) return added.length ? `insert ${added.join(' ')}` : 'change nothing';
  if (added.length === 0) return `delete ${removed.join(' ')}`;
  return `replace ${removed.join(' ')} with ${added.join(' ')}`;
}
