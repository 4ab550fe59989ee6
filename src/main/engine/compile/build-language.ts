import { type Grammar, stackLength } from '../grammar/grammar';
import { nullableSymbols } from '../grammar/symbol-sets';
import type { Spelling } from '../lexer/automata/spellings';
import type { Lexer } from '../lexer/compile-lexer';
import { buildVocabulary } from '../messages/build-vocabulary';
import { END, FIRST_TERMINAL, type SymbolId } from '../runtime/ids';
import type { Language, Terminal } from '../runtime/language';
import { findBlockOpeners } from './block-openers';

export function buildLanguage(grammar: Grammar, lexer: Lexer): Language {
  const { symbols, terminalCount, rules } = grammar;
  const openers = findOpeners(grammar);
  const indentation = lexer.tables.steering?.indentation;
  const blockOpeners = indentation && findBlockOpeners(grammar, indentation);
  const layoutWords = new Map([
    [indentation?.indent, 'indentation'],
    [indentation?.dedent, 'end of block'],
    [indentation?.newline, 'end of line'],
  ]);
  const terminals = symbols.slice(0, terminalCount).map((symbol, id): Terminal => {
    const { text, sample, isVirtual }: Spelling =
      id < FIRST_TERMINAL ? { text: null, sample: null } : lexer.spellings[id];
    const words = symbol.label ?? symbol.alias ?? layoutWords.get(id);
    return {
      name: symbol.name,
      alias: symbol.alias ?? null,
      label: id === END ? '$end' : (text ?? words ?? symbol.name),
      text,
      sample,
      ...(isVirtual && { isVirtual }),
      ...(blockOpeners?.has(id) && { opensBlock: true }),
      opens: openers.has(id),
      avoidInsert: symbol.avoidInsert,
    };
  });
  return {
    terminals,
    nonterminals: symbols.slice(terminalCount).map(({ name }) => name),
    start: grammar.start,
    ruleLefts: Int32Array.from(rules, ({ left }) => left),
    ruleLengths: Int32Array.from(rules, stackLength),
    scanner: lexer.tables,
    ignoresCase: lexer.ignoresCase,
    vocabulary: buildVocabulary(grammar, terminals),
  };
}

function findOpeners(grammar: Grammar): Set<SymbolId> {
  const longRules = grammar.rules.filter(({ right }) => right.length > 1);
  const openers = new Set(longRules.map(({ right }) => right[0]));
  for (const { left, right } of longRules) {
    openers.delete(right[right.length - 1]);
    // A separator or operator begins the tail of a list, as in `more: ',' item more | %empty`.
    if (right.at(-1) === left && nullableSymbols(grammar)[left]) openers.delete(right[0]);
  }
  return openers;
}
