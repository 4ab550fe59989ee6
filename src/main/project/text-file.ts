import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { writeAtomically } from './atomic-write';
import { decode, detectEncoding, encode, looksBinary, type Encoding } from './encoding';
import { detectLineEnds, restoreLineEnds, toLineFeeds, type LineEnds } from './line-ends';
import { sizeOfFile } from './paths';
import { UserError, withFileErrors } from './user-error';

/** How a text was saved, so that it can be saved that way again. */
export interface TextFormat {
  encoding: Encoding;
  hasByteOrderMark: boolean;
  lineEnds: LineEnds;
}

export interface TextFile {
  /** Without a byte order mark; every line ends with LF. */
  text: string;
  format: TextFormat;
}

export const MAX_FILE_BYTES = 128 * 2 ** 20;
const BYTE_ORDER_MARK = '\uFEFF';
const NEW_FILE_FORMAT: TextFormat = {
  encoding: 'utf-8',
  hasByteOrderMark: false,
  lineEnds: { usual: '\n' },
};

export class BinaryFileError extends UserError {}

export function readTextFile(path: string): TextFile {
  const bytes = withFileErrors('read', path, () => {
    const descriptor = openSync(path, 'r');
    try {
      return readToEnd(descriptor, path);
    } finally {
      closeSync(descriptor);
    }
  });
  return decodeText(bytes, path);
}

export function readIfPossible(path: string): TextFile | undefined {
  try {
    return readTextFile(path);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** Passes over a pipe or a terminal too, since reading one might never end. */
export function readIfRegular(path: string): TextFile | undefined {
  return sizeOfFile(path) === undefined ? undefined : readIfPossible(path);
}

/** `name` stands for the bytes in messages. */
export function decodeText(bytes: Buffer, name: string): TextFile {
  requireWithinLimit(bytes.length, name);
  const encoding = detectEncoding(bytes);
  const decoded = decode(bytes, encoding);
  if (looksBinary(decoded, encoding)) {
    throw new BinaryFileError(`cannot read ${name}: it is a binary file, not text`);
  }
  const hasByteOrderMark = decoded.startsWith(BYTE_ORDER_MARK);
  const saved = hasByteOrderMark ? decoded.slice(1) : decoded;
  return {
    text: toLineFeeds(saved),
    format: { encoding, hasByteOrderMark, lineEnds: detectLineEnds(saved) },
  };
}

/** Writes whole or not at all, and creates missing folders. */
export function writeTextFile(path: string, text: string, format = NEW_FILE_FORMAT): void {
  writeAtomically(path, encodeText(text, format, path));
}

/** Writes in the format that the file has now. A file that holds `text` already is left alone. */
export function updateTextFile(path: string, text: string): void {
  const old = readIfRegular(path);
  if (old?.text !== text) writeTextFile(path, text, old?.format);
}

export function encodeText(text: string, format: TextFormat, name: string): Buffer {
  return encodeSaved(restoreLineEnds(text, format.lineEnds), format, name);
}

/** For a text that has its line ends already. */
export function encodeSaved(saved: string, format: TextFormat, name: string): Buffer {
  return encode((format.hasByteOrderMark ? BYTE_ORDER_MARK : '') + saved, format.encoding, name);
}

/** A pipe or a device has no size, and may have no end. */
function readToEnd(descriptor: number, name: string): Buffer {
  const { size } = fstatSync(descriptor);
  requireWithinLimit(size, name);
  let buffer = Buffer.allocUnsafe(size + 1024);
  let length = 0;
  for (;;) {
    const count = readSync(descriptor, buffer, length, buffer.length - length, null);
    if (count === 0) return buffer.subarray(0, length);
    length += count;
    requireWithinLimit(length, name);
    if (length === buffer.length) buffer = Buffer.concat([buffer], length * 2);
  }
}

function requireWithinLimit(size: number, name: string): void {
  if (size <= MAX_FILE_BYTES) return;
  const limit = `${MAX_FILE_BYTES / 2 ** 20} MB`;
  throw new UserError(`cannot read ${name}: it is larger than the limit of ${limit} for one file`);
}
