import fc from 'fast-check';
import { expect, test } from 'vitest';
import { conflictGuideOf } from '../../../src/main/engine/explain/conflict-guide';
import type { Example, ExampleReading } from '../../../src/main/engine/explain/examples/example';
import { actionsOn, chosenAction } from '../../../src/main/engine/explain/state-actions';
import { type Grammar, LR_KINDS } from '../../../src/main/engine/grammar/grammar';
import type { Automaton, Conflict } from '../../../src/main/engine/tables/automaton';
import { targetOf } from '../../../src/main/engine/tables/lr0';
import { fuzzSettings } from '../../support/fuzz';
import { allStrings, randomGrammars } from '../../support/grammars';
import { MERGED } from './grammars';
import { compiled, explainAll } from './support';

const MOST_TRIED = 4;

const lettersOf = ({ before, after }: ExampleReading) =>
  [...before, ...after].filter((text) => text !== '$end').join('');

/** 0, 1, or 2 for "several", by a fixed point over all substrings. It knows nothing of LR. */
function derivationCount({ rules, symbols, start }: Grammar, text: string) {
  const counts = new Map<string, number>();
  const countOf = (symbol: number, from: number, to: number) =>
    counts.get(`${symbol} ${from} ${to}`) ?? Number(symbols[symbol].alias === text.slice(from, to));
  function ways(right: number[], from: number, to: number): number {
    if (right.length === 0) return Number(from === to);
    let sum = 0;
    for (let middle = from; middle <= to; middle++) {
      const first = countOf(right[0], from, middle);
      if (first > 0) sum += first * ways(right.slice(1), middle, to);
    }
    return sum;
  }
  for (let length = 0; length <= text.length; length++) {
    for (let from = 0, to = length; to <= text.length; from++, to++) {
      for (let grew = true; grew;) {
        grew = false;
        symbols.forEach((symbol, id) => {
          const sum = symbol.rules.reduce((n, rule) => n + ways(rules[rule].right, from, to), 0);
          if (Math.min(2, sum) <= countOf(id, from, to)) return;
          counts.set(`${id} ${from} ${to}`, Math.min(2, sum));
          grew = true;
        });
      }
    }
  }
  return countOf(start, 0, text.length);
}

/** An LR parser that can be told which action to take. */
function machine({ grammar, states }: Automaton, text: string) {
  const terminalAt = (position: number) =>
    position < text.length ? grammar.symbols.findIndex(({ alias }) => alias === text[position]) : 0;
  type Moment = { stack: number[]; position: number };
  const top = ({ stack }: Moment) => stack.at(-1)!;

  function take({ stack, position }: Moment, action: 'shift' | number): Moment[] {
    const rule = action === 'shift' ? undefined : grammar.rules[action];
    const kept = stack.slice(0, stack.length - (rule?.right.length ?? 0));
    const target = targetOf(states[kept.at(-1)!], rule?.left ?? terminalAt(position))!;
    const next = { stack: [...kept, target], position: position + Number(!rule) };
    return next.stack.length > text.length + 4 && rule?.right.length === 0 ? [] : [next];
  }

  function reach(starts: Moment[], onlyChosen = false) {
    const found = new Map(starts.map((moment) => [JSON.stringify(moment), moment]));
    for (const moment of found.values()) {
      const [state, terminal] = [states[top(moment)], terminalAt(moment.position)];
      const actions = actionsOn(state, terminal).filter(
        (action) => !onlyChosen || action === chosenAction(state, terminal),
      );
      for (const next of actions.flatMap((action) => take(moment, action))) {
        if (found.size < 500) found.set(JSON.stringify(next), next);
      }
    }
    return [...found.values()];
  }

  const meetings = ({ state, terminal }: Conflict, onlyChosen: boolean) =>
    reach([{ stack: [0], position: 0 }], onlyChosen).filter(
      (moment) => top(moment) === state && terminalAt(moment.position) === terminal,
    );
  const accepts = (moment: Moment, action: 'shift' | number) =>
    reach(take(moment, action)).some(({ position }) => position > text.length);
  return { meetings, accepts };
}

function expectSound(grammar: Grammar, lookahead: string, { kind, readings }: Example) {
  for (const reading of readings) {
    expect(lookahead.replaceAll("'", '')).toBe(reading.after[0]);
    const text = lettersOf(reading);
    const least = kind === 'ambiguous' ? 2 : 1;
    if (text.length < 12) expect(derivationCount(grammar, text)).toBeGreaterThanOrEqual(least);
    const leaves = reading.tree.map((node) => node.text ?? '').join('');
    expect(`${text}$end`).toContain(leaves.replaceAll(' ', ''));
  }
  if (kind === 'separate') return;
  expect(readings[0].before).toEqual(readings[1].before);
  expect(readings[0].tree).not.toEqual(readings[1].tree);
  expect(lettersOf(readings[0]) === lettersOf(readings[1])).toBe(kind === 'ambiguous');
}

test('every LR example is a sentence that leads to its conflict', () => {
  const kinds = new Set<string>();
  const property = fc.property(randomGrammars(), fc.constantFrom(...LR_KINDS), (text, kind) => {
    const compilation = compiled(text, kind);
    const automaton = compilation.tables!.automaton(kind);
    const { conflicts, settled } = conflictGuideOf(compilation)!;
    automaton.conflicts.slice(0, MOST_TRIED).forEach((conflict, index) => {
      for (const example of conflicts.explain(index).examples) {
        kinds.add(example.kind);
        expectSound(automaton.grammar, conflicts.describe(index).lookahead, example);
        for (const reading of example.caveat ? [] : example.readings) {
          if (reading.tree.some((node) => node.text === '')) continue;
          const met = machine(automaton, lettersOf(reading)).meetings(conflict, true);
          expect(met.map(({ position }) => position)).toContain(reading.before.length);
        }
      }
    });
    if (!settled?.count) return;
    expectSound(automaton.grammar, settled.describe(0).lookahead, settled.explain(0).examples[0]);
  });
  fc.assert(property, fuzzSettings(40));
  expect(kinds).toEqual(new Set(['ambiguous', 'common-prefix', 'separate']));
});

test('an ambiguity that trying every short input finds is found, and is no longer', () => {
  const strings = allStrings(4);
  let compared = 0;
  const property = fc.property(randomGrammars({ precedence: false }), (text) => {
    const compilation = compiled(text);
    const automaton = compilation.tables!.automaton('lalr');
    const [conflict] = automaton.conflicts;
    if (!conflict || automaton.conflicts.length > 6) return;
    const actions = actionsOn(automaton.states[conflict.state], conflict.terminal).slice(0, 2);
    const shortest = strings.find((string) => {
      const { meetings, accepts } = machine(automaton, string);
      return meetings(conflict, true).some((at) => actions.every((one) => accepts(at, one)));
    });
    if (shortest === undefined) return;
    const [example] = conflictGuideOf(compilation)!.conflicts.explain(0).examples;
    expect(example.kind).toBe('ambiguous');
    expect(lettersOf(example.readings[0]).length).toBeLessThanOrEqual(shortest.length);
    compared++;
  });
  fc.assert(property, fuzzSettings(100));
  expect(compared).toBeGreaterThan(5);
});

test('an LALR conflict is blamed on merging exactly if canonical LR(1) lacks it', () => {
  const property = fc.property(randomGrammars({ precedence: false }), (text) => {
    const compilation = compiled(text);
    const [lalr, lr1] = (['lalr', 'lr1'] as const).map((kind) =>
      compilation.tables!.automaton(kind),
    );
    const coreOf = ({ states }: Automaton, { state, terminal }: Conflict) =>
      JSON.stringify([states[state].kernel, terminal]);
    const inherent = new Set(lr1.conflicts.map((conflict) => coreOf(lr1, conflict)));
    lalr.conflicts.slice(0, MOST_TRIED).forEach((conflict, index) => {
      const { remedy } = conflictGuideOf(compilation)!.conflicts.explain(index);
      expect(remedy === undefined).toBe(inherent.has(coreOf(lalr, conflict)));
    });
  });
  fc.assert(property, { ...fuzzSettings(30), examples: [[MERGED]] });
});

test('every LL(1) example is a sentence with the lookahead where the rules part', () => {
  const property = fc.property(randomGrammars({ precedence: false }), (text) => {
    const compilation = compiled(text, 'll1');
    for (const { examples, lookahead } of explainAll(conflictGuideOf(compilation)!.conflicts)) {
      for (const example of examples) expectSound(compilation.grammar!, lookahead, example);
    }
  });
  fc.assert(property, fuzzSettings(60));
});
