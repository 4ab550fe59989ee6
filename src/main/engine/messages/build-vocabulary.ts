// Derives what messages call each token and phrase.
import { type Grammar, type GrammarSymbol, isMidRuleAction } from '../grammar/grammar';
import { nullableSymbols, symbolSets } from '../grammar/symbol-sets';
import { FIRST_TERMINAL, type SymbolId, UNDEFINED } from '../runtime/ids';
import { isKeyword, type Terminal } from '../runtime/language';
import type { NamedPhrase, Vocabulary } from '../runtime/messages/vocabulary';
import { findExpressions, findOperators } from './expressions';
import { isPlural, withArticle, wordsOf } from './symbol-words';

/** Everyone knows these, so they are said in place of a phrase that only holds them. */
const FAMILIAR = /^an? (expression|statement|declaration|definition|type|pattern|name|identifier)$/;
/** A name that ends so says how the grammar is built, not what the phrase is. */
const VAGUE = /(list|\b(seq|sequence|tail|rest|more|head|aux|part|body|unit|start|item|thing))$/;
/** So few tokens are better listed than given a name that nobody chose. */
const MOST_LISTED = 3;
const MOST_WORDS = 3;

/** `given` holds a catalogue's names, which outrank those of `%epp`. */
export function buildVocabulary(
  grammar: Grammar,
  terminals: readonly Terminal[],
  given: ReadonlyMap<SymbolId, string> = new Map(),
): Vocabulary {
  const { symbols, terminalCount } = grammar;
  const chosen = symbols.map(({ label }, id) =>
    id < terminalCount ? given.get(id) : (given.get(id) ?? (label && withArticle(label))),
  );
  const names = symbols.map(
    (symbol, id) =>
      chosen[id] ??
      (id < terminalCount ? nameOfToken(symbol, terminals[id], id) : nameOfPhrase(grammar, id)),
  );
  const nameLikes = findNameLikes(grammar, terminals);
  for (const [id, name] of nameLikes) names[id] = chosen[id] ?? names[name];
  const expressions = findExpressions(grammar, terminals).map((levels) =>
    levels.filter((level) => !nameLikes.has(level)),
  );
  for (const levels of expressions) {
    const shared = levels.map((level) => chosen[level]).find(Boolean);
    const name = shared ?? nameOfExpression(levels.map((level) => symbols[level].name));
    for (const level of levels)
      [names[level], chosen[level]] = [chosen[level] ?? name, chosen[level] ?? shared];
  }
  const operators = findOperators(grammar, terminals, expressions.flat());
  const phrases = phrasesOf(grammar, terminals, names, chosen).filter(
    ([[id], first]) => chosen[id] || !first.every((terminal) => operators.includes(terminal)),
  );
  const named = new Set(phrases.flatMap(([nonterminals]) => nonterminals));
  return {
    names: names.map((name, id) => (id < terminalCount || named.has(id) ? name : null)),
    phrases,
    operators,
  };
}

function nameOfToken(symbol: GrammarSymbol, terminal: Terminal, id: SymbolId): string | null {
  if (id < FIRST_TERMINAL) return id === UNDEFINED ? 'an unknown token' : null;
  const { text, sample, label, name } = terminal;
  const alias = [symbol.label, symbol.alias].find((it) => it && /\p{Ll}.|\P{ASCII}{2}/u.test(it));
  const words = alias && !/[_\\]/.test(alias) ? alias.replace(/^<(.+)>$/, '$1') : undefined;
  const typed = text ?? sample;
  if (typed !== null && /^\s*$/.test(typed)) {
    return words ?? (/[\r\n]/.test(typed) ? 'end of line' : typed ? 'a blank' : label);
  }
  if (text !== null) {
    const isSpelt = words?.toLowerCase().includes(text.toLowerCase());
    return words && !isSpelt ? withArticle(words) : null;
  }
  // The margins have labels of their own.
  if (terminal.isVirtual && label !== name && !/_/.test(label)) return label;
  const derived = wordsOf(alias ?? name).join(' ');
  if (!words && /^(nl|eol|newline|new line)$/.test(derived)) return 'end of line';
  return withArticle(words ?? (derived || name));
}

/** Null for one that only serves the grammar, such as a list, whose items speak for it. */
function nameOfPhrase(grammar: Grammar, id: SymbolId): string | null {
  const symbol = grammar.symbols[id];
  const words = wordsOf(symbol.name);
  const name = words.join(' ');
  const isWhole =
    id === grammar.start && !grammar.rules.slice(1).some(({ right }) => right.includes(id));
  const isHelper =
    id === grammar.terminalCount || isMidRuleAction(symbol) || nullableSymbols(grammar)[id];
  if (isWhole || isHelper || name.length < 3 || isPlural(name) || VAGUE.test(name)) return null;
  if (words.includes('statement')) return 'a statement';
  return words.length > MOST_WORDS ? null : withArticle(name);
}

/** By nonterminal that is one word, a name or else a keyword that may serve as one, that name's terminal. */
function findNameLikes(grammar: Grammar, terminals: readonly Terminal[]): Map<SymbolId, SymbolId> {
  const { symbols, terminalCount, rules } = grammar;
  const { first } = symbolSets(grammar);
  const isLong = new Set(rules.filter(({ right }) => right.length !== 1).map(({ left }) => left));
  for (let size = -1; size < isLong.size;) {
    size = isLong.size;
    for (const { left, right } of rules) if (isLong.has(right[0])) isLong.add(left);
  }
  const likes = new Map<SymbolId, SymbolId>();
  for (let id = terminalCount; id < symbols.length; id++) {
    const others = isLong.has(id)
      ? []
      : first[id].members().filter((it) => !isKeyword(terminals[it]));
    if (others.length === 1 && /^\p{L}/u.test(terminals[others[0]].sample ?? ''))
      likes.set(id, others[0]);
  }
  return likes;
}

function nameOfExpression(levels: readonly string[]): string {
  const all = levels.map(wordsOf);
  const stated = all.filter((words) => words.at(-1) === 'expression');
  // With several levels, words such as "additive" name one of them and not the whole.
  const isFirst = stated.length === 1 && stated[0] === all[0];
  const [only = []] = isFirst || all.length === 1 ? all : [];
  return withArticle(only.length > 0 ? only.join(' ') : 'expression');
}

function phrasesOf(
  grammar: Grammar,
  terminals: readonly Terminal[],
  names: readonly (string | null)[],
  chosen: readonly (string | undefined)[],
): NamedPhrase[] {
  const sets = symbolSets(grammar);
  const canCome = (it: SymbolId): boolean =>
    terminals[it].sample !== null || !!terminals[it].isVirtual;
  const alike = new Map<string, NamedPhrase>();
  for (let id = grammar.terminalCount; id < names.length; id++) {
    if (names[id] === null) continue;
    const key = `${names[id]} ${sets.first[id].words.join()}`;
    const phrase: NamedPhrase = alike.get(key) ?? [[], sets.first[id].members().filter(canCome)];
    const [nonterminals, first] = phrase;
    const isFixed = first.every((it) => terminals[it].text !== null);
    if (first.length <= (chosen[id] ? 0 : isFixed ? MOST_LISTED : 1)) continue;
    nonterminals.push(id);
    alike.set(key, phrase);
  }
  const rank = ([[id]]: NamedPhrase): number =>
    chosen[id] || FAMILIAR.test(names[id] ?? '') ? 0 : 1;
  const isDerived = ([[id]]: NamedPhrase): number => +!chosen[id];
  return [...alike.values()].sort(
    (a, b) => rank(a) - rank(b) || b[1].length - a[1].length || isDerived(a) - isDerived(b),
  );
}
