import type { Problem } from './problem';

/** Fewer of a kind than this are quicker to read than to unfold. */
const SMALLEST_GROUP = 5;

/**
 * Gathers the warnings or notes of a code that repeats, where the first of them stands. Every other
 * problem, and so every error, is a group of its own.
 */
export function groupRepeats<Item>(
  items: readonly Item[],
  problemOf: (item: Item) => Problem,
): Item[][] {
  const byKind = new Map<string, Item[]>();
  const alike = items.map((item) => {
    const { severity, code } = problemOf(item);
    if (severity === 'error') return [item];
    const kind = `${severity} ${code}`;
    const group = byKind.get(kind) ?? [];
    byKind.set(kind, group);
    group.push(item);
    return group;
  });
  return [
    ...new Set(
      alike.map((group, index) => (group.length < SMALLEST_GROUP ? [items[index]] : group)),
    ),
  ];
}
