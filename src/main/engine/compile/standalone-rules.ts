import type { Grammar } from '../grammar/grammar';
import { listLinks } from '../grammar/list-links';
import type { Rules } from '../runtime/standalone';
import type { Compilation } from './compilation';

/** What an exported parser, or the library's, knows of the rules. Throws `BuildError`. */
export function standaloneRules(compilation: Compilation): Rules {
  const { grammar } = compilation.context;
  // Where the start symbol is repeated, the grammar's own rules keep their names.
  const written = ruleNames(compilation.grammar ?? grammar);
  return [ruleNames(grammar).map((name, rule) => written[rule] ?? name), listLinks(grammar)];
}

/** The keys of semantic actions. They use names, which stay when an alias is reworded. */
function ruleNames({ rules, symbols }: Grammar): string[] {
  return rules.map(({ left, right }) => {
    const names = right.map((symbol) => symbols[symbol].name);
    return `${symbols[left].name}: ${names.join(' ') || '%empty'}`;
  });
}
