import { excerpt } from '../text/excerpt';
import type { Problem } from '../text/problem';
import { checkActions } from './actions/check-actions';
import { declareTypes } from './bison/declare-types';
import { numberSymbols } from './bison/number-symbols';
import { readSyntax } from './bison/read-syntax';
import { reportUndefined, reportUndefinedSymbol, resolveRules } from './bison/resolve-rules';
import { SymbolTable, type Entry, type Mention } from './bison/symbol-table';
import type { GrammarSyntax } from './bison/syntax';
import { WordStream } from './bison/word-stream';
import { reportCycles, reportEndInsideRules, reportUnusedTokens } from './check-grammar';
import type { Grammar } from './grammar';
import { limitMessage, LIMITS } from './limits';
import { ProblemList } from './problem-list';
import { reduceGrammar } from './reduce-grammar';

export type { Mention };

export interface GrammarReading {
  /** Absent if there are errors. */
  grammar?: Grammar;
  /** Both in source order. */
  problems: Problem[];
  mentions: Mention[];
}

/** Reads and checks a grammar in Bison's, POSIX Yacc's or grmtools' syntax. */
export function readGrammar(text: string): GrammarReading {
  const problems = new ProblemList();
  const refuse = (resource: keyof typeof LIMITS): GrammarReading => {
    const message = limitMessage(resource);
    return {
      problems: [{ start: 0, end: 0, severity: 'error', code: 'limit', message }],
      mentions: [],
    };
  };
  if (text.length > LIMITS.characters) return refuse('characters');
  const words = new WordStream(text, problems);
  const syntax = readSyntax(words);
  if (words.scanner.count > LIMITS.words) return refuse('words');
  if (syntax.alternatives.length > LIMITS.rules) return refuse('rules');
  const table = new SymbolTable(text, problems, syntax.declarations);
  const rules = resolveRules(syntax, table, problems);
  for (const word of syntax.listed) table.mention(word, 'declaration');
  applyHints(text, syntax, table, problems);
  const starts = findStarts(syntax, table, problems);
  declareTypes(syntax, table, problems);
  if (table.entries.length > LIMITS.symbols) return refuse('symbols');
  if (!words.scanner.hasSkipped) reportUndefined(rules, table, problems);

  let grammar: Grammar | undefined;
  if (starts.length > 0 && !problems.hasErrors) {
    const whole = numberSymbols(table, rules, starts, syntax.settings);
    reportUnusedTokens(whole, problems);
    reportEndInsideRules(whole, problems);
    const named = checkActions(whole, text, syntax, problems);
    for (const mention of named) table.mentions.push(mention);
    grammar = reduceGrammar(whole, problems);
    if (grammar) reportCycles(grammar, problems);
  }
  const mentions = table.mentions.sort((a, b) => a.range.start - b.range.start);
  return { grammar, problems: problems.inSourceOrder(), mentions };
}

function applyHints(
  text: string,
  { hints }: GrammarSyntax,
  table: SymbolTable,
  problems: ProblemList,
): void {
  for (const { symbol, properties } of hints) {
    const entry = table.findLoosely(symbol);
    if (entry) {
      Object.assign(table.mention(symbol, 'use', entry).symbol, properties);
    } else {
      const written = excerpt(text.slice(symbol.start, symbol.end));
      problems.warning(symbol, 'unknown-symbol', `the grammar has no symbol ${written}`);
    }
  }
}

function findStarts(
  { starts, alternatives }: GrammarSyntax,
  table: SymbolTable,
  problems: ProblemList,
): Entry[] {
  if (alternatives.length === 0) return [];
  if (starts.length === 0) return [table.findLoosely(alternatives[0].left) ?? []].flat();
  const entries = starts.map((word) => table.mention(word, 'use'));
  // Bison takes a token as one of several start symbols.
  const phrases = [...new Set(entries.filter(({ kind }) => kind !== 'terminal'))];
  entries.forEach((entry, index) => {
    const [word, { name }] = [starts[index], entry.symbol];
    if (phrases.length === 0) {
      problems.error(word, 'invalid-start', `the start symbol ${name} is a token`);
    } else if (!entry.kind && !problems.isFull) {
      reportUndefinedSymbol(name, word, table, problems);
    } else if (entry.kind === 'terminal') {
      const message = `${name} is a token, so no parse starts at it`;
      problems.warning(word, 'several-starts', message);
    }
  });
  return phrases;
}
