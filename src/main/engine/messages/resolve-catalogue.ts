// Gives a written catalogue its meaning for one grammar.
import type { Grammar } from '../grammar/grammar';
import {
  type CatalogueConfig,
  ENTRY_PARAMETERS,
  type EntryWords,
} from '../recovery/catalogue/config';
import { findTerminal } from '../runtime/find-terminal';
import type { SymbolId } from '../runtime/ids';
import type { Language } from '../runtime/language';
import { parametersOf } from '../runtime/messages/say';
import type { Problem } from '../text/problem';
import { BUILT_IN_SENTENCES } from './all-sentences';
import { buildVocabulary } from './build-vocabulary';
import { Findings } from './findings';
import { readCatalogue } from './read-catalogue';
import { type ExampleTables, resolveExamples } from './resolve-examples';
import { type Field, fieldOf, SEVERITIES } from './syntax';

export interface ResolvedCatalogue {
  /** Absent if there are errors. */
  config?: CatalogueConfig;
  problems: Problem[];
}

/** The tables are asked for only if there are examples. */
export function resolveCatalogue(
  text: string,
  grammar: Grammar,
  language: Language,
  tables: () => ExampleTables,
): ResolvedCatalogue {
  const findings = new Findings();
  const { written, problems } = readCatalogue(text);
  if (problems.some(({ code }) => code === 'newer-catalogue')) return { problems };
  const worded = (field: Field | undefined, parameters: readonly string[]): string | undefined =>
    field && checkedTemplate(text, field, parameters, findings);

  const entries = written.entries.map(({ fields }): EntryWords => ({
    message: worded(fieldOf(fields, 'message'), ENTRY_PARAMETERS),
    help: worded(fieldOf(fields, 'help'), ENTRY_PARAMETERS),
    code: fieldOf(fields, 'code')?.value,
    severity: severityOf(fields),
  }));
  const sentences = written.sentences.flatMap((field) => {
    const english = BUILT_IN_SENTENCES.get(field.key);
    if (english !== undefined) return [[field.key, worded(field, parametersOf(english))]];
    findings.unknown(
      field.keyRange,
      'sentence',
      field.key,
      [...BUILT_IN_SENTENCES.keys()],
      'warning',
    );
    return [];
  });
  const names = new Map<SymbolId, string>();
  for (const { key, keyRange, value } of written.names) {
    const symbol = symbolNamed(grammar, language, key);
    const known = (): string[] => grammar.symbols.map(({ name }) => name);
    if (symbol === undefined) findings.unknown(keyRange, 'symbol', key, known(), 'warning');
    else if (value) names.set(symbol, oneLine(value));
  }
  const vocabulary = {
    ...(names.size > 0 ? buildVocabulary(grammar, language.terminals, names) : language.vocabulary),
    sentences: Object.fromEntries(sentences),
  };
  const keys =
    written.entries.length > 0
      ? resolveExamples(text, written.entries, language, tables(), findings)
      : { errors: [], mistakes: [] };
  const all = [...problems, ...findings.problems];
  if (all.some(({ severity }) => severity === 'error')) return { problems: all };
  return {
    config: { vocabulary, severity: severityOf(written.head), entries, ...keys },
    problems: all,
  };
}

/** By its name in the grammar; a token also by its text or alias, in quotes. */
export function symbolNamed(
  grammar: Grammar,
  language: Language,
  key: string,
): SymbolId | undefined {
  const named = grammar.symbols.findIndex(({ name }) => name === key);
  if (named >= 0) return named;
  const isQuoted = /^["']/.test(key);
  return isQuoted
    ? findTerminal(language, key.slice(1, -1).replace(/\\(["'\\])/g, '$1'))
    : undefined;
}

function severityOf(fields: readonly Field[]): EntryWords['severity'] {
  return SEVERITIES.find((it) => it === fieldOf(fields, 'severity')?.value);
}

/** Formats that tools read have one line for a message. */
function oneLine(value: string): string {
  return value.replace(/\s*\n\s*/g, ' ').trim();
}

function checkedTemplate(
  text: string,
  { value, valueRange }: Field,
  parameters: readonly string[],
  findings: Findings,
): string {
  for (const name of new Set(parametersOf(value))) {
    if (parameters.includes(name)) continue;
    const start = text.indexOf(`{${name}}`, valueRange.start);
    findings.unknown({ start, end: start + name.length + 2 }, 'parameter', name, parameters);
  }
  return oneLine(value);
}
