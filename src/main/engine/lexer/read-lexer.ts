import type { ProblemList } from '../grammar/problem-list';
import type { FlexFile } from './flex/flex-file';
import { FlexReader } from './flex/flex-reader';
import { type GrmtoolsFile, GrmtoolsReader } from './grmtools/grmtools-reader';
import { isGrmtoolsLexer } from './grmtools/recognise';
import type { LexerSettings } from './lexer-options';
import { LexerLimitError, LIMITS } from './limits';

/** Reads a lexer for Flex or for grmtools, going on after each error. Rules with errors are left out. */
export function readLexer(
  text: string,
  problems: ProblemList,
  settings: LexerSettings = {},
): FlexFile | GrmtoolsFile {
  if (text.length > LIMITS.fileLength) {
    throw new LexerLimitError('the lexer', LIMITS.fileLength, 'characters');
  }
  const Reader = isGrmtoolsLexer(text) ? GrmtoolsReader : FlexReader;
  return new Reader(text, problems, settings).read();
}
