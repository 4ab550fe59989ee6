import { createParser } from '../../command/program-tokens';
import { createStrategy } from '../../recovery/stop';
import { enclosingBrackets, findPunctuation, type Punctuation } from '../../compile/punctuation';
import type { StrategyContext } from '../../compile/strategy-definition';
import { type ShortestYields, shortestYields } from '../../grammar/shortest-yields';
import { END, type SymbolId } from '../../runtime/ids';
import { insertableTerminals, type Language } from '../../runtime/language';
import type { Parser } from '../../runtime/parser';
import type { Report } from '../../runtime/report';
import { scanFragment } from '../../runtime/scanner/scanner';
import { fitGaps } from './fit-gaps';
import type { Random } from './random';

export type Project = Pick<StrategyContext, 'grammar' | 'language' | 'tables' | 'lrKind'>;

/** Texts to offer the lexer for a generic terminal, since they read better than a placeholder. */
const EVERYDAY_TEXTS = [
  ...['x', 'n', 'total', 'item', 'size', 'left'],
  ...['1', '2', '10', '42', '0.5', '3.14'],
  ...['"name"', '"text"', "'a'", "'text'"],
];
const LINE_WIDTH = 72;
const DEEPEST_INDENT = 8;

/** Writes strings of terminals as programs, and finds a program's first error. */
export class ProgramWriter {
  readonly language: Language;
  /** Those that can be written: as a text, or by a line's margin. */
  readonly terminals: SymbolId[];
  /** Of those terminals: any other costs `Infinity`. */
  readonly yields: ShortestYields;
  readonly punctuation: Punctuation;
  /** Terminals that enclose a phrase, such as brackets, or `begin` and `end`. */
  readonly openers: ReadonlySet<SymbolId>;
  readonly closers: ReadonlySet<SymbolId>;
  private readonly texts = new Map<SymbolId, string[]>();
  /** The tokens of indentation. */
  private readonly layout: ReadonlySet<SymbolId>;
  private readonly checker: Parser;

  constructor({ grammar, language, tables, lrKind }: Project) {
    this.language = language;
    this.checker = createParser(language, createStrategy({ tables: tables.lr(lrKind) }));
    const { indent, dedent, newline } = language.scanner.steering?.indentation ?? {};
    this.layout = new Set([indent, dedent, newline].filter((terminal) => terminal !== undefined));
    this.terminals = [...insertableTerminals(language), ...this.layout];
    const written = new Set(this.terminals);
    this.yields = shortestYields(grammar, (terminal) => {
      if (terminal === END) return 0;
      return written.has(terminal) ? 1 : Infinity;
    });
    for (const text of EVERYDAY_TEXTS) {
      const { kinds, count } = scanFragment(language.scanner, text);
      if (count !== 1 || language.terminals[kinds[0]].text !== null) continue;
      this.texts.set(kinds[0], [...(this.texts.get(kinds[0]) ?? []), text]);
    }
    this.punctuation = findPunctuation(grammar, language);
    const enclosing = enclosingBrackets(grammar, language, this.punctuation);
    this.openers = new Set(enclosing.keys());
    this.closers = new Set(enclosing.values());
  }

  firstError(program: string): Report | undefined {
    return this.checker.parse(program).reports[0];
  }

  /** Absent if no layout makes the lexer read these terminals. */
  write(sentence: readonly SymbolId[], random?: Random): string | undefined {
    return this.spell(
      sentence,
      sentence.map((terminal) => this.wordFor(terminal, random)),
    );
  }

  wordFor(terminal: SymbolId, random?: Random): string {
    if (!this.hasWord(terminal)) return '';
    const texts = this.texts.get(terminal) ?? [];
    return (random?.pick(texts) ?? texts[0] ?? this.language.terminals[terminal].sample) || '';
  }

  /** As `write`, with a text given for each terminal. */
  spell(sentence: readonly SymbolId[], texts: readonly string[]): string | undefined {
    const terminals = sentence.filter((terminal) => this.hasWord(terminal));
    const words = texts.filter((_, at) => this.hasWord(sentence[at]));
    const gaps = this.gapsFor(terminals, words);
    for (const [at, gap] of this.marginsOf(sentence)) gaps[at] = gap;
    return fitGaps(this.language.scanner, terminals, words, gaps);
  }

  private hasWord(terminal: SymbolId): boolean {
    return terminal !== END && !this.layout.has(terminal);
  }

  /** What reads best before each word, and after the last. */
  private gapsFor(terminals: readonly SymbolId[], words: string[]): string[] {
    const isBlock = (at: number): boolean => /^[\p{L}{}]/u.test(words[at]);
    let [width, depth] = [0, 0];
    const gaps = words.map((word, at) => {
      const opened = this.openers.has(terminals[at - 1]) && isBlock(at - 1);
      const closes = this.closers.has(terminals[at]) && isBlock(at);
      if (opened) depth++;
      if (closes) depth = Math.max(0, depth - 1);
      const isTight =
        /^[,;.)\]\n]$/.test(word) || at === 0 || /^[([.\n]$/.test(words[at - 1] ?? '');
      const isLong = !isTight && width + word.length > LINE_WIDTH;
      const follows = terminals[at - 1] === this.punctuation.terminator;
      const isBreak = opened !== closes || (at > 0 && follows && !isTight) || isLong;
      const margin = '  '.repeat(Math.min(depth, DEEPEST_INDENT) + Number(isLong));
      const gap = isBreak && this.layout.size === 0 ? `\n${margin}` : isTight ? '' : ' ';
      width = (gap.startsWith('\n') ? -1 : width) + gap.length + word.length;
      return gap;
    });
    return [...gaps, words.at(-1)?.endsWith('\n') ? '' : '\n'];
  }

  /** By the word that follows them, the line breaks and margins that tokens of indentation stand for. */
  private marginsOf(sentence: readonly SymbolId[]): Map<number, string> {
    const { indent, dedent } = this.language.scanner.steering?.indentation ?? {};
    const margins = new Map<number, string>();
    let [words, depth] = [0, 0];
    for (const terminal of sentence) {
      depth = Math.max(0, depth + Number(terminal === indent) - Number(terminal === dedent));
      if (this.layout.has(terminal)) margins.set(words, `\n${'  '.repeat(depth)}`);
      else if (terminal !== END) words++;
    }
    margins.delete(words);
    return margins;
  }
}
