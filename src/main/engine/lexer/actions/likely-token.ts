/** Guesses from the words of some C which token it yields, where running it cannot tell. */
import { closerOf, type CToken } from '../../c/tokens';
import { FIRST_TERMINAL, type SymbolId } from '../../runtime/ids';
import type { TerminalIndex } from '../terminal-index';

/** An identifier, else the last token that it names. */
export function likeliestTerminal(
  tokens: readonly CToken[],
  index: TerminalIndex,
): SymbolId | undefined {
  const ids = tokens.map(({ type, text }) =>
    type === 'character'
      ? index.withNameOrAlias(text)
      : type === 'name'
        ? index.inCName(text)?.id
        : undefined,
  );
  const own = ids.filter((id) => id !== undefined).filter((id) => id >= FIRST_TERMINAL);
  return own.find((id) => index.isIdentifier(id)) ?? own.at(-1);
}

export function namesFirstCharacter(tokens: readonly CToken[]): boolean {
  return /\*yytext\b|\byytext\[0\]/.test(tokens.map(({ text }) => text).join(''));
}

const FLEX_MACROS = /^(BEGIN|ECHO|REJECT|YY_?[A-Z_]+)$/;

/** An action without `return` may still yield a token, by a macro of a header that we lack. */
export function hiddenReturn(
  code: readonly CToken[],
  index: TerminalIndex,
): { reason: string; id?: SymbolId } | undefined {
  for (const [i, { type, text }] of code.entries()) {
    const startsStatement = i === 0 || /^([;{}]|else)$/.test(code[i - 1].text);
    const isUse = /^[(;}]$/.test(code[i + 1]?.text ?? ';');
    if (type !== 'name' || !startsStatement || !isUse || FLEX_MACROS.test(text)) continue;
    if (/^(if|while|for|switch|return|yy\w+|unput)$/.test(text)) continue;
    const statement = code.slice(i + 1, closerOf(code, i + 1));
    const isMacro = /^[A-Z][A-Z\d_]*$/.test(text);
    const id = likeliestTerminal(
      isMacro ? statement : statement.filter((t) => t.type === 'name'),
      index,
    );
    if (id !== undefined) return { reason: `it hands a token to ${text}`, id };
    if (isMacro) return { reason: `it uses the macro ${text}, whose definition is not at hand` };
  }
  return undefined;
}
