import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lrContextOf } from '../../../src/main/engine/explain/lr-context';
import { briefItem } from '../../../src/main/engine/explain/states/brief-item';
import { searchStates } from '../../../src/main/engine/explain/states/search-states';
import { neighbourhood } from '../../../src/main/engine/explain/states/state-graph';
import { labelState, viewState } from '../../../src/main/engine/explain/states/state-view';
import { shortestYields } from '../../../src/main/engine/grammar/shortest-yields';
import { targetOf } from '../../../src/main/engine/tables/lr0';
import { fuzzSettings } from '../../support/fuzz';
import { randomGrammars } from '../../support/grammars';
import { exampleTexts } from '../../support/project';
import { DANGLING_ELSE } from './grammars';
import { compiled } from './support';

const ASSIGNMENTS = "%%\ns: l '=' r | r ;\nl: '*' r | 'n' ;\nr: l ;";

const contextOf = (...args: Parameters<typeof compiled>) => lrContextOf(compiled(...args))!;

test('every item has the lookaheads of the textbook’s LALR collection', () => {
  const { kernel, closure, lookaheads } = viewState(contextOf(ASSIGNMENTS), 0);
  const lines = [...kernel, ...closure].map((item) =>
    [item.text, ...(lookaheads[item.lookaheads!] ?? [])].join(' , '),
  );
  expect(lines).toEqual([
    '$accept: • s $end',
    "s: • l '=' r , $end",
    's: • r , $end',
    "l: • '*' r , $end , '='",
    "l: • 'n' , $end , '='",
    'r: • l , $end',
  ]);
});

test('a conflict comes first among a state’s actions, with the chosen one in front', () => {
  const context = contextOf(DANGLING_ELSE);
  const { actions, input, predecessors } = viewState(context, context.automaton.conflicts[0].state);
  expect(actions).toMatchObject([
    { symbols: ['ELSE'], actions: [{ kind: 'shift' }, { kind: 'reduce' }], choice: { index: 0 } },
    { symbols: ['$end'], actions: [{ text: 'Reduce by stmt: IF expr THEN stmt' }] },
  ]);
  expect(input!.steps.map(({ text }) => text)).toEqual(['if', 'a', 'then', 'b']);
  expect(predecessors).toMatchObject([
    { state: input!.steps[2].state, item: 'stmt: IF expr THEN • stmt' },
  ]);
});

test('an input that the parser cannot follow says so', () => {
  const context = contextOf("%%\ns: a 'x' | b 'x' 'y' ;\na: 'n' ;\nb: 'n' ;");
  const [{ state }] = searchStates(context.automaton, "b 'x' •");
  expect(viewState(context, state).input!.caveat).toContain("decides otherwise on 'x'");
});

test('no path to a state has fewer tokens, and completed items agree with the table', () => {
  const property = fc.property(randomGrammars({ precedence: false }), (text) => {
    const context = contextOf(text);
    const { states, grammar } = context.automaton;
    const { costs } = shortestYields(grammar);
    const lengths = states.map((_, state) => {
      const { steps } = viewState(context, state).input!;
      const end = steps.reduce(
        (from, { symbol }) =>
          targetOf(
            states[from],
            grammar.symbols.findIndex(({ name }) => name === symbol),
          )!,
        0,
      );
      expect(end).toBe(state);
      return steps.flatMap((step) => step.text.match(/\S+/g) ?? []).length;
    });
    states.forEach(({ transitions, reductions }, state) => {
      for (const { symbol, target } of transitions) {
        expect(lengths[target]).toBeLessThanOrEqual(lengths[state] + costs[symbol]);
      }
      for (const { rule, lookaheads } of reductions) {
        const vertex = context
          .graph()
          .vertexOf(state, { rule, dot: grammar.rules[rule].right.length })!;
        expect(context.lookaheads().row(vertex).members()).toEqual(lookaheads.members());
      }
    });
  });
  fc.assert(property, fuzzSettings(40));
});

test.each([
  ['1', [1, 10]],
  ['rule 2', [5]],
  ["'='", [9, 4, 10]],
  ['=', [9, 4, 10]],
  ["L: '*'", [1, 7]],
  ["'=' . r", [9]],
  ['nothing', []],
])('searching for %s finds %j', (search, states) => {
  const { automaton } = contextOf(ASSIGNMENTS);
  expect(searchStates(automaton, search).map(({ state }) => state)).toEqual(states);
});

const OPERATORS = "%%\ne: e '+' e | e '*' e | '-' e | e '[' e ']' | 'n' ;";

test('states that share their first items are each listed by an item of their own', () => {
  const { automaton } = contextOf(OPERATORS);
  const items = automaton.states.map((_, state) => labelState(automaton, state).item);
  expect(new Set(items).size).toBe(items.length);
  expect(items).toEqual(expect.arrayContaining(["e: '-' e •", '$accept: e • $end']));
});

test('states found by a shared item come last, and say which item that was', () => {
  const { automaton } = contextOf(OPERATORS);
  const matches = searchStates(automaton, 'rule 2');
  expect(matches.map(({ item }) => item.rule).slice(0, 2)).toEqual([2, 2]);
  expect(matches.slice(2).map(({ found }) => found)).toEqual(Array(4).fill({ rule: 2, dot: 1 }));
});

test.each([
  [3, 99, 'sentence: FIRST SECOND THIRD • FOURTH FIFTH SIXTH'],
  [3, 42, 'sentence: … SECOND THIRD • FOURTH FIFTH …'],
  [3, 1, 'sentence: … THIRD • FOURTH …'],
  [0, 1, 'sentence: • FIRST …'],
  [6, 1, 'sentence: … SIXTH •'],
])('an item with its dot at %i loses whole names to fit in %i', (dot, room, text) => {
  const names = 'FIRST SECOND THIRD FOURTH FIFTH SIXTH';
  const { grammar } = compiled(`%token ${names}\n%%\nsentence: ${names} ;`);
  expect(briefItem(grammar!, { rule: 1, dot }, room)).toBe(text);
});

test('a neighbourhood is bounded, and has no edge that leads out of it', () => {
  const context = contextOf(exampleTexts('pascal'));
  for (const state of context.automaton.states.keys()) {
    const { nodes, edges } = neighbourhood(context, state, 2, 'screen');
    const shown = new Set(nodes.map((node) => node.state));
    expect(shown.size).toBeLessThanOrEqual(41);
    expect(new Set(edges.flatMap(({ from, to }) => [from, to]))).toEqual(shown);
  }
});
