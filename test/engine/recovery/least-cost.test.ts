import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { LeastCostConfig } from '../../../src/main/engine/recovery/least-cost';
import { findTerminal } from '../../../src/main/engine/runtime/find-terminal';
import { END } from '../../../src/main/engine/runtime/ids';
import { insertableTerminals } from '../../../src/main/engine/runtime/language';
import { appendPrefix, appendYield } from '../../../src/main/engine/runtime/ll/cost-tables';
import {
  INITIAL_STACK,
  NO_STACK,
  StackForest,
} from '../../../src/main/engine/runtime/lr/stack-forest';
import { MinHeap } from '../../../src/main/engine/runtime/min-heap';
import { scanText } from '../../../src/main/engine/runtime/scanner/scanner';
import { intendedPrograms } from '../../support/example-programs';
import { fuzzSettings } from '../../support/fuzz';
import { compileTexts, exampleTexts, parse, parserFor, textsAt } from '../../support/project';
import { describeShared, readShared, sharedPath } from '../../support/shared';
import {
  grammarsWith,
  LL_EXPRESSIONS,
  overCharacters,
  stringsOver,
} from '../../support/small-grammars';
import { checkStrategyProperties, mutatedPrograms } from '../../support/strategy-properties';

const PASCAL = exampleTexts('pascal-ll');

type Prices = Record<string, { insert: number; delete: number }>;
const costsOf = (prices: Prices) => {
  const column = (edit: 'insert' | 'delete') =>
    Object.fromEntries(Object.entries(prices).map(([name, price]) => [name, price[edit]]));
  return { insert: column('insert'), delete: column('delete') };
};

/** Each repair's chosen candidate, and its cost. */
function choices(result: ReturnType<typeof parse>) {
  return result.reports.map(({ trace }) => {
    const chosen = trace!.attempts[0].candidates.find(({ verdict }) => verdict === 'chosen');
    return chosen && { ...chosen, cost: chosen.score![0].value + chosen.score![1].value };
  });
}

describeShared('the results of methods/fmm', () => {
  const { costs, exprTables, cases } = JSON.parse(readShared('methods/fmm/expected.json'));

  test('the S and E tables', () => {
    const manifest = { strategies: { 'least-cost': { costs: costsOf(costs['expr.y']) } } };
    const project = compileTexts({ ...textsAt(sharedPath('methods/fmm/expr.y')), manifest });
    const config = project.prepare('least-cost').config as LeastCostConfig;
    const language = project.language!;
    const spelt = (append: (string: number[]) => void) => {
      const string: number[] = [];
      append(string);
      return string.map((terminal) => language.terminals[terminal].label).join(' ');
    };
    for (const name of Object.keys(exprTables.S)) {
      const symbol = language.terminals.length + language.nonterminals.indexOf(name);
      const s = spelt((string) => appendYield(config.tables, config.costs, symbol, string));
      expect(s).toBe(exprTables.S[name]);
      for (const [label, e] of Object.entries(exprTables.E[name])) {
        const cell: [number, number] = [symbol, findTerminal(language, label)!];
        expect(spelt((string) => appendPrefix(config.tables, config.costs, cell, string))).toBe(e);
      }
    }
  });

  const variants = [
    ['full', 'least-cost', { variant: 'full' }],
    ['full', 'least-cost', { variant: 'linear' }],
    ['noQueue', 'least-cost', { variant: 'no-queue' }],
    ['insertOnly', 'least-cost-insert', {}],
  ] as const;
  for (const [key, strategy, options] of variants) {
    for (const sample of cases.filter((sample: object) => key in sample)) {
      test(`${sample.name}, by ${strategy} ${JSON.stringify(options)}`, () => {
        const prices = costsOf({ ...costs[sample.grammar], ...sample.costOverride });
        const texts = textsAt(sharedPath('methods/fmm', sample.grammar));
        const parser = parserFor(texts, strategy, { ...options, costs: prices });
        const text = sample.input ?? readShared('methods/fmm', sample.file);
        const result = parse(parser, text, { explain: true });
        const label = (terminal: number) => parser.language.terminals[terminal].label;
        const repairs = choices(result).map((chosen, index) => {
          const { start, end } = result.reports[index];
          const { line, column: col } = result.diagnostics[index];
          const place = start === end ? { at: '$' } : { line, col, at: text.slice(start, end) };
          if (!chosen) return { ...place, fails: true };
          const { deleted, inserted, cost } = chosen;
          return { ...place, delete: deleted!.map(label), insert: inserted!.map(label), cost };
        });
        const wanted = sample[key];
        expect(repairs).toEqual(wanted.repairs.map((r: object) => ({ ...r, ties: undefined })));
        if (!wanted.result) return;
        const words = result.tokens.map((token, index) => token ?? label(result.terminals[index]));
        expect(words.join(' ')).toBe(wanted.result);
      });
    }
  }
});

describe('local optimality', () => {
  /** Judges each repair by a cheapest-first search over the stacks of a canonical LR(1) parser. */
  function checkOptimal(texts: ReturnType<typeof overCharacters>, prices: Prices, all: string[]) {
    const parser = parserFor(texts, 'least-cost', { costs: costsOf(prices) });
    const { language } = parser;
    const forest = new StackForest(compileTexts(texts).tables!.lr('lr1'), language);
    const price = (terminal: number) => prices[language.terminals[terminal].label];
    const leastCost = (from: number, rest: number[], bound: number) => {
      let least = Infinity;
      const queue = new MinHeap<[number, number]>();
      for (let next: number[] | undefined = [from, 0]; next; next = queue.pop()) {
        const [stack, cost] = next;
        if (cost > Math.min(bound, least)) break;
        let deleted = 0;
        for (const terminal of rest) {
          if (forest.canAdvance(stack, terminal)) least = Math.min(least, cost + deleted);
          deleted += price(terminal)?.delete;
        }
        for (const terminal of insertableTerminals(language)) {
          const [longer, total] = [forest.advance(stack, terminal), cost + price(terminal).insert];
          if (longer !== NO_STACK) queue.push([longer, total], total);
        }
      }
      return least;
    };
    for (const text of all) {
      const result = parse(parser, text, { explain: true });
      const scanned = scanText(language.scanner, text);
      const rest = [...scanned.kinds.subarray(0, scanned.count), END];
      let stack = INITIAL_STACK;
      choices(result).forEach((chosen, index) => {
        while (forest.canAdvance(stack, rest[0])) stack = forest.advance(stack, rest.shift()!);
        expect(result.reports[index].expected).toEqual(forest.expected(stack));
        const paid = [
          ...chosen!.inserted!.map((terminal) => price(terminal).insert),
          ...chosen!.deleted!.map((terminal) => price(terminal).delete),
        ].reduce((sum, cost) => sum + cost, 0);
        expect(paid, text).toBe(leastCost(stack, rest, paid));
        rest.splice(0, chosen!.deleted!.length);
        for (const terminal of chosen!.inserted!) stack = forest.advance(stack, terminal);
      });
      for (const terminal of rest) stack = forest.advance(stack, terminal);
      expect(stack, text).not.toBe(NO_STACK);
    }
  }

  test('every short expression', () => {
    const prices = {
      id: { insert: 3, delete: 4 },
      '+': { insert: 1, delete: 2 },
      '*': { insert: 2, delete: 0 },
      '(': { insert: 4, delete: 3 },
      ')': { insert: 2, delete: 4 },
    };
    const spaced = stringsOver('a+*()', 4).map((text) => [...text].join(' '));
    checkOptimal(LL_EXPRESSIONS, prices, spaced);
  });

  test('random LL(1) grammars, with random costs', () => {
    const price = fc.record({ insert: fc.integer({ min: 2, max: 5 }), delete: fc.nat(6) });
    const prices = fc.array(price, { minLength: 4, maxLength: 4 });
    const property = fc.property(grammarsWith('ll1'), prices, ({ texts, letters }, list) => {
      const named = Object.fromEntries([...letters].map((letter, index) => [letter, list[index]]));
      checkOptimal(texts, named, stringsOver(letters, 3));
    });
    fc.assert(property, fuzzSettings(20));
  });
});

describe('on Pascal', () => {
  const programs = intendedPrograms('pascal');
  const judge = parserFor(exampleTexts('pascal'), 'stop');

  test.each([
    ['least-cost', { variant: 'linear' }],
    ['least-cost', { variant: 'no-queue' }],
    ['least-cost-insert', {}],
  ] as const)('%s %j has the properties of a strategy', (strategy, options) => {
    checkStrategyProperties({ parser: parserFor(PASCAL, strategy, options), judge, programs });
  });

  test('the linear variant makes the repairs of the full one', () => {
    const [linear, full] = ['linear', 'full'].map((variant) =>
      parserFor(PASCAL, 'least-cost', { variant, costs: { delete: { ';': 0, ID: 0 } } }),
    );
    const property = fc.property(mutatedPrograms(linear, programs), (text) => {
      expect(parse(linear, text).diagnostics).toEqual(parse(full, text).diagnostics);
    });
    fc.assert(property, fuzzSettings(100));
  });

  test('a separator goes with the token before it', () => {
    const text = 'program p; begin\n  x := 1\n  y := 2\nend.';
    expect(parse(parserFor(PASCAL, 'least-cost'), text).fixed).toBe(text.replace('1', '1;'));
  });
});

test('nesting 100,000 deep is closed by one repair', () => {
  const { reports, terminals } = parse(parserFor(LL_EXPRESSIONS, 'least-cost'), '('.repeat(1e5));
  expect(reports).toHaveLength(1);
  expect(terminals).toHaveLength(200_001);
});

test('the full variant refuses what would take it quadratic time', () => {
  const text = '('.repeat(20_000) + 'a '.repeat(8000);
  const run = (variant: string) => parserFor(LL_EXPRESSIONS, 'least-cost', { variant }).parse(text);
  expect(run('full').reports.at(-1)!.message).toMatch(/"full" stops here, at its limit/);
  expect(run('linear').reports.every(({ repaired }) => repaired)).toBe(true);
});

test('a phrase too long to insert is refused', () => {
  const levels = Array.from({ length: 40 }, (_, n) => `n${n}: n${n + 1} n${n + 1} ;`);
  const parser = parserFor(overCharacters(`${levels.join('\n')} n40: 'a' ;`), 'least-cost');
  expect(parser.parse('').reports[0].message).toMatch(/phrase of over 10,000 tokens/);
});

describe('insert-correctability', () => {
  const manifest = { strategy: 'least-cost-insert', tables: 'll1' };

  test('expressions have it', () => {
    const { problems, summary } = compileTexts({ ...LL_EXPRESSIONS, manifest });
    expect([problems, summary!.insertCorrectable]).toEqual([[], true]);
  });

  test('Pascal lacks it, and the check says where', () => {
    const { problems, summary } = compileTexts({ ...PASCAL, manifest });
    expect(summary!.insertCorrectable).toBe(false);
    expect(problems).toMatchObject([{ code: 'not-insert-correctable', severity: 'warning' }]);
    expect(PASCAL.grammar.slice(problems[0].start, problems[0].end)).toBe("'.'");
  });

  test('the verdict agrees with what insertions can do', () => {
    const property = fc.property(grammarsWith('ll1'), ({ project, letters }) => {
      const parser = project.parser('least-cost-insert');
      const fails = stringsOver(letters, 5).some((text) =>
        parser.parse(text).reports.some(({ repaired }) => !repaired),
      );
      expect(project.summary!.insertCorrectable).toBe(!fails);
    });
    fc.assert(property, fuzzSettings(20));
  });
});
