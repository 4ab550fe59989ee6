import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitTree, type PlacedNode } from '../../src/renderer/kit/tree-layout';
import { DANGLING_ELSE } from '../engine/explain/grammars';
import { explainAll, guideOf } from '../engine/explain/support';
import { fuzzSettings } from '../support/fuzz';
import { randomGrammars } from '../support/grammars';

const halfOf = ({ label, caption = '' }: PlacedNode) =>
  Math.max(label.length, caption.length) * 3.6;

test('no two names of a level touch, and exactly one is the token in conflict', () => {
  const grammars = randomGrammars({ precedence: false });
  const property = fc.property(grammars, fc.nat(600), (text, room) => {
    const examples = explainAll(guideOf(text).conflicts).flatMap((it) => it.examples);
    for (const { tree, after } of examples.flatMap(({ readings }) => readings)) {
      const { nodes, width } = fitTree(tree, room, after[0]);
      const rights = new Map<number, number>();
      for (const node of nodes) {
        expect(node.x - halfOf(node)).toBeGreaterThan(rights.get(node.y) ?? 0);
        rights.set(node.y, node.x + halfOf(node));
      }
      expect(Math.max(...rights.values())).toBeLessThan(width);
      const marked = nodes.filter(({ isLookahead }) => isLookahead);
      expect(marked.map(({ node, label }) => node.text ?? label)).toEqual([
        expect.stringContaining(after[0]),
      ]);
    }
  });
  fc.assert(property, fuzzSettings(10));
});

test('empty phrases give way where room is short', () => {
  const grammar = "%%\ne: e '+' maybe_this maybe_that e | 'n' ;\nmaybe_this: ;\nmaybe_that: ;";
  const [{ tree }] = guideOf(grammar).conflicts.explain(0).examples[0].readings;
  const emptyIn = (room: number) =>
    fitTree(tree, room).nodes.filter(({ node }) => node.text === '');
  expect([emptyIn(1000).length, emptyIn(200).length]).toEqual([4, 0]);
});

test.each([
  [600, 'IF expr THEN IF expr THEN stmt • ELSE stmt'],
  [330, 'if expr then if expr then stmt • else stmt'],
  [100, 'if a then if b then c • else d'],
])('with room for %i pixels, the leaves are %s', (room, leaves) => {
  const [{ tree }] = guideOf(DANGLING_ELSE).conflicts.explain(0).examples[0].readings;
  const { nodes } = fitTree(
    tree.map((node) => (node.kind === 'terminal' ? { ...node, label: `K_${node.label}` } : node)),
    room,
  );
  const labels = nodes.filter(({ node }) => !node.rule).map(({ label }) => label);
  expect(labels.join(' ').replaceAll('K_', '')).toBe(leaves);
});
