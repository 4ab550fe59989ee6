import { existsSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import type { LexerCommand } from '../engine/command/lexer-command';
import type { ManifestFiles } from '../engine/compile/manifest';
import type { FileRole, ProjectSources } from '../engine/compile/sources';
import { readCodeFiles } from './code-files';
import {
  extensionOf,
  isGrammarFile,
  isLexerFile,
  isManifestFile,
  LEXER_EXTENSIONS,
  ownManifestName,
  stem,
} from './file-kinds';
import { findGrammar } from './find-grammar';
import { findLexer, type LexerSearch } from './find-lexer';
import { findManifest } from './find-manifest';
import { filesIn } from './list-files';
import { filesListedIn, type ListedFiles } from './manifest-file';
import { isFolder, isSamePath, MANIFEST_NAME } from './paths';
import { readTextFile } from './text-file';
import { UserError } from './user-error';

export const FILE_ROLES = ['grammar', 'lexer', 'spec', 'profile', 'messages', 'manifest'] as const;

export interface Project {
  /** The grammar's file name without its extension. */
  name: string;
  /** The manifest's folder. It and the paths below are relative if the project was named that way. */
  root: string;
  /** Where each file is, or would be if it were created. */
  paths: Record<FileRole, string>;
  casesFolder: string;
  /** Each is named by its path from `root`. */
  sources: ProjectSources;
  /** Absent if a flag, the manifest or the grammar's name said which the lexer is. */
  lexerSearch?: LexerSearch;
  /** The other grammar that the manifest names, if this one only borrows its settings. */
  manifestOwner?: string;
  /** What the manifest names and a lenient reading went without. */
  missingFiles: string[];
}

export interface ProjectOverrides {
  lexer?: string;
  /** With it, no lexer is looked for. */
  command?: LexerCommand;
  recovery?: string;
  profile?: string;
  messages?: string;
  /** Goes without the manifest's files that cannot be used, so that it can be opened and mended. */
  isLenient?: boolean;
}

const CASES_FOLDER = 'cases';

/** Reads the project that a folder, a grammar or a manifest stands for. It never writes. */
export function loadProject(path: string, overrides: ProjectOverrides = {}): Project {
  if (isFolder(path)) {
    const manifest = join(path, MANIFEST_NAME);
    const named = existsSync(manifest) && filesListedIn(manifest, overrides).grammar;
    if (named) return readProject(named, manifest, overrides);
    return loadGrammar(findGrammar(path), path, overrides);
  }
  if (isManifestFile(path)) return readProject(grammarOfManifest(path, overrides), path, overrides);
  if (isCompanionFile(path)) {
    throw new UserError(`${path} is not a project: name a .y file, or the folder that holds one`);
  }
  return loadGrammar(path, dirname(path), overrides);
}

/** `folder` becomes the root, unless the grammar has a manifest, or cases beside it. */
export function loadGrammar(grammar: string, folder: string, overrides: ProjectOverrides): Project {
  const found = findManifest(grammar);
  if (found) return readProject(grammar, found, overrides);
  const root = existsSync(join(dirname(grammar), CASES_FOLDER)) ? dirname(grammar) : folder;
  const name = filesIn(root, isGrammarFile).length > 1 ? ownManifestName(grammar) : MANIFEST_NAME;
  return readProject(grammar, join(root, name), overrides);
}

export function isCompanionFile(path: string): boolean {
  return isLexerFile(path) || ['recor', 'messages', 'json'].includes(extensionOf(path));
}

export function hasSameFiles(a: Project, b: Project): boolean {
  const isSame = (role: FileRole): boolean => a.paths[role] === b.paths[role];
  return a.casesFolder === b.casesFolder && FILE_ROLES.every(isSame);
}

function grammarOfManifest(manifest: string, overrides: ProjectOverrides): string {
  const folder = dirname(manifest);
  const isNamesake = (name: string): boolean =>
    isGrammarFile(name) && ownManifestName(name) === basename(manifest);
  const named = filesListedIn(manifest, overrides).grammar;
  return named ?? filesIn(folder, isNamesake)[0] ?? findGrammar(folder);
}

function readProject(grammar: string, manifest: string, overrides: ProjectOverrides): Project {
  const root = dirname(manifest);
  const listed: ListedFiles = existsSync(manifest)
    ? filesListedIn(manifest, overrides)
    : { missing: [] };
  const manifestOwner = [listed.grammar].find((named) => named && !isSamePath(named, grammar));
  // A manifest's files belong to its own grammar, not to another one in the folder.
  const files: ManifestFiles = manifestOwner ? {} : listed;

  const name = stem(grammar);
  const sibling = (extension: string): string => join(dirname(grammar), `${name}.${extension}`);
  const existing = (...paths: string[]): string | undefined => paths.find(existsSync);
  const { text } = readTextFile(grammar);
  const { command } = overrides;
  const stated = command
    ? ''
    : (overrides.lexer ?? files.lexer ?? existing(...LEXER_EXTENSIONS.map(sibling)));
  const lexerSearch = stated === undefined ? findLexer(grammar, text, root) : undefined;
  const present = {
    lexer: lexerSearch?.best.length === 1 ? lexerSearch.best[0] : stated || undefined,
    spec: overrides.recovery ?? files.recovery ?? existing(sibling('recor')),
    profile: overrides.profile ?? files.profile ?? existing(sibling('profile.json')),
    messages: overrides.messages ?? files.messages ?? existing(sibling('messages')),
    manifest: existing(manifest),
  };

  const sources: ProjectSources = { grammar: { name: relative(root, grammar), text } };
  for (const role of ['lexer', 'spec', 'profile', 'messages', 'manifest'] as const) {
    const path = present[role];
    if (path === undefined) continue;
    sources[role] = { name: relative(root, path), text: readTextFile(path).text };
  }
  const { lexer } = sources;
  const code = lexer && readCodeFiles({ ...sources, root, lexer, named: files.code ?? [] });
  if (code?.length) sources.code = code;
  if (command) sources.command = command;

  const paths = {
    grammar,
    lexer: present.lexer ?? sibling('l'),
    spec: present.spec ?? sibling('recor'),
    profile: present.profile ?? sibling('profile.json'),
    messages: present.messages ?? sibling('messages'),
    manifest,
  };
  const casesFolder = files.cases ?? join(root, CASES_FOLDER);
  const missingFiles = manifestOwner ? [] : listed.missing;
  return { name, root, paths, casesFolder, sources, lexerSearch, manifestOwner, missingFiles };
}
