import { FIRST_TERMINAL, type SymbolId } from '../runtime/ids';
import { plainAction } from '../runtime/scanner/rule-runner';
import { type ScannerTables, SKIP } from '../runtime/scanner/scanner-tables';
import type { ScanRule } from './automata/build-tables';
import { setOf, subtract } from './automata/char-set';
import type { Lexer } from './compile-lexer';
import { LexerLimitError, LIMITS } from './limits';
import { literal, oneOf, type Pattern, repeat } from './automata/pattern';
import { buildWithSourceRules, type SourceSettings } from './source-rules';
import type { TerminalFacts } from './terminal-index';

const BLANKS = ' \t\n\r\f\v';

/** Most edits to a grammar leave its terminals alone. */
let latest: { key: string; tables: ScannerTables } | undefined;

/** For a project without a lexer: each token is written as its alias or its name. */
export function defaultLexer({ terminals }: TerminalFacts, settings: SourceSettings = {}): Lexer {
  const owners = new Map<string, number>();
  for (const field of ['alias', 'name'] as const) {
    terminals.forEach((terminal, id) => {
      const text = terminal[field];
      // The name of a literal is its text in quotes, which serves only if another took the text.
      const isQuoted =
        field === 'name' && /^['"]/.test(terminal.name) && owners.get(terminal.alias ?? '') === id;
      if (id >= FIRST_TERMINAL && text && !isQuoted && !owners.has(text)) owners.set(text, id);
    });
  }
  const spellings = terminals.map(({ alias, name }, id) => {
    const text =
      [alias, name].find((each) => each !== undefined && owners.get(each) === id) ?? null;
    return { text, sample: text };
  });
  const key = JSON.stringify([[...owners], settings]);
  if (latest?.key !== key) latest = { key, tables: tablesOfTexts(owners, [], settings) };
  return { tables: latest.tables, ignoresCase: false, spellings };
}

/** A scanner for these texts and, where none of them is as long, these patterns. It skips blanks. */
export function tablesOfTexts(
  owners: ReadonlyMap<string, SymbolId>,
  patterns: readonly [Pattern, SymbolId][],
  settings: SourceSettings = {},
): ScannerTables {
  if ([...owners.keys()].join('').length > LIMITS.nfaStates) {
    throw new LexerLimitError('written out, the lexer', LIMITS.nfaStates, 'pattern parts');
  }
  const rule = (head: Pattern, kind: number): ScanRule => ({
    atLineStart: false,
    head,
    conditions: [0],
    action: plainAction(kind),
  });
  const rules = [...owners].map(([text, id]) => rule(literal(text), id));
  rules.push(...patterns.map(([pattern, id]) => rule(pattern, id)));
  // A run of blanks must not swallow a token such as '\n'.
  const plainBlanks = subtract(
    setOf(BLANKS),
    setOf([...owners.keys()].map((text) => text[0]).join('')),
  );
  rules.push(rule(repeat(oneOf(plainBlanks), 1, Infinity), SKIP), rule(oneOf(setOf(BLANKS)), SKIP));
  return buildWithSourceRules(rules, [{ isExclusive: false, atEnd: null }], settings).tables;
}
