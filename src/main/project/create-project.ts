import { existsSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readManifest } from '../engine/compile/manifest';
import type { CaseSource, FileRole, ProjectSources } from '../engine/compile/sources';
import { filesOfCase, readCases, writeCase } from './cases';
import { canEncode } from './encoding';
import { findExample } from './examples';
import { isGrammarFile } from './file-kinds';
import { filesIn } from './list-files';
import { FILE_ROLES, loadGrammar, loadProject, type Project } from './load-project';
import { isInside } from './paths';
import { readIfPossible, writeTextFile } from './text-file';
import { UserError } from './user-error';

/**
 * Writes a project into `folder`, which may exist. It refuses before it overwrites anything. Each
 * file takes the encoding and line ends of its counterpart in `originals`.
 */
export function createProject(
  folder: string,
  given: ProjectSources,
  cases: readonly CaseSource[],
  originals?: Project['paths'],
): Project {
  const sources = withLexerInside(given);
  const files = FILE_ROLES.flatMap((role) => sources[role] ?? []);
  // A header from above the project's folder has no place in the copy.
  const code = (sources.code ?? []).filter(({ name }) => isInside(folder, join(folder, name)));
  const manifest = sources.manifest && readManifest(sources.manifest.text).manifest;
  const casesName = manifest?.files?.cases ?? 'cases';
  const paths = [
    ...[...files, ...code].map(({ name }) => join(folder, name)),
    ...cases.flatMap(({ name }) => filesOfCase(join(folder, casesName, name))),
  ];
  for (const path of paths) {
    if (existsSync(path)) throw new UserError(`${path} already exists: choose an empty folder`);
    if (!isInside(folder, path)) throw new UserError(`${path} is outside ${folder}`);
  }
  const pathOf = (role: FileRole): string | undefined =>
    sources[role] && join(folder, sources[role].name);
  try {
    for (const role of FILE_ROLES) {
      const file = sources[role];
      if (!file) continue;
      const format = originals && readIfPossible(originals[role])?.format;
      const fits = format && canEncode(file.text, format.encoding);
      writeTextFile(join(folder, file.name), file.text, fits ? format : undefined);
    }
    for (const { name, text } of code) writeTextFile(join(folder, name), text);
    for (const source of cases) writeCase(join(folder, casesName), source);
    const overrides = {
      lexer: pathOf('lexer'),
      recovery: pathOf('spec'),
      messages: pathOf('messages'),
      isLenient: true,
    };
    return loadGrammar(join(folder, sources.grammar.name), folder, overrides);
  } catch (error) {
    // Half a project would be in the way of a second try.
    for (const path of paths.filter(existsSync)) rmSync(path);
    throw error;
  }
}

/** A lexer may have been found in a folder next to the project's. */
function withLexerInside(sources: ProjectSources): ProjectSources {
  const { lexer } = sources;
  if (!lexer?.name.startsWith('..')) return sources;
  return { ...sources, lexer: { ...lexer, name: basename(lexer.name) } };
}

/** Copies an example, with its cases, into `folder`. It overwrites nothing. */
export function createFromExample(name: string, folder: string): Project {
  const example = loadProject(findExample(name).folder);
  const [grammar] = filesIn(folder, isGrammarFile);
  if (grammar) throw new UserError(`${grammar} already exists: choose an empty folder`);
  return createProject(folder, example.sources, readCases(example.casesFolder));
}
