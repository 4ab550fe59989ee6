import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generatePrograms } from '../../../src/main/engine/bench/generating/sentences';
import { RULE_NODE } from '../../../src/main/engine/runtime/flat-tree';
import { fuzzSettings } from '../../support/fuzz';
import { compileTexts, exampleTexts, parse, parserFor } from '../../support/project';
import { describeShared, readShared, sharedPath } from '../../support/shared';
import {
  grammarsWith,
  stringsOver,
  LL_EXPRESSIONS,
  OPERATOR_EXPRESSIONS,
  overCharacters,
} from '../../support/small-grammars';
import { mutatedPrograms } from '../../support/strategy-properties';

const DANGLING = "s: 'i' s e | 'x' ;\ne: %empty | 'e' s ;";

test('a predictive parser builds the tree of an LR parser, and finds the same first error', () => {
  const property = fc.property(grammarsWith('ll1'), ({ texts, project, letters }) => {
    const lr = parserFor({ ...texts, manifest: { tables: 'lr1' } }, 'stop');
    for (const text of stringsOver(letters, 4)) {
      const [ours, theirs] = [parse(project.parser('ll-panic'), text), parse(lr, text)];
      const first = ({ reports: [report] }: typeof ours) => [report?.start, report?.expected];
      const nodes = ({ tree }: typeof ours) => tree.words.slice(0, 3 * tree.count);
      expect(first(ours)).toEqual(first(theirs));
      if (ours.reports.length === 0) expect(nodes(ours)).toEqual(nodes(theirs));
    }
  });
  fc.assert(property, fuzzSettings(25));
});

test('a rule may end in the end of input', () => {
  const texts = overCharacters("%token END 0\n%%\ns: 'a' 'b' END ;");
  for (const strategy of ['ll-panic', 'least-cost'] as const) {
    expect(parse(parserFor(texts, strategy), 'ab').reports).toEqual([]);
    expect(parse(parserFor(texts, strategy), 'a').fixed).toBe('a b');
  }
});

test('nesting 100,000 deep needs no recursion', () => {
  const text = `${'('.repeat(1e5)}a${')'.repeat(1e5)}`;
  const { reports, tree } = parse(parserFor(LL_EXPRESSIONS, 'll-panic'), text);
  expect([reports, tree.kind(tree.root)]).toEqual([[], RULE_NODE]);
});

test('expectations reach below any number of symbols that can be empty', () => {
  const parser = parserFor(overCharacters(`p: '(' s ')' ;\n${DANGLING}`), 'least-cost');
  expect(parse(parser, `(${'i'.repeat(100)}x)`).reports).toEqual([]);
  expect(parse(parser, `(${'i'.repeat(100)}x`).diagnostics[0].expected).toEqual([')', 'e']);
});

describe('which grammars fit', () => {
  test.each([
    [OPERATOR_EXPRESSIONS, /^not LL\(1\): e is left-recursive/],
    [overCharacters("s: 'a' 'b' | 'a' 'c' ;"), /^not LL\(1\): these two rules both begin with 'a'/],
    [overCharacters("s: t 'a' ;\nt: %empty | 'a' ;"), /^not LL\(1\): 'a' can begin/],
  ])('one that does not is told why', (texts, reason) => {
    for (const strategy of ['ll-panic', 'least-cost', 'least-cost-insert'] as const) {
      expect(() => parserFor(texts, strategy)).toThrow(reason);
    }
  });

  test('a dangling else fits, and is a conflict until precedence settles it', () => {
    const conflicts = (grammar: string) =>
      compileTexts(overCharacters(grammar)).tables!.ll1().conflicts.length;
    expect(parse(parserFor(overCharacters(DANGLING), 'll-panic'), 'iixexex').reports).toEqual([]);
    expect(conflicts(DANGLING)).toBe(1);
    expect(conflicts(`%right 'i' 'e'\n%%\n${DANGLING.replace('%empty', "%prec 'i'")}`)).toBe(0);
    expect(conflicts(`%left 'i' 'e'\n%%\n${DANGLING.replace('%empty', "%prec 'i'")}`)).toBe(1);
  });
});

const [lrPascal, llPascal] = ['pascal', 'pascal-ll'].map((name) =>
  compileTexts({ ...exampleTexts(name), manifest: { tables: name === 'pascal' ? 'lalr' : 'll1' } }),
);

/** The same first error with the same expectations, so the same valid prefixes around it. */
function expectSameVerdict(text: string) {
  const [lr, ll] = [lrPascal.parser('stop'), llPascal.parser('ll-panic')].map((parser) => {
    const [first] = parse(parser, text).diagnostics;
    return first && [first.line, first.column, first.expected.toSorted()];
  });
  expect(ll, text).toEqual(lr);
}

describe('pascal-ll is the language of pascal', () => {
  const programs = [lrPascal, llPascal].flatMap(({ context }) =>
    generatePrograms(context, { count: 60, seed: 5, size: 100 }),
  );

  test('it is LL(1) and LALR(1)', () => {
    expect(llPascal.problems).toEqual([]);
    expect(compileTexts(exampleTexts('pascal-ll')).problems).toEqual([]);
  });

  test('on programs derived from either grammar', () => {
    expect(programs).toHaveLength(120);
    for (const program of programs) expectSameVerdict(program);
  });

  test('on slips in them', () => {
    const slips = mutatedPrograms(lrPascal.parser('stop'), programs, false);
    fc.assert(fc.property(slips, expectSameVerdict), fuzzSettings(1000));
  });
});

describeShared('pascal-ll on the corpus', () => {
  test('finds the first error where pascal does', () => {
    const names = readdirSync(sharedPath('corpus/pascal')).filter((name) => name.endsWith('.pas'));
    expect(names.length).toBeGreaterThan(30);
    for (const name of names) expectSameVerdict(readShared('corpus/pascal', name));
  });
});
