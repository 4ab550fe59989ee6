// The words of messages: sentences, the names of symbols, and the project's catalogue.
import { BUILT_IN_SENTENCES } from '../../engine/messages/all-sentences';
import { type CatalogueConfig, ENTRY_PARAMETERS } from '../../engine/recovery/catalogue/config';
import { folded } from '../../engine/recovery/catalogue/mistakes';
import { fill, parametersOf, say } from '../../engine/runtime/messages/say';
import type { ParseRun } from '../../engine/runtime/parse-run';
import type { Severity } from '../../engine/text/problem';
import { constantName, constants, enumeration, integers, records } from './c-source';
import type { Pools } from './pools';

/** As in `runtime/messages/say.c`. It is no character, so no message needs it. */
const PARAMETER = '\uffff';
const UNSTATED = -1;
/** In the order of `emend_severity`. */
const SEVERITIES: Severity[] = ['error', 'warning', 'note'];

/** `run` is of no text: it only holds the vocabulary. Of the sentences, those that `code` says are kept. */
export function sentenceData(pools: Pools, run: ParseRun, code: string): string {
  const { language, vocabulary } = run;
  const said = new Set(code.match(/\bSAY_\w+/g));
  const nameOf = (sentence: string): string => `SAY_${constantName(sentence)}`;
  const sentences = [...BUILT_IN_SENTENCES].filter(([name]) => said.has(nameOf(name)));
  const codeOf = (name: string): string => `${name.split('.')[0]}\0`;
  const codes = [...new Set(sentences.map(([name]) => codeOf(name)))].join('');
  const rows = sentences.map(([name, english]) => [
    template(pools, vocabulary.sentences?.[name] ?? english, parametersOf(english)),
    codes.indexOf(codeOf(name)),
  ]);
  const phrases = new Set(vocabulary.phrases.flatMap(([nonterminals]) => nonterminals));
  const words = [...language.terminals, ...language.nonterminals].map((_, symbol) =>
    pools.text(symbol < language.terminals.length || phrases.has(symbol) ? say(run, symbol) : null),
  );
  return (
    enumeration([...sentences.map(([name]) => nameOf(name)), 'NO_SENTENCE'], 'Sentence') +
    records('SentenceWords', 'SENTENCES', rows) +
    integers('CODES', Buffer.from(codes), 'char') +
    integers('SYMBOL_WORDS', words) +
    constants({ HAS_OWN_QUOTES: !!vocabulary.sentences?.quoted })
  );
}

export function vocabularyData(
  pools: Pools,
  { vocabulary: { phrases, operators } }: ParseRun,
): string {
  return (
    constants({ PHRASE_COUNT: phrases.length, OPERATORS: pools.list(operators) }) +
    records(
      'NamedPhrase',
      'PHRASES',
      phrases.map((lists) => lists.map((it) => pools.list(it))),
    )
  );
}

export function catalogueData(pools: Pools, run: ParseRun, catalogue?: CatalogueConfig): string {
  const { entries = [], errors = [], mistakes = [], severity } = catalogue ?? {};
  const compared = (text?: string): number => pools.text(text && folded(run, text));
  const words = entries.map(({ message, help, code, severity }) => [
    ...[message, help].map((it) => (it ? template(pools, it, ENTRY_PARAMETERS) : pools.text(null))),
    pools.text(code || null),
    severityNumber(severity),
  ]);
  const keys = errors.map(({ entry, states, expected, terminal = UNSTATED, text }) => [
    entry,
    pools.list(states),
    pools.list(expected),
    terminal,
    compared(text),
  ]);
  const rules = mistakes.map(
    ({ entry, states, previous, follower = UNSTATED, back = UNSTATED, changes }) => [
      entry,
      pools.list(states),
      compared(previous),
      follower,
      back,
      pools.list(
        changes.map(({ removed, added }) =>
          pools.list([compared(removed), ...pools.pieces(added)]),
        ),
      ),
    ],
  );
  return (
    constants({
      USUAL_SEVERITY: severityNumber(severity),
      ERROR_KEY_COUNT: keys.length,
      MISTAKE_COUNT: rules.length,
    }) +
    records('EntryWords', 'ENTRIES', words) +
    records('ErrorKey', 'ERROR_KEYS', keys) +
    records('MistakeRule', 'MISTAKES', rules)
  );
}

function template(pools: Pools, text: string, parameters: readonly string[]): number {
  const numbered = (name: string): string =>
    PARAMETER + String.fromCharCode(parameters.indexOf(name));
  return pools.text(fill(text.replaceAll(PARAMETER, '\ufffd'), numbered));
}

function severityNumber(severity: Severity | undefined): number {
  return severity ? SEVERITIES.indexOf(severity) : UNSTATED;
}
