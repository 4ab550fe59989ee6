import type { TextModel } from './text-model';

type Direction = 'undo' | 'redo';

/**
 * Runs `edit`, which makes at most one step in each model, and ties those steps together: to undo
 * or redo one does so to all. A model that has moved on is left alone, and passed to `onLeft`.
 * Returns a way to undo them.
 */
export function linkSteps(
  models: readonly TextModel[],
  edit: () => void,
  onLeft: (models: TextModel[]) => void,
): () => void {
  const versionOf = (model: TextModel): number => model.getAlternativeVersionId();
  const before = models.map(versionOf);
  edit();
  // Each step names the version that either direction leads to.
  const steps = models
    .map((model, index) => ({ model, undo: before[index], redo: versionOf(model) }))
    .filter(({ undo, redo }) => undo !== redo);
  let last: Direction = 'redo';

  function travel(direction: Direction): void {
    if (direction === last) return;
    const from = last;
    last = direction;
    const left = steps.filter((step) => ![step.undo, step.redo].includes(versionOf(step.model)));
    for (const step of steps) if (versionOf(step.model) === step[from]) step.model[direction]();
    if (left.length > 0) onLeft(left.map(({ model }) => model));
  }

  for (const step of steps) {
    step.model.onDidChangeContent(({ isUndoing, isRedoing }) => {
      if (isUndoing && versionOf(step.model) === step.undo) travel('undo');
      if (isRedoing && versionOf(step.model) === step.redo) travel('redo');
    });
  }
  return () => travel('undo');
}
