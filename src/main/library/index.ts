// What `import … from 'emend'` gives. `scripts/declarations.ts` publishes these types, so all here
// is held for good, and nothing of the engine's stages may show in it.
import { join } from 'node:path';
import type { Compilation } from '../engine/compile/compilation';
import { Compiler } from '../engine/compile/compiler';
import type { ProjectSources, SourceFile } from '../engine/compile/sources';
import type { StrategyName } from '../engine/compile/strategy-names';
import type { TableKind } from '../engine/grammar/grammar';
import type { Parser } from '../engine/runtime/standalone/api';
import type { Span } from '../engine/text/line-index';
import type { Severity } from '../engine/text/problem';
import { writeExport } from '../export/exported-file';
import { TARGET_NAMES, type TargetName } from '../export/target-names';
import { type TargetOptions, TARGETS } from '../export/targets';
import { caseNamesIn } from '../project/cases';
import { isForeignFile } from '../project/foreign-file';
import { toLineFeeds } from '../project/line-ends';
import { loadProject as readProject } from '../project/load-project';
import { UserError } from '../project/user-error';
import { requireChoice, requireOverrides, requireText } from './arguments';
import { build } from './build';

/** The texts of a project's files. */
export interface ProjectTexts {
  /** In Bison's syntax. */
  grammar: string;
  /** In Flex's. Without one, text is split into the tokens' aliases and names. */
  lexer?: string;
  /** A `.recor` file. */
  spec?: string;
  /** `emend.json`, as text or as its value. The files that it names are not read. */
  manifest?: string | object;
  messages?: string;
  profile?: string;
}

/** Each overrides the manifest, as its flag does. */
export interface CompileOptions {
  strategy?: StrategyName;
  tables?: TableKind;
}

export interface Project {
  /** What `emend check` reports. */
  problems: ProjectProblem[];
  /** Absent if none can be built. Then `problems` has an error. */
  parser?: Parser;
}

export interface ProjectProblem extends Span {
  /** Its path; from `compile`, its key among the texts. */
  file: string;
  severity: Severity;
  code: string;
  message: string;
}

export interface ExportOptions {
  /** `js` by default. */
  target?: TargetName;
  /** For `c`: what stands for `emend` in its names. */
  prefix?: string;
  /** Also replaces files that Emend did not write. */
  force?: boolean;
}

const compilations = new WeakMap<Project, [Compilation, TargetOptions]>();

/** Builds a parser from texts. Their faults are `problems`, not exceptions. */
export function compile(texts: ProjectTexts, options: CompileOptions = {}): Project {
  const file = (name: keyof ProjectTexts, text: unknown): SourceFile => {
    return { name, text: toLineFeeds(requireText(name, text).replace(/^\ufeff/, '')) };
  };
  const sources: ProjectSources = { grammar: file('grammar', texts?.grammar) };
  for (const role of ['lexer', 'spec', 'manifest', 'messages', 'profile'] as const) {
    const given = texts[role];
    const isValue = role === 'manifest' && typeof given === 'object';
    if (given !== undefined)
      sources[role] = file(role, isValue ? JSON.stringify(given, null, 2) : given);
  }
  return projectOf(sources, options);
}

/** Reads a folder or a `.y` file as the command line does. It throws if a file cannot be read. */
export function loadProject(path: string, options: CompileOptions = {}): Project {
  const { sources, paths, casesFolder, lexerSearch } = readProject(requireText('path', path));
  if (lexerSearch && lexerSearch.best.length > 1) {
    const lexers = lexerSearch.best.join(', ');
    throw new UserError(
      `several lexers fit ${paths.grammar}: name one of ${lexers} as files.lexer in ${paths.manifest}`,
    );
  }
  return projectOf(sources, options, paths, casesFolder);
}

/** Writes what `emend export` would, and gives the paths. It rejects if there is no parser. */
export async function exportProject(
  project: Project,
  folder: string,
  options: ExportOptions = {},
): Promise<string[]> {
  const compiled = compilations.get(project);
  if (!compiled) throw new TypeError('exportProject takes what compile or loadProject gave');
  const { target = 'js', prefix, force } = options;
  const [compilation, { caseNames }] = compiled;
  const files = TARGETS[requireChoice('target', target, TARGET_NAMES)](compilation, {
    caseNames,
    prefix: prefix === undefined ? undefined : requireText('prefix', prefix),
  });
  const paths = files.map(({ name }) => join(requireText('folder', folder), name));
  const foreign = force ? undefined : paths.find(isForeignFile);
  if (foreign)
    throw new UserError(`${foreign} holds text that Emend did not write; replace it with force`);
  writeExport(folder, files);
  return paths;
}

function projectOf(
  sources: ProjectSources,
  options: CompileOptions,
  paths?: Record<string, string>,
  casesFolder?: string,
): Project {
  const compilation = new Compiler().compile(sources, requireOverrides(options));
  const { parser, problems } = build(compilation);
  const project = {
    parser,
    problems: problems.map((it) => ({ ...it, file: paths?.[it.file] ?? it.file })),
  };
  const caseNames = (): string[] => (casesFolder ? caseNamesIn(casesFolder) : []);
  compilations.set(project, [compilation, { caseNames }]);
  return project;
}
