import type { Grammar } from '../grammar/grammar';
import { tokenNumbers } from '../grammar/token-numbers';
import { END, FIRST_TERMINAL, UNDEFINED } from '../runtime/ids';
import { TokenList } from '../runtime/token-list';
import type { LexerCommand } from './lexer-command';

/** The tokens of a text, `$end` included, as a parse takes them. Throws `LexerCommandError`. */
export type CommandScanner = (text: string) => TokenList;

/** A number that the grammar lacks is a lexical error, and so is Bison's `error`. */
export function commandScanner(command: LexerCommand, grammar: Grammar): CommandScanner {
  const numbers = tokenNumbers(grammar).map((number, terminal) => [number, terminal] as const);
  const terminals = new Map(numbers.slice(FIRST_TERMINAL));
  return (text) => {
    const { kinds, starts, ends, count } = command.scan(text);
    const tokens = new TokenList(count + 1);
    for (let token = 0; token < count; token++) {
      tokens.push(terminals.get(kinds[token]) ?? UNDEFINED, starts[token], ends[token]);
    }
    tokens.push(END, text.length, text.length);
    return tokens;
  };
}
