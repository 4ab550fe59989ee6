// What the conventions come to in one language. It is plain data, for an export to hold.
import { type SymbolId, UNDEFINED } from '../../../runtime/ids';
import type { Language } from '../../../runtime/language';
import {
  BLOCK_SYNONYMS,
  CONJUNCTIONS,
  DISJUNCTIONS,
  MARK_FAMILIES,
  SYNONYMS,
} from '../conventions';
import type { Piece } from './rewrite';
import { terminalOf } from './words';

export enum Standing {
  foreign,
  /** The language has it as a token, perhaps with another meaning. */
  native,
  /** It is foreign, and shapes blocks. */
  block,
}

/** A spelling in lower case, and the language's other ways to say the same, the likeliest first. */
export type Entry = [spelling: string, standing: Standing, translations: Piece[][]];

export interface Phrasebook {
  /** By the code of the first character. */
  entries: Partial<Record<number, Entry[]>>;
  /** Whether one of `BLOCK_SYNONYMS` is a single token here. */
  hasBlockWords: boolean;
  comparisons: SymbolId[];
  /** `and` and `or`. */
  connectives: SymbolId[];
  /** Each is empty if the language lacks it. */
  and: Piece[];
  times: Piece[];
  parentheses: Piece[];
}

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
    const asForeign = BLOCK_SYNONYMS.includes(synonyms) ? Standing.block : Standing.foreign;
    for (const spelling of synonyms.split(' ')) {
      const translations = natives.filter((it) => spellingOf(it) !== spelling);
      if (translations.length === 0) continue;
      const isNative = translations.length < natives.length && !spelling.includes('_');
      const entry: Entry = [spelling, isNative ? Standing.native : asForeign, translations];
      (entries[spelling.charCodeAt(0)] ??= []).push(entry);
    }
  }
  const equality = nativesOf('==').length > 0 ? [] : ['='];
  return {
    entries,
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
