/** Completion and hovers in a catalogue of messages. */
import type { Compilation } from '../../compile/compilation';
import { BUILT_IN_SENTENCES } from '../../messages/all-sentences';
import { readCatalogue } from '../../messages/read-catalogue';
import { CATALOGUE_VERSION, type EntryKind, type Field, SEVERITIES } from '../../messages/syntax';
import { FIRST_TERMINAL } from '../../runtime/ids';
import { parametersOf } from '../../runtime/messages/say';
import { FIELD_TERMS, HEAD_TERMS, MATCH_TERMS } from '../../messages/catalogue-terms';
import { PARAMETER_TERMS, SECTION_TERMS } from '../../messages/catalogue-terms';
import type { Completion, Completions, Hover } from '../service';
import { nonterminalsOf } from './manifest-names';

const HEADER = /^[ \t]*\[(.*)\][ \t]*$/gm;
const REPEATABLE = ['example', 'after', 'meant'];

interface Cursor {
  /** Absent before the first section. */
  section?: string;
  /** The fields of that section. */
  siblings: Field[];
  /** The one whose key or value the line holds. */
  field?: Field;
  /** The line, without its margin, on either side of the cursor. */
  before: string;
  after: string;
}

export function catalogueCompletions(compilation: Compilation, offset: number): Completions {
  const cursor = cursorAt(compilation, offset);
  const { field, before, after } = cursor;
  const replacing = (head: RegExp, tail: RegExp, items: Completion[]): Completions => ({
    start: offset - (head.exec(before)?.[0].length ?? 0),
    end: offset + (tail.exec(after)?.[0].length ?? 0),
    items,
  });
  if (/^\[\w*$/.test(before)) return replacing(/.*/, /^\w*\]?/, sections());
  if (field && offset > field.keyRange.end) {
    const isInBraces = /(?<!\{)(\{\{)*\{\w*$/.test(before);
    if (isInBraces) return replacing(/\{\w*$/, /^(\w*\})?/, parameters(cursor));
    return replacing(/\w*$/, /^\w*/, listed(choices(cursor), 'directive'));
  }
  if (/^[#|]|\s/.test(before)) return { start: offset, items: [] };
  const items = keys(compilation, cursor);
  if (!field) return replacing(/.*/, /^/, before === '' ? [...items, ...sections()] : items);
  return {
    ...field.keyRange,
    items: items.map(({ label, kind, detail }) => ({ label, kind, detail })),
  };
}

export function catalogueHover(compilation: Compilation, offset: number): Hover | undefined {
  const cursor = cursorAt(compilation, offset);
  const { section = '', field, before, after } = cursor;
  const [head, tail] = [/[\w.-]*$/.exec(before)?.[0] ?? '', /^[\w.-]*/.exec(after)?.[0] ?? ''];
  const name = head + tail;
  const range = { start: offset - head.length, end: offset + tail.length };
  const isParameter = before.endsWith(`{${head}`) && after.startsWith(`${tail}}`);
  let known: Completion[];
  if (!field) known = name === section && before.startsWith('[') ? sections() : [];
  else if (offset <= field.keyRange.end) known = keys(compilation, { ...cursor, siblings: [] });
  else known = isParameter ? parameters(cursor) : listed(choices(cursor), 'directive');
  const summary = known.find(({ label }) => label.replace(/[[\]{}]/g, '') === name)?.detail;
  return summary ? { ...range, name, summary, facts: [] } : undefined;
}

function cursorAt({ sources }: Compilation, offset: number): Cursor {
  const text = sources.messages?.text ?? '';
  const { head, names, sentences, entries } = readCatalogue(text).written;
  const lineStart = text.slice(0, offset).lastIndexOf('\n') + 1;
  const before = text.slice(lineStart, offset).trimStart();
  const after = text.slice(offset).split('\n', 1)[0];
  const header = [...text.matchAll(HEADER)].findLast(({ index }) => index <= offset);
  const section = header?.[1].trim();
  const entry = entries.findLast((one) => one.header.start <= offset);
  const lists: Record<string, Field[]> = { names, sentences };
  const ofEntry = entry && entry.kind === section ? entry.fields : [];
  const siblings =
    section === undefined ? head : Object.hasOwn(lists, section) ? lists[section] : ofEntry;
  const field = siblings.find(
    ({ keyRange, valueRange }) => keyRange.start <= offset && lineStart < valueRange.end,
  );
  return { section, siblings, field, before, after };
}

function isEntry(section?: string): section is EntryKind {
  return section === 'error' || section === 'mistake';
}

function listed(terms: Record<string, string>, kind: Completion['kind']): Completion[] {
  return Object.entries(terms).map(([label, detail]) => ({ label, kind, detail }));
}

function sections(): Completion[] {
  return listed(SECTION_TERMS, 'directive').map(({ label: name, ...item }) => ({
    ...item,
    label: `[${name}]`,
    insert: `[${name}]\n${isEntry(name) ? 'example: ' : ''}`,
    tail: name === 'mistake' ? '\nmeant: ' : undefined,
  }));
}

/** Without those that the section has. A sentence comes with its English, to be overwritten. */
function keys(compilation: Compilation, cursor: Cursor): Completion[] {
  const { section, siblings, field } = cursor;
  const given = new Set(siblings.filter((other) => other !== field).map(({ key }) => key));
  const terms = section === undefined ? HEAD_TERMS : isEntry(section) ? FIELD_TERMS[section] : {};
  const fields = listed(
    section === 'sentences' ? Object.fromEntries(BUILT_IN_SENTENCES) : terms,
    'entry',
  );
  return (section === 'names' ? symbols(compilation) : fields)
    .filter(({ label }) => !given.has(label) || (isEntry(section) && REPEATABLE.includes(label)))
    .map((item) => ({
      ...item,
      insert: `${item.label}: `,
      tail: section === 'sentences' ? item.detail : '',
    }));
}

function symbols(compilation: Compilation): Completion[] {
  const { grammar } = compilation;
  const tokens = (grammar?.symbols.slice(FIRST_TERMINAL, grammar.terminalCount) ?? []).map(
    ({ name, alias }): Completion => ({ label: name, kind: 'token', detail: alias }),
  );
  return [...nonterminalsOf(compilation), ...tokens];
}

function choices({ section, field }: Cursor): Record<string, string> {
  const key = field?.key;
  if (key === 'match' && isEntry(section)) return MATCH_TERMS[section];
  if (key === 'version' && section === undefined) return { [CATALOGUE_VERSION]: '' };
  const hasSeverity = key === 'severity' && (section === undefined || isEntry(section));
  return Object.fromEntries(hasSeverity ? SEVERITIES.map((severity) => [severity, '']) : []);
}

function parameters({ section, field }: Cursor): Completion[] {
  const key = field?.key ?? '';
  const english = (section === 'sentences' && BUILT_IN_SENTENCES.get(key)) || '';
  const own = parametersOf(english).map((name) => [name, english]);
  const isWording = isEntry(section) && (key === 'message' || key === 'help');
  return listed(isWording ? PARAMETER_TERMS : Object.fromEntries(own), 'pattern').map((item) => ({
    ...item,
    label: `{${item.label}}`,
  }));
}
