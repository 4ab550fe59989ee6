// Reads a catalogue, and checks all that can be checked without a grammar.
import type { Problem } from '../text/problem';
import type { Range } from '../text/range';
import { Findings } from './findings';
import {
  CATALOGUE_VERSION,
  ENTRY_FIELDS,
  type Field,
  fieldOf,
  HEAD_FIELDS,
  MATCHES,
  SECTIONS,
  SEVERITIES,
  type WrittenCatalogue,
  type WrittenEntry,
} from './syntax';

const LONGEST = 2_000_000;
const FIELD = /^("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^\s:]+)[ \t]*:[ \t]*/;
/** An entry may have many of these. */
const EXAMPLES = ['example', 'after', 'meant'];

export function readCatalogue(text: string): { written: WrittenCatalogue; problems: Problem[] } {
  const written: WrittenCatalogue = { head: [], names: [], sentences: [], entries: [] };
  const findings = new Findings();
  if (text.length > LONGEST) {
    const message = `a catalogue may have ${LONGEST / 1e6} million characters at most`;
    findings.error({ start: 0, end: 0 }, 'limit', message);
    return { written, problems: findings.problems };
  }
  readLines(text, written, findings);
  const version = fieldOf(written.head, 'version');
  if (version && Number(version.value) > CATALOGUE_VERSION) {
    const message = `this catalogue has format ${version.value}, from a newer Emend; this one reads up to ${CATALOGUE_VERSION}`;
    const problem = { ...version.valueRange, code: 'newer-catalogue', message };
    return { written, problems: [{ ...problem, severity: 'error' }] };
  }
  checkFields(written.head, findings, HEAD_FIELDS);
  findings.oneOf(version, [String(CATALOGUE_VERSION)]);
  findings.oneOf(fieldOf(written.head, 'severity'), SEVERITIES);
  checkFields(written.names, findings);
  checkFields(written.sentences, findings);
  for (const entry of written.entries) checkEntry(entry, findings);
  return { written, problems: findings.problems };
}

function readLines(text: string, written: WrittenCatalogue, findings: Findings): void {
  let fields = written.head;
  /** The field that a `|` would continue, and whether it has a line yet. */
  let open: { field: Field; hasLine: boolean } | undefined;
  for (const { 0: line, index: start } of text.matchAll(/[^\s\ufeff][^\r\n]*/g)) {
    const range: Range = { start, end: start + line.trimEnd().length };
    if (line.startsWith('#')) continue;
    if (line.startsWith('|') && open) {
      const { field, hasLine } = open;
      field.value += (hasLine ? '\n' : '') + line.replace(/^\| ?/, '');
      field.valueRange = { start: hasLine ? field.valueRange.start : start, end: range.end };
      open.hasLine = true;
      continue;
    }
    open = undefined;
    const name = /^\[(.*)\]\s*$/.exec(line)?.[1].trim();
    const [lead, key] = FIELD.exec(line) ?? [];
    if (name === 'names' || name === 'sentences') {
      fields = written[name];
    } else if (name === 'error' || name === 'mistake') {
      written.entries.push({ kind: name, header: range, fields: (fields = []) });
    } else if (name !== undefined) {
      findings.unknown(range, 'section', name, SECTIONS);
      fields = [];
    } else if (lead && key) {
      const value = line.slice(lead.length).trimEnd();
      const valueRange = { start: Math.min(start + lead.length, range.end), end: range.end };
      const field = { key, value, keyRange: { start, end: start + key.length }, valueRange };
      fields.push(field);
      open = { field, hasLine: value !== '' };
    } else {
      const message = 'expected "key: value", a [section], or a "|" that continues a value';
      findings.error(range, 'catalogue-syntax', message);
    }
  }
}

function checkFields(fields: readonly Field[], findings: Findings, keys?: readonly string[]): void {
  const seen = new Set<string>();
  for (const { key, keyRange } of fields) {
    if (keys && !keys.includes(key)) findings.unknown(keyRange, 'field', key, keys);
    else if (seen.has(key) && !(keys && EXAMPLES.includes(key)))
      findings.error(keyRange, 'duplicate-field', `${key} is given twice`);
    seen.add(key);
  }
}

function checkEntry({ kind, header, fields }: WrittenEntry, findings: Findings): void {
  checkFields(fields, findings, ENTRY_FIELDS[kind]);
  findings.oneOf(fieldOf(fields, 'match'), MATCHES[kind]);
  findings.oneOf(fieldOf(fields, 'severity'), SEVERITIES);
  const code = fieldOf(fields, 'code');
  if (code && !/^[\p{L}\p{N}_.-]+$/u.test(code.value)) {
    const message = 'a code is one word of letters, digits, "-", "_" and ".", such as E101';
    findings.error(code.valueRange, 'invalid-value', message);
  }
  const examples = fields.filter(({ key }) => EXAMPLES.includes(key));
  if (examples.length === 0)
    findings.error(header, 'incomplete-entry', 'this entry has no example');
  if (kind === 'error') return;
  examples.forEach(({ key, keyRange }, index) => {
    if (key === 'example' && examples[index + 1]?.key !== 'meant')
      findings.error(keyRange, 'incomplete-entry', 'a "meant:" must follow this example');
    if (key === 'meant' && examples[index - 1]?.key !== 'example')
      findings.error(keyRange, 'incomplete-entry', 'an "example:" must come before this');
  });
}
