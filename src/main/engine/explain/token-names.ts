/** Names for the tokens that cannot be shown by their text: line breaks, blanks, and those that have none. */
import { END, type SymbolId } from '../runtime/ids';
import type { Language } from '../runtime/language';
import type { Trace, TraceStackEntry } from '../runtime/trace';

const BLANKS: [RegExp, string][] = [
  [/[\r\n]/, 'line break'],
  [/^\t$/, 'tab'],
  [/^ $/, 'space'],
];

function isVisible(text: string | null): boolean {
  return !!text?.trim();
}

function nameOfBlank(text: string): string {
  return BLANKS.find(([blank]) => blank.test(text))?.[1] ?? 'white space';
}

/** Absent for a token whose text can be seen. Skipped text has no terminal. */
export function nameOfToken(
  { terminals }: Language,
  terminal: SymbolId | undefined,
  text: string | null,
): string | undefined {
  if (isVisible(text)) return undefined;
  if (terminal === undefined) return text ? nameOfBlank(text) : 'token without text';
  if (terminal === END) return 'end of input';
  const { alias, label, sample } = terminals[terminal];
  // The blank between two words of a string is not what its terminal stands for.
  if (text && isVisible(sample)) return nameOfBlank(text);
  if (alias && isVisible(alias)) return alias;
  return text || !isVisible(label) ? nameOfBlank(text || label) : label;
}

/** A terminal's label, or its name if that is blank. */
export function visibleLabel(language: Language, terminal: SymbolId): string {
  const { label } = language.terminals[terminal];
  return nameOfToken(language, terminal, label) ?? label;
}

export function namedEntry(language: Language, entry: TraceStackEntry): TraceStackEntry {
  const terminal = language.terminals.findIndex(
    ({ label, isVirtual }) => label === entry.label && (isVirtual || !isVisible(label)),
  );
  return terminal < 0 ? entry : { ...entry, label: visibleLabel(language, terminal), isName: true };
}

/** The trace as people are shown it. */
export function namedTrace(language: Language, trace: Trace): Trace {
  return {
    ...trace,
    stack: trace.stack.map((entry) => namedEntry(language, entry)),
    window: trace.window.map(({ number, text, token }) => {
      const name = token ? nameOfToken(language, ...token) : nameOfToken(language, undefined, text);
      return name ? { number, text: name, isName: true } : { number, text };
    }),
  };
}
