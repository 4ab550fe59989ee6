import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { CaseSource, SourceFile } from '../engine/compile/sources';
import { entriesOf } from './list-files';
import { isFolder, isInside } from './paths';
import { readIfRegular, readTextFile, type TextFile, updateTextFile } from './text-file';
import { UserError, withFileErrors } from './user-error';

/** A case is `NAME.EXT`, with these two beside it. */
const COMPANIONS = { expected: '.expected.json', intended: '.intended' } as const;
const NOT_A_PROGRAM = /^\.|~$|\.(expected\.json|intended)$|^(readme(\.\w+)?|thumbs\.db)$/i;
const BROKEN = /\.broken(?=(\.[^./]+)?$)/;

/** Called for a file that cannot be read, which is then left out. Without one, reading fails. */
export type OnUnreadable = (error: UserError) => void;

/** Sorted by name; a case in a subfolder is named `sub/NAME.EXT`. A missing folder has none. */
export function readCases(folder: string, onUnreadable?: OnUnreadable): CaseSource[] {
  if (!existsSync(folder)) return [];
  return readEach(listPrograms(folder), (name) => readCase(folder, name), onUnreadable);
}

function readCase(folder: string, name: string): CaseSource {
  const path = join(folder, name);
  const source: CaseSource = { name, program: readTextFile(path).text };
  for (const part of ['expected', 'intended'] as const) {
    const companion = path + COMPANIONS[part];
    if (existsSync(companion)) source[part] = readTextFile(companion).text;
  }
  return source;
}

/**
 * Reads a folder of bare programs, of cases, or of `NAME.broken.EXT` and `NAME.fixed.EXT` pairs.
 * A pair becomes the case `NAME.EXT`, whose intended program is the fixed one.
 */
export function readCorpus(folder: string, onUnreadable?: OnUnreadable): CaseSource[] {
  const all = listPrograms(folder);
  // JSON beside programs of another kind is data about them, such as their labels.
  const others = all.filter((name) => !name.endsWith('.json'));
  const names = 2 * others.length > all.length ? others : all;
  return pairUp(names, (name) => readCase(folder, name), onUnreadable);
}

/** The same for loose files that have been read. */
export function casesOfFiles(files: readonly SourceFile[]): CaseSource[] {
  const texts = new Map(files.map(({ name, text }) => [name, text]));
  return pairUp([...texts.keys()].filter(isCaseName), (name) => ({
    name,
    program: texts.get(name) ?? '',
    expected: texts.get(name + COMPANIONS.expected),
    intended: texts.get(name + COMPANIONS.intended),
  }));
}

function pairUp(
  names: string[],
  readOne: (name: string) => CaseSource,
  onUnreadable?: OnUnreadable,
): CaseSource[] {
  const present = new Set(names);
  const fixedOf = (name: string): string | undefined => {
    const fixed = name.replace(BROKEN, '.fixed');
    return fixed !== name && present.has(fixed) ? fixed : undefined;
  };
  const fixedNames = new Set(names.map(fixedOf));
  const read = (name: string): CaseSource => {
    const source = readOne(name);
    const fixed = fixedOf(name);
    if (!fixed) return source;
    const short = name.replace(BROKEN, '');
    const intended = readOne(fixed).program;
    return { ...source, name: present.has(short) ? name : short, intended };
  };
  return readEach(
    names.filter((name) => !fixedNames.has(name)),
    read,
    onUnreadable,
  );
}

/** Writes the files that differ, and removes a companion that the case no longer has. */
export function writeCase(folder: string, source: CaseSource): void {
  const path = casePath(folder, source.name);
  updateTextFile(path, source.program);
  for (const part of ['expected', 'intended'] as const) {
    const companion = path + COMPANIONS[part];
    const text = source[part];
    if (text === undefined) remove(companion);
    else updateTextFile(requireInside(folder, companion), text);
  }
}

/** For a name that no case has. Its files may still exist: unreadable, or without their program. */
export function addCase(folder: string, source: CaseSource): void {
  const texts = [source.program, source.expected, source.intended];
  filesOfCase(casePath(folder, source.name)).forEach((path, index) => {
    if (!existsSync(path) || readTextFile(path).text === texts[index]) return;
    throw new UserError(`${path} is in the way: remove it, or rename the case ${source.name}`);
  });
  writeCase(folder, source);
}

/** Writes a case's expectation alone. False, with no write, if the case is no longer as it was read. */
export function writeExpectation(folder: string, read: CaseSource, expected: string): boolean {
  const path = casePath(folder, read.name);
  const companion = path + COMPANIONS.expected;
  const [program, stored] = [path, companion].map((file) => readIfRegular(file)?.text);
  if (program !== read.program || stored !== read.expected) return false;
  updateTextFile(requireInside(folder, companion), expected);
  return true;
}

/** The program of a case that `readCases` or `readCorpus` has named. */
export function programFileOf(folder: string, name: string): TextFile | undefined {
  const broken = name.replace(/(\.[^./]+)?$/, '.broken$&');
  return readIfRegular(join(folder, name)) ?? readIfRegular(join(folder, broken));
}

export function removeCase(folder: string, name: string): void {
  filesOfCase(casePath(folder, name)).forEach(remove);
}

export function filesOfCase(programPath: string): string[] {
  return ['', ...Object.values(COMPANIONS)].map((suffix) => programPath + suffix);
}

export function intendedFileOf(programPath: string): string {
  return programPath + COMPANIONS.intended;
}

export function isCaseName(name: string): boolean {
  const isPlain = (part: string): boolean => /^[^\\\0]+$/.test(part) && !NOT_A_PROGRAM.test(part);
  return name.split('/').every(isPlain);
}

function casePath(folder: string, name: string): string {
  if (!isCaseName(name)) throw new UserError(`"${name}" cannot be the name of a case`);
  const path = join(folder, name);
  requireInside(folder, join(path, '..'));
  return path;
}

function requireInside(folder: string, path: string): string {
  if (isInside(folder, path)) return path;
  throw new UserError(`cannot write ${path}: it is a link that leads out of ${folder}`);
}

function remove(path: string): void {
  // A companion's name may be too long to exist.
  if (existsSync(path)) withFileErrors('remove', path, () => rmSync(path, { force: true }));
}

export function caseNamesIn(folder: string): string[] {
  return isFolder(folder) ? listPrograms(folder) : [];
}

/** Each folder that cases are read from, before it is listed. */
export function* caseFolders(folder: string): Generator<string> {
  const folders = [folder];
  for (const path of folders) {
    yield path;
    for (const entry of entriesOf(path)) {
      if (entry.isDirectory() && !NOT_A_PROGRAM.test(entry.name))
        folders.push(join(path, entry.name));
    }
  }
}

/** By name from `folder`, sorted; without hidden files, backups, READMEs and the companions of cases. */
export function listPrograms(folder: string): string[] {
  const names: string[] = [];
  const prefixes = [''];
  for (const prefix of prefixes) {
    const path = join(folder, prefix);
    const entries = withFileErrors('read', path, () => readdirSync(path, { withFileTypes: true }));
    for (const entry of entries.filter(({ name }) => !NOT_A_PROGRAM.test(name))) {
      // Links to folders are not followed: they could loop.
      const isLinkToFile = entry.isSymbolicLink() && !isFolder(join(path, entry.name));
      if (entry.isDirectory()) prefixes.push(`${prefix}${entry.name}/`);
      else if (entry.isFile() || isLinkToFile) names.push(prefix + entry.name);
    }
  }
  return names.sort();
}

function readEach(
  names: string[],
  read: (name: string) => CaseSource,
  onUnreadable?: OnUnreadable,
): CaseSource[] {
  return names.flatMap((name) => {
    try {
      return [read(name)];
    } catch (error) {
      if (!onUnreadable || !(error instanceof UserError)) throw error;
      onUnreadable(error);
      return [];
    }
  });
}
