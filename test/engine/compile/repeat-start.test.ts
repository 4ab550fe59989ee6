import { expect, test } from 'vitest';
import { fitOf } from '../../../src/main/engine/bench/grading/compare-strategies';
import { STRATEGY_NAMES } from '../../../src/main/engine/compile/strategy-names';
import { compileTexts, ONE_CHARACTER_TOKENS, parse } from '../../support/project';

const compiled = (rules: string, repeatStart = true) =>
  compileTexts({ grammar: `%%\n${rules}`, lexer: ONE_CHARACTER_TOKENS, manifest: { repeatStart } });

const BODY = "n: %empty | 'x' n ;";
const GRAMMARS = {
  plain: `s: '{' n '}' ; ${BODY}`,
  'with an empty rule': `s: '{' n '}' | %empty ; ${BODY}`,
  'empty in another way': `s: o ; o: '{' n '}' | %empty ; ${BODY}`,
  'a list already': `s: %empty | s '{' n '}' ; ${BODY}`,
};
const NOT_LR = ['least-cost', 'least-cost-insert', 'll-panic', 'operator', 'condense'];

test.each(Object.entries(GRAMMARS))('a start symbol that is %s is repeated', (kind, rules) => {
  const compilation = compiled(rules);
  const unfit = STRATEGY_NAMES.filter((name) => {
    const { parser } = fitOf(compilation, name);
    if (!parser) return true;
    for (const text of ['', '{}', '{x}{}{xx}']) {
      expect(parse(parser, text), name).toMatchObject({ reports: [], tokens: [...text] });
    }
    for (const text of ['{x}x{}', '{}{', '}']) {
      const { reports, fixed } = parse(parser, text);
      expect(reports, `${name} ${text}`).not.toEqual([]);
      if (reports.every(({ repaired }) => repaired))
        expect(parser.parse(fixed).reports).toEqual([]);
    }
    return false;
  });
  const isLl = kind === 'plain' || kind === 'with an empty rule';
  expect(isLl ? ['operator', 'condense'] : NOT_LR).toEqual(expect.arrayContaining(unfit));
});

test('counts, problems and ids stay those of the grammar as written', () => {
  const [once, repeated] = [false, true].map((repeat) => compiled("s: 'a' | 'a' 'a' ;", repeat));
  expect(repeated.summary).toEqual(once.summary);
  expect(repeated.problems).toEqual(once.problems);
  const { grammar, language } = repeated.context;
  expect(grammar.rules.slice(1, 3)).toEqual(once.grammar!.rules.slice(1));
  expect(language.terminals).toEqual(once.language!.terminals);
  expect(repeated.context.language).toBe(language);
  expect(once.parser().parse('aaa').reports).toHaveLength(1);
  expect(repeated.parser().parse('aaa').reports).toEqual([]);
});

test('a long text of phrases with errors in it is parsed to its end', () => {
  const text = `${'{x}'.repeat(2000)}{x`.repeat(20);
  for (const name of ['search', 'models', 'least-cost'] as const) {
    expect(compiled(GRAMMARS.plain).parser(name).parse(text).reports, name).toHaveLength(20);
  }
});
