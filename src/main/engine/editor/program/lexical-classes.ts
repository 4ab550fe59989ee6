/** Tells what a token is from how people write in any language, since a grammar does not say. */
import { COMMENT, type Piece } from '../../runtime/editing';
import { type SymbolId, UNDEFINED } from '../../runtime/ids';
import type { Language } from '../../runtime/language';
import { scanFragment } from '../../runtime/scanner/scanner';
import { BRACKET_PAIRS } from '../../text/brackets';
import type { TokenClass } from '../token-classes';
import type { Traits } from './traits';

const QUOTE = /^["'`]+$/;
/** With a prefix, as in `r"…"`. A name may end in a prime. */
const QUOTED = /^["'`]|^[\w@$]{1,3}(["'`]).*\1$/s;
const NUMERAL = /^[-+]?\.?\d/;
const LETTER = /[\p{L}_]/u;
/** No keyword ends like this, so what still scans the same with it is open to any spelling. */
const ODD_TAILS = ['qz', 'QZ'];

export class LexicalClasses {
  /** By terminal: its class, unless a token's own text says otherwise. */
  private readonly usual: (TokenClass | undefined)[];

  constructor(
    private readonly language: Language,
    { brackets, delimiters, names }: Traits,
  ) {
    const plain = new Set([...brackets.flat(), ...delimiters]);
    const { indent, dedent, newline } = language.scanner.steering?.indentation ?? {};
    this.usual = language.terminals.map(({ text }, terminal) => {
      if (terminal <= UNDEFINED || [indent, dedent, newline].includes(terminal)) return undefined;
      if (text === null) return terminal === names?.terminal ? 'variable' : this.generic(terminal);
      if (LETTER.test(text)) return 'keyword';
      if (QUOTE.test(text)) return 'string';
      if (NUMERAL.test(text)) return 'number';
      const isBracket = BRACKET_PAIRS.some((pair) => pair.includes(text));
      return isBracket || plain.has(terminal) ? undefined : 'operator';
    });
  }

  ofTerminal(terminal: SymbolId): TokenClass | undefined {
    return this.usual[terminal];
  }

  /** Nothing for punctuation, and for a token without text. */
  of({ kind, start, end }: Piece, source: string): TokenClass | undefined {
    if (kind === COMMENT) return 'comment';
    const usual = this.usual[kind];
    if (this.language.terminals[kind].text !== null) return usual;
    const text = source.slice(start, end);
    if (!text.trim()) return undefined;
    if (QUOTED.test(text)) return 'string';
    return usual && usual !== 'string' && NUMERAL.test(text) ? 'number' : usual;
  }

  private generic(terminal: SymbolId): TokenClass {
    const { scanner, terminals } = this.language;
    const { sample, isVirtual } = terminals[terminal];
    if (sample === null) return isVirtual ? 'variable' : 'string';
    const scansAsIt = (text: string): boolean => {
      const { kinds, count } = scanFragment(scanner, text);
      return count === 1 && kinds[0] === terminal;
    };
    // What needs a start condition is a piece of a string or a template.
    if (QUOTED.test(sample) || !scansAsIt(sample)) return 'string';
    if (NUMERAL.test(sample)) return 'number';
    if (ODD_TAILS.some((tail) => scansAsIt(sample + tail))) return 'variable';
    const [head, last] = [sample.slice(0, -1), sample.slice(-1)];
    if (head && !LETTER.test(last) && scansAsIt(`${head}qz${last}`))
      return LETTER.test(head[0]) ? 'variable' : 'string';
    if (scansAsIt(`${sample}7`) || /\d/.test(sample)) return 'number';
    return LETTER.test(sample) ? 'keyword' : 'operator';
  }
}
