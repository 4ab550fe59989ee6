import type { FileRole } from '../../engine/compile/sources';
import { extensionOf, GRAMMAR_EXTENSIONS, isLexerFile } from '../../project/file-kinds';
import { isManifestFile } from '../../project/file-kinds';
import type { OpenDocument } from '../backend';
import { pathOf } from '../path-of';

/** By extension, or by what editors call the language. */
const ROLES = new Map<string, FileRole>([
  ...GRAMMAR_EXTENSIONS.map((name) => [name, 'grammar'] as const),
  ['lex', 'lexer'],
  ['flex', 'lexer'],
  ['recor', 'spec'],
  ['messages', 'messages'],
]);

export function roleOf({ uri, languageId }: OpenDocument): FileRole | undefined {
  const path = pathOf(uri) ?? uri;
  if (isLexerFile(path)) return 'lexer';
  if (isManifestFile(path)) return 'manifest';
  return ROLES.get(extensionOf(path)) ?? ROLES.get(languageId);
}
