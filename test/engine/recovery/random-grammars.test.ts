import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STRATEGIES } from '../../../src/main/engine/compile/catalogue';
import { defaultReductions } from '../../../src/main/engine/tables/default-reductions';
import { fuzzSettings, fuzzTimeout } from '../../support/fuzz';
import { compileTexts } from '../../support/project';
import { randomProjects } from '../../support/random-projects';
import { expectStrategyProperties } from '../../support/strategy-properties';

test.each(STRATEGIES)(
  '$name has the properties of a strategy on random grammars, options and texts',
  (definition) => {
    const property = fc.property(randomProjects(definition), ({ programs, setup }) => {
      for (const text of programs) expectStrategyProperties(setup(), text);
    });
    fc.assert(property, { ...fuzzSettings(20), endOnFailure: true });
  },
  fuzzTimeout(600_000),
);

const WITH_END = '%token END 0\n%%\n';

test.each(['ll-panic', 'least-cost', 'condense', 'operator', 'min-distance'] as const)(
  '%s takes the end of input as the last token, but not before another',
  (strategy) => {
    const parserOf = (rules: string) =>
      compileTexts({ grammar: WITH_END + rules }).parser(strategy);
    expect(parserOf("s: 'a' END;").parse('a').reports).toEqual([]);
    expect(() => parserOf("s: '(' s ')' | 'a' END;")).toThrow("lets ')' follow the end of input");
    expect(() => parserOf("s: 'a' | s END END;")).toThrow(/s (repeat the end|is left-recursive)/);
  },
);

test('yacc takes no default reduction where Bison would shift the end of input', () => {
  const parser = compileTexts({ grammar: `${WITH_END}s: END ';' | %empty;` }).parser('yacc');
  expect(parser.parse('').reports).toHaveLength(1);
});

test('min-distance refuses a grammar of which no text is a sentence', () => {
  const project = compileTexts({ grammar: '%token A B\n%%\ns: A B;', lexer: '%%\na return A;\n' });
  expect(() => project.parser('min-distance')).toThrow('a token that the lexer never returns');
});

test.each(['phrase', 'yacc'] as const)('%s ends where only `$end` breaks a cycle', (strategy) => {
  const grammar = `${WITH_END}s: t 'a' | 'b' 'c'; t: w; w: t END | t END 'b' | %empty | 'c';`;
  const project = compileTexts({ grammar });
  expect(defaultReductions(project.context.tables.automaton('lalr')).rules.some(Boolean)).toBe(
    false,
  );
  expect(project.parser(strategy).parse('c c').reports).not.toEqual([]);
});
