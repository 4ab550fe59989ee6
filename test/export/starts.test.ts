import { join } from 'node:path';
import { expect, test } from 'vitest';
import { STRATEGY_NAMES } from '../../src/main/engine/compile/strategy-names';
import { emend, scratch } from '../support/cli';
import { exported } from '../support/exported';
import { compileTexts, ONE_CHARACTER_TOKENS, parse } from '../support/project';
import { STEERED } from '../support/stateful-lexers';

/** `pair` cannot be reached from `list`. */
const GRAMMAR = `%start list item pair
%%
list: '[' item ']' ;
item: 'a' | '(' item ')' ;
pair: '<' 'a' ',' 'b' '>' ;
`;

test.each(STRATEGY_NAMES)('%s parses from each start symbol', (strategy) => {
  const compilation = compileTexts({ grammar: GRAMMAR, lexer: ONE_CHARACTER_TOKENS });
  const verdicts = compilation.starts.map((start) => {
    const parser = compilation.startingAt(start).parser(strategy);
    return ['[(a)]', '(a)', '<a,b>', '<a b>'].map((text) => +!parse(parser, text).reports.length);
  });
  expect(compilation.problems).toEqual([]);
  expect(verdicts.map((row) => row.join(''))).toEqual(['1000', '0100', '0010']);
});

test('an export and the command line take the start symbol by name', () => {
  const folder = scratch({ 'g.y': GRAMMAR, 'a.txt': '<a b>' });
  const { parse, complete } = exported(folder);
  const { diagnostics, tree, value } = parse('<a b>', {
    start: 'pair',
    actions: { pair: (all) => all.join('') },
  });
  expect([tree.cursor().name, value]).toEqual(['pair', '<a,b>']);
  expect(
    complete('', 0, { start: 'item' })
      .map(({ text }) => text)
      .sort(),
  ).toEqual(['(', 'a']);
  expect(parse('(', { start: 'item' }).incomplete).toBe(true);
  expect(() => parse('', { start: 'itme' })).toThrow('no start symbol "itme"');
  const run = (start: string) =>
    emend(['parse', folder, join(folder, 'a.txt'), '--start', start, '--format', 'json']);
  expect(JSON.parse(run('pair').stdout).diagnostics).toEqual(diagnostics);
  expect(run('itme')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('list, item, pair'),
  });
});

test('a catalogue’s entries, and a grammar that steers, hold from another start symbol', () => {
  const compilation = compileTexts({
    ...STEERED,
    grammar: STEERED.grammar.replace('%%', '%start pairs setting\n%%\nsetting: equals value ;'),
    messages: '[error]\nexample: a = [ 1 ] ;\nmessage: a list holds a word\n',
  });
  const parser = compilation.startingAt('setting').parser();
  expect(parse(parser, '= [ b ]').reports).toEqual([]);
  expect(parse(parser, '= [ 2 ]').reports[0].message).toBe('a list holds a word');
});

test('a check counts as Bison does, and sees what only another start symbol reaches', () => {
  const { problems, summary } = compileTexts({ grammar: `${GRAMMAR}pair: pair pair ;` });
  expect(problems.map(({ code }) => code)).toEqual(['shift-reduce']);
  expect(summary).toMatchObject({ rules: 8, states: 23, conflicts: { shiftReduce: 1 } });
});
