/** The texts that a lexer command is shown, to learn how its tokens are written. */
import { FIRST_TERMINAL } from '../../runtime/ids';
import { PLACEHOLDERS } from '../automata/spellings';
import type { TerminalIndex } from '../terminal-index';

const IS_PLAIN = /^[\w.]+$/;

const MARKS =
  String.raw`! $ % & * + , - . : ; < = > ? @ ^ | ~ ( ) [ ] { } == != <> <= >= := += -= *=
  %= ^= &= |= ~= !~ =~ ++ -- ** && || << >> -> => <- :: .. ?? ?. === !== <=> <<= >>= >>> **= ... / /= //
  \ #`.split(/\s+/);

/** In rounds. A later one is more likely to upset a lexer, and is needed only if tokens are left. */
export function candidateRounds(index: TerminalIndex): string[][] {
  const terminals = index.terminals.slice(FIRST_TERMINAL);
  const aliases = terminals.flatMap(({ name, alias }) =>
    alias && !name.startsWith("'") && !/[\r\n]/.test(alias) ? [alias] : [],
  );
  const words = terminals
    .flatMap(({ name }, at) => [index.wordOf(FIRST_TERMINAL + at), ...wordsIn(name)])
    .filter((word) => /^[\p{L}_]\w*$/u.test(word))
    .flatMap((word) => [word, word.toLowerCase(), word.toUpperCase(), capitalised(word)]);
  return [
    [...PLACEHOLDERS.filter((text) => IS_PLAIN.test(text)), ...words, ...aliases],
    PLACEHOLDERS.filter((text) => !IS_PLAIN.test(text)),
    MARKS,
  ].map((round) => [...new Set(round)]);
}

/** A keyword's token often has more to its name, to keep clear of C's: `K_IF`, `XBEGIN`, `END_IF`. */
function wordsIn(name: string): string[] {
  if (!/^\w+$/.test(name)) return [];
  const unmarked = name.length > 2 ? [name.slice(1)] : [];
  return [name, name.replaceAll('_', ''), ...unmarked, ...name.split('_')];
}

function capitalised(word: string): string {
  return word[0].toUpperCase() + word.slice(1).toLowerCase();
}
