import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { OperatorConfig } from '../../../src/main/engine/recovery/operator';
import { findTerminal } from '../../../src/main/engine/runtime/find-terminal';
import { END } from '../../../src/main/engine/runtime/ids';
import { type PlainNode, SyntaxTree } from '../../../src/main/engine/runtime/syntax-tree';
import { RELATION_SIGNS } from '../../../src/main/engine/tables/relation-matrix';
import { intendedPrograms } from '../../support/example-programs';
import { fuzzSettings } from '../../support/fuzz';
import { sentencesOf } from '../../support/grammars';
import { compileTexts, exampleTexts, parse, parserFor, textsAt } from '../../support/project';
import { describeShared, readShared, sharedPath } from '../../support/shared';
import {
  grammarsWith,
  OPERATOR_EXPRESSIONS,
  overCharacters,
  stringsOver,
} from '../../support/small-grammars';
import { checkStrategyProperties } from '../../support/strategy-properties';

describeShared('the results of methods/textbook', () => {
  const project = compileTexts(textsAt(sharedPath('methods/textbook/ops.y')));
  const { parser, config } = project.prepare('operator');

  test('the matrix, with e1 to e4', () => {
    const { columns, rows } = JSON.parse(
      readShared('methods/textbook/tables.json'),
    ).operatorPrecedence;
    const { tables, routines, operators } = config as OperatorConfig;
    const terminal = (name: string) => findTerminal(parser.language, name) ?? END;
    const cellAt = (row: string, column: string) => terminal(row) * tables.size + terminal(column);
    for (const row of columns) {
      const cells = columns.map((column: string) => {
        const cell = cellAt(row, column);
        return RELATION_SIGNS.get(tables.relations[cell]) ?? `e${routines[cell]}`;
      });
      expect(cells).toEqual(rows[row]);
    }
    expect(operators[cellAt('id', '(')]).toBe(terminal('+'));
  });

  const { cases } = JSON.parse(readShared('methods/textbook/expected.json')).operatorPrecedence;
  for (const { input, steps, tree } of cases) {
    test(`"${input}"`, () => {
      const result = parse(parser, input, { explain: true });
      const made = result.reports.map(({ method, start, end, trace }) => {
        const handle = trace!.attempts[0].title.match(/“(.*)”/)?.[1];
        const at = start === end ? '$' : `${input.slice(start, end)}@1:${start + 1}`;
        return `${handle ? `no production for handle "${handle}"` : method} at ${at}`;
      });
      expect(made).toEqual(steps.map((step: string) => step.replace(/ [A-Z ]+ at/, ' at')));

      const operand = made.at(-1)?.startsWith('e4') ? 'id' : '?';
      const drawn = ({ kind, text, children }: PlainNode): string => {
        if (!children)
          return kind === 'skipped' || text === '(' || text === ')' ? '' : (text ?? operand);
        const parts = children.map(drawn).filter(Boolean);
        return parts.length === 3 ? `[${parts.join(' ')}]` : parts.join(' ');
      };
      expect(drawn(new SyntaxTree(parser.language, input, result.tree).toObject())).toBe(tree);
    });
  }
});

describe('on expressions', () => {
  const parser = parserFor(OPERATOR_EXPRESSIONS, 'operator');
  const judge = parserFor(OPERATOR_EXPRESSIONS, 'stop');

  test('it reports on exactly the invalid strings, and its repairs are valid', () => {
    for (const letters of stringsOver('a+*()', 4)) {
      const text = [...letters].join(' ');
      const { reports, fixed } = parse(parser, text);
      const [first] = judge.parse(text).reports;
      expect(reports.length > 0, text).toBe(first !== undefined);
      if (first && reports[0].start === first.start)
        expect(reports[0].expected).toEqual(first.expected);
      if (reports.every(({ repaired }) => repaired)) expect(judge.parse(fixed).reports).toEqual([]);
    }
  });

  test.each([
    ['(a + b', '"(" is never closed', 'a + b'],
    ['a b', 'missing operator before "b"', 'a + b'],
    ['a) * b', 'extra ")"', 'a * b'],
    ['a * + b', 'missing operand after "*"', 'a * a + b'],
  ])('%s: %s', (text, message, fixed) => {
    const result = parse(parser, text);
    expect(result.reports.map((report) => report.message)).toEqual([message]);
    expect(result.fixed.replace(/\* \w+ \+/, '* a +')).toBe(fixed);
  });

  test('the manifest chooses the operator', () => {
    const starred = parserFor(OPERATOR_EXPRESSIONS, 'operator', { operators: ['*'] });
    expect(parse(starred, 'a b').fixed).toBe('a * b');
  });

  test('nesting 100,000 deep needs no recursion', () => {
    expect(parse(parser, `${'('.repeat(1e5)}a${')'.repeat(1e5)})`).tokens).toHaveLength(200_001);
  });
});

test('it accepts a superset, since all nonterminals look alike', () => {
  const texts = overCharacters("s: e '<' e ;\ne: '1' ;");
  expect(parserFor(texts, 'operator').parse('1').reports).toEqual([]);
});

test('on random operator grammars it ends, and accepts every sentence', () => {
  const property = fc.property(grammarsWith('operator'), ({ project, letters }) => {
    const parser = project.parser('operator');
    for (const text of stringsOver(letters, 4)) parse(parser, text);
    for (const text of sentencesOf(project.grammar!, 6))
      expect(parser.parse(text).reports).toEqual([]);
  });
  fc.assert(property, fuzzSettings(10));
});

test('it has the properties of a strategy', () => {
  const texts = exampleTexts('filter');
  const [parser, judge] = [parserFor(texts, 'operator'), parserFor(texts, 'stop')];
  checkStrategyProperties({ parser, judge, programs: intendedPrograms('filter') });
});
