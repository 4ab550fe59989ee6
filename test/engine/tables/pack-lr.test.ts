import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cyclicNonterminals } from '../../../src/main/engine/grammar/check-grammar';
import { LR_KINDS } from '../../../src/main/engine/grammar/grammar';
import { buildAutomaton } from '../../../src/main/engine/tables/build-automaton';
import { canLoop } from '../../../src/main/engine/tables/reduction-loops';
import { fuzzSettings } from '../../support/fuzz';
import { allStrings, grammarOf, randomGrammars, sentencesOf } from '../../support/grammars';
import { ONE_CHARACTER_TOKENS, parse, parserFor } from '../../support/project';
import { packedDriver, unpackedDriver } from './drivers';

const inputs = allStrings(4);

describe.each(LR_KINDS)('%s tables, on random grammars', (kind) => {
  test('accept exactly the sentences of a grammar without conflicts', () => {
    const property = fc.property(randomGrammars({ precedence: false }), (text) => {
      const automaton = buildAutomaton(grammarOf(text), kind);
      fc.pre(automaton.conflicts.length === 0);
      const drive = packedDriver(automaton);
      const accepted = inputs.filter((input) => drive(input) === 'accepts');
      expect(accepted.sort()).toEqual(sentencesOf(automaton.grammar, 4));
    });
    fc.assert(property, fuzzSettings(25));
  });

  test('act as the automaton does, but reject where it would reduce for ever', () => {
    const property = fc.property(randomGrammars(), (text) => {
      const automaton = buildAutomaton(grammarOf(text), kind);
      const verdicts = inputs.map(unpackedDriver(automaton));
      if (verdicts.includes('loops')) expect(canLoop(automaton)).toBe(true);
      const isCyclic = cyclicNonterminals(automaton.grammar).size > 0;
      inputs.map(packedDriver(automaton)).forEach((packed, i) => {
        if (isCyclic && packed === 'rejects') return;
        expect(packed).toBe(verdicts[i] === 'loops' ? 'rejects' : verdicts[i]);
      });
    });
    fc.assert(property, fuzzSettings(25));
  });
});

test('cutting a loop in a cyclic grammar spares the parses that end', () => {
  const grammar = grammarOf("%%\ns: w; t: ; w: | 'a' s | s t;");
  expect(['', 'a'].map(packedDriver(buildAutomaton(grammar, 'lalr')))).toEqual([
    'accepts',
    'rejects',
  ]);
});

test.each([
  ["s: list END; list: 'a' | list 'a';", ['a', 'aaa'], ['', 'ab']],
  ["s: 'a' END END;", ['a'], ['', 'aa']],
  ["s: %empty | s 'a' eol; eol: ';' | END;", ['', 'a', 'a;a', 'a;a;'], ['aa', ';']],
  ["s: %empty | s line; line: 'a' | END;", ['', 'aa'], ['b']],
  ["s: 'a' t 'b'; t: END | 'c';", ['acb'], ['a', 'ab']],
  ["s: list 'b'; list: 'a' | list END;", ['ab'], ['a']],
  ["s: 'a' t; t: END t | 'b';", ['ab'], ['a']],
])('the end of input in the rules of %s', (rules, valid, invalid) => {
  const grammar = `%token END 0\n%%\n${rules}`;
  const parser = parserFor({ grammar, lexer: ONE_CHARACTER_TOKENS }, 'stop');
  const accepted = [...valid, ...invalid].filter(
    (text) => parse(parser, text).reports.length === 0,
  );
  expect(accepted).toEqual(valid);
});
