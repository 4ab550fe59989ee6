import type { Project } from '../project/load-project';
import { isInside, nameFrom } from '../project/paths';

/** What opening a project left for its user to settle. Files are named from the project's root. */
export interface Doubts {
  /** No lexer was found, and the manifest does not say that there is none. */
  lacksLexer: boolean;
  /** Lexers that return the grammar's tokens equally well, so that none was taken. */
  rivalLexers: string[];
  /** The Flex files that the manifest could name, the likeliest first. */
  offeredLexers: string[];
  /** The other grammar whose manifest this one reads. */
  manifestOwner?: string;
}

export function doubtsAbout(project: Project | undefined): Doubts {
  if (!project) return { lacksLexer: false, rivalLexers: [], offeredLexers: [] };
  const { root, sources, lexerSearch, manifestOwner } = project;
  const search = sources.lexer ? undefined : lexerSearch;
  const { best = [], others = [] } = search ?? {};
  const named = (path: string): string => nameFrom(root, path);
  return {
    lacksLexer: search !== undefined,
    rivalLexers: best.map(named),
    offeredLexers: [...best, ...others].filter((path) => isInside(root, path)).map(named),
    manifestOwner: manifestOwner && named(manifestOwner),
  };
}
