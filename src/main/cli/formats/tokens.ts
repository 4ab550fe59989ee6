import { nameOfToken } from '../../engine/explain/token-names';
import type { SymbolId } from '../../engine/runtime/ids';
import type { Language } from '../../engine/runtime/language';
import { colors, toJson, visibleLine } from '../terminal';

/** Sets a token's name apart from text. */
export function asName(name: string): string {
  return colors.italic(`<${visibleLine(name)}>`);
}

/** Its text in quotes, or its name if that cannot be seen. */
export function tokenWord(
  language: Language,
  terminal: SymbolId | undefined,
  text: string | null,
): string {
  const name = nameOfToken(language, terminal, text);
  return name === undefined ? toJson(text) : asName(name);
}
