import type { Compilation } from '../../compile/compilation';
import type { FileRole } from '../../compile/sources';
import { ProblemList } from '../../grammar/problem-list';
import { readLexer } from '../../lexer/read-lexer';
import { readCatalogue } from '../../messages/read-catalogue';
import { readSyntax } from '../../spec/read-syntax';
import { LimitError } from '../../text/limit-error';
import type { Problem } from '../../text/problem';

const WAITING: Problem = {
  start: 0,
  end: 0,
  severity: 'note',
  code: 'syntax-only',
  message: 'only the syntax of this file is checked, until its project has a grammar that builds',
};

/** A file is compiled only once those that it builds on are sound. Until then it is only read. */
export function problemsOfFile(compilation: Compilation, file: FileRole): Problem[] {
  const text = compilation.sources[file]?.text ?? '';
  if (file === 'lexer' && !compilation.grammar) return [WAITING, ...lexerSyntax(text)];
  if (file === 'spec' && !compilation.language) return [WAITING, ...readSyntax(text).problems];
  if (file === 'messages' && !compilation.language)
    return [WAITING, ...readCatalogue(text).problems];
  return compilation.problems.filter((problem) => problem.file === file);
}

function lexerSyntax(text: string): Problem[] {
  const problems = new ProblemList();
  try {
    readLexer(text, problems);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    problems.error({ start: 0, end: 0 }, 'limit', error.message);
  }
  return problems.inSourceOrder();
}
