// Edits of a catalogue. What is not asked for stays as it is written, comments too.
import { applyEdits, type Range, type TextEdit } from '../text/range';
import { readCatalogue } from './read-catalogue';
import { CATALOGUE_VERSION, ENTRY_FIELDS, type EntryKind, type Field, fieldOf } from './syntax';

export const NEW_CATALOGUE = `# What the parser says of an error. Ctrl+Space lists what may stand at the cursor.
version: ${CATALOGUE_VERSION}
`;

/** By key. An absent or empty value is no field, but an example may be an empty program. */
export type FieldValues = Readonly<Record<string, string | undefined>>;

/** Adds an entry before the one with the index `before`, or at the end. */
export function addEntry(
  text: string,
  kind: EntryKind,
  values: FieldValues,
  before?: number,
): string {
  const lines = ENTRY_FIELDS[kind].flatMap((key) => fieldText(key, values[key]) ?? []);
  const entry = [`[${kind}]`, ...lines, ''].join('\n');
  const next = before === undefined ? undefined : readCatalogue(text).written.entries[before];
  if (next) {
    const at = startOfComments(text, next.header.start);
    return `${text.slice(0, at)}${entry}\n${text.slice(at)}`;
  }
  const old = text.trim() === '' ? NEW_CATALOGUE : text.replace(/\n?$/, '\n');
  return old + (old.endsWith('\n\n') ? '' : '\n') + entry;
}

/** Sets or removes the fields that `values` has keys for. */
export function changeEntry(text: string, index: number, values: FieldValues): string {
  const { kind, header, fields } = readCatalogue(text).written.entries[index];
  const order: readonly string[] = ENTRY_FIELDS[kind];
  const edits = order.flatMap((key): TextEdit[] => {
    const old = fieldOf(fields, key);
    if (!(key in values) || old?.value === values[key]) return [];
    const written = fieldText(key, values[key]);
    if (old && written)
      return [{ ...extentOf(text, old), start: old.keyRange.start, insert: written }];
    if (old) return [{ ...extentOf(text, old), insert: '' }];
    const above = fields.findLast((field) => order.indexOf(field.key) < order.indexOf(key));
    const { end } = above ? extentOf(text, above) : header;
    return written ? [{ start: end, end, insert: `\n${written}` }] : [];
  });
  return applyEdits(text, edits);
}

/** The reader trims a value that stands beside its key, and keeps what follows a `|` as it is. */
function fieldText(key: string, value?: string): string | undefined {
  if (value === undefined || (value === '' && key !== 'example' && key !== 'meant'))
    return undefined;
  const lines = value.split(/\r\n?|\n/);
  if (lines.length === 1 && value === value.trim()) return `${key}: ${value}`.trimEnd();
  return [`${key}:`, ...lines.map((line) => (line === '' ? '  |' : `  | ${line}`))].join('\n');
}

/** From the line break before it to the end of its last line. */
function extentOf(text: string, { keyRange, valueRange }: Field): Range {
  const end = text.indexOf('\n', valueRange.end);
  return { start: text.lastIndexOf('\n', keyRange.start), end: end < 0 ? text.length : end };
}

/** The comments right above an entry belong to it. */
function startOfComments(text: string, offset: number): number {
  const lines = text.slice(0, offset).split('\n').slice(0, -1);
  while (lines.at(-1)?.trimStart().startsWith('#')) lines.pop();
  return lines.reduce((length, line) => length + line.length + 1, 0);
}
