import {
  BLOCK_SYNONYMS,
  CONJUNCTIONS,
  DISJUNCTIONS,
  MARK_FAMILIES,
  SYNONYMS,
} from '../../../recovery/search/conventions';
import { type Entry, type Phrasebook, Standing } from '../../../recovery/search/moves/phrasebook';
import type { Piece } from '../../../recovery/search/moves/rewrite';
import { terminalOf } from '../../../recovery/search/moves/words';
import { type SymbolId, UNDEFINED } from '../../../runtime/ids';
import { isKeyword, type Language } from '../../../runtime/language';

/** Keeps of the conventions what the language agrees with. */
export function phrasebookOf(language: Language): Phrasebook {
  const nativesOf = (synonyms: string): Piece[][] =>
    synonyms
      .split(' ')
      .map((spelling) => spelling.split('_').map((word) => pieceOf(language, word)))
      .filter((pieces) => pieces.every(([kind]) => kind !== UNDEFINED));
  const kindsOf = (synonyms: string): SymbolId[] => nativesOf(synonyms).map(([[kind]]) => kind);

  const entries: Phrasebook['entries'] = {};
  for (const synonyms of SYNONYMS) {
    const natives = nativesOf(synonyms);
    const block = BLOCK_SYNONYMS.indexOf(synonyms) + 1;
    for (const spelling of synonyms.split(' ')) {
      const translations = natives.filter((it) => spellingOf(it) !== spelling);
      if (translations.length === 0) continue;
      const isNative = translations.length < natives.length && !spelling.includes('_');
      const entry: Entry = [spelling, isNative ? Standing.native : Standing.foreign, translations];
      if (block && !isNative) entry[3] = block;
      (entries[spelling.charCodeAt(0)] ??= []).push(entry);
    }
  }
  const equality = nativesOf('==').length > 0 ? [] : ['='];
  return {
    entries,
    hasClauses: language.terminals.some((it) => it.opens && isKeyword(it)),
    hasBlockWords: nativesOf(BLOCK_SYNONYMS.join(' ')).some((it) => it.length === 1),
    comparisons: kindsOf([...MARK_FAMILIES.comparison, ...equality].join(' ')),
    connectives: kindsOf(`${CONJUNCTIONS} ${DISJUNCTIONS}`),
    and: nativesOf(CONJUNCTIONS).at(0) ?? [],
    times: nativesOf('*').at(0) ?? [],
    parentheses: nativesOf('(_)').at(0) ?? [],
  };
}

function pieceOf(language: Language, word: string): Piece {
  const fixed = language.terminals.findIndex((it) => it.sample?.toLowerCase() === word);
  const text = language.terminals[fixed]?.text;
  if (text) return [fixed, text];
  // One terminal may stand for several operators. One that takes any word is a name.
  const kind = terminalOf(language, word);
  return [kind === terminalOf(language, `${word}q`) ? UNDEFINED : kind, word];
}

function spellingOf(pieces: readonly Piece[]): string {
  return pieces.map(([, text]) => text.toLowerCase()).join('_');
}
