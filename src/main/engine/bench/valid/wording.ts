import { withOrigin } from '../../runtime/sources/origin';
import { quote } from '../../runtime/wording';
import { count } from '../../text/count';
import { excerpt } from '../../text/excerpt';
import type { Entries } from './entries';
import type { Rejection } from './judge';
import type { Suspect } from './suspects';

/** `212 of 212 valid programs parse`. */
export function describeTally(parsed: number, total: number): string {
  const verb = total === 1 ? 'parses' : 'parse';
  return `${count(parsed, 'of', 'of')} ${count(total, 'valid program')} ${verb}`;
}

/** It is shown at its place in the program, so it names any other place that it has. */
export function describeRejection({ report }: Rejection): string {
  return withOrigin(report.message, report.origin);
}

export function describeSuspect(suspect: Suspect): string {
  if (suspect.file === 'lexer') {
    const { code, rule, matched, token } = suspect;
    const doubt =
      code === 'uncertain-action'
        ? 'what its action does is a guess'
        : 'is read as the manifest states';
    const fitting = token === undefined ? '' : `; ${token} would fit`;
    return `the rule ${excerpt(rule)} matched ${quote(matched)}, and ${doubt}${fitting}`;
  }
  const { token, place } = suspect;
  const where =
    typeof place === 'object'
      ? `in place of ${quote(place.insteadOf)}`
      : { first: 'before the first token', next: 'there' }[place];
  return `no lexer rule returns ${token}, which would fit ${where}`;
}

/** As they would stand in the manifest, with a line for each rule, variable or rewrite. */
export function entryLines(entries: Entries): string[] {
  const fields = Object.entries(entries).map(([field, value]) => {
    if (typeof value !== 'object') return `"${field}": ${inline(value)}`;
    const [opener, closer] = Array.isArray(value) ? '[]' : '{}';
    return `"${field}": ${opener}\n  ${membersOf(value).join(',\n  ')}\n${closer}`;
  });
  return fields.join(',\n').split('\n');
}

function inline(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = membersOf(value).join(', ');
  return Array.isArray(value) ? `[${members}]` : `{ ${members} }`;
}

function membersOf(value: object): string[] {
  if (Array.isArray(value)) return value.map(inline);
  return Object.entries(value).map(([key, member]) => `${inline(key)}: ${inline(member)}`);
}
