// Follows brackets beside indentation. Where the two disagree, a bracket is probably missing or
// extra, however long the parser takes to notice.
import type { SymbolId, TokenId } from '../../runtime/ids';
import type { LrParse } from '../../runtime/lr/lr-parse';
import type { SearchConfig } from './config';
import type { Layout } from './layout';
import type { Move } from './moves/move';

const MOST_SUSPECTS = 16;
const LONGEST_BLOCK = 5000;
const UNKNOWN = -1;
/** In place of the token of a bracket that a move would insert. */
const ON_TRIAL = -1;

/** The brackets open at some place, innermost first. Immutable, so that places share them. */
export interface OpenBracket {
  /** Made up, if a repair inserted it. */
  readonly token: TokenId;
  readonly closer: SymbolId;
  /** Of the line on which its phrase begins, and of the first line inside it. */
  readonly indent: number;
  readonly innerIndent: number;
  /** A line inside it has disagreed with it. The first to do so shows where things went wrong. */
  readonly isDoubted: boolean;
  readonly outer: OpenBracket | undefined;
}

const NONE: OpenBracket = {
  token: -1,
  closer: 0,
  indent: -1,
  innerIndent: UNKNOWN,
  isDoubted: false,
  outer: undefined,
};

export class Nesting {
  /** The next three before each consumed token, and after the last. */
  private readonly history = { open: [NONE], margins: [0], misfits: [0] };
  /** Where a walk along the tokens has come to: the open brackets, and the indentation of the phrase. */
  private open = NONE;
  private margin = 0;
  /** How many lines have disagreed with their brackets. */
  private misfits = 0;
  /** By terminal. */
  private readonly closing: Uint8Array;

  constructor(
    private readonly parse: LrParse,
    private readonly layout: Layout,
    private readonly config: SearchConfig,
  ) {
    this.closing = new Uint8Array(config.closers.length);
    for (const closer of config.closers) if (closer) this.closing[closer] = 1;
  }

  /** Call it at each error, with the number of consumed tokens that no repair has touched since. */
  catchUp(unchanged: number): void {
    const { open, margins, misfits } = this.history;
    const { run } = this.parse;
    const known = Math.min(open.length - 1, unchanged);
    // At once, since growing them a token at a time takes longer than the walk.
    open.length = margins.length = misfits.length = run.consumed.length + 1;
    this.goTo(known);
    let previous = known > 0 ? run.kindOf(run.consumed[known - 1]) : 0;
    for (let index = known; index < run.consumed.length; index++) {
      const token = run.consumed[index];
      const kind = run.kindOf(token);
      if (this.layout.startsLine(token)) this.startLine(previous, kind, token);
      this.pass((previous = kind), token);
      open[index + 1] = this.open;
      margins[index + 1] = this.margin;
      misfits[index + 1] = this.misfits;
    }
  }

  isCloser(terminal: SymbolId): boolean {
    return this.closing[terminal] === 1;
  }

  isBracket(terminal: SymbolId): boolean {
    return this.config.closers[terminal] > 0 || this.closing[terminal] === 1;
  }

  /** What is open before an input token. */
  openAt(token: TokenId): OpenBracket {
    if (token <= this.parse.position) return this.history.open[this.indexOf(token)];
    this.misfitsAt(token, []);
    return this.open;
  }

  /** How many lines before the input token `until` disagree with their brackets, once moves are made. */
  misfitsAt(until: TokenId, moves: readonly Move[]): number {
    const { layout, parse } = this;
    const { kinds } = parse.run.tokens;
    let token = Math.min(moves.length > 0 ? moves[0].start : until, parse.position);
    this.goTo(this.indexOf(token));
    let previous = token > 0 ? kinds[token - 1] : 0;
    for (let index = 0; ; index++) {
      const move = index < moves.length && moves[index].end <= until ? moves[index] : undefined;
      for (const end = move ? move.start : until; token < end; token++) {
        if (layout.startsLine(token)) this.startLine(previous, kinds[token], token);
        this.pass((previous = kinds[token]), token);
      }
      if (!move) return this.misfits;
      const { start, end, added } = move;
      if (start < end && added.length > 0 && layout.startsLine(start)) {
        this.startLine(previous, added[0], start);
      }
      for (const kind of added) this.pass((previous = kind), ON_TRIAL);
      token = end;
    }
  }

  /** The places from `first` on where the indentation asks for a bracket more or less, nearest first. */
  suspects(first: TokenId): TokenId[] {
    const { history, layout, parse } = this;
    const sites = new Set<TokenId>();
    const addBlockStart = (token: TokenId, indent: number): void => {
      const floor = Math.max(first, token - LONGEST_BLOCK);
      let start = layout.firstOfLine(token);
      while (start > floor && layout.indent(start - 1) > indent) {
        start = layout.firstOfLine(start - 1);
      }
      sites.add(start);
    };
    addBlockStart(parse.position, layout.indent(parse.position));
    addBlockStart(parse.position, layout.indent(parse.position) - 1);
    sites.add(history.open[history.open.length - 1].token);
    const isMisfit = (token: TokenId): boolean =>
      history.misfits[this.indexOf(token) + 1] > history.misfits[this.indexOf(token)];
    for (let line = parse.position; line > first && sites.size < MOST_SUSPECTS;) {
      line = layout.firstOfLine(line - 1);
      if (line < first || !isMisfit(line)) continue;
      const open = history.open[this.indexOf(line)];
      const above = layout.firstOfLine(Math.max(0, line - 1));
      const isSequel = open.isDoubted || (above >= first && above < line && isMisfit(above));
      if (isSequel && !this.isCloser(parse.run.kindOf(line))) continue;
      sites.add(line);
      if (layout.indent(line) > open.indent) addBlockStart(line, layout.indent(line));
      else sites.add(open.token);
    }
    return [...sites].filter((site) => site >= first && site < parse.position);
  }

  /** Of an input token since the last repair, among the consumed ones. */
  private indexOf(token: TokenId): number {
    return this.history.open.length - 1 - (this.parse.position - token);
  }

  private goTo(index: number): void {
    this.open = this.history.open[index];
    this.margin = this.history.margins[index];
    this.misfits = this.history.misfits[index];
  }

  /** Judges the indentation of the line that `kind` starts, which holds the input token `line`. */
  private startLine(previous: SymbolId, kind: SymbolId, line: TokenId): void {
    const { open, config } = this;
    // A margin's token says nothing that the indentation does not.
    if (config.roles[kind] === 'margin') return;
    const indent = (this.margin = this.layout.indent(line));
    if (this.isCloser(kind)) {
      if (!isAligned(closedBy(open, kind), indent)) this.misfits++;
      return;
    }
    if (config.roles[open.closer] === 'margin') return;
    const innerIndent = open.innerIndent === UNKNOWN ? indent : open.innerIndent;
    // Some indent nothing in a block, such as the cases of a switch.
    const isShallow = indent < open.indent || (indent === open.indent && innerIndent > indent);
    const isDeep = indent > innerIndent && config.roles[previous] === 'terminator';
    const isMisfit = isShallow || (isDeep && innerIndent > open.indent);
    if (isMisfit) this.misfits++;
    if (innerIndent === open.innerIndent && (open.isDoubted || !isShallow)) return;
    const { token, closer, outer } = open;
    this.open = { token, closer, indent: open.indent, innerIndent, isDoubted: isShallow, outer };
  }

  private pass(kind: SymbolId, token: TokenId): void {
    const { open, margin } = this;
    const closer = this.config.closers[kind];
    if (closer) {
      this.open = {
        token,
        closer,
        indent: margin,
        innerIndent: UNKNOWN,
        isDoubted: false,
        outer: open,
      };
    } else if (this.isCloser(kind)) {
      const closed = closedBy(open, kind);
      this.open = closed?.outer ?? open;
      // A phrase that is broken over lines has the indentation of its first.
      if (closed && closed.indent < margin) this.margin = closed.indent;
    }
  }
}

/** One that is yet to be written could go on a line of its own, short of the lines inside it. */
function isAligned(open: OpenBracket | undefined, indent: number): boolean {
  if (!open || indent === open.indent) return true;
  return open.token === ON_TRIAL && indent > open.indent && indent < open.innerIndent;
}

/** A word may open a phrase that shares its closer with the one around it, so two are tried. */
function closedBy(open: OpenBracket, kind: SymbolId): OpenBracket | undefined {
  return open.closer === kind ? open : open.outer?.closer === kind ? open.outer : undefined;
}
