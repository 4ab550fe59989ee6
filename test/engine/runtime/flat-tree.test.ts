// The hot loop and the tree's own methods must write the same nodes, also where a span does not fit its bits.
import { expect, test } from 'vitest';
import { FAR } from '../../../src/main/engine/runtime/flat-tree';
import { exampleTexts, parserFor } from '../../support/project';
import { overCharacters } from '../../support/small-grammars';

test.each([FAR - 1, FAR, FAR + 1, 100_000])('a token of length %d keeps its range', (length) => {
  const text = `[1, "${'a'.repeat(length - 2)}"]`;
  const { tree } = parserFor(exampleTexts('json'), 'stop').parse(text, { tree: true });
  const ranges = Array.from({ length: tree!.count }, (_, node) => [
    tree!.start(node),
    tree!.end(node),
  ]);
  expect(ranges.filter(([start]) => start === 4)).toEqual([
    [4, 4 + length],
    [4, 4 + length],
  ]);
  expect(ranges.at(-1)).toEqual([0, text.length]);
});

test.each(['', '?'])('any number of phrases may end at one token, after %j', (fault) => {
  const count = 3 * FAR;
  const text = `${fault}${'x'.repeat(count)} `;
  const parser = parserFor(overCharacters("s: %empty | 'x' s ;"), 'panic');
  const tree = parser.parse(text, { tree: true }).tree!;
  const inner = [...Array(tree.count).keys()].filter((node) => !tree.isLeaf(node));
  expect(inner.length).toBeGreaterThan(count);
  expect(new Set(inner.slice(-count).map((node) => tree.end(node)))).toEqual(
    new Set([text.length - 1]),
  );
});
