import picocolors from 'picocolors';
import type { Severity } from '../engine/text/problem';
import { writeError, writeOutput } from './output';

/** Picocolors would also colour a pipe when `CI` is set. */
export const colors = picocolors.createColors(
  picocolors.isColorSupported && (process.stdout.isTTY || process.env.FORCE_COLOR !== undefined),
);

export const SEVERITY_COLORS: Record<Severity, (text: string) => string> = {
  error: colors.red,
  warning: colors.yellow,
  note: colors.cyan,
};

/** Controls but the tab and the line feed, and the marks that reorder or break a line. */
const UNSAFE = /[^\P{Cc}\t\n]|[\u2028-\u202e\u2066-\u2069]/gu;

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Makes a user's text safe for a terminal. */
export function visible(text: string): string {
  return text.replace(UNSAFE, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : escape(character);
  });
}

/** As `visible`, for a message or a name that must stay on its line. */
export function visibleLine(text: string): string {
  return visible(text.replaceAll('\n', '\\n'));
}

export function toJson(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, escape);
}

/** Prints lines whose users' text is already `visible`. */
export function print(lines: string | Iterable<string>): void {
  let chunk = '';
  for (const line of typeof lines === 'string' ? [lines] : lines) {
    chunk += `${line}\n`;
    if (chunk.length < 1 << 16) continue;
    writeOutput(chunk);
    chunk = '';
  }
  if (chunk !== '') writeOutput(chunk);
}

export function printError(message: string): void {
  writeError(`emend: ${visible(message)}\n`);
}
