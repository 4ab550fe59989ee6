import { findTerminal } from '../find-terminal';
import { END, type SymbolId, UNDEFINED } from '../ids';
import type { Language } from '../language';
import { TokenList } from '../token-list';
import type { Token } from './api';

/** What `tokenize` calls a comment. `parse` passes over it. */
export const COMMENT_TYPE = '$comment';

/** Looks terminals up by name, alias or fixed text, and throws for one that does not exist. */
export function terminalNamer(language: Language): (name: string) => SymbolId {
  const known = new Map([[language.terminals[UNDEFINED].name, UNDEFINED]]);
  return (name) => {
    let terminal = known.get(name);
    if (terminal !== undefined) return terminal;
    terminal = findTerminal(language, String(name));
    if (terminal === undefined) throw new TypeError(`the grammar has no terminal "${name}"`);
    known.set(name, terminal);
    return terminal;
  };
}

/** Without the source, one is made up from the tokens' texts, for messages and columns. */
export function readCallerTokens(
  language: Language,
  terminalNamed: (name: string) => SymbolId,
  input: Iterable<Token>,
  source: string | undefined,
): { text: string; tokens: TokenList } {
  if (ArrayBuffer.isView(input) || typeof input?.[Symbol.iterator] !== 'function') {
    throw new TypeError('parse takes a string or a list of tokens');
  }
  const tokens = new TokenList();
  let madeUp = '';
  let passed = 0;
  for (const token of input) {
    if (token.type === COMMENT_TYPE) continue;
    const terminal = terminalNamed(token.type);
    const text = token.text ?? language.terminals[terminal].label;
    const start = token.start ?? source?.indexOf(text, passed) ?? passed + Math.min(passed, 1);
    const end = token.end ?? start + text.length;
    if (!(passed <= start && start <= end && end <= (source?.length ?? Infinity))) {
      throw new RangeError(`token ${tokens.count + 1} is out of order, or not in the text`);
    }
    if (source === undefined) {
      madeUp += ' '.repeat(start - passed) + text.padEnd(end - start).slice(0, end - start);
    }
    tokens.push(terminal, start, (passed = end));
  }
  const text = source ?? madeUp;
  tokens.push(END, text.length, text.length);
  return { text, tokens };
}
