import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scanText } from '../../../src/main/engine/runtime/scanner/scanner';
import { fuzzSettings } from '../../support/fuzz';
import { parse, parserFor, type Texts } from '../../support/project';
import {
  CONDITION_STACK,
  COUNTER,
  SCRIPT,
  SETTINGS,
  STEERED,
  TEMPLATE,
} from '../../support/stateful-lexers';
import { expectStrategyProperties, mutatedPrograms } from '../../support/strategy-properties';

/** Each `§` marks a piece that is left out, up to the next `§`. */
const CASES: [name: string, texts: Texts, marked: string][] = [
  ['a closer of code', TEMPLATE, '<% c %> Hi <% a.b§%>§, how are you? It is <% c %> now.'],
  ['two closers of code', TEMPLATE, 'A <% a§%>§, b c d! <% e %> f <% g§%>§? h i j k.'],
  ['a terminator', SETTINGS, 'a = 1§;§\nb = [c d];\ne = 2;\n'],
  ['a mark that enters a condition', SETTINGS, 'a = 1;\nb §= §[c d];\ne = 2;\n'],
  ['a closer that pops', CONDITION_STACK, 'f (a (b c)§)§;\ng (d);\nh (e);\n'],
  ['a closer that is counted', COUNTER, 'a = f(b, c§)§\nd = e\ng = h(i,\n j)\nk = l\n'],
  ['an opener that is counted', COUNTER, 'a = f§(§ b,\n c,\n d)\ne = g\n'],
  ['a terminator whose action steers', STEERED, 'a = 1§;§\nb = [c];\nd = 2;\n'],
  ['an opener that joins lines', SCRIPT, 'x = f §(§1,\n      2,\n   3)\ny = 4\n'],
  ['the end of an interpolation', SCRIPT, 'x = "a {b§}§, c d"\ny = 1\nz = "d"\n'],
];

describe.each(['search', 'models'] as const)('%s', (strategy) => {
  test.each(CASES)('puts back %s', (_, texts, marked) => {
    const parser = parserFor(texts, strategy);
    const pieces = marked.split('§');
    const broken = parse(parser, pieces.filter((_, index) => index % 2 === 0).join(''));
    const meant = parse(parser, pieces.join(''));
    expect(meant.reports).toEqual([]);
    expect(broken.reports.map(({ repaired }) => repaired)).toEqual(
      Array(pieces.length >> 1).fill(true),
    );
    expect(broken.tokens).toEqual(meant.tokens);
    expect(parse(parser, broken.fixed).tokens).toEqual(meant.tokens);
  });

  test('does not close early what has its closer', () => {
    const { tokens, reports } = parse(parserFor(TEMPLATE, strategy), 'Hi <% a b %> and <% c %>');
    expect(reports).toHaveLength(1);
    expect(tokens.slice(-5)).toEqual(['%>', ' and ', '<%', 'c', '%>']);
  });

  test('repairs each of many errors that rescan, and keeps earlier made-up tokens', () => {
    const parser = parserFor(SETTINGS, strategy);
    const meant = 'a = 1;\nb = [c d];\ne = 2;\n'.repeat(100);
    const { fixed, reports, tokens } = parse(parser, meant.replaceAll('1;', '1'));
    expect(reports).toHaveLength(100);
    expect(fixed).toBe(meant);
    expect(tokens).toEqual(parse(parser, meant).tokens);
  });

  test.each([
    ['a template', TEMPLATE, 'Hi <% a.b %>, you. <% c %><% d.e.f %> Bye'],
    ['settings', SETTINGS, 'a = 1;\nb = [c d];\ne = 2;\n'],
    ['a stack', CONDITION_STACK, 'f (a (b c));\ng (d);\n'],
    ['a counter', COUNTER, 'a = f(b, g(c))\nd = e\ng = h(i,\n j)\n'],
    ['a steered lexer', STEERED, 'a = 1;\nb = [c];\nd = 2;\n'],
    ['a script', SCRIPT, 'if a:\n  b = f([1,\n 2], "c {d} e")\n  g = {1: "{h("i")}"}\nj = 3\n'],
  ])('parses the tokens that the repaired text scans as, in %s', (_, texts, program) => {
    const parser = parserFor(texts, strategy);
    const judge = parserFor(texts, 'stop');
    let repaired = 0;
    const holds = (text: string) => {
      expectStrategyProperties({ parser, judge, acceptsSuperset: texts === SCRIPT }, text);
      const { reports, terminals, fixed } = parse(parser, text);
      if (reports.length === 0 || !reports.every((report) => report.repaired)) return;
      const { kinds, count } = scanText(parser.language.scanner, fixed);
      expect([...kinds.subarray(0, count)]).toEqual(terminals);
      repaired++;
    };
    fc.assert(fc.property(mutatedPrograms(parser, [program]), holds), fuzzSettings(40));
    expect(repaired).toBeGreaterThan(5);
  });
});
