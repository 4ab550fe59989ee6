import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RULE_NODE } from '../../../src/main/engine/runtime/flat-tree';
import type { Parser } from '../../../src/main/engine/runtime/parser';
import { SyntaxTree } from '../../../src/main/engine/runtime/syntax-tree';
import { intendedPrograms } from '../../support/example-programs';
import { fuzzSettings } from '../../support/fuzz';
import { randomGrammars, sentencesOf } from '../../support/grammars';
import { compileTexts, exampleTexts, parse, parserFor, textsAt } from '../../support/project';
import { describeShared, readShared, sharedPath } from '../../support/shared';
import {
  lettersOf,
  OPERATOR_EXPRESSIONS,
  overCharacters,
  stringsOver,
} from '../../support/small-grammars';
import { checkStrategyProperties } from '../../support/strategy-properties';

const FOUR_KINDS = { replace: true, transpose: true };
const INSERT_DELETE = { replace: false, transpose: false };
type Kinds = typeof FOUR_KINDS;

function correct(parser: Parser, text: string) {
  const result = parse(parser, text, { explain: true });
  const detail = result.reports[0]?.trace!.attempts[0].detail ?? 'is 0';
  return { ...result, distance: Number(detail.match(/is (\d+)/)![1]) };
}

/** Breadth-first search over single edits; `Infinity` past `most` of them. */
function bruteDistance(
  text: string,
  isGoal: (text: string) => boolean,
  { alphabet, most, replace, transpose }: Kinds & { alphabet: string; most: number },
) {
  let level = new Set([text]);
  for (let distance = 0; distance <= most; distance++) {
    if ([...level].some(isGoal)) return distance;
    const next = new Set<string>();
    for (const old of distance < most ? level : []) {
      for (let at = 0; at <= old.length; at++) {
        const [head, tail] = [old.slice(0, at), old.slice(at)];
        next.add(head + tail.slice(1));
        if (transpose && tail.length > 1) next.add(head + tail[1] + tail[0] + tail.slice(2));
        for (const letter of alphabet) {
          next.add(head + letter + tail);
          if (replace && tail) next.add(head + letter + tail.slice(1));
        }
      }
    }
    level = next;
  }
  return Infinity;
}

describeShared('the results of methods/textbook', () => {
  const texts = textsAt(sharedPath('methods/textbook/stmts.y'));
  const { cases } = JSON.parse(readShared('methods/textbook/expected.json')).minimumDistance;
  for (const [key, kinds] of Object.entries({
    insertDelete: INSERT_DELETE,
    fourKinds: FOUR_KINDS,
  })) {
    for (const sample of cases) {
      test(`${JSON.stringify(sample.input)} by ${key}`, () => {
        const parser = parserFor(texts, 'min-distance', { unit: 'characters', ...kinds });
        const { distance, fixed } = correct(parser, sample.input);
        expect(distance).toBe(sample[key].distance);
        expect(parserFor(texts, 'stop').parse(fixed).reports).toEqual([]);
        if (sample[key].all) expect(sample[key].all).toContain(fixed);
      });
    }
  }
});

describe('global optimality', () => {
  const kinds = fc.record({ replace: fc.boolean(), transpose: fc.boolean() });

  test('over tokens, on random grammars that may be ambiguous or cyclic', () => {
    const inputs = fc.array(fc.constantFrom(...stringsOver('abcd', 3)), { minLength: 8 });
    const grammars = randomGrammars({ precedence: false });
    const property = fc.property(grammars, kinds, inputs, (grammar, allowed, texts) => {
      const manifest = { strategies: { 'min-distance': allowed } };
      const project = compileTexts({ ...overCharacters(grammar), manifest });
      const sentences = new Set(sentencesOf(project.grammar!, 5));
      const search = { ...allowed, alphabet: lettersOf(project.grammar!), most: 2 };
      for (const text of texts) {
        const { distance, tokens, tree } = correct(project.parser('min-distance'), text);
        const least = bruteDistance(text, (found) => sentences.has(found), search);
        expect(distance > 2 ? Infinity : distance, text).toBe(least);
        expect(tree.kind(tree.root)).toBe(RULE_NODE);
        if (distance > 2) continue;
        expect(sentences).toContain(tokens.join(''));
        expect(bruteDistance(text, (found) => found === tokens.join(''), search)).toBe(distance);
      }
    });
    fc.assert(property, fuzzSettings(40));
  });

  test('over characters, where the longest match decides what the tokens are', () => {
    const texts = {
      grammar: "%token K N R DOTS\n%%\ns: K N | N DOTS N | R R | N '.' K ;",
      lexer:
        '%%\n" " ;\nkk return K;\n[1k]+ return N;\n1+"."1+ return R;\n".." return DOTS;\n"." return \'.\';\n',
    };
    const judge = parserFor(texts, 'stop');
    const isValid = (text: string) => judge.parse(text).reports.length === 0;
    const inputs = fc.constantFrom(...stringsOver('1k. ', 6));
    const property = fc.property(kinds, inputs, (allowed, text) => {
      const parser = parserFor(texts, 'min-distance', { unit: 'characters', ...allowed });
      const { distance, fixed } = correct(parser, text);
      const search = { ...allowed, alphabet: '1k. ', most: 2 };
      expect(distance > 2 ? Infinity : distance).toBe(bruteDistance(text, isValid, search));
      expect(isValid(fixed)).toBe(true);
    });
    fc.assert(property, fuzzSettings(60));
  });

  test.each([
    ['axb', 'ba'],
    ['ab', 'bxa'],
  ])('a swap may reach across another edit: %s to %s', (text, sentence) => {
    const rule = [...sentence].map((letter) => `'${letter}'`).join(' ');
    const parser = parserFor(overCharacters(`s: ${rule} ;`), 'min-distance');
    expect(correct(parser, text)).toMatchObject({ distance: 2, tokens: [...sentence] });
  });
});

describe('on Pascal', () => {
  const texts = exampleTexts('pascal');
  const [parser, judge] = [parserFor(texts, 'min-distance'), parserFor(texts, 'stop')];
  const programs = intendedPrograms('pascal').filter(({ length }) => length < 200);

  test.each(['tokens', 'characters'])('it has the properties of a strategy, over %s', (unit) => {
    const bounded = parserFor(texts, 'min-distance', { unit, maxSteps: 100_000 });
    checkStrategyProperties({ parser: bounded, judge, programs, runs: 40 });
  });

  test('an edit may lie well before the place where the error shows', () => {
    const { diagnostics, fixed } = parse(parser, 'program p; begin a = b + c then x := 1 end.');
    expect(diagnostics).toMatchObject([{ column: 18, message: 'missing "if" before "a"' }]);
    expect(diagnostics[0].expected).toContain('if');
    expect(fixed).toBe('program p; begin if a = b + c then x := 1 end.');
  });

  test('of equally short corrections, a near spelling wins', () => {
    const text = 'program p; begin if a := b then a = b end.';
    expect(parse(parser, text).fixed).toBe('program p; begin if a = b then a := b end.');
  });

  test('swapped tokens keep their texts', () => {
    const { reports, fixed } = parse(parser, 'program p; begin total 12 := end.');
    expect([reports[0].method, fixed]).toEqual(['transpose', 'program p; begin total := 12 end.']);
  });

  test('past its limits it refuses at the first error, but takes correct text of any length', () => {
    const long = (last: string) => `program p; begin ${'x := 1; '.repeat(5000)}${last} end.`;
    expect(parser.parse(long('')).reports).toEqual([]);
    expect(parse(parser, long(')')).diagnostics).toMatchObject([
      {
        method: 'halt',
        column: 40_018,
        message: expect.stringMatching(/at most 1,000 tokens, and this input has 20,007 tokens$/),
      },
    ]);
    const hasty = parserFor(texts, 'min-distance', { maxSteps: 1000 });
    expect(hasty.parse(') ) ) ) ) ) )').reports[0].message).toMatch(/limit of 1,000 steps/);
  });
});

test('the tree of a corrected text respects precedence', () => {
  const parser = parserFor(OPERATOR_EXPRESSIONS, 'min-distance');
  for (const text of ['a * b + c )', 'a + b * c )']) {
    const root = new SyntaxTree(parser.language, text, parse(parser, text).tree).toObject();
    expect(root.children![1].text).toBe('+');
  }
});

test('it parses what no LR parser can', () => {
  const parser = parserFor(overCharacters("s: 'a' s 'a' | 'b' s 'b' | %empty ;"), 'min-distance');
  expect(parser.parse('abaaba').reports).toEqual([]);
  expect(correct(parser, 'abaab').distance).toBe(1);
});

test('it says why it cannot edit characters for a lexer with start conditions', () => {
  const texts = {
    grammar: "%%\ns: 'a' ;",
    lexer: "%x C\n%%\na return 'a';\nb BEGIN(C);\n<C>b BEGIN(0);\n",
  };
  expect(() => parserFor(texts, 'min-distance', { unit: 'characters' })).toThrow(
    /start conditions/,
  );
});
