import { COMMENT, type Piece } from '../../runtime/editing';
import { type FlatTree, type NodeId, RULE_NODE, TOKEN_NODE } from '../../runtime/flat-tree';
import type { Language } from '../../runtime/language';
import { countUpTo } from '../../text/line-index';
import type { Traits } from './traits';

/** Lines count from 0. The first stays in sight. */
export interface Fold {
  first: number;
  last: number;
  isComment: boolean;
}

export interface Layout {
  text: string;
  tree: FlatTree;
  pieces: readonly Piece[];
}

/** A line folds the brackets that open on it, or else the phrase or the comments that begin there. */
export function findFolds(language: Language, traits: Traits, layout: Layout): Fold[] {
  const { text, tree, pieces } = layout;
  const lineEnds = Array.from(text.matchAll(/\n/g), ({ index }) => index + 1);
  const lineOf = (offset: number): number => countUpTo(lineEnds, offset);
  const closerOf = new Map(traits.brackets);
  const closers = new Set(closerOf.values());
  const written = pieces.filter(({ start, end }) => /\S/.test(text.slice(start, end)));
  const leaders = new Map(written.toReversed().map((piece) => [lineOf(piece.start), piece]));
  const tokenEnds = written.flatMap(({ kind, end }) => (kind === COMMENT ? [] : end));

  const folds = new Map<number, Fold & { isBracket: boolean }>();
  const add = (start: number, end: number, isBracket: boolean): void => {
    // A token without text, such as a dedent, may stand well after its block.
    const [first, line] = [lineOf(start), lineOf(tokenEnds[countUpTo(tokenEnds, end) - 1] - 1)];
    const last = closers.has(leaders.get(line)?.kind ?? COMMENT) ? line - 1 : line;
    const known = folds.get(first);
    const isBetter = !known || (known.isBracket === isBracket ? last > known.last : isBracket);
    if (first < last && isBetter) folds.set(first, { first, last, isComment: false, isBracket });
  };
  const terminalOf = (node: NodeId): number => (tree.kind(node) === TOKEN_NODE ? tree.id(node) : 0);
  const leftOf = (node: NodeId): number =>
    tree.kind(node) === RULE_NODE ? language.ruleLefts[tree.id(node)] : -1;

  for (let node = 0; node < tree.count; node++) {
    if (tree.kind(node) !== RULE_NODE) continue;
    const children = tree.children(node);
    if (!children.some(terminalOf)) continue;
    for (const [place, child] of children.entries()) {
      const closer = closerOf.get(terminalOf(child));
      const hasText = closer && language.terminals[closer].text !== null;
      const match = hasText && children.find((it, at) => at > place && terminalOf(it) === closer);
      if (match) add(tree.start(child), tree.end(match), true);
    }
    // The rest of a list is no phrase of its own.
    const [head, tail] = [children[0], children[children.length - 1]];
    const isList = !tree.isLeaf(head) && [head, tail].some((it) => leftOf(it) === leftOf(node));
    const start = tree.start(node);
    if (!isList && leaders.get(lineOf(start))?.start === start) add(start, tree.end(node), false);
  }

  const comments: Fold[] = [];
  for (const piece of written) {
    if (piece.kind !== COMMENT) continue;
    const [first, last] = [lineOf(piece.start), lineOf(piece.end - 1)];
    const run = comments.at(-1);
    if (leaders.get(first) !== piece && first === last) continue;
    if (run?.last === first - 1 && leaders.get(first) === piece) run.last = last;
    else comments.push({ first, last, isComment: true });
  }
  return [...folds.values(), ...comments.filter((it) => it.first < it.last && !folds.has(it.first))]
    .map(({ first, last, isComment }) => ({ first, last, isComment }))
    .sort((a, b) => a.first - b.first);
}
