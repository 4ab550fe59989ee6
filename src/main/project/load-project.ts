import { accessSync, existsSync, readdirSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, relative, resolve } from 'node:path';
import { readManifest, type Manifest } from '../engine/compile/manifest';
import type { ProjectSources } from '../engine/compile/sources';
import { LineIndex } from '../engine/text/line-index';
import { readCodeFiles } from './code-files';
import { isFolder, isInside, MANIFEST_NAME } from './paths';
import { readTextFile } from './text-file';
import { UserError, withFileErrors } from './user-error';

export type FileRole = Exclude<keyof ProjectSources, 'code'>;
export const FILE_ROLES = ['grammar', 'lexer', 'spec', 'profile', 'manifest'] as const;

export interface Project {
  /** The grammar's file name without its extension. */
  name: string;
  /** The folder. It and the paths below are relative if the project was named that way. */
  root: string;
  /** Where each file is, or would be if it were created. */
  paths: Record<FileRole, string>;
  casesFolder: string;
  /** Each is named by its path from `root`. */
  sources: ProjectSources;
}

export interface ProjectOverrides {
  lexer?: string;
  recovery?: string;
  profile?: string;
}

type ManifestFiles = NonNullable<Manifest['files']>;

const GRAMMAR_FILE = /^[^.].*\.(y|yy|ypp)$/i;
const LEXER_EXTENSIONS = ['.l', '.ll', '.lex'];
const COMPANION_FILE = /\.(l|ll|lex|recor|json)$/i;

/** Reads the project that a folder or a grammar file stands for. It never writes. */
export function loadProject(path: string, overrides: ProjectOverrides = {}): Project {
  const isWhole = isFolder(path);
  if (!isWhole && COMPANION_FILE.test(path)) {
    throw new UserError(`${path} is not a project: name a .y file, or the folder that holds one`);
  }
  const root = isWhole ? path : dirname(path);
  const manifestPath = join(root, MANIFEST_NAME);
  const listed = existsSync(manifestPath) ? filesListedIn(manifestPath) : {};
  const grammar = isWhole ? (listed.grammar ?? findGrammar(root)) : path;
  // A manifest's files belong to its own grammar, not to another one in the folder.
  const files = !listed.grammar || resolve(listed.grammar) === resolve(grammar) ? listed : {};

  const name = stem(grammar);
  const sibling = (extension: string): string => join(dirname(grammar), name + extension);
  const named: Partial<Record<FileRole, string>> = {
    grammar,
    lexer: overrides.lexer ?? files.lexer,
    spec: overrides.recovery ?? files.recovery,
    profile: overrides.profile ?? files.profile,
  };
  const paths: Project['paths'] = {
    grammar,
    lexer: named.lexer ?? LEXER_EXTENSIONS.map(sibling).find(existsSync) ?? sibling('.l'),
    spec: named.spec ?? sibling('.recor'),
    profile: named.profile ?? sibling('.profile.json'),
    manifest: manifestPath,
  };
  const present = FILE_ROLES.filter((role) => named[role] ?? existsSync(paths[role]));
  const sources = Object.fromEntries(
    present.map((role) => [
      role,
      { name: relative(root, paths[role]), text: readTextFile(paths[role]).text },
    ]),
  ) as unknown as ProjectSources;
  const { lexer } = sources;
  const code = lexer && readCodeFiles({ ...sources, root, lexer, named: files.code ?? [] });
  if (code?.length) sources.code = code;
  return { name, root, paths, casesFolder: files.cases ?? join(root, 'cases'), sources };
}

/** A file manager may hand over a lexer, a spec or a manifest: reads the project that it is in. */
export function loadProjectOf(path: string): Project {
  const extension = extname(path).toLowerCase();
  if (isFolder(path) || !COMPANION_FILE.test(path)) return loadProject(path);
  const folder = dirname(path);
  withFileErrors('read', path, () => accessSync(path));
  const grammar = grammarsIn(folder).find((name) => stem(name) === stem(path));
  const overrides: ProjectOverrides =
    extension === '.json' ? {} : extension === '.recor' ? { recovery: path } : { lexer: path };
  return loadProject(grammar ? join(folder, grammar) : folder, overrides);
}

export function hasSameFiles(a: Project, b: Project): boolean {
  const isSame = (role: FileRole): boolean => a.paths[role] === b.paths[role];
  return a.casesFolder === b.casesFolder && FILE_ROLES.every(isSame);
}

/** The Flex files in the grammar's folder that are no other grammar's, named from the root. */
export function lexersBeside({ root, paths }: Project): string[] {
  const folder = dirname(paths.grammar);
  const names = isFolder(folder) ? namesIn(folder) : [];
  const taken = new Set(names.filter((name) => GRAMMAR_FILE.test(name)).map(stem));
  return names
    .filter((name) => LEXER_EXTENSIONS.includes(extname(name)) && !taken.has(stem(name)))
    .map((name) => relative(root, join(folder, name)));
}

export function grammarsIn(folder: string): string[] {
  return namesIn(folder).filter((name) => GRAMMAR_FILE.test(name));
}

export function refuseNewerManifest(path: string, text: string | undefined): void {
  if (text === undefined) return;
  const newer = readManifest(text).problems.find((problem) => problem.code === 'newer-manifest');
  if (!newer) return;
  throw new UserError(`${path}:${new LineIndex(text).lineOf(newer.start)}: ${newer.message}`);
}

function namesIn(folder: string): string[] {
  return withFileErrors('read', folder, () => readdirSync(folder)).sort();
}

function stem(file: string): string {
  return basename(file, extname(file));
}

function findGrammar(folder: string): string {
  const names = grammarsIn(folder);
  if (names.length === 1) return join(folder, names[0]);
  const folderName = basename(resolve(folder));
  const namesake = names.find((name) => stem(name) === folderName);
  if (namesake) return join(folder, namesake);
  throw new UserError(
    names.length === 0
      ? `${folder} holds no grammar: a project needs a .y file`
      : `${folder} holds several grammars (${names.join(', ')}): name one of them, or set files.grammar in ${MANIFEST_NAME}`,
  );
}

/** The manifest's paths, checked. Its other faults are left to the compiler, as problems. */
function filesListedIn(manifestPath: string): ManifestFiles {
  const { text } = readTextFile(manifestPath);
  refuseNewerManifest(manifestPath, text);
  const { manifest } = readManifest(text);
  const root = dirname(manifestPath);
  const locate = (key: string, file: string): string => {
    if (!isAbsolute(file) && isInside(root, join(root, file))) return join(root, file);
    throw new UserError(
      `${manifestPath}: files.${key} is "${file}", which is outside the project; a manifest may name only files in its own folder`,
    );
  };
  const files: ManifestFiles = { code: manifest?.files?.code?.map((file) => locate('code', file)) };
  for (const key of ['grammar', 'lexer', 'recovery', 'profile', 'cases'] as const) {
    const file = manifest?.files?.[key];
    if (file !== undefined) files[key] = locate(key, file);
  }
  return files;
}
