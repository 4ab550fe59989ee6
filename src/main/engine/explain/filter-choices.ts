import { Memo } from '../compile/memo';
import type { ChoiceList } from './choices';

/** Describing a choice takes a closure, and a filter is typed a letter at a time. */
const wordsKept = new WeakMap<ChoiceList, Memo<number, string[]>>();

/** Those in which each word of the filter is part of the token, or of a rule's name. */
export function filterChoices(list: ChoiceList, indices: number[], filter: string): number[] {
  const wanted = filter.toLowerCase().split(/\s+/).filter(Boolean);
  if (wanted.length === 0) return indices;
  const words =
    wordsKept.get(list) ??
    new Memo((index: number) => {
      const { lookahead, options } = list.describe(index);
      const names = options.map(({ item }) => item.slice(0, item.indexOf(': ')));
      return [lookahead, ...new Set(names)].map((word) => word.toLowerCase());
    });
  wordsKept.set(list, words);
  return indices.filter((index) =>
    wanted.every((part) => words.get(index).some((word) => word.includes(part))),
  );
}
