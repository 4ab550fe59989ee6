import type { Role } from '../../../recovery/search/config';
import { MARK_FAMILIES } from '../../../recovery/search/conventions';
import { SORTS } from '../../../recovery/search/scoring/item-names';
import { END, UNDEFINED } from '../../../runtime/ids';
import { isKeyword, type Language } from '../../../runtime/language';
import type { Punctuation } from '../../punctuation';

/** By terminal. Words that pair up, such as `begin` and `end`, are keywords here. */
export function findRoles({ terminals }: Language, punctuation: Punctuation): Role[] {
  const closers = new Set(punctuation.brackets.values());
  return terminals.map((terminal, id): Role => {
    if (id === punctuation.terminator) return 'terminator';
    if (punctuation.margins.includes(id)) return 'margin';
    if (terminal.text === null)
      return /^[\p{L}_]/u.test(terminal.sample ?? '') ? 'word' : 'literal';
    if (isKeyword(terminal)) return 'keyword';
    if (punctuation.separators.includes(id)) return 'separator';
    if (punctuation.brackets.has(id)) return 'opener';
    return closers.has(id) ? 'closer' : 'mark';
  });
}

/** By terminal, an index into `SORTS`. */
export function sortsOf({ terminals }: Language, roles: readonly Role[]): number[] {
  return terminals.map(({ text }, terminal) => {
    if (terminal <= UNDEFINED) return SORTS.indexOf(terminal === END ? 'edge' : 'stray');
    const role = roles[terminal];
    const family = Object.entries(MARK_FAMILIES).find(([, it]) => it.includes(text ?? ''))?.[0];
    const isMark = role === 'mark' || (family === 'semicolon' && role !== 'terminator');
    return SORTS.indexOf(isMark ? (family ?? role) : role);
  });
}
