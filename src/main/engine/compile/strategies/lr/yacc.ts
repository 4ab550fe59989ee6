import * as z from 'zod';
import { createStrategy, type YaccConfig } from '../../../recovery/yacc';
import { ERROR } from '../../../runtime/ids';
import { actionOf, cellOf } from '../../../runtime/lr-tables';
import { defaultReductions } from '../../../tables/default-reductions';
import type { Problem } from '../../../text/problem';
import { inFile } from '../../sources';
import type { StrategyContext, StrategyDefinition } from '../../strategy-definition';
import { readActionMacros } from './yacc-macros';

export const yacc: StrategyDefinition<object, YaccConfig> = {
  name: 'yacc',
  summary: "Does what Bison's own parser does with the grammar's error rules.",
  options: z.looseObject({}),
  check: (context, isChosen) => (isChosen ? inFile('grammar', checkErrorRules(context)) : []),
  prepare,
  create: createStrategy,
};

function prepare({ grammar, sources, tables: built, lrKind }: StrategyContext): YaccConfig {
  const tables = built.lr(lrKind);
  const { rules: defaultRules, errors } = defaultReductions(built.automaton(lrKind));
  const readsAhead = defaultRules.map((rule, state) => {
    const actions = Array.from({ length: grammar.terminalCount }, (_, terminal) =>
      actionOf(tables, state, terminal),
    );
    const hasOthers = actions.some((action) => action !== 0 && action !== -rule);
    return Number(rule === 0 || hasOthers || errors[state].length > 0);
  });
  const actions = readActionMacros(grammar, sources.grammar.text);
  return {
    tables,
    defaultRules,
    forbidden: errors.flatMap((terminals, state) =>
      terminals.map((terminal) => cellOf(tables, state, terminal)),
    ),
    readsAhead,
    correctsLookahead: grammar.correctsLookahead ?? false,
    macros: actions.map(({ rule, always }) => [rule, always]),
    disturbsValidText: actions.some(
      ({ rule, always }) =>
        !grammar.rules[rule].right.includes(ERROR) && always.some((macro) => macro !== 'yyerrok'),
    ),
  };
}

function checkErrorRules({ grammar, sources }: StrategyContext): Problem[] {
  const problems = readActionMacros(grammar, sources.grammar.text)
    .flatMap(({ conditional }) => conditional)
    .map(({ text, ...range }): Problem => {
      const message = `this ${text} depends on C code, so the strategy yacc leaves it out`;
      return { ...range, severity: 'note', code: 'conditional-macro', message };
    });
  if (grammar.rules.some(({ right }) => right.includes(ERROR))) return problems;
  const message = 'no rule uses the error token, so the strategy yacc stops at the first error';
  const { range } = grammar.symbols[grammar.start];
  return [...problems, { ...range, severity: 'note', code: 'no-error-rules', message }];
}
