// Cuts a program down to an example, by hierarchical delta debugging (Misherghi and Su, 2006): the
// largest run of phrases that can go, goes. It only deletes, so the words stay the user's. The
// result is short, not the shortest: a grammar allows much that no one would write.
import type { FlatTree, NodeId } from '../../runtime/flat-tree';
import { applyEdits, type Range, type TextEdit } from '../../text/range';

/** Of a tree, the phrases that are tried in one round. */
const MOST_PHRASES = 60;
/** Of a long row of places to cut at, those at either end are tried. */
const ENDS = 8;
const MOST_TRIALS = 3000;
const MOST_CHARACTERS = 20_000_000;
/** A line of this length reads better whole, and an example of it is joined into one line. */
const LONGEST_LINE = 60;

/** A program around a part that must stay. */
export interface Surroundings {
  head: string;
  tail: string;
}

export interface Cutting {
  core: string;
  treeOf(text: string): FlatTree;
  holds(around: Surroundings): boolean;
}

export function cutDown(whole: Surroundings, { core, treeOf, holds }: Cutting): Surroundings {
  let around = whole;
  let [trials, characters] = [0, 0];
  const text = (): string => around.head + core + around.tail;

  function attempt(edits: readonly TextEdit[]): boolean {
    const { head, tail } = around;
    const tailStart = head.length + core.length;
    const inHead = edits.filter(({ end }) => end <= head.length);
    const inTail = edits
      .filter(({ start, end }) => start >= tailStart && end > head.length)
      .map((edit) => ({ ...edit, start: edit.start - tailStart, end: edit.end - tailStart }));
    if (inHead.length + inTail.length < edits.length) return false;
    if (trials++ > MOST_TRIALS || characters > MOST_CHARACTERS) return false;
    const shorter = { head: applyEdits(head, inHead), tail: applyEdits(tail, inTail) };
    const length = shorter.head.length + shorter.tail.length;
    characters += length;
    if (length >= head.length + tail.length || !holds(shorter)) return false;
    around = shorter;
    return true;
  }

  const cuts = (): TextEdit[][] => {
    const kept = { start: around.head.length, end: around.head.length + core.length };
    return cutsOf(treeOf(text()), text(), kept);
  };
  while (cuts().some(attempt));
  for (const tidy of [
    withoutComments,
    withoutMargin,
    ...(core.includes('\n') ? [] : [inOneLine]),
  ]) {
    const { length } = around.head;
    const isOutside = ({ start, end }: Range): boolean =>
      end <= length || start >= length + core.length;
    attempt(tidy(text(), gapsOf(treeOf(text()), text())).filter(isOutside));
  }
  return around;
}

/** Those that save most come first. */
function cutsOf(tree: FlatTree, text: string, kept: Range): TextEdit[][] {
  const rangeOf = (node: NodeId): Range => ({ start: tree.start(node), end: tree.end(node) });
  const encloses = ({ start, end }: Range): boolean => start <= kept.start && kept.end <= end;
  const tokens = leavesOf(tree);
  const nextStart = new Map(tokens.map(({ end }, at) => [end, tokens[at + 1]?.start]));
  const lastEnd = new Map(tokens.map(({ start }, at) => [start, tokens[at - 1]?.end]));
  const deletion = (start: number, end: number): TextEdit => ({ start, end, insert: '' });
  const cuts: TextEdit[][] = [];

  const phrases = phrasesOf(tree);
  const spine = atEnds(phrases.filter((node) => encloses(rangeOf(node))));
  for (const node of new Set([...spine, ...phrases.slice(0, MOST_PHRASES)])) {
    const children = tree.children(node).map(rangeOf);
    for (const [{ start }, { end }] of pairsOf(children.filter((it) => it.start < it.end))) {
      // The blanks on one side go with it. Where margins count, only one of the sides will do.
      cuts.push([deletion(start, nextStart.get(end) ?? end)]);
      cuts.push([deletion(lastEnd.get(start) ?? start, end)]);
    }
  }
  // An inner phrase takes the place of one that holds it.
  const whole = { start: 0, end: text.length };
  for (const [outer, inner] of pairsOf([whole, ...spine.map(rangeOf)])) {
    cuts.push([deletion(outer.start, inner.start), deletion(inner.end, outer.end)]);
  }
  const saved = (edits: TextEdit[]): number =>
    edits.reduce((sum, { start, end }) => sum + end - start, 0);
  return cuts
    .filter((edits) => saved(edits) > 0 && edits.every((it) => isNeat(text, it)))
    .sort((a, b) => saved(b) - saved(a));
}

/** Whether a cut leaves no piece of a short line. */
function isNeat(text: string, { start, end }: Range): boolean {
  return [start, end].every((offset) => {
    const before =
      text
        .slice(Math.max(0, offset - LONGEST_LINE), offset)
        .split('\n')
        .at(-1) ?? '';
    const [after] = text.slice(offset, offset + LONGEST_LINE).split('\n');
    const [left, right] = [before.trim(), after.trim()];
    return (
      start === end || left === '' || right === '' || left.length + right.length >= LONGEST_LINE
    );
  });
}

/** Those with several parts, the largest first. */
function phrasesOf(tree: FlatTree): NodeId[] {
  const size = (node: NodeId): number => node - tree.first(node);
  return Array.from({ length: tree.count }, (_, node) => node)
    .filter(
      (node) => !tree.isLeaf(node) && size(node) > 0 && tree.first(node - 1) > tree.first(node),
    )
    .sort((a, b) => size(b) - size(a));
}

function leavesOf(tree: FlatTree): Range[] {
  return Array.from({ length: tree.count }, (_, node) => node)
    .filter((node) => tree.isLeaf(node) && tree.start(node) < tree.end(node))
    .map((node) => ({ start: tree.start(node), end: tree.end(node) }));
}

function atEnds<Item>(items: readonly Item[]): Item[] {
  return items.filter((_, index) => index < ENDS || index >= items.length - 2 * ENDS);
}

/** Each item with itself and with those after it. */
function pairsOf<Item>(all: readonly Item[]): [Item, Item][] {
  const items = atEnds(all);
  return items.flatMap((first, at) => items.slice(at).map((last): [Item, Item] => [first, last]));
}

/** Before each token, and after the last if the tree reaches the end. */
function gapsOf(tree: FlatTree, text: string): Range[] {
  const tokens = leavesOf(tree);
  const gaps = tokens.map(({ start }, at) => ({ start: tokens[at - 1]?.end ?? 0, end: start }));
  return [...gaps, { start: tokens.at(-1)?.end ?? 0, end: text.length }];
}

function withoutComments(text: string, gaps: readonly Range[]): TextEdit[] {
  return gaps.map(({ start, end }) => {
    const gap = text.slice(start, end);
    const margin = /\n[ \t]*(?=[^\n]*$)/.exec(gap)?.[0] ?? (/^[ \t]*$/.test(gap) ? gap : ' ');
    return { start, end, insert: start === 0 || end === text.length ? '' : margin };
  });
}

/** What was cut out may have held the lines that set the margin. */
function withoutMargin(text: string): TextEdit[] {
  const margins = [...text.matchAll(/(?<=\n)[ \t]*(?=\S)/g)];
  const width = Math.min(...margins.map(([margin]) => margin.length));
  return margins.map(({ index }) => ({ start: index, end: index + width, insert: '' }));
}

function inOneLine(text: string, gaps: readonly Range[]): TextEdit[] {
  const edits = gaps
    .filter(({ start, end }) => text.slice(start, end).includes('\n'))
    .map((gap) => ({ ...gap, insert: ' ' }));
  return applyEdits(text, edits).length <= LONGEST_LINE ? edits : [];
}
