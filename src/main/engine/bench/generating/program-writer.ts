import { createStrategy } from '../../recovery/stop';
import { enclosingBrackets, findPunctuation, type Punctuation } from '../../compile/punctuation';
import type { StrategyContext } from '../../compile/strategy-definition';
import { type ShortestYields, shortestYields } from '../../grammar/shortest-yields';
import { END, type SymbolId } from '../../runtime/ids';
import type { Language } from '../../runtime/language';
import { Parser } from '../../runtime/parser';
import type { Report } from '../../runtime/report';
import { scanFragment } from '../../runtime/scanner/scanner';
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
  /** Of terminals that the lexer can produce: any other costs `Infinity`. */
  readonly yields: ShortestYields;
  readonly punctuation: Punctuation;
  /** Terminals that enclose a phrase, such as brackets, or `begin` and `end`. */
  readonly openers: ReadonlySet<SymbolId>;
  readonly closers: ReadonlySet<SymbolId>;
  private readonly texts = new Map<SymbolId, string[]>();
  private readonly checker: Parser;

  constructor({ grammar, language, tables, lrKind }: Project) {
    this.language = language;
    this.checker = new Parser(language, createStrategy({ tables: tables.lr(lrKind) }));
    this.yields = shortestYields(grammar, (terminal) => {
      if (terminal === END) return 0;
      return language.terminals[terminal].sample === null ? Infinity : 1;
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
    const terminals = sentence.filter((terminal) => terminal !== END);
    const words = terminals.map((terminal) => {
      const texts = this.texts.get(terminal) ?? [];
      return (random?.pick(texts) ?? texts[0] ?? this.language.terminals[terminal].sample) || '';
    });
    const layouts = [
      this.layOut(terminals, words, true),
      this.layOut(terminals, words, false),
      words.join(' '),
      words.join(''),
    ];
    return layouts.find((text) => {
      const { kinds, count } = scanFragment(this.language.scanner, text);
      return count === terminals.length && terminals.every((kind, at) => kinds[at] === kind);
    });
  }

  private layOut(terminals: readonly SymbolId[], words: string[], breaksLines: boolean): string {
    const isBlock = (at: number): boolean => /^[\p{L}{}]/u.test(words[at]);
    let [text, lineStart, depth] = ['', 0, 0];
    words.forEach((word, at) => {
      const opened = this.openers.has(terminals[at - 1]) && isBlock(at - 1);
      const closes = this.closers.has(terminals[at]) && isBlock(at);
      if (opened) depth++;
      if (closes) depth = Math.max(0, depth - 1);
      const isTight =
        /^[,;.)\]\n]$/.test(word) || at === 0 || /^[([.\n]$/.test(words[at - 1] ?? '');
      const isLong = !isTight && text.length - lineStart + word.length > LINE_WIDTH;
      const follows = terminals[at - 1] === this.punctuation.terminator;
      const isBreak = opened !== closes || (at > 0 && follows && !isTight) || isLong;
      if (breaksLines && isBreak) {
        lineStart = text.length + 1;
        text += `\n${'  '.repeat(Math.min(depth, DEEPEST_INDENT) + Number(isLong))}`;
      } else if (!isTight) {
        text += ' ';
      }
      text += word;
    });
    return breaksLines && !text.endsWith('\n') ? `${text}\n` : text;
  }
}
