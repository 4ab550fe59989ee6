import { Memo } from '../../compile/memo';
import type { Grammar } from '../../grammar/grammar';
import { END, FIRST_TERMINAL, type SymbolId } from '../../runtime/ids';
import type { Language } from '../../runtime/language';
import { scanFragment } from '../../runtime/scanner/scanner';
import { TOKEN_COST } from './phrase-costs';

const LETTERS = [...'abcdefgh'];
const DIGITS = [...'12345678'];

/** Series of texts for generic terminals, the most natural first. The lexer says which one fits. */
const SERIES = [
  LETTERS,
  DIGITS,
  LETTERS.map((letter) => letter.toUpperCase()),
  LETTERS.map((letter) => `"${letter}"`),
  LETTERS.map((letter) => `'${letter}'`),
  DIGITS.map((digit) => `${digit}.5`),
];

/** Writes terminals as a program would. Without a language, they go by their aliases and names. */
export class TokenTexts {
  private readonly spellings = new Memo((terminal: SymbolId) => this.findSpellings(terminal));

  constructor(
    readonly grammar: Grammar,
    private readonly language?: Language,
  ) {}

  /** Names and numbers read best, so they cost a little less; what cannot be typed costs much. */
  costOf(terminal: SymbolId): number {
    const known = this.language?.terminals[terminal];
    if (terminal === END) return TOKEN_COST;
    if (terminal < FIRST_TERMINAL || known?.sample === null) return 16 * TOKEN_COST;
    const [text] = this.spellings.get(terminal);
    if (known?.text !== null) return TOKEN_COST;
    return TOKEN_COST - (text === LETTERS[0] ? 2 : Number(text === DIGITS[0]));
  }

  /** For a reader, who could not see a blank or a line's end. */
  write(terminals: readonly SymbolId[]): string[] {
    return this.spell(terminals).map(visible);
  }

  /** Each use of a generic terminal gets the next name or number. */
  spell(terminals: readonly SymbolId[]): string[] {
    const uses = new Map<SymbolId, number>();
    return terminals.map((terminal) => {
      const spellings = this.spellings.get(terminal);
      const count = uses.get(terminal) ?? 0;
      uses.set(terminal, count + 1);
      return spellings[count % spellings.length];
    });
  }

  private findSpellings(terminal: SymbolId): string[] {
    const { alias, name } = this.grammar.symbols[terminal];
    const { language } = this;
    const known = language?.terminals[terminal];
    if (language && known?.text === null) {
      const scansAsIt = (text: string): boolean => {
        const { count, kinds, starts, ends } = scanFragment(language.scanner, text);
        return count === 1 && kinds[0] === terminal && ends[0] - starts[0] === text.length;
      };
      for (const series of SERIES) {
        const texts = series.filter(scansAsIt);
        if (texts.length > 1) return texts;
      }
    }
    return [terminal === END ? '$end' : (known?.sample ?? alias ?? name)];
  }
}

function visible(text: string): string {
  return text === ' ' ? '␣' : text.replace(/\p{Cc}/gu, (code) => JSON.stringify(code).slice(1, -1));
}
