import { accessSync } from 'node:fs';
import { dirname } from 'node:path';
import { extensionOf, isGrammarFile, isLexerFile, isManifestFile, stem } from './file-kinds';
import { filesIn, listFiles } from './list-files';
import { isCompanionFile, loadProject, type Project, type ProjectOverrides } from './load-project';
import { foldersAround, isFolder, isSamePath } from './paths';
import { UserError, withFileErrors } from './user-error';

const MOST_GRAMMARS_TRIED = 10;

/**
 * Reads a project for the window. A file manager may hand over any of its files: then it is the
 * project that the file is in.
 */
export function loadProjectOf(path: string): Project {
  if (isFolder(path) || !isCompanionFile(path) || isManifestFile(path)) return load(path);
  withFileErrors('read', path, () => accessSync(path));
  const folder = dirname(path);
  const namesake = filesIn(folder, isGrammarFile).find((grammar) => stem(grammar) === stem(path));
  if (!isLexerFile(path)) {
    const overrides = { recor: { recovery: path }, messages: { messages: path } };
    return load(namesake ?? folder, overrides[extensionOf(path) as keyof typeof overrides]);
  }
  return (!namesake && projectUsing(path)) || load(namesake ?? folder, { lexer: path });
}

/** Among the grammars beside a lexer, or else in the folders next to it. */
function projectUsing(lexer: string): Project | undefined {
  const [home, parent = home] = foldersAround(dirname(lexer));
  const beside = filesIn(home, isGrammarFile);
  const grammars = beside.length > 0 ? beside : listFiles(parent, isGrammarFile, 1).paths;
  for (const grammar of grammars.slice(0, MOST_GRAMMARS_TRIED)) {
    try {
      const project = load(grammar);
      if (isSamePath(project.paths.lexer, lexer)) return project;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  }
  return undefined;
}

function load(path: string, overrides?: ProjectOverrides): Project {
  return loadProject(path, { ...overrides, isLenient: true });
}
