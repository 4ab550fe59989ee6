// The C library beside the JavaScript runtime, on the bundled examples and the corpora.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { learnProfile } from '../../src/main/engine/bench/tuning/learn-profile';
import { compile } from '../../src/main/engine/compile/compiler';
import type { StrategyName } from '../../src/main/engine/compile/strategy-names';
import { readCases, readCorpus } from '../../src/main/project/cases';
import { loadProject } from '../../src/main/project/load-project';
import { mutants, twins } from '../support/c-library';
import { fuzzSettings } from '../support/fuzz';
import { besidePrograms } from '../support/oracles';
import { describeShared, sharedPath } from '../support/shared';

const { folder, describeBeside } = besidePrograms('gcc');
const { seed, numRuns } = fuzzSettings(120);
const STRATEGIES = ['search', 'models'] as const;

const example = (name: string, strategy: StrategyName, overrides = {}) =>
  compile(loadProject(`grammars/${name}`, overrides).sources, { strategy });
const programsOf = (cases: { program: string }[]) => cases.map(({ program }) => program);

describeBeside('the C library', () => {
  const pairs = readdirSync('grammars').flatMap((name) =>
    STRATEGIES.map((it) => [name, it] as const),
  );

  test.each(pairs)('agrees on %s with %s, also as each allocation fails', (name, strategy) => {
    const compilation = example(name, strategy);
    const cases = readCases(`grammars/${name}/cases`);
    const { compare } = twins(folder, compilation);
    const valid = cases.map(({ program, intended }) => intended ?? program);
    const found = compare([
      ...programsOf(cases),
      '',
      ...mutants(compilation, valid, Math.min(numRuns, 10_000), seed),
    ]);
    expect(found.flat().filter(({ repaired }) => repaired).length).toBeGreaterThan(30);
    const short = programsOf(cases)
      .filter((_, at) => found[at].length > 0)
      .sort((a, b) => a.length - b.length);
    expect(compare(short.slice(0, 2), 'starve').flat()).not.toEqual([]);
  });

  test('speaks the language of a catalogue', () => {
    const compilation = example('calc', 'search', { messages: 'grammars/calc/calc.de.messages' });
    const cases = programsOf(readCases('grammars/calc/cases'));
    const found = twins(folder, compilation).compare(mutants(compilation, cases, 200, seed));
    expect(
      found
        .flat()
        .map(({ message }) => message)
        .join(),
    ).toMatch(/fehlt/);
  });

  describeShared('on the corpora', () => {
    const corpus = (name: string) => readCorpus(sharedPath('corpus', name));

    test.each(['c', 'pascal'].flatMap((name) => STRATEGIES.map((it) => [name, it] as const)))(
      'agrees on %s with %s',
      (name, strategy) => {
        const programs = programsOf(corpus(name));
        const found = twins(folder, example(name, strategy), { pooled: true }).compare(programs);
        expect(found.filter((it) => it.length > 0).length).toBeGreaterThan(0.9 * programs.length);
      },
    );

    test('agrees with a profile', () => {
      const [untuned, cases] = [example('c', 'search'), corpus('c')];
      const text = learnProfile(untuned, { cases: cases.slice(0, 80) }, { seed });
      expect(text).toMatch(/"habits": \[\s*[[{"]/);
      const tuned = compile(
        { ...untuned.sources, profile: { name: 'p', text } },
        { strategy: 'search' },
      );
      const { compare } = twins(folder, tuned);
      expect(compare(programsOf(cases.slice(60, 200))).flat().length).toBeGreaterThan(130);
    });
  });
});
