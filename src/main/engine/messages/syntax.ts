// A message catalogue as it is written. `docs/messages.md` gives the format.
import type { Range } from '../text/range';

export const CATALOGUE_VERSION = 1;

export const ENTRY_FIELDS = {
  error: ['example', 'after', 'match', 'message', 'help', 'code', 'severity'],
  mistake: ['example', 'meant', 'match', 'message', 'help', 'code', 'severity'],
} as const;
export const HEAD_FIELDS = ['version', 'severity'] as const;
export const SECTIONS = ['names', 'sentences', 'error', 'mistake'] as const;
export const SEVERITIES = ['error', 'warning'] as const;
/** The first of each is the default. */
export const MATCHES = {
  error: ['place', 'token', 'text'],
  mistake: ['place', 'anywhere', 'text'],
} as const;

export type EntryKind = keyof typeof ENTRY_FIELDS;

/** `key: value`, where lines that start with `|` continue the value. */
export interface Field {
  key: string;
  value: string;
  keyRange: Range;
  valueRange: Range;
}

/** An `[error]` or a `[mistake]`. */
export interface WrittenEntry {
  kind: EntryKind;
  header: Range;
  fields: Field[];
}

export interface WrittenCatalogue {
  /** The fields before the first section. */
  head: Field[];
  names: Field[];
  sentences: Field[];
  entries: WrittenEntry[];
}

export function fieldOf(fields: readonly Field[], key: string): Field | undefined {
  return fields.find((field) => field.key === key);
}
