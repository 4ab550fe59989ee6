import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findTerminal } from '../../../src/main/engine/runtime/find-terminal';
import type { LrParse } from '../../../src/main/engine/runtime/lr/lr-parse';
import { lrStrategy } from '../../../src/main/engine/runtime/lr/lr-strategy';
import { wordedDetection } from '../../../src/main/engine/runtime/lr/worded-detection';
import {
  INITIAL_STACK,
  NO_STACK,
  StackForest,
} from '../../../src/main/engine/runtime/lr/stack-forest';
import { Parser } from '../../../src/main/engine/runtime/parser';
import { skipUnknownText } from '../../../src/main/engine/runtime/scan-input';
import { type PlainNode, SyntaxTree } from '../../../src/main/engine/runtime/syntax-tree';
import {
  compileTexts,
  exampleTexts,
  ONE_CHARACTER_TOKENS,
  parse,
  parserFor,
  type Texts,
} from '../../support/project';

const letters = (grammar: string) => ({ grammar, lexer: ONE_CHARACTER_TOKENS });
const expectedAt = (grammar: string, text: string) =>
  parse(parserFor(letters(grammar), 'stop'), text).diagnostics[0].expected.sort();

function outline(parser: Parser, text: string, tokens = true) {
  const show = (node: PlainNode): string => {
    const mark = node.kind === 'rule' || node.kind === 'token' ? '' : `${node.kind}:`;
    return (
      mark + (node.children ? `${node.name}(${node.children.map(show).join(' ')})` : node.text)
    );
  };
  const { tree } = parser.parse(text, { tree: true, tokens });
  return show(new SyntaxTree(parser.language, text, tree!).toObject());
}

/** A parser that meets each error with the given move. */
function scripted(texts: Texts, move: (parse: LrParse, make: (name: string) => number) => unknown) {
  const { language, tables } = compileTexts(texts).context;
  const strategy = lrStrategy(tables.lr('lalr'), {
    lexical: skipUnknownText,
    start: (lr) => () => {
      const detection = wordedDetection(lr);
      const edits = move(lr, (name) => lr.run.invent(findTerminal(language, name)!));
      lr.run.report({
        ...detection,
        method: 'test',
        ...(Array.isArray(edits) && { edits, repaired: true }),
      });
      return true;
    },
  });
  return new Parser(language, strategy);
}

describe('expected tokens', () => {
  test('are exact where LALR merges two contexts', () => {
    const grammar = "%%\ns: 'p' v ';' | 'q' v '.' ;\nv: 'n' | 'n' '!' ;";
    expect(expectedAt(grammar, 'p n .')).toEqual(['!', ';']);
  });

  test('leave out what %nonassoc forbids, and the error token', () => {
    const grammar = "%nonassoc '<'\n%left '+'\n%%\ne: e '<' e | e '+' e | 'n' | error ;";
    expect(expectedAt(grammar, 'n<n<n')).toEqual(['$end', '+']);
    expect(expectedAt(grammar, 'n<')).toEqual(['n']);
  });

  test('are given for a lexical error too', () => {
    const parser = scripted(exampleTexts('calc'), () => {});
    expect(parse(parser, 'let a @@ = 1;').diagnostics).toMatchObject([
      { column: 7, endColumn: 9, method: 'scanner', expected: ['='] },
    ]);
  });
});

test('an error at the end of input stands just after the last token, or at 1:1', () => {
  const parser = parserFor(letters("%%\ns: 'a' 'b' ;"), 'stop');
  expect(parse(parser, 'a \n\n').diagnostics).toMatchObject([{ line: 1, column: 2 }]);
  expect(parse(parser, '\n ').diagnostics).toMatchObject([{ line: 1, column: 1 }]);
});

test('remembered runs of reductions give what plain ones give', () => {
  const grammar = "%%\nl: 'a' l | 'b' l | '(' l ')' | 'a' 'c' l 'd' | %empty ;";
  const { language, tables } = compileTexts(letters(grammar)).context;
  const lr = tables.lr('lalr');
  const run = fc.tuple(fc.constantFrom(...'aab(c'), fc.integer({ min: 1, max: 60 }));
  const property = fc.property(fc.array(run, { maxLength: 6 }), (runs) => {
    const stacks = new StackForest(lr, language);
    const shifted: number[] = [];
    let stack = INITIAL_STACK;
    for (const letter of runs.flatMap(([letter, times]) => [...letter.repeat(times)])) {
      const terminal = findTerminal(language, letter)!;
      const mark = stacks.mark();
      stacks.expected(stacks.advance(stack, findTerminal(language, '(')!));
      stacks.release(mark);
      const next = stacks.advance(stack, terminal);
      if (next === NO_STACK) continue;
      stack = next;
      shifted.push(terminal);
      const fresh = new StackForest(lr, language);
      const same = shifted.reduce((top, kind) => fresh.advance(top, kind), INITIAL_STACK);
      expect(stacks.expected(stack)).toEqual(fresh.expected(same));
    }
  });
  fc.assert(property, { seed: 2, numRuns: 30 });
});

describe('the tree', () => {
  const LIST = letters("%%\nl: %empty | l s ;\ns: 'a' 'b' ';' ;");

  test('is the same with and without a history', () => {
    const parser = parserFor(LIST, 'stop');
    expect(outline(parser, 'a b ;', false)).toBe('l(l() s(a b ;))');
    expect(outline(parser, 'a b ;', true)).toBe('l(l() s(a b ;))');
  });

  test('marks what a repair inserted and deleted', () => {
    const inserting = scripted(LIST, (lr, make) =>
      lr.repair({ back: 0, tokens: [make('b')], resume: lr.position }),
    );
    expect(outline(inserting, 'a ;')).toBe('l(l() s(a inserted:b ;))');
    const deleting = scripted(LIST, (lr) => lr.repair({ back: 0, tokens: [], resume: lr.peek(1) }));
    expect(outline(deleting, 'a b ; b a b ;')).toBe('l(l(l() s(a b ;)) skipped:b s(a b ;))');
  });

  test('keeps popped subtrees under an error node', () => {
    const parser = scripted(LIST, (lr) => {
      lr.skipTo(lr.peek(1));
      const { terminals, nonterminals } = lr.run.language;
      lr.popTo(lr.stacks.parent(lr.stack), terminals.length + nonterminals.indexOf('s'));
    });
    expect(outline(parser, 'a ; a b ;')).toBe('l(l(l() error:s(a skipped:;)) s(a b ;))');
  });

  test('covers the whole text when parsing stops', () => {
    expect(outline(parserFor(LIST, 'stop'), 'a ; a')).toBe('error:l(l() a skipped:; a)');
  });
});

describe('a repair’s edits', () => {
  const fixed = (text: string, back: number, names: (string | number)[], ahead: number) => {
    const parser = scripted(exampleTexts('pascal'), (lr, make) => {
      const tokens = names.map((name) =>
        typeof name === 'number' ? lr.position + name : make(name),
      );
      return lr.repair({ back, tokens, resume: lr.peek(ahead) });
    });
    return parse(parser, `program p; begin ${text} end.`).fixed.slice(17, -5);
  };

  test.each([
    ['a := 1 { one }\n  b := 2', 0, [';'], 0, 'a := 1; { one }\n  b := 2'],
    ['if a\n  b', 0, ['then'], 0, 'if a then\n  b'],
    ['a = 1', 0, [':='], 1, 'a := 1'],
    ['a 1', 0, [':='], 0, 'a := 1'],
    ['if a then then b', 0, [], 1, 'if a then b'],
    ['if a)then b', 0, [], 1, 'if a then b'],
    ['a := 1 )\n', 0, [], 1, 'a := 1\n'],
    ['a := ) { why } ) 1', 0, [], 2, 'a :=  { why }  1'],
    ['a := *2', 0, ['%ID'], 0, 'a := MISSING *2'],
    ['a := f(1 2)', 0, [','], 0, 'a := f(1, 2)'],
    ['a := 2 x *', 0, [1, 0], 2, 'a := 2 * x'],
    ['a := 1 + )', 1, [], 1, 'a := 1'],
  ])('keep the layout of %j', (text, back, names, ahead, wanted) => {
    expect(fixed(text, back, names, ahead)).toBe(wanted);
  });
});

test('past the limit on diagnostics, parsing stops and says so', () => {
  const parser = scripted(letters("%%\ns: 'a' ;"), (lr) => lr.skipTo(lr.peek(1)));
  const { reports, tree } = parse(parser, 'aaaaaaaa', { maxDiagnostics: 3 });
  expect(reports.map(({ method }) => method)).toEqual(['test', 'test', 'test', 'halt']);
  expect(reports[3].message).toContain('limit of 3');
  expect(tree.end(tree.root)).toBe(8);
});
