import type { Project } from './load-project';
import { isInside } from './paths';

/** What may surprise a user about the lexer that was found for a project. */
export function lexerNote({ root, paths, lexerSearch }: Project): string | undefined {
  if (!lexerSearch) return undefined;
  const { best } = lexerSearch;
  const ways = `with --lexer, or as files.lexer in ${paths.manifest}`;
  if (best.length === 0) {
    return `no lexer was found for ${paths.grammar}, so text is split into its tokens' aliases and names; name one ${ways}, or give --lexer-command`;
  }
  if (best.length > 1) {
    const list = best.map((lexer) => `\n  ${lexer}`).join('');
    return `several lexers return the tokens of ${paths.grammar}; name one ${ways}:${list}`;
  }
  return isInside(root, best[0]) ? undefined : `using the lexer ${best[0]}`;
}
