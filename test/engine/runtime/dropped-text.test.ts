import { describe, expect, test } from 'vitest';
import { STRATEGY_NAMES, type StrategyName } from '../../../src/main/engine/compile/strategy-names';
import { type PlainNode, SyntaxTree } from '../../../src/main/engine/runtime/syntax-tree';
import { exported } from '../../support/exported';
import { exampleTexts, parse, parserFor, type Texts } from '../../support/project';

/** Every strategy fits it. */
const NESTS: Texts = {
  grammar: "%%\ns: '(' s ')' | 'a' ;",
  lexer: '%%\n[ \\n]+ ;\n[()a] return yytext[0];\n',
};

function treeOf(texts: Texts, strategy: StrategyName, text: string, options?: object) {
  const parser = parserFor(texts, strategy, options);
  return new SyntaxTree(parser.language, text, parse(parser, text).tree).toObject();
}

const leavesOf = (node: PlainNode): PlainNode[] => node.children?.flatMap(leavesOf) ?? [node];
const skippedIn = (node: PlainNode) =>
  leavesOf(node).flatMap(({ kind, text }) => (kind === 'skipped' ? [text] : []));

describe.each(STRATEGY_NAMES)('with %s', (strategy) => {
  test.each(['@(a)', '(@a)', '(a @@ )', '(a) @', '@(@(a)@)@', '(a)) @ )'])(
    'the leaves of %j are its text, in order',
    (text) => {
      const leaves = leavesOf(treeOf(NESTS, strategy, text));
      const covered = leaves.map(({ start, end }) => text.slice(start, end));
      expect(covered.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
    },
  );
});

test.each<StrategyName>(['models', 'panic', 'll-panic', 'operator', 'condense'])(
  'with %s, dropped text lies between phrases, under the one root',
  (strategy) => {
    const { kind, children } = treeOf(NESTS, strategy, '(@ a) @');
    expect(kind).toBe('rule');
    expect(children?.map((it) => it.kind).join()).toBe('token,skipped,rule,token,skipped');
  },
);

test('a character that is deleted inside a token is not there twice', () => {
  expect(skippedIn(treeOf(exampleTexts('json'), 'models', '["a\\qb", @1]'))).toEqual(['@']);
});

test('characters that min-distance deletes are in the tree', () => {
  expect(skippedIn(treeOf(NESTS, 'min-distance', '(@a)', { unit: 'characters' }))).toEqual(['@']);
});

test('so is a quote that search deletes', () => {
  expect(skippedIn(treeOf(exampleTexts('json'), 'search', '[1, ""a"]'))).toEqual(['"']);
});

test('an exported parser has dropped text in its tree, and gives it no value', () => {
  const { parse } = exported('grammars/json');
  const { tree, value } = parse('@[1, @ 2]', { actions: { array: (values) => values.length } });
  expect(skippedIn(tree.toObject())).toEqual(['@', '@']);
  expect(value).toBe(3);
});
