import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { filesNamedBy } from '../engine/compile/manifest';
import { isManifestFile, ownManifestName } from './file-kinds';
import { findGrammar } from './find-grammar';
import { filesIn } from './list-files';
import { foldersAround, isSamePath, MANIFEST_NAME } from './paths';
import { readIfRegular } from './text-file';
import { UserError } from './user-error';

/**
 * The nearest manifest that is meant for a grammar, in its folder or above. Failing that, the
 * `emend.json` beside it, though that names another grammar.
 */
export function findManifest(grammar: string): string | undefined {
  const [home, ...above] = foldersAround(dirname(grammar));
  for (const folder of [home, ...above]) {
    const manifests = filesIn(folder, isManifestFile).map((path) => ({
      path,
      named: grammarNamedBy(path),
    }));
    const naming = manifests.filter(({ named }) => named && isSamePath(named, grammar));
    const silent = manifests.filter(({ named }) => !named);
    const called = (name: string, among: typeof manifests): string | undefined =>
      among.find(({ path }) => basename(path) === name)?.path;
    const own = ownManifestName(grammar);
    const explicit = called(MANIFEST_NAME, naming) ?? called(own, naming);
    if (explicit) return explicit;
    const implied = called(own, silent) ?? called(MANIFEST_NAME, silent);
    if (implied && (folder === home || standsFor(folder, grammar))) return implied;
    if (naming.length > 0) return naming[0].path;
  }
  return [join(home, MANIFEST_NAME)].find(existsSync);
}

/** It never fails, since the manifest may be none of this project's business. */
function grammarNamedBy(manifest: string): string | undefined {
  const text = readIfRegular(manifest)?.text;
  const name = text && filesNamedBy(text).grammar;
  return name && join(dirname(manifest), name);
}

function standsFor(folder: string, grammar: string): boolean {
  try {
    return isSamePath(findGrammar(folder), grammar);
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}
