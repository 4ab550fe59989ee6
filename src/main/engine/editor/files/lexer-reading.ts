import type { Compilation } from '../../compile/compilation';
import { ProblemList } from '../../grammar/problem-list';
import { type LexerOutline, outlineOf } from '../../lexer/outline';
import { readLexer } from '../../lexer/read-lexer';
import { LimitError } from '../../text/limit-error';

/** A lexer is compiled only for a sound grammar, but can be read without one. */
export function flexOutlineOf({ stages, sources }: Compilation): LexerOutline {
  try {
    return (
      stages.lexer.reading()?.outline ??
      outlineOf(readLexer(sources.lexer?.text ?? '', new ProblemList()))
    );
  } catch (error) {
    if (error instanceof LimitError) return outlineOf(undefined);
    throw error;
  }
}
