import type { Compilation } from '../../compile/compilation';
import { END, type SymbolId, UNDEFINED } from '../../runtime/ids';
import type { Language } from '../../runtime/language';
import { INITIAL_STACK, NO_STACK, type Stack, StackForest } from '../../runtime/lr/stack-forest';
import { scanText } from '../../runtime/scanner/scanner';
import type { Range } from '../../text/range';
import { parseValid, type Rejection } from './judge';

/** A token that was misread can be accepted, and show as an error only this many tokens later. */
const TOKENS_BEHIND = 8;
const TOKENS_AHEAD = 30;
/** Almost any change gets past the error itself, so it must also get past this many more tokens. */
const LEAST_GAIN = 2;

export interface SceneToken extends Range {
  kind: SymbolId;
  text: string;
}

/** Had the token at `index` been the terminal `as`, or else skipped, the parse would have gone on. */
export interface Rereading {
  index: number;
  as?: SymbolId;
}

/** The tokens around the error in a valid program, and what the parser would make of other ones. */
export class Scene {
  readonly language: Language;
  readonly tokens: SceneToken[];
  /** The index of the token on which the error was detected. */
  readonly offender: number;
  /** Whether `tokens` begins with the program's first. */
  readonly isAtStart: boolean;
  private readonly forest: StackForest;
  /** The stack before each token, up to the offender. */
  private readonly stacks: Stack[];

  constructor(
    compilation: Compilation,
    readonly rejection: Rejection,
  ) {
    const { language, tables, lrKind } = compilation.context;
    const { program, report } = rejection;
    const { text } = program;
    const { terminals: consumed = [] } = parseValid(compilation, program, { tokens: true });
    const { count, kinds, starts, ends } = scanText(language.scanner, text);
    const scanned = (token: number, kind = kinds[token]): SceneToken => {
      const [start, end] = [starts[token], ends[token]];
      return { kind, start, end, text: text.slice(start, end) };
    };
    let first = 0;
    while (first < count && ends[first] <= report.start) first++;
    const behind = consumed.slice(
      consumed.length - Math.min(TOKENS_BEHIND, first, consumed.length),
    );
    const ahead = Math.min(TOKENS_AHEAD, count - first);

    this.language = language;
    this.offender = behind.length;
    this.isAtStart = first === behind.length;
    this.tokens = [
      ...behind.map((kind, index) => scanned(first - behind.length + index, kind)),
      ...Array.from({ length: ahead }, (_, index) => scanned(first + index)),
    ];
    if (first + ahead === count) {
      this.tokens.push({ kind: END, start: text.length, end: text.length, text: '' });
    }
    this.forest = new StackForest(tables.lr(lrKind), language);
    const earlier = consumed.slice(0, consumed.length - behind.length);
    this.stacks = [earlier.reduce((stack, kind) => this.advance(stack, kind), INITIAL_STACK)];
    behind.forEach((kind, index) => this.stacks.push(this.advance(this.stacks[index], kind)));
  }

  /** The offender and the tokens before it, nearest first. */
  get nearTokens(): SceneToken[] {
    return this.tokens.slice(0, this.offender + 1).reverse();
  }

  /** Whether the parser could have taken this terminal in place of the token at `index`. */
  fits(terminal: SymbolId, index = this.offender): boolean {
    return this.advance(this.stacks[index], terminal) !== NO_STACK;
  }

  /** Those that get the parse well past the error: the furthest first, and then the nearest. */
  rereadings(alternativesTo: (token: SceneToken) => (SymbolId | undefined)[]): Rereading[] {
    const tried = this.nearTokens.flatMap((token, distance) => {
      const index = this.offender - distance;
      const others = token.kind === END ? [] : alternativesTo(token);
      return [...new Set(others)].map((as) => {
        const stack = as === undefined ? this.stacks[index] : this.advance(this.stacks[index], as);
        if (stack === NO_STACK) return { index, as, reach: -1 };
        const alone = this.reach(stack, this.tokens, index + 1);
        // What misread one token may have misread the next of its kind too.
        const reread = this.tokens.map((later) => (isAlike(later, token) ? { kind: as } : later));
        return { index, as, reach: Math.max(alone, this.reach(stack, reread, index + 1)) };
      });
    });
    const goal = Math.min(this.offender + 1 + LEAST_GAIN, this.tokens.length);
    return tried.filter(({ reach }) => reach >= goal).sort((a, b) => b.reach - a.reach);
  }

  /** Those of the terminals that could open the program, by how far the parse then gets. */
  openers(terminals: readonly SymbolId[]): SymbolId[] {
    if (!this.isAtStart) return [];
    return terminals
      .map((terminal) => ({ terminal, stack: this.advance(INITIAL_STACK, terminal) }))
      .filter(({ stack }) => stack !== NO_STACK)
      .map(({ terminal, stack }) => ({ terminal, reach: this.reach(stack, this.tokens, 0) }))
      .sort((a, b) => b.reach - a.reach)
      .map(({ terminal }) => terminal);
  }

  /** The index of the first token from `from` on that does not fit. One without a kind is skipped. */
  private reach(start: Stack, tokens: readonly { kind?: SymbolId }[], from: number): number {
    let stack = start;
    for (let index = from; index < tokens.length; index++) {
      const { kind } = tokens[index];
      if (kind !== undefined) stack = this.advance(stack, kind);
      if (stack === NO_STACK) return index;
    }
    return tokens.length;
  }

  private advance(stack: Stack, terminal: SymbolId): Stack {
    return stack === NO_STACK ? NO_STACK : this.forest.advance(stack, terminal);
  }
}

function isAlike(a: SceneToken, b: SceneToken): boolean {
  return a.kind === b.kind && (a.kind === UNDEFINED || a.text === b.text);
}
