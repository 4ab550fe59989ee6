// The declarations that stand beside an exported parser: the API's, with the grammar's own names.
import type { Compilation } from '../engine/compile/compilation';
import { standaloneRules } from '../engine/compile/standalone-rules';
import { FIRST_TERMINAL } from '../engine/runtime/ids';
import API from '../engine/runtime/standalone/api.ts?declarations';
import { stringLiteral } from './literal';

export const FUNCTIONS = ['parse', 'complete', 'tokenize', 'toLsp'];

export function parserTypes(compilation: Compilation): string {
  const { terminals, nonterminals } = compilation.context.language;
  const unions = Object.entries({
    TokenName: terminals.slice(FIRST_TERMINAL).map(({ name }) => name),
    NonterminalName: nonterminals.slice(1),
    RuleName: standaloneRules(compilation)[0].slice(1),
    StartName: compilation.starts,
  }).map(([type, names]) => {
    const members = [...new Set(names)].map((name) => `\n  | ${stringLiteral(name)}`);
    return [type, `export type ${type} =${members.join('') || ' never'};`];
  });
  const functions = FUNCTIONS.map((name) => `export const ${name}: Parser['${name}'];`);
  const types = Object.values({ ...API, ...Object.fromEntries(unions) });
  return `${[functions.join('\n'), ...types].join('\n\n')}\n`;
}
