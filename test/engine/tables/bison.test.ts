import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Automaton } from '../../../src/main/engine/tables/automaton';
import { buildAutomaton } from '../../../src/main/engine/tables/build-automaton';
import { defaultReductions } from '../../../src/main/engine/tables/default-reductions';
import { canLoop } from '../../../src/main/engine/tables/reduction-loops';
import { fuzzSettings } from '../../support/fuzz';
import { allStrings, grammarOf, randomGrammars } from '../../support/grammars';
import { besidePrograms } from '../../support/oracles';
import { actionIn, packedDriver } from './drivers';

const { folder, describeBeside } = besidePrograms('bison', 'cc');

function runBison(text: string, ...options: string[]) {
  writeFileSync(join(folder, 'g.y'), text);
  const env = { ...process.env, LC_ALL: 'C' };
  execFileSync('bison', ['-Wnone', '-v', '-o', 'g.c', ...options, 'g.y'], { cwd: folder, env });
  return readFileSync(join(folder, 'g.output'), 'utf8');
}

/** The counts in a report, and per state the actions that its parser takes. */
function readReport(report: string) {
  const sum = (pattern: RegExp) =>
    [...report.matchAll(pattern)].reduce((total, match) => total + Number(match[1]), 0);
  const action = /^ +(\S+) +(?:(?:shift, and )?go to state (\d+)|reduce using rule (\d+)|error )/gm;
  const states = report
    .split(/^State \d+$/m)
    .slice(1)
    .map((state) => {
      const fallback = /\$default +reduce using rule (\d+)/.exec(state)?.[1] ?? 'none';
      return [...state.matchAll(action)]
        .filter(([, symbol, , rule]) => symbol === '$default' || rule !== fallback)
        .map(([, symbol, target, rule]) => `${symbol} ${target ?? (rule ? -rule : 0)}`)
        .sort();
    });
  return { counts: [sum(/(\d+) shift\/reduce/g), sum(/(\d+) reduce\/reduce/g)], states };
}

function asReport(automaton: Automaton, withDefaults: boolean) {
  const defaults = defaultReductions(automaton);
  const states = automaton.states.map((_, state) => {
    const fallback = withDefaults ? defaults.rules[state] : 0;
    const actions = automaton.grammar.symbols.flatMap(({ name }, symbol) => {
      const action = actionIn(automaton, state, symbol);
      const isListed = defaults.errors[state].includes(symbol) || (action && action !== -fallback);
      return isListed ? [`${name} ${action}`] : [];
    });
    return [...actions, ...(fallback ? [`$default ${-fallback}`] : [])].sort();
  });
  return { counts: [automaton.shiftReduceCount, automaton.reduceReduceCount], states };
}

const MAIN = String.raw`%%
#include <stdio.h>
static const char *next;
int yylex(void) { return *next == '\n' ? 0 : *next++; }
void yyerror(const char *message) { (void) message; }
int main(void) {
  char line[32];
  while ((next = fgets(line, sizeof line, stdin))) puts(yyparse() ? "rejects" : "accepts");
}
`;

// With useless rules, Bison 3.8 can abort in these two constructions, or lose lookaheads.
const withoutUselessRules = randomGrammars().filter(
  (text) => grammarOf(text).uselessNonterminals.length === 0,
);

describeBeside('beside Bison, on random grammars with precedence', () => {
  test.each([
    ['lalr', 'lalr', randomGrammars()],
    ['ielr', 'ielr', withoutUselessRules],
    ['lr1', 'canonical-lr', withoutUselessRules],
  ] as const)('%s has the same states, actions and conflict counts', (kind, type, grammars) => {
    const property = fc.property(grammars, (text) => {
      const automaton = buildAutomaton(grammarOf(text), kind);
      const withDefaults = !canLoop(automaton);
      const options = withDefaults ? [] : ['-Dlr.default-reduction=accepting'];
      const report = runBison(text, `-Dlr.type=${type}`, ...options);
      expect(asReport(automaton, withDefaults)).toEqual(readReport(report));
    });
    fc.assert(property, fuzzSettings(20));
  });

  test.each([
    ['lalr', 'lalr'],
    ['ielr', 'ielr'],
    ['lr1', 'canonical-lr'],
  ] as const)('%s accepts the same strings as a compiled parser', (kind, type) => {
    const inputs = allStrings(5);
    const property = fc.property(withoutUselessRules, (text) => {
      const automaton = buildAutomaton(grammarOf(text), kind);
      fc.pre(!canLoop(automaton) && automaton.resolutions.length > 0);
      runBison(
        `%{ int yylex(void); void yyerror(const char *); %}${text}${MAIN}`,
        `-Dlr.type=${type}`,
      );
      execFileSync('cc', ['-o', 'g', 'g.c'], { cwd: folder });
      const output = execFileSync(join(folder, 'g'), { input: `${inputs.join('\n')}\n` });
      expect(inputs.map(packedDriver(automaton))).toEqual(String(output).trim().split('\n'));
    });
    fc.assert(property, fuzzSettings(4));
  });
});
