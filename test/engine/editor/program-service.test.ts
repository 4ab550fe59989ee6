import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BuildError } from '../../../src/main/engine/compile/compilation';
import { compile } from '../../../src/main/engine/compile/compiler';
import { STRATEGY_NAMES } from '../../../src/main/engine/compile/strategy-names';
import { kitOf } from '../../../src/main/engine/editor/program/describe-language';
import { parserOf } from '../../../src/main/engine/editor/program/language-kit';
import {
  ProgramLanguage,
  ProgramService,
} from '../../../src/main/engine/editor/program/program-service';
import { TOKEN_CLASSES } from '../../../src/main/engine/editor/token-classes';
import { readCases } from '../../../src/main/project/cases';
import { loadProject } from '../../../src/main/project/load-project';
import { BLOCKS } from '../../support/blocks-language';
import { scratch } from '../../support/cli';
import { fuzzSettings } from '../../support/fuzz';

function languageOf(path: string) {
  const kit = kitOf(compile(loadProject(path).sources));
  return new ProgramLanguage(parserOf(kit), kit.traits);
}

test.each(['pascal-ll', 'calc', 'script', 'filter'])(
  'a copy of %s as plain data parses as the project does, with each strategy',
  (name) => {
    const { sources, casesFolder } = loadProject(`grammars/${name}`);
    const cases = readCases(casesFolder).slice(0, 3);
    let compared = 0;
    for (const strategy of STRATEGY_NAMES) {
      const compilation = compile(sources, { strategy });
      try {
        compilation.parser();
      } catch (error) {
        if (error instanceof BuildError) continue;
        throw error;
      }
      const copy = parserOf(structuredClone(kitOf(compilation)));
      for (const { program } of cases) {
        const options = { alternatives: true };
        expect(copy.parse(program, options)).toEqual(compilation.parser().parse(program, options));
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(0);
  },
);

test.each([
  [
    'pascal',
    "BEGIN x := 1.5 { c } + 'it''s' end",
    'keyword variable operator number comment operator string keyword',
  ],
  ['json', '{"a": [-1, true]}', 'string operator number keyword'],
  [
    'script',
    'if a:\n  b = "x {c}"\n',
    'keyword variable operator variable operator string string variable string',
  ],
])('tokens of %s are classed', (name, text, expected) => {
  const tokens = new ProgramService(languageOf(`grammars/${name}`), text).tokens();
  const classes = [...tokens].filter((_, at) => at % 3 === 2).map((it) => TOKEN_CLASSES[it]);
  expect(classes.join(' ')).toBe(expected);
});

test('a token of several spellings is a keyword or an operator, by its looks', () => {
  const language = languageOf(
    scratch({
      'g.y': '%token BOOL CMP VAR\n%%\ns: VAR CMP BOOL ;\n',
      'g.l': '%%\n" " ;\ntrue|false return BOOL;\n"<"|">=" return CMP;\n"$"[a-z]+ return VAR;\n',
    }),
  );
  const tokens = new ProgramService(language, '$a >= false').tokens();
  expect([2, 5, 8].map((at) => TOKEN_CLASSES[tokens[at]])).toEqual([
    'variable',
    'operator',
    'keyword',
  ]);
});

test.each([...readdirSync('grammars'), 'blocks'])(
  'no damaged program of %s makes the service throw, or point outside it',
  (name) => {
    const path = name === 'blocks' ? scratch(BLOCKS) : `grammars/${name}`;
    const language = languageOf(path);
    const programs = readCases(`${path}/cases`).map(({ program }) => program);
    const seeds = fc.constantFrom('var a = 1;\nfun f(b) {\n  print a + f(b);\n}\n', ...programs);
    const damage = fc.tuple(fc.nat(), fc.nat(30), fc.string({ maxLength: 3 }), fc.nat());
    fc.assert(
      fc.property(seeds, damage, (seed, [at, length, insert, cursor]) => {
        const start = at % (seed.length + 1);
        const text = seed.slice(0, start) + insert + seed.slice(start + length);
        const offset = cursor % (text.length + 1);
        const service = new ProgramService(language, text);
        const selections = service.selections(offset);
        const ranges = [
          ...service.findings(),
          ...service.fixes({ start: 0, end: text.length }).flatMap(({ edits }) => edits),
          ...service.references(offset),
          ...service.outline().flatMap((entry) => [entry, entry.whole!]),
          ...selections,
          { start: service.completions(offset).start, end: offset },
        ];
        for (const { start, end } of ranges)
          expect(0 <= start && start <= end && end <= text.length).toBe(true);
        for (const { start, end, whole } of service.outline())
          expect(whole!.start <= start && end <= whole!.end).toBe(true);
        expect(selections[0].start <= offset && offset <= selections[0].end).toBe(true);
        for (const { first, last } of service.folds()) expect(first).toBeLessThan(last);
        const bounds = [...service.tokens()].filter((_, word) => word % 3 < 2);
        expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
      }),
      fuzzSettings(40),
    );
  },
);
