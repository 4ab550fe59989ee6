import { describe, expect, test } from 'vitest';
import type { StrategyName } from '../../../src/main/engine/compile/strategy-names';
import { editText } from '../../../src/main/engine/runtime/edit-text';
import { Parser } from '../../../src/main/engine/runtime/parser';
import { scanInput } from '../../../src/main/engine/runtime/scan-input';
import { exported } from '../../support/exported';
import { exampleTexts, parse, parserFor, type Texts } from '../../support/project';

const JSON_TEXTS = exampleTexts('json');
const WITHDRAWN = { repaired: false, severity: 'error', edits: [] };

/** No blank may stand between its tokens, so nothing keeps an insertion from its neighbours. */
const TIGHT: Texts = {
  grammar: "%token WORD\n%%\ns: WORD WORD ';' | '(' WORD ')' ;",
  lexer: '%option nodefault\n%%\n[a-z]+ return WORD;\n[();] return yytext[0];\n',
};

const REPAIRING: StrategyName[] = ['search', 'models', 'phrase', 'forward-move', 'min-distance'];

describe('a token goes in before one whose first character the scanner made up', () => {
  test.each([
    ['{"a": "x, "b": 1}\n', '{"a": "x, ", "b": 1}\n'],
    ['["x, "😀"]', '["x, ", "😀"]'],
  ])('%j', (text, fixed) => {
    const repaired = { repaired: true };
    expect(parse(parserFor(JSON_TEXTS, 'models'), text)).toMatchObject({
      reports: [repaired, repaired],
      fixed,
    });
  });
});

describe('a repair is withdrawn', () => {
  test.each<StrategyName>([...REPAIRING, 'least-cost'])('if %s glues two tokens', (strategy) => {
    const parser = parserFor(TIGHT, strategy);
    for (const text of ['a;', 'a(b;', 'a?b;', '(a?b)']) {
      const { reports, fixed } = parse(parser, text);
      if (reports.every(({ repaired }) => repaired))
        expect(parse(parser, fixed).reports).toEqual([]);
    }
  });

  test('if an insertion would run into its neighbour', () => {
    expect(parse(parserFor(TIGHT, 'phrase'), 'a;').reports).toMatchObject([WITHDRAWN]);
  });

  test('if a stray quote would swallow it, while the others stand', () => {
    const { reports, fixed } = parse(parserFor(JSON_TEXTS, 'phrase'), '[1 2,\n"3, , 4,\n5 6]');
    expect(reports.map(({ repaired }) => repaired)).toEqual([true, false, false, true]);
    expect(reports[2].notes.at(-1)?.message).toMatch(/would not be read as intended/);
    expect(fixed).toBe('[1, 2,\n"3, , 4,\n5, 6]');
  });

  test('in each of many places, and nowhere else', () => {
    const text = `[${'1 2,\n"3, , 4,\n'.repeat(200)}5]`;
    const { fixed } = parse(parserFor(JSON_TEXTS, 'phrase'), text);
    expect(fixed).toBe(text.replaceAll('1 2', '1, 2'));
  });

  test('if the tokens that it leaves are no sentence', () => {
    const { reports } = parse(parserFor(JSON_TEXTS, 'operator'), '} "p": 2, ');
    expect(reports).toMatchObject([{ repaired: true }, WITHDRAWN]);
  });

  test('whatever the strategy claims', () => {
    const { language } = parserFor(JSON_TEXTS, 'stop');
    const careless = new Parser(language, (run) => {
      scanInput(run);
      const edits = editText(run, { before: [], removed: [0], added: [], next: 1 });
      run.report({ ...run.rangeOf(0), method: 'edit', message: 'extra', repaired: true, edits });
    });
    expect(careless.parse('1 2').reports).toMatchObject([WITHDRAWN]);
  });

  test('by the exported parser of a plain lexer too', () => {
    const { diagnostics } = exported('grammars/json', '--strategy', 'phrase').parse('["3, , 4]');
    expect(diagnostics).toMatchObject([{ method: 'scanner' }, WITHDRAWN]);
  });
});
