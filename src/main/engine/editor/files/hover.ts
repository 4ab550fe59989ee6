import type { Compilation } from '../../compile/compilation';
import { findSymbol } from '../../grammar/find-symbol';
import { shortestYields } from '../../grammar/shortest-yields';
import { count } from '../../text/count';
import { TokenTexts } from '../../explain/examples/token-texts';
import { namedSets } from '../../explain/grids/sets-grid';
import type { Description } from '../service';
import { flexOutlineOf } from './lexer-reading';
import type { Occurrence } from './occurrences';
import { railroadOf } from './railroad';

const LONGEST_PHRASE = 100;

export function hoverFor(
  compilation: Compilation,
  { space, name }: Occurrence,
): Description | undefined {
  if (space === 'symbol') return describeSymbol(compilation, name);
  const { definitions, conditions } = flexOutlineOf(compilation);
  if (space === 'condition') {
    const isExclusive = conditions.find((condition) => condition.name === name)?.isExclusive;
    return {
      name,
      summary: `${isExclusive ? 'exclusive' : 'inclusive'} start condition`,
      facts: [],
    };
  }
  const { start, end } = definitions.find((definition) => definition.name === name)?.pattern ?? {};
  const words = [compilation.sources.lexer?.text.slice(start, end) ?? ''];
  return { name, summary: 'definition', facts: [{ label: 'Pattern', words }] };
}

function describeSymbol({ grammar, language }: Compilation, name: string): Description | undefined {
  if (!grammar) return undefined;
  if (grammar.uselessNonterminals.includes(name)) {
    return { name, summary: 'nonterminal that no sentence uses', facts: [] };
  }
  const symbol = findSymbol(grammar, name);
  if (symbol === undefined) return undefined;
  const { rules, precedence, associativity } = grammar.symbols[symbol];
  const { isNullable, first, follow } = namedSets(grammar, symbol);
  const phrase = shortestYields(grammar).yieldOf([symbol], LONGEST_PHRASE);
  const words = new TokenTexts(grammar, language).write(phrase);
  const facts = (sets: Record<string, string[]>): Description['facts'] =>
    Object.entries(sets).flatMap(([label, words]) => (words.length > 0 ? [{ label, words }] : []));

  if (symbol < grammar.terminalCount) {
    const level = associativity ? `, %${associativity} at level ${precedence}` : '';
    const typed = language?.terminals[symbol].text === null ? 'Such as' : 'Typed';
    const sample = language?.terminals[symbol].sample ? words : [];
    return { name, summary: `token${level}`, facts: facts({ [typed]: sample, FOLLOW: follow }) };
  }
  return {
    name,
    summary: `nonterminal, ${count(rules.length, 'rule')}, ${isNullable ? 'nullable' : 'not nullable'}`,
    facts: facts({ FIRST: first, FOLLOW: follow, Shortest: words }),
    railroad: railroadOf(grammar, symbol),
  };
}
