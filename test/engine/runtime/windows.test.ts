import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findTerminal } from '../../../src/main/engine/runtime/find-terminal';
import { insertableTerminals } from '../../../src/main/engine/runtime/language';
import { type LrRecovery, lrStrategy } from '../../../src/main/engine/runtime/lr/lr-strategy';
import { NO_STACK } from '../../../src/main/engine/runtime/lr/stack-forest';
import { wordedDetection } from '../../../src/main/engine/runtime/lr/worded-detection';
import { Parser } from '../../../src/main/engine/runtime/parser';
import { skipUnknownText } from '../../../src/main/engine/runtime/scan-input';
import { scanText } from '../../../src/main/engine/runtime/scanner/scanner';
import { createStandalone } from '../../../src/main/engine/runtime/standalone';
import { fuzzSettings } from '../../support/fuzz';
import { compileTexts, exampleTexts, parse, parserFor } from '../../support/project';
import { SCRIPT, SETTINGS } from '../../support/stateful-lexers';

const WINDOWED = { history: 100, ahead: 16 };

/** Inserts the first terminal that lets the next one in, or else skips a token. */
function simpleStrategy(grammar: string, sizes: Partial<LrRecovery>, windows: number[] = []) {
  const lexer = '%%\n[a-z]+ return NAME;\n[ \\n]+ ;\n[();] return yytext[0];';
  const { language, tables } = compileTexts({ grammar, lexer }).context;
  const strategy = lrStrategy(tables.lr('lalr'), {
    ...sizes,
    lexical: skipUnknownText,
    start(lr) {
      windows.push(lr.position);
      return () => {
        const { run, stacks, position } = lr;
        const detection = wordedDetection(lr);
        const missing = insertableTerminals(language).find((terminal) => {
          const stack = stacks.advance(lr.stack, terminal);
          return stack !== NO_STACK && stacks.canAdvance(stack, run.kindOf(position));
        });
        if (missing === undefined) {
          run.report({ ...detection, method: 'skip' });
          lr.skipTo(Math.min(position + 1, run.endToken));
          return position < run.endToken;
        }
        const edits = lr.repair({ back: 0, tokens: [run.invent(missing)], resume: position });
        run.report({ ...detection, method: 'insert', repaired: true, edits });
        return true;
      };
    },
  });
  return { language, strategy };
}

const ITEM = "item: NAME ';' | TYPE NAME ';' | '(' list ')' ;";
const LEFT = `%token NAME TYPE\n%%\nlist: %empty | list item ;\n${ITEM}`;
const RIGHT = `%token NAME TYPE\n%%\nlist: %empty | item list ;\n${ITEM}`;

/** Stretches of up to 12,000 tokens, with something after each that may be a mistake. */
const longTexts = fc
  .array(
    fc.tuple(
      fc.oneof(fc.nat(30), fc.nat(2000)),
      fc.constantFrom('a b;', '(', ')', ';', '?', 'a ? b', '((a;', 't x;'),
    ),
    { minLength: 2, maxLength: 5 },
  )
  .map((parts) => parts.map(([times, odd]) => `${'a; (b;)\n'.repeat(times)}${odd} `).join(''));

function outcome(parser: Parser, text: string, options = {}) {
  const { reports, tokens, tree } = parse(parser, text, options);
  const treeless = parser.parse(text, options).reports;
  const nodes = tree.words.subarray(0, 2 * tree.count).join();
  return { reports, treeless, tokens: tokens.join(), nodes, texts: tree.texts };
}

describe.each([
  ['left', LEFT],
  ['right', RIGHT],
])('with a %s-recursive list, windows give what one for the whole text gives', (_, grammar) => {
  const [windowed, whole] = [WINDOWED, {}].map((sizes) => simpleStrategy(grammar, sizes));
  const [first, second] = [windowed, whole].map((it) => new Parser(it.language, it.strategy));

  test('for a text', () => {
    const holds = (text: string) => {
      expect(outcome(first, text)).toEqual(outcome(second, text));
    };
    fc.assert(fc.property(longTexts, holds), fuzzSettings(12));
  });

  test("for the caller's own tokens", () => {
    const holds = (text: string) => {
      const input = scanText(first.language.scanner, text);
      input.push(0, text.length, text.length);
      expect(outcome(first, text, { input })).toEqual(outcome(second, text, { input }));
    };
    fc.assert(fc.property(longTexts, holds), fuzzSettings(6));
  });

  test('and run the same actions and hooks, once each', () => {
    const calls = ({ language, strategy }: typeof whole, text: string) => {
      const log: string[] = [];
      const classified: number[] = [];
      const names = Array(language.ruleLefts.length).fill('rule');
      createStandalone([['list', language, strategy]], [names, new Uint8Array()]).parse(text, {
        actions: { item: (_values, { start, end }) => log.push(`${start}-${end}`) },
        classify: {
          NAME(name, start) {
            classified.push(start);
            return name === 't' ? 'TYPE' : undefined;
          },
        },
      });
      return { log, classified };
    };
    const quiet = 'a; t b;\n'.repeat(2000);
    const text = `${quiet}c d;${quiet}e f;${quiet}`;
    const { log, classified } = calls(windowed, text);
    expect(log).toEqual(calls(whole, text).log);
    expect(new Set(log).size).toBe(3 * 4000 + 4);
    expect(log).toHaveLength(3 * 4000 + 4);
    // Only the tokens just after an error are classified for the time being, and then again.
    expect(new Set(classified).size).toBe(3 * 6000 + 4);
    expect(classified.length).toBeLessThan(3 * 6000 + 4 + 2 * 100);
  });
});

test('a window holds only the neighbourhood of its errors', () => {
  const windows: number[] = [];
  const { language, strategy } = simpleStrategy(LEFT, WINDOWED, windows);
  const quiet = 'a;'.repeat(20_000);
  const { reports } = new Parser(language, strategy).parse(`${quiet}b c; d e;${quiet}f g;${quiet}`);
  expect(reports.map(({ start }) => start)).toEqual([40_002, 40_007, 80_011]);
  expect(windows).toHaveLength(2);
  expect(Math.max(...windows)).toBeLessThanOrEqual(2 * 4096);
});

test('a hook does not make correct text open a window', () => {
  const { language, strategy } = simpleStrategy(LEFT, WINDOWED);
  const [name, type] = ['NAME', 'TYPE'].map((it) => findTerminal(language, it)!);
  let mostTokens = 0;
  const { reports } = new Parser(language, strategy).parse('t a;'.repeat(10_000), {
    classifier: {
      terminals: new Set([name]),
      needsTree: false,
      classify(run, token) {
        mostTokens = Math.max(mostTokens, run.tokens.count);
        return run.textOf(token) === 't' ? type : name;
      },
    },
  });
  expect(reports).toEqual([]);
  expect(mostTokens).toBe(4096);
});

describe.each(['search', 'models'] as const)('%s', (strategy) => {
  test.each([
    [
      'JSON',
      exampleTexts('json'),
      '[',
      '{"a": [1, 2]},\n',
      '{"a": [1, 2]§,§ "b": 3},\n',
      '0]',
      4000,
    ],
    ['start conditions', SETTINGS, '', 'a = [b c];\n', 'd = 1§;§\ne = [f];\n', '', 6000],
    [
      'margins',
      SCRIPT,
      'if a:\n',
      '  f(1, 2, 3, 4, 5, 6)\n',
      '  x = [1, 2§]§\n  y = 2\n',
      'z = 3\n',
      2600,
    ],
  ])('repairs errors far apart in %s', (_, texts, head, line, marked, foot, times) => {
    const parser = parserFor(texts, strategy);
    const around = (piece: string) => head + [piece, piece, piece].join(line.repeat(times)) + foot;
    const meant = around(marked.replaceAll('§', ''));
    const { fixed, reports, tokens } = parse(parser, around(marked.replace(/§.*§/, '')));
    expect(reports.map(({ repaired }) => repaired)).toEqual([true, true, true]);
    expect(fixed === meant).toBe(true);
    expect(tokens.join() === parse(parser, meant).tokens.join()).toBe(true);
  });
});

test('search finds a brace that is missing 20,000 tokens back, deep in a long text', () => {
  const functions = (count: number) => 'int f(int a) {\n  return a + 1;\n}\n'.repeat(count);
  const statements = '  a = a + 1;\n'.repeat(3300);
  const around = (brace: string) =>
    `${functions(4000)}int g(int a) {\n  if (a) {\n    a = 0;${brace}\n${statements}}\n${functions(9)}`;
  const { fixed, reports } = parse(parserFor(exampleTexts('c'), 'search'), around(''));
  expect(reports).toHaveLength(1);
  expect(fixed === around('\n  }')).toBe(true);
});
