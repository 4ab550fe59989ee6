import type { Compilation } from '../../compile/compilation';
import type { FileRole } from '../../compile/sources';
import { ProblemList } from '../../grammar/problem-list';
import { readLexer } from '../../lexer/read-lexer';
import { readCatalogue } from '../../messages/read-catalogue';
import { readSyntax } from '../../spec/read-syntax';
import { LimitError } from '../../text/limit-error';
import { hasErrors, type Problem } from '../../text/problem';

const READERS: Partial<Record<FileRole, (text: string) => Problem[]>> = {
  lexer: lexerSyntax,
  spec: (text) => readSyntax(text).problems,
  messages: (text) => readCatalogue(text).problems,
};

/** A file is compiled only once those that it builds on are sound. Until then it is only read. */
export function problemsOfFile(compilation: Compilation, file: FileRole): Problem[] {
  const { sources, problems } = compilation;
  const own = problems.filter((problem) => problem.file === file);
  const read = READERS[file];
  const blocker = read && own.length === 0 ? blockerOf(compilation, file) : undefined;
  if (!read || !blocker) return own;
  const cause = sources[blocker]?.text
    ? `until the errors of ${sources[blocker].name} are mended`
    : 'since it has no grammar';
  const message = `only the syntax of this file is checked, ${cause}`;
  const note: Problem = { start: 0, end: 0, severity: 'note', code: 'syntax-only', message };
  return [note, ...read(sources[file]?.text ?? '')];
}

function blockerOf(compilation: Compilation, file: FileRole): FileRole | undefined {
  if (!compilation.grammar) return 'grammar';
  if (file === 'lexer') return undefined;
  if (!compilation.manifest) return 'manifest';
  if (!compilation.language) return compilation.sources.lexer ? 'lexer' : 'grammar';
  const hasBadCatalogue = hasErrors(compilation.problems.filter((it) => it.file === 'messages'));
  return hasBadCatalogue ? 'messages' : undefined;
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
