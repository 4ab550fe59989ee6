import type { IncludeReader } from '../engine/runtime/sources/include-reader';
import { includeReader } from '../project/include-reader';
import { decodeText, MAX_FILE_BYTES, readTextFile, type TextFile } from '../project/text-file';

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
