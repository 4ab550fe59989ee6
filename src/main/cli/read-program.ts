import { join } from 'node:path';
import type { IncludeReader } from '../engine/runtime/sources/include-reader';
import { listPrograms } from '../project/cases';
import { includeReader } from '../project/include-reader';
import { isFolder, sizeOfFile } from '../project/paths';
import {
  BinaryFileError,
  decodeText,
  MAX_FILE_BYTES,
  readTextFile,
  type TextFile,
} from '../project/text-file';
import { UserError } from '../project/user-error';

export const STANDARD_INPUT = '-';

export function programName(path: string): string {
  return path === STANDARD_INPUT ? '<stdin>' : path;
}

export function includesOf(path: string, root: string): IncludeReader {
  return includeReader(root, path === STANDARD_INPUT ? undefined : path);
}

export async function readProgram(path: string): Promise<TextFile> {
  if (path !== STANDARD_INPUT) return readTextFile(path);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    // Enough for `decodeText` to refuse; the stream may have no end.
    if ((size += chunk.length) > MAX_FILE_BYTES) break;
  }
  return decodeText(Buffer.concat(chunks), 'standard input');
}

export function isProgramFolder(path: string): boolean {
  return path !== STANDARD_INPUT && isFolder(path);
}

/**
 * Each program that the paths name, where a folder names the text files in it and below. One that
 * cannot be read goes to `onUnreadable`, and the others still come.
 */
export async function* readPrograms(
  paths: readonly string[],
  onUnreadable: (error: UserError) => void,
): AsyncGenerator<[path: string, file: TextFile]> {
  const pass = (error: unknown): void => {
    if (!(error instanceof UserError)) throw error;
    onUnreadable(error);
  };
  for (const path of paths) {
    try {
      if (isProgramFolder(path)) yield* readFolder(path, pass);
      else yield [path, await readProgram(path)];
    } catch (error) {
      pass(error);
    }
  }
}

function* readFolder(
  folder: string,
  pass: (error: unknown) => void,
): Generator<[string, TextFile]> {
  let isEmpty = true;
  for (const path of listPrograms(folder).map((name) => join(folder, name))) {
    // A link may lead to a pipe, which might never end.
    if (sizeOfFile(path) === undefined) continue;
    try {
      yield [path, readTextFile(path)];
    } catch (error) {
      if (error instanceof BinaryFileError) continue;
      pass(error);
    }
    isEmpty = false;
  }
  if (isEmpty) throw new UserError(`${folder} holds no programs`);
}
