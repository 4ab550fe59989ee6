// Characters that look like a blank or like nothing, as text pasted from elsewhere has them.
import type { TokenId } from '../../../runtime/ids';
import type { TextEdit } from '../../../text/range';
import { Weight } from '../scoring/weights';
import { INVISIBLES } from '../conventions';
import { verbatim } from '../../../runtime/messages/fact';
import * as says from '../wording/sentences';
import { edit, isInWord, once, type Site } from './site';

/** They seldom come alone, so one repair takes in those among this many tokens. */
const REACH = 1000;

export function proposeForInvisible(site: Site): void {
  const { text, starts, ends, stuck } = site;
  const entryOf = (token: TokenId): (typeof INVISIBLES)[0] | undefined => {
    if (!site.isStray(token)) return undefined;
    const code = text.charCodeAt(starts[token]);
    return INVISIBLES.find(([first, last]) => first <= code && code <= last);
  };
  // The first half of a word that one has cut may be an error itself.
  const first = entryOf(stuck) || ends[stuck] !== starts[stuck + 1] ? stuck : stuck + 1;
  const entry = entryOf(first);
  if (!entry || first >= site.scene.run.endToken) return;

  const code = text.charCodeAt(starts[first]);
  const number = code.toString(16).toUpperCase().padStart(4, '0');
  const name = verbatim(`U+${number} (${entry[3 + code - entry[0]] ?? entry[3]})`);
  const propose = (edits: TextEdit[], isSecond: boolean): void => {
    const complaint =
      edits.length > 1
        ? says.invisibleCharacterMore(name, verbatim(edits.length - 1))
        : says.invisibleCharacter(name);
    const charges = [once(Weight.invisible), once(Weight.secondChoice, isSecond)];
    site.propose(starts[first], edits, complaint, charges);
  };
  const all: TextEdit[] = [];
  for (let token = first; token < Math.min(first + REACH, site.scene.run.endToken); token++) {
    const isBlank = entryOf(token)?.[2];
    if (isBlank === undefined) continue;
    const [start, length] = [starts[token], ends[token] - starts[token]];
    const followsKeyword = ends[token - 1] === start && site.roleOf(token - 1) === 'keyword';
    const isKept = isBlank || (followsKeyword && isInWord(text[ends[token]]));
    all.push(edit(start, length, isKept ? ' '.repeat(length) : ''));
  }
  propose(all, false);
  if (all.length > 1) propose([all[0]], true);
  propose([{ ...all[0], insert: all[0].insert ? '' : ' ' }], true);
}
