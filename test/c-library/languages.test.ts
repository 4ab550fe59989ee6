// The C library beside the JavaScript runtime, where a move or a limit needs a language or a text of its own.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STRATEGIES } from '../../src/main/engine/compile/catalogue';
import { mutants, twins } from '../support/c-library';
import { BRACES, LINES, PARTS, QUERIES, SCRIPT, TWO_WORDS } from '../support/convention-languages';
import { intendedPrograms } from '../support/example-programs';
import { fuzzSettings } from '../support/fuzz';
import { besidePrograms } from '../support/oracles';
import { compileTexts, exampleTexts, type Texts } from '../support/project';
import { randomProjects } from '../support/random-projects';

const { folder, describeBeside } = besidePrograms('gcc');
const { seed, numRuns } = fuzzSettings(150);

const using = (strategy: string, texts: Texts) =>
  compileTexts({ ...texts, manifest: { ...texts.manifest, strategy } });

describeBeside('the C library', () => {
  test.each<[string, Texts, RegExp[], string[]]>([
    [
      'lines',
      LINES,
      [/cannot be chained/, /line break is not allowed/, /in 2 places/, /missing "end"/],
      [
        'if a < b < c\n  x = 2y\nend\n',
        'x = a + # sum\n    b\nwhile x ~= 1\n  f(x, 1)\nend\n',
        'if a\n  b\nelse if c\n  d\nelse if e\n  f\nend\n',
        'if a\n  while b\n    c\n  d\nend\nx = (1 +\ny = null && b\n',
      ],
    ],
    [
      'braces',
      BRACES,
      [/clause belongs before/, /"def"|"var" should be/],
      [
        'try {\n  a;\n} finally { # last\n  b;\n}\ncatch e { # first\n  c;\n}\n',
        'var x = 1;\nif a != b {\n  f(1, 2;\n}\nx = a == b == c;\n',
      ],
    ],
    [
      'queries',
      QUERIES,
      [/clause belongs before/, /"AND"/],
      [
        'FIND a AMONG t\nSORTED a -- by\nHAVING a < 1 < b -- only\nFIRST 1;\n',
        'FIND a, b AMONG t HAVING a && b;\nFind c Among u first 2 sorted c;',
      ],
    ],
    [
      'parts',
      PARTS,
      [/clause belongs before/],
      ['var a; [one]\nconst b = 1; [two\nlines]\nproc p start end;\nstart end'],
    ],
    [
      'two words',
      TWO_WORDS,
      [/"fi" should be "end if"/],
      ['if a then\n  b;\nfi;\nif c then\n  d = e;\nendif;\nf;'],
    ],
    [
      'margins',
      SCRIPT,
      [/indentation/, /indented block/],
      [...intendedPrograms('script'), 'if a:\nb\n', 'a\n  b\nif c:\n    d\n  e\nif f:\n'],
    ],
  ])('agrees on the moves for %s', (_, texts, messages, programs) => {
    const compilation = using('search', texts);
    const all = [
      ...programs,
      ...mutants(compilation, programs, Math.min(numRuns, 10_000), seed, 2),
    ];
    const said = twins(folder, compilation)
      .compare(all)
      .flat()
      .map(({ message }) => message)
      .join('\n');
    for (const message of messages) expect(said).toMatch(message);
  });

  test.each(['search', 'models'])(
    'agrees with %s on long and deep texts, and at the limit of diagnostics',
    (strategy) => {
      const items = (count: number, isBroken: (index: number) => boolean) =>
        Array.from({ length: count }, (_, index) =>
          isBroken(index) ? ' {"é" 1}' : ' {"k": [1]}',
        ).join(',\n');
      const [far, deep, open, limited] = twins(folder, using(strategy, exampleTexts('json')), {
        pooled: true,
      }).compare([
        `\ufeff[${items(20_000, (index) => [3, 700, 6000, 6001, 19_000].includes(index))}]`,
        `${'['.repeat(50_000)}1 2${']'.repeat(50_000)}`,
        '[{"a":'.repeat(5000),
        `[${items(10_100, () => true)}]`,
      ]);
      expect(far.map(({ line }) => line)).toEqual([4, 701, 6001, 6002, 19_001]);
      expect([deep.length, open.length > 0, limited.at(-1)?.code]).toEqual([
        1,
        true,
        'syntax/limit',
      ]);
    },
  );

  test('agrees on errors in a long list that is built from the right', () => {
    const grammar =
      "%%\ns: '(' list ')' | list '!' ;\nlist: item | item ',' list ;\nitem: 'a' | 'b' 'c' ;";
    const text = `(${Array.from({ length: 3000 }, (_, index) => (index % 50 ? 'a' : 'a !')).join(',\n')})`;
    const [found] = twins(folder, using('search', { grammar })).compare([text]);
    expect(found).toHaveLength(60);
  });

  test.each(STRATEGIES.filter(({ name }) => name === 'search' || name === 'models'))(
    'agrees with $name on random grammars',
    (definition) => {
      const property = fc.property(randomProjects(definition), ({ texts, programs }) => {
        const compilation = using(definition.name, texts);
        const all = [...programs, ...mutants(compilation, programs, 60, seed)];
        expect(twins(folder, compilation).compare(all)).toHaveLength(all.length);
      });
      // Each run compiles a library, so shrinking would take minutes.
      fc.assert(property, { ...fuzzSettings(8), endOnFailure: true });
    },
    0,
  );
});
