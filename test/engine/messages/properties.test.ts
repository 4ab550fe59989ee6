import fc from 'fast-check';
import { expect, test } from 'vitest';
import { makeSlips } from '../../../src/main/engine/bench/generating/slips';
import { compile } from '../../../src/main/engine/compile/compiler';
import { applyEdits } from '../../../src/main/engine/text/range';
import { loadProject } from '../../../src/main/project/load-project';
import { intendedPrograms } from '../../support/example-programs';
import { fuzzSettings, fuzzTimeout } from '../../support/fuzz';
import { parse } from '../../support/project';

const STRATEGIES = ['search', 'models', 'yacc', 'phrase', 'forward-move'] as const;

test.each(['calc', 'json', 'filter', 'script'])(
  'with the slips of %s as known mistakes, repairs and alternatives hold, and correct text stays correct',
  { timeout: fuzzTimeout(60_000) },
  (example) => {
    const { sources } = loadProject(`grammars/${example}`);
    const programs = intendedPrograms(example);
    const { context } = compile(sources);
    const slips = makeSlips(context, { count: 60, seed: 1, programs });
    const lines = (text: string) => `\n${text.replace(/^/gm, '| ')}`;
    const text = slips
      .slice(0, 30)
      .map(
        ({ program, intended }) =>
          `[mistake]\nexample:${lines(program)}\nmeant:${lines(intended!)}\n`,
      )
      .join('');
    const compilation = compile({ ...sources, messages: { name: 'x.messages', text } });
    let mended = 0;
    const property = fc.property(
      fc.constantFrom(...STRATEGIES),
      fc.constantFrom(...slips),
      (strategy, slip) => {
        const parser = compilation.parser(strategy);
        expect(parse(parser, slip.intended!).reports).toEqual([]);
        const { reports, fixed } = parse(parser, slip.program);
        mended += reports.filter(({ method }) => method === 'catalogue').length;
        if (reports.every(({ repaired }) => repaired))
          expect(parse(parser, fixed).reports).toEqual([]);
        for (const { edits } of strategy === 'search' && reports.length === 1
          ? (reports[0].alternatives ?? [])
          : [])
          expect(parse(parser, applyEdits(slip.program, edits)).reports).toEqual([]);
      },
    );
    fc.assert(property, fuzzSettings(100));
    expect(mended).toBeGreaterThan(10);
  },
);
