import { count } from '../../text/count';
import { LimitError } from '../../text/limit-error';
import { EditLog } from '../edit-log';
import { END, type RuleId, type SymbolId, type TokenId } from '../ids';
import { symbolLabel } from '../language';
import { INITIAL_STACK, NO_STACK, type Stack, StackForest } from '../lr/stack-forest';
import type { ParseRun } from '../parse-run';
import type { Strategy } from '../parser';
import type { Report } from '../report';
import { scanAhead } from '../scan-ahead';
import { joined, leafOf, type Subtree, tokensOf, writeTree } from '../subtree';
import { type Trace, TRACE_STACK_DEPTH } from '../trace';
import { traceToken, traceWindow } from '../trace-window';
import { describeUnexpected } from '../wording';
import type { PrecedenceTables } from './precedence-tables';

/** The top of an immutable stack. The bottom entry is `$end`, and lies below itself. */
export class Entry {
  readonly below: Entry;
  readonly depth: number;
  /** The stack of an LR parser that has read the same text, once it has been asked for. */
  lrStack?: Stack;

  constructor(
    readonly subtree: Subtree,
    below?: Entry,
  ) {
    this.below = below ?? this;
    this.depth = below ? below.depth + 1 : 0;
  }

  get symbol(): SymbolId {
    return this.subtree.symbol;
  }

  /** The subtrees above a lower entry, from left to right. */
  above(base: Entry): Subtree[] {
    const subtrees: Subtree[] = this === base ? [] : [this.subtree];
    for (let entry = this.below; entry.depth > base.depth; entry = entry.below) {
      subtrees.push(entry.subtree);
    }
    return subtrees.reverse();
  }
}

const LARGEST_PHRASE = 10_000;

/** The stack and the input of a precedence parser, and the reports and repairs made on them. */
export class PrecedenceParse {
  readonly bottom: Entry;
  top: Entry;
  /** What comes before the unread input, last first: made-up tokens, and phrases put back. */
  readonly pending: Subtree[] = [];
  private unread: TokenId = 0;
  /** The stack before any reduction on the next token. */
  private settled: Entry;
  private readonly reach: (token: TokenId) => void;
  private readonly log: EditLog;
  private readonly forest: StackForest;

  constructor(
    readonly tables: PrecedenceTables,
    readonly run: ParseRun,
  ) {
    this.reach = scanAhead(run, () => this.expected());
    this.log = new EditLog(run);
    this.forest = new StackForest(tables.lr, run.language);
    this.bottom = this.top = this.settled = new Entry(leafOf(run, run.endToken));
    this.bottom.lrStack = INITIAL_STACK;
  }

  get next(): Subtree {
    if (this.pending.length === 0) {
      this.reach(this.unread);
      this.pending.push(leafOf(this.run, this.unread++));
    }
    return this.pending[this.pending.length - 1];
  }

  relation(left: SymbolId, right: SymbolId): number {
    return this.tables.relations[left * this.tables.size + right];
  }

  /** A shift on trial, in a forward move, does not count as the last one. */
  shift(isTrial = false): void {
    this.top = new Entry(this.next, this.top);
    if (!isTrial) this.settle();
    this.pending.pop();
  }

  /** Replaces all above `base` by one phrase. */
  reduce(base: Entry, rule: RuleId, children = this.top.above(base)): void {
    this.top = new Entry(joined(this.run.language.ruleLefts[rule], children, rule), base);
  }

  /** Ends a recovery: the next error is judged from the stack as it is now. */
  settle(): void {
    this.settled = this.top;
  }

  /** Goes back to the stack as the last shift or recovery left it. */
  undoReductions(): void {
    this.top = this.settled;
  }

  /** Reports an error at the next token, before anything is changed. */
  report(method: string, token = this.next.token): Report {
    const { run } = this;
    const detected = token > run.endToken ? this.unread - 1 : token;
    const expected = this.expected();
    return run.report({
      ...run.rangeOf(detected),
      method,
      repaired: true,
      message: describeUnexpected(run, detected, expected),
      expected,
      ...(run.options.explain && { trace: this.startTrace(detected) }),
    });
  }

  /** Whether a text can hold a phrase of the symbol. */
  canInvent(symbol: SymbolId): boolean {
    const { terminals } = this.run.language;
    if (symbol < terminals.length) return terminals[symbol].sample !== null;
    return this.tables.shortestRules[symbol] >= 0;
  }

  /** Makes up the shortest phrase of a symbol. */
  invent(symbol: SymbolId, report: Report): Subtree {
    const { run, tables } = this;
    const partsOf = (part: SymbolId): SymbolId[] => tables.rights[tables.shortestRules[part]] ?? [];
    const preorder: SymbolId[] = [];
    for (let pending = [symbol], next; (next = pending.pop()) !== undefined;) {
      pending.push(...partsOf(next).toReversed());
      if (preorder.push(next) <= LARGEST_PHRASE) continue;
      throw new LimitError(
        `a repair would insert a phrase of over ${count(LARGEST_PHRASE, 'symbol')}`,
      );
    }
    const made: Subtree[] = [];
    for (const part of preorder.reverse()) {
      const children = made.splice(made.length - partsOf(part).length).reverse();
      const rule = tables.shortestRules[part];
      made.push(
        rule < 0 ? leafOf(run, this.log.invent(part, report)) : joined(part, children, rule),
      );
    }
    return made[0];
  }

  delete(subtree: Subtree, report: Report): void {
    this.log.delete(tokensOf([subtree]), report);
  }

  /** Whether the stack, with these terminals after it, begins a sentence. */
  canGoOn(terminals: readonly SymbolId[]): boolean {
    let stack = this.lrStackOf(this.top);
    for (const terminal of terminals) {
      if (stack !== NO_STACK) stack = this.forest.advance(stack, terminal);
    }
    return stack !== NO_STACK;
  }

  label(symbols: readonly SymbolId[]): string {
    return symbols.map((symbol) => symbolLabel(this.run.language, symbol)).join(' ');
  }

  /** Gives the run its tokens, edits and tree. */
  finish(): void {
    const { run } = this;
    const subtrees = this.top.above(this.bottom);
    const skips = this.log.commit(tokensOf(subtrees));
    if (run.tree) writeTree(run, run.tree, subtrees, skips);
  }

  /** Nothing, if the error lies further back than where the parser has noticed it. */
  private expected(): SymbolId[] {
    const stack = this.lrStackOf(this.settled);
    return stack === NO_STACK ? [] : this.forest.expected(stack);
  }

  private lrStackOf(top: Entry): Stack {
    const { forest, run } = this;
    const unknown: Entry[] = [];
    let known = top;
    for (; known.lrStack === undefined; known = known.below) unknown.push(known);
    let stack = known.lrStack;
    for (const entry of unknown.reverse()) {
      const { symbol, token, children } = entry.subtree;
      if (stack !== NO_STACK) stack = forest.advance(stack, run.kindOf(token));
      if (stack !== NO_STACK && children) stack = forest.goTo(forest.parent(stack), symbol);
      entry.lrStack = stack;
    }
    return stack;
  }

  private startTrace(detected: TokenId): Trace {
    const stack: Trace['stack'] = [];
    let entry = this.top;
    for (; entry.symbol !== END && stack.length < TRACE_STACK_DEPTH; entry = entry.below) {
      stack.unshift({ label: this.label([entry.symbol]) });
    }
    const window = traceWindow(this.run, detected);
    if (detected > 0) window.unshift(traceToken(this.run, detected - 1, 0));
    return { stack, stackHidden: entry.depth, window, attempts: [] };
  }
}

/** Makes a strategy of a loop that parses until the run is complete, or gives up. */
export function precedenceStrategy(
  tables: PrecedenceTables,
  drive: (parse: PrecedenceParse) => void,
): Strategy {
  return (run) => {
    const parse = new PrecedenceParse(tables, run);
    try {
      drive(parse);
    } finally {
      parse.finish();
    }
  };
}
