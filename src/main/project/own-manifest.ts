/** Keeps one grammar's settings apart from those of the others in its folder. */
import { basename, join } from 'node:path';
import { filesNamedBy, readManifest, updateManifest } from '../engine/compile/manifest';
import { isGrammarFile, ownManifestName } from './file-kinds';
import { filesIn } from './list-files';
import type { Project } from './load-project';
import { MANIFEST_NAME, nameFrom } from './paths';
import { UserError } from './user-error';

/** What suits any grammar. The other fields of a manifest speak of tokens, rules and files. */
const GENERAL_FIELDS = ['tables', 'strategy'] as const;

/**
 * A manifest for this grammar alone, which may name its lexer. `text` is the manifest that the
 * grammar has now: the new one takes its place only if no other grammar reads it.
 */
export function ownManifest(
  project: Project,
  text: string | undefined,
  lexer?: string,
): { path: string; text: string } {
  const { root, paths, manifestOwner } = project;
  const { manifest, problems } = readManifest(text);
  if (!manifest) {
    throw new UserError(`cannot change ${basename(paths.manifest)}: ${problems[0].message}`);
  }
  let own = manifestOwner ? undefined : text;
  for (const field of manifestOwner ? GENERAL_FIELDS : []) {
    own = updateManifest(own, [field], manifest[field]);
  }
  own = updateManifest(own, ['files', 'grammar'], nameFrom(root, paths.grammar));
  if (lexer !== undefined) own = updateManifest(own, ['files', 'lexer'], lexer);
  const isShared = text !== undefined && sharesManifest(project, text);
  return {
    path: isShared ? join(root, ownManifestName(paths.grammar)) : paths.manifest,
    text: own,
  };
}

export function sharesManifest({ root, paths, manifestOwner }: Project, text: string): boolean {
  if (manifestOwner) return true;
  if (basename(paths.manifest) !== MANIFEST_NAME) return false;
  return !filesNamedBy(text).grammar && filesIn(root, isGrammarFile).length > 1;
}
