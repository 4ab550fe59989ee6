// What the conventions' synonyms come to in one language.
import { type SymbolId, UNDEFINED } from '../../../runtime/ids';
import type { Language } from '../../../runtime/language';
import { BLOCK_SYNONYMS, SYNONYMS } from '../conventions';
import type { Piece } from './rewrite';
import { terminalOf } from './words';

export interface Entry {
  /** In lower case. */
  spelling: string;
  /** The language's other ways to say the same, the likeliest first. */
  translations: Piece[][];
  /** The language has it as a token, perhaps with another meaning. */
  isNative: boolean;
  shapesBlock: boolean;
}

export class Phrasebook {
  /** By the code of the first character. */
  private readonly entries = new Map<number, Entry[]>();
  /** Whether one of `BLOCK_SYNONYMS` is a single token here. */
  readonly hasBlockWords: boolean;

  constructor(private readonly language: Language) {
    this.hasBlockWords = this.nativesOf(BLOCK_SYNONYMS.join(' ')).some((it) => it.length === 1);
    for (const synonyms of SYNONYMS) {
      const natives = this.nativesOf(synonyms);
      for (const spelling of synonyms.split(' ')) {
        const translations = natives.filter((it) => spellingOf(it) !== spelling);
        const isNative = translations.length < natives.length && !spelling.includes('_');
        const shapesBlock = BLOCK_SYNONYMS.includes(synonyms);
        const code = spelling.charCodeAt(0);
        const entry = { spelling, translations, isNative, shapesBlock };
        if (translations.length > 0) this.entries.set(code, [...this.entriesAt(code), entry]);
      }
    }
  }

  entriesAt(code: number): readonly Entry[] {
    return this.entries.get(code) ?? NONE;
  }

  /** Those of some synonyms that the language has. */
  nativesOf(synonyms: string): Piece[][] {
    return synonyms
      .split(' ')
      .map((spelling) => spelling.split('_').map((word) => this.pieceOf(word)))
      .filter((pieces) => pieces.every(([kind]) => kind !== UNDEFINED));
  }

  private pieceOf(word: string): Piece {
    const { language } = this;
    const fixed: SymbolId = language.terminals.findIndex((it) => it.sample?.toLowerCase() === word);
    const text = language.terminals[fixed]?.text;
    if (text) return [fixed, text];
    // One terminal may stand for several operators. One that takes any word is a name.
    const kind = terminalOf(language, word);
    return [kind === terminalOf(language, `${word}q`) ? UNDEFINED : kind, word];
  }
}

const NONE: Entry[] = [];

function spellingOf(pieces: readonly Piece[]): string {
  return pieces.map(([, text]) => text.toLowerCase()).join('_');
}
