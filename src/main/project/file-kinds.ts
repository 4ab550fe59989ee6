/** What a file's name, or a look at its text, says it is. */
import { basename, extname } from 'node:path';
import { LIMITS } from '../engine/grammar/limits';
import { MANIFEST_NAME, sizeOfFile } from './paths';
import { readIfPossible } from './text-file';

export const GRAMMAR_EXTENSIONS = ['y', 'yy', 'ypp', 'yxx', 'y++', 'yacc', 'bison'];
export const LEXER_EXTENSIONS = ['l', 'll', 'lex', 'lpp', 'lxx', 'l++', 'flex'];

const SECTION_MARK = /^[ \t]*%%/m;

export function isGrammarFile(path: string): boolean {
  return GRAMMAR_EXTENSIONS.includes(extensionOf(path)) && !basename(path).startsWith('.');
}

export function isLexerFile(path: string): boolean {
  return LEXER_EXTENSIONS.includes(extensionOf(path));
}

export function isManifestFile(path: string): boolean {
  return `.${basename(path)}`.endsWith(`.${MANIFEST_NAME}`);
}

/** The name of the manifest that only this grammar reads. */
export function ownManifestName(grammar: string): string {
  return `${stem(grammar)}.${MANIFEST_NAME}`;
}

export function extensionOf(path: string): string {
  return extname(path).slice(1).toLowerCase();
}

export function stem(path: string): string {
  return basename(path, extname(path));
}

/** The text of a file that has a `%%` line. Other tools use the same extensions: LLVM has `.ll`. */
export function readIfSectioned(path: string): string | undefined {
  if ((sizeOfFile(path) ?? Infinity) > LIMITS.characters) return undefined;
  const text = readIfPossible(path)?.text;
  return text !== undefined && SECTION_MARK.test(text) ? text : undefined;
}
