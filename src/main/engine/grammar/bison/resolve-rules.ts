import type { Range } from '../../text/range';
import { nearestSpelling } from '../../text/spelling';
import type { Rule } from '../grammar';
import { type ProblemList, suggestion } from '../problem-list';
import type { Entry, SymbolTable } from './symbol-table';
import type { Alternative, GrammarSyntax, RightPart } from './syntax';
import { inside, type Word } from './word-scanner';

/** A rule before its symbols have numbers. */
export interface ResolvedRule extends Omit<Rule, 'left' | 'right' | 'precedenceSymbol'> {
  left: Entry;
  right: Entry[];
  precedenceSymbol?: Entry;
}

/** Binds the names in rules to symbols, and gives each mid-rule action a rule before its own. */
export function resolveRules(
  syntax: GrammarSyntax,
  table: SymbolTable,
  problems: ProblemList,
): ResolvedRule[] {
  const lefts = defineLefts(syntax.alternatives, table);
  const precedences = syntax.alternatives.map(
    ({ precedence }) => precedence && resolvePrecedence(precedence, table, problems),
  );
  const rules: ResolvedRule[] = [];
  let actionCount = 0;

  const midRule = (code: RightPart, groupRange: Range): Entry => {
    const left = table.create(`$@${++actionCount}`, code, 'nonterminal');
    if (code.tag) left.symbol.type = inside(code.tag);
    const { range } = left.symbol;
    const { expectedConflicts } = code;
    const empty = { right: [], rightRanges: [] };
    rules.push({ left, ...empty, range, groupRange, action: range, expectedConflicts });
    return left;
  };

  syntax.alternatives.forEach((alternative, index) => {
    const { range, groupRange, action, expectedConflicts } = alternative;
    const right = alternative.right.map((part) =>
      part.kind === 'code' ? midRule(part, groupRange) : table.mention(part, 'use'),
    );
    const lastTerminal = syntax.hasDefaultPrecedence
      ? right.findLast(({ kind }) => kind === 'terminal')
      : undefined;
    const bracketNames = [alternative.left, ...alternative.right].map((part) => part.bracketName);
    rules.push({
      left: lefts[index],
      right,
      precedenceSymbol: precedences[index] ?? lastTerminal,
      range,
      rightRanges: alternative.right.map(({ start, end }) => ({ start, end })),
      ...(bracketNames.some(Boolean) && { bracketNames }),
      groupRange,
      action,
      expectedConflicts,
    });
  });
  return rules;
}

function defineLefts(alternatives: readonly Alternative[], table: SymbolTable): Entry[] {
  const entries = new Map<Word, Entry>();
  const defined = new Set<Entry>();
  return alternatives.map(({ left }) => {
    const entry = entries.get(left) ?? table.define(left);
    entries.set(left, entry);
    if (!defined.has(entry)) entry.symbol.range = { start: left.start, end: left.end };
    defined.add(entry);
    entry.isPlaced = true;
    return entry;
  });
}

function resolvePrecedence(word: Word, table: SymbolTable, problems: ProblemList): Entry {
  const entry = table.mention(word, 'use');
  const { name, precedence } = entry.symbol;
  if ((entry.kind ??= 'terminal') !== 'terminal') {
    problems.error(word, 'invalid-prec', `%prec needs a token, but ${name} is a nonterminal`);
  } else if (precedence === 0) {
    const message = `${name} has no precedence, so %prec gives this rule none`;
    problems.warning(word, 'prec-without-precedence', message);
  }
  return entry;
}

/** Reports each symbol that is neither a token nor defined, where a rule first uses it. */
export function reportUndefined(
  rules: readonly ResolvedRule[],
  table: SymbolTable,
  problems: ProblemList,
): void {
  const reported = new Set<Entry>();
  for (const { right, rightRanges } of rules) {
    right.forEach((entry, index) => {
      if (entry.kind || reported.has(entry) || problems.isFull) return;
      reported.add(entry);
      reportUndefinedSymbol(entry.symbol.name, rightRanges[index], table, problems);
    });
  }
}

export function reportUndefinedSymbol(
  name: string,
  range: Range,
  table: SymbolTable,
  problems: ProblemList,
): void {
  const names = table.entries.flatMap(({ kind, symbol }) =>
    kind && /^[\w.]/.test(symbol.name) ? [symbol.name] : [],
  );
  const [hint, fixes] = suggestion(range, nearestSpelling(name, names));
  const declaration = { start: 0, end: 0, insert: `%token ${name}\n` };
  problems.error(range, 'undefined-symbol', `${name} is not a token and has no rules${hint}`, [
    ...fixes,
    { title: `Declare ${name} as a token`, edits: [declaration] },
  ]);
}
