import { describe, expect, it } from 'vitest';
import { outlineOf } from '../../../src/main/engine/explain/parse/outline';
import { stepsOf } from '../../../src/main/engine/explain/parse/steps';
import { STRATEGIES } from '../../../src/main/engine/compile/catalogue';
import { STRATEGY_NAMES, type StrategyName } from '../../../src/main/engine/compile/strategy-names';
import { compileTexts, ONE_CHARACTER_TOKENS } from '../../support/project';

const lists = compileTexts({
  grammar:
    "%%\nlist: '(' items ')' ;\nitems: %empty | item items ;\nitem: atom | list ;\natom: 'a' ;\n",
  lexer: ONE_CHARACTER_TOKENS,
});

function walk(text: string, strategy: StrategyName) {
  const steps = stepsOf(lists, text, strategy);
  return steps.page(0, steps.count);
}

const told = (text: string, strategy: StrategyName) =>
  walk(text, strategy).map(
    (step) =>
      `${step.kind} ${step.text}`.trim() + ` [${step.stack.map(({ label }) => label).join(' ')}]`,
  );

describe('the steps of a parse', () => {
  it('are shifts and reductions for an LR parser, with the repair in its place', () => {
    expect(told('( a', 'models')).toEqual([
      'start []',
      'shift "(" [(]',
      'shift "a" [( a]',
      expect.stringMatching(/^error .* \[\( a\]$/),
      "reduce atom: 'a' [( atom]",
      'reduce item: atom [( item]',
      'reduce items: %empty [( item items]',
      'reduce items: item items [( items]',
      'insert ")" [( items )]',
      "reduce list: '(' items ')' [list]",
      'accept [list]',
    ]);
  });

  it('show the state in which the error was detected', () => {
    const text = '( ( a ) ) )';
    const error = walk(text, 'stop').find(({ kind }) => kind === 'error')!;
    expect(error.stack.at(-1)!.state).toBe(lists.parser('stop').parse(text).reports[0].state);
    expect(walk(text, 'stop').at(-1)!.kind).toBe('halt');
  });

  it('are predictions and matches for an LL parser', () => {
    expect(told('()', 'll-panic')).toEqual([
      'start [list]',
      "predict list: '(' items ')' [) items (]",
      'match "(" [) items]',
      'predict items: %empty [)]',
      'match ")" []',
      'accept []',
    ]);
  });

  it.each(STRATEGY_NAMES)('take each token and make each report once under %s', (strategy) => {
    const project = compileTexts({
      grammar: "%%\nsum: sum '+' term | term ;\nterm: 'a' | '(' inner ')' ;\ninner: sum ;\n",
      lexer: ONE_CHARACTER_TOKENS,
    });
    const isTopDown = STRATEGIES.find(({ name }) => name === strategy)!.driver === 'll';
    const [compilation, text] = isTopDown
      ? [lists, '( a ( a ) ) a )']
      : [project, 'a + + ( a a ) + a'];
    const { reports, tokens } = compilation.parser(strategy).parse(text, { tokens: true });
    const kinds = stepsOf(compilation, text, strategy)
      .page(0, 1000)
      .map(({ kind }) => kind);
    const countOf = (...wanted: string[]) => kinds.filter((kind) => wanted.includes(kind)).length;
    expect(countOf('error')).toBe(reports.length);
    expect(countOf('shift', 'match', 'insert')).toBe(tokens!.length);
    expect(kinds.at(-1)).toMatch(/accept|halt/);
  });

  it('show only the top of a deep stack', () => {
    const steps = stepsOf(lists, '('.repeat(50_000) + ')'.repeat(50_000), 'stop');
    const [deepest] = steps.page(50_000, 1);
    expect(deepest.stack.length + deepest.stackHidden).toBe(50_000);
    expect(deepest.stack.length).toBeLessThan(100);
  });
});

describe('the outline of a tree', () => {
  function rows(text: string) {
    const { tree } = lists.parser('models').parse(text, { tree: true });
    const { types, rowTypes, depths, starts, ends } = outlineOf(lists.language!, text, tree!);
    return [...rowTypes].map((type, row) => {
      const { kind, labels } = types[type];
      return `${depths[row]} ${kind} ${labels.join('>')} ${starts[row]}-${ends[row]}`;
    });
  }

  it('puts parents first, and a chain of rules on one row', () => {
    expect(rows('( a')).toEqual([
      '0 rule list 0-3',
      '1 token ( 0-1',
      '1 rule items 2-3',
      '2 rule item>atom 2-3',
      '3 token a 2-3',
      '2 rule items 3-3',
      '1 inserted ) 3-3',
    ]);
  });

  it('takes any depth', () => {
    expect(rows('('.repeat(20_000) + ')'.repeat(20_000)).at(-1)).toBe('1 token ) 39999-40000');
  });
});
