// Lays out a project as git holds it at some revision, so that it can be read like any other.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix, resolve } from 'node:path';
import { filesNamedBy } from '../engine/compile/manifest';
import { includesOf } from './code-files';
import { isGrammarFile, isLexerFile, isManifestFile } from './file-kinds';
import { followLinks, isFolder, isInside, nameFrom } from './paths';
import { readIfPossible } from './text-file';
import { UserError, withFileErrors } from './user-error';

const MOST_BYTES = 512 * 2 ** 20;
/** A file or a link in the output of `git ls-tree -z`. */
const TREE_ENTRY = /^(\d+) blob (\w+)\t([^]+)$/;
const LINK_MODE = '120000';

interface Blob {
  id: string;
  isLink: boolean;
}

export interface Revision {
  /** What stands for the given path. */
  path: string;
  /** What stands for `lexer`. Absent if git does not hold it. */
  lexer?: string;
  /** A message or a path, with each of these files named as git names it: `HEAD:src/parse.y`. */
  named(text: string): string;
}

/** The files are gone when `read` returns. Only those that can decide a language are there. */
export function atRevision<Result>(
  { path, lexer }: { path: string; lexer?: string },
  revision: string,
  read: (old: Revision) => Result,
): Result {
  const real = withFileErrors('read', path, () => followLinks(path));
  const start = isFolder(real) ? real : dirname(real);
  const top = git(start, ['rev-parse', '--show-toplevel'], `${path} is in no git repository`);
  const repository = followLinks(top.toString().replace(/\r?\n$/, ''));
  const commit = git(
    repository,
    ['rev-parse', '--verify', '--quiet', '--end-of-options', revision],
    `git knows no revision "${revision}"`,
  );
  const listing = git(repository, ['ls-tree', '-r', '-z', commit.toString().trim()]);
  const blobs = new Map(
    listing
      .toString()
      .split('\0')
      .flatMap((entry) => {
        const [, mode, id, name] = TREE_ENTRY.exec(entry) ?? [];
        return name === undefined ? [] : [[name, { id, isLink: mode === LINK_MODE }] as const];
      }),
  );
  const own = nameFrom(repository, real);
  if (own !== '' && ![...blobs.keys()].some((name) => `${name}/`.startsWith(`${own}/`)))
    throw new UserError(`${path} did not exist at ${revision}`);

  const copy = mkdtempSync(join(tmpdir(), 'emend-revision-'));
  const named = (text: string): string =>
    text.replaceAll(join(copy, '/'), () => `${revision}:`).replaceAll(copy, () => `${revision}:`);
  try {
    // Searches for a manifest, a lexer and headers end at the top of a work tree.
    mkdirSync(join(copy, '.git'));
    const lexers = [lexer ?? []].flat().map((it) => nameFrom(repository, followLinks(it)));
    extract(repository, blobs, [own, ...lexers], copy);
    const [oldLexer] = lexers.filter((it) => blobs.has(it)).map((it) => join(copy, it));
    return read({ path: join(copy, own), lexer: oldLexer, named });
  } catch (error) {
    if (error instanceof UserError) error.message = named(error.message);
    throw error;
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

/** Grammars, lexers and manifests; then whatever those name or include, and so on. */
function extract(
  repository: string,
  blobs: Map<string, Blob>,
  own: readonly string[],
  copy: string,
): void {
  const isProjectFile = (name: string): boolean =>
    own.includes(name) || isGrammarFile(name) || isLexerFile(name) || isManifestFile(name);
  const waiting = new Set(blobs.keys());
  for (let names = [...waiting].filter(isProjectFile); names.length > 0;) {
    const ids = names.map((name) => `${blobs.get(name)?.id}\n`).join('');
    const output = git(repository, ['cat-file', '--batch'], undefined, ids);
    const wanted = new Set<string>();
    let offset = 0;
    for (const name of names) {
      const start = output.indexOf('\n', offset) + 1;
      const size = Number(output.toString('latin1', offset, start).split(' ')[2]);
      if (Number.isNaN(size)) throw new UserError(`git does not hold the text of ${name}`);
      offset = start + size + 1;
      waiting.delete(name);
      const path = join(copy, name);
      if (!isInside(copy, path)) continue;
      mkdirSync(dirname(path), { recursive: true });
      const content = output.subarray(start, start + size);
      const target = blobs.get(name)?.isLink ? content.toString() : undefined;
      if (target === undefined) writeFileSync(path, content);
      else if (isInside(copy, resolve(dirname(path), target))) symlinkSync(target, path);
      for (const file of target === undefined ? filesNamedIn(path) : [target])
        wanted.add(posix.basename(file.replaceAll('\\', '/')));
    }
    names = [...waiting].filter((name) => wanted.has(posix.basename(name)));
  }
}

function filesNamedIn(path: string): string[] {
  const text = readIfPossible(path)?.text ?? '';
  if (!isManifestFile(path)) return includesOf(text);
  return Object.values(filesNamedBy(text))
    .flat()
    .filter((file) => typeof file === 'string');
}

function git(folder: string, words: string[], refusal?: string, input?: string): Buffer {
  const run = spawnSync('git', ['-C', folder, ...words], { input, maxBuffer: MOST_BYTES });
  if (run.status === 0) return run.stdout;
  const { code } = (run.error ?? {}) as NodeJS.ErrnoException;
  if (code === 'ENOENT') throw new UserError('--since needs git, which is not installed');
  if (code === 'ENOBUFS') throw new UserError('the old files are past the limit of 512 MB');
  const cause = run.error?.message ?? run.stderr.toString().trim().split('\n')[0];
  const isExpected = refusal !== undefined && (cause === '' || /not a git repository/i.test(cause));
  throw new UserError(isExpected ? refusal : `git failed: ${cause}`);
}
