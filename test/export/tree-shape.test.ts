import fc from 'fast-check';
import { expect, test } from 'vitest';
import { standaloneRules } from '../../src/main/engine/compile/standalone-rules';
import { createStandalone } from '../../src/main/engine/runtime/standalone';
import type { ParseOptions, PlainNode } from '../../src/main/engine/runtime/standalone/api';
import { exported } from '../support/exported';
import { fuzzSettings } from '../support/fuzz';
import { compileTexts } from '../support/project';
import { overCharacters } from '../support/small-grammars';

function parserOf(grammar: string, strategy: 'search' | 'panic' = 'search') {
  const compilation = compileTexts(overCharacters(grammar));
  const { parser, strategy: run } = compilation.prepare(strategy);
  return createStandalone([['s', parser.language, run]], standaloneRules(compilation));
}

const written = ({ name, text, children }: PlainNode): string =>
  children ? `${name}(${children.map(written).join(' ')})` : `${text}`;
const leaves = (node: PlainNode): PlainNode[] => node.children?.flatMap(leaves) ?? [node];

const FLAT = { flatLists: true };
const SUMS = "s: s '+' t | t ; t: t '*' f | f ; f: 'x' | '(' s ')' ;";

test.each<[string, string, ParseOptions, string]>([
  ["s: %empty | s 'x' ;", 'xxx', FLAT, 's(x x x)'],
  ["s: 'x' | 'x' ',' s ;", 'x,x,x', FLAT, 's(x , x , x)'],
  ["s: 'x' m ; m: %empty | ',' s ;", 'x,x,x', FLAT, 's(x , x , x)'],
  [
    "s: '[' l ']' ; l: %empty | l s ;",
    '[[[]][]]',
    FLAT,
    's([ l(s([ l(s([ l() ])) ]) s([ l() ])) ])',
  ],
  ["%left '+'\n%%\ns: s '+' s | 'x' ;", 'x+x+x', FLAT, 's(s(s(x) + s(x)) + s(x))'],
  ["s: '-' s | 'x' ;", '--x', FLAT, 's(- s(- s(x)))'],
  [SUMS, 'x+x', { unitRules: false }, 's(f(x) + f(x))'],
  [SUMS, 'x+x*x*x+x', { ...FLAT, unitRules: false }, 's(f(x) + t(f(x) * f(x) * f(x)) + f(x))'],
])('%s on %s with %j', (grammar, text, options, expected) => {
  expect(written(parserOf(grammar).parse(text, options).tree!.toObject())).toBe(expected);
});

test('no shape loses or moves a leaf, whatever recovery did', () => {
  const grammar = `${SUMS} f: '[' r ']' ; r: %empty | f r ;`;
  const parsers = fc.constantFrom(parserOf(grammar), parserOf(grammar, 'panic'));
  const texts = fc.string({ unit: fc.constantFrom(...'xx+*()[]?'), maxLength: 14 });
  const shapes = fc.record({ flatLists: fc.boolean(), unitRules: fc.boolean() });
  const property = fc.property(parsers, texts, shapes, ({ parse }, text, shape) => {
    expect(leaves(parse(text, shape).tree.toObject())).toEqual(leaves(parse(text).tree.toObject()));
  });
  fc.assert(property, fuzzSettings(300));
});

test('a flat list of 100,000 can be written as JSON', () => {
  const { tree } = exported('grammars/json').parse(`[${'1,'.repeat(99_999)}1]`, FLAT);
  expect(JSON.parse(JSON.stringify(tree)).children[0].children[1].children).toHaveLength(199_999);
});
