import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scanText } from '../../../src/main/engine/runtime/scanner/scanner';
import { intendedPrograms } from '../../support/example-programs';
import { fuzzSettings } from '../../support/fuzz';
import { sentencesOf } from '../../support/grammars';
import { exampleTexts, parse, parserFor, textsAt } from '../../support/project';
import { describeShared, readShared, sharedPath } from '../../support/shared';
import { grammarsWith, stringsOver } from '../../support/small-grammars';
import { checkStrategyProperties } from '../../support/strategy-properties';

describeShared('the results of methods/modry/rhodes.json', () => {
  const parser = parserFor(textsAt(sharedPath('methods/modry/rhodes.y')), 'condense');
  const { cases } = JSON.parse(readShared('methods/modry/rhodes.json'));
  const plain = (text: string) => text.replaceAll('"', '').replace('end of input', '$');

  for (const { input, valid, errorAt, condensed, next, cheapest } of cases) {
    test(`"${input}"`, () => {
      const { reports } = parse(parser, input, { explain: true });
      expect(reports).toHaveLength(valid ? 0 : 1);
      if (valid) return;
      const [{ start, end, trace }] = reports;
      const place = scanText(parser.language.scanner, input).starts.indexOf(start) + 1;
      expect(`${input.slice(start, end)} (token ${place})`).toBe(errorAt);

      const [[condensation], corrections] = trace!.attempts.map(({ candidates }) => candidates);
      expect(condensation.text).toBe(condensed);
      expect(plain(condensation.reason)).toBe(`Next comes ${next}.`);
      const found = corrections
        .filter(({ score }) => score![0].value === corrections[0].score![0].value)
        .map(({ text, reason, score }) => {
          const [, candidate, production] = reason.match(/candidate (\d) into “(.*)”/)!;
          return {
            candidate: Number(candidate),
            production: production.replace(':', ' :'),
            edits: plain(text).replace(' with ', ' by ').split(', '),
            cost: score![0].value,
          };
        });
      expect(found.sort((a, b) => a.candidate - b.candidate)).toEqual(cheapest);
    });
  }
});

describe('on turtle graphics', () => {
  const texts = exampleTexts('turtle');
  const [parser, judge] = [parserFor(texts, 'condense'), parserFor(texts, 'stop')];

  test('it has the properties of a strategy', () => {
    checkStrategyProperties({ parser, judge, programs: intendedPrograms('turtle') });
  });

  test('a repair may lie before the error', () => {
    const { diagnostics, fixed } = parse(parser, 'pen up; 4 times turn 9 end');
    expect(diagnostics).toMatchObject([{ column: 9, message: 'missing "repeat" before "4"' }]);
    expect(fixed).toBe('pen up; repeat 4 times turn 9 end');
  });

  test('a separator is found although both sides condense into whole lists', () => {
    const text = 'pen up; turn 1\npen down; turn 2\npen up';
    expect(parse(parser, text).fixed).toBe(text.replaceAll('\n', ';\n'));
  });

  test('at the end of input, what is open is finished and nothing is lost', () => {
    const { tokens } = parse(parser, 'repeat 4 times turn (a');
    expect(tokens).toEqual(['repeat', '4', 'times', 'turn', '(', 'a', ')', 'end']);
  });

  test('costs decide between repairs', () => {
    const text = 'turn 1 + + 2';
    expect(parse(parser, text).fixed).toBe('turn 1 + 2');
    const dear = parserFor(texts, 'condense', { costs: { delete: { '+': 9 } }, limit: 9 });
    expect(parse(dear, text).tokens).toEqual(['turn', '1', '+', null, '+', '2']);
  });

  test('nesting 100,000 deep needs no recursion', () => {
    const { reports } = parse(parser, `turn ${'('.repeat(1e5)}1 1${')'.repeat(1e5)}`);
    expect(reports).toMatchObject([{ repaired: true }]);
  });
});

test('on random simple-precedence grammars it makes a sentence of anything, and changes none', () => {
  const property = fc.property(grammarsWith('precedence'), ({ project, letters }) => {
    const parser = project.parser('condense');
    const sentences = new Set(sentencesOf(project.grammar!, 4));
    for (const text of stringsOver(letters, 4)) {
      const { reports, fixed } = parse(parser, text);
      expect(reports.length === 0, text).toBe(sentences.has(text));
      expect(parser.parse(fixed).reports, text).toEqual([]);
    }
  });
  fc.assert(property, fuzzSettings(10));
});
