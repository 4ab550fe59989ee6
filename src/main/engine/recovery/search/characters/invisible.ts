// Characters that look like a blank or like nothing, as text pasted from elsewhere has them.
import type { TextEdit } from '../../../text/range';
import { Weight } from '../scoring/weights';
import { SPACES, WIDTHLESS } from './conventions';
import { edit, isInWord, once, type Site } from './site';

/** They seldom come alone, so one repair takes in those among this many tokens. */
const REACH = 1000;

export function proposeForInvisible(site: Site): void {
  const { text, starts, ends, stuck } = site;
  const codeOf = (token: number): number => text.charCodeAt(starts[token]);
  const nameOf = (token: number): string | undefined =>
    site.isStray(token) && starts[token] < ends[token] ? nameOfCode(codeOf(token)) : undefined;
  // The first half of a word that one has cut may be an error itself.
  const first = nameOf(stuck) || ends[stuck] !== starts[stuck + 1] ? stuck : stuck + 1;
  const name = nameOf(first);
  if (!name) return;
  const mend = (token: number, isUsual: boolean): TextEdit => {
    const length = ends[token] - starts[token];
    const partsWords =
      ends[token - 1] === starts[token] &&
      site.roleOf(token - 1) === 'keyword' &&
      isInWord(text[ends[token]]);
    const isSpace = codeOf(token) in SPACES || partsWords;
    return edit(starts[token], length, isSpace === isUsual ? ' '.repeat(length) : '');
  };
  const code = codeOf(first).toString(16).toUpperCase().padStart(4, '0');
  const message = `invisible character U+${code} (${name})`;
  const propose = (edits: TextEdit[], choice: number): void => {
    const others = edits.length > 1 ? `, and ${edits.length - 1} more after it` : '';
    site.propose(starts[first], edits, message + others, [
      once(Weight.invisible),
      once(Weight.secondChoice, choice > 0),
    ]);
  };
  const all: TextEdit[] = [];
  const last = Math.min(first + REACH, site.scene.run.endToken);
  for (let token = first; token < last; token++) if (nameOf(token)) all.push(mend(token, true));
  if (all.length > 1) propose(all, 0);
  propose([mend(first, true)], all.length - 1);
  propose([mend(first, false)], 1);
}

function nameOfCode(code: number): string | undefined {
  return SPACES[code] ?? WIDTHLESS.find(([first, last]) => first <= code && code <= last)?.[2];
}
