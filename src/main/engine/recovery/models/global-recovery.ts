// Section 4 of the paper: skip to a key terminal, then pop to a state with a transition on a
// nonterminal that the key terminal can follow.
import { END, type SymbolId, type TokenId } from '../../runtime/ids';
import { symbolLabel } from '../../runtime/language';
import type { LrParse } from '../../runtime/lr/lr-parse';
import { NO_STACK, type Stack } from '../../runtime/lr/stack-forest';
import type { Attempt, Candidate } from '../../runtime/trace';
import { describeToken, describeTokens } from '../../runtime/wording';
import { count } from '../../text/count';
import type { ParserRules } from './parser-rules';

/** Failures are remembered at stack entries this far apart. */
const CHECKPOINT_SPACING = 16;
const MOST_SHOWN = 12;

export interface Restart {
  key: TokenId;
  /** The stack to pop to, and the nonterminal that stands for all that is popped and skipped. */
  stack: Stack;
  symbol: SymbolId;
}

/** Finds where to restart. One serves all the errors of a text. */
export class GlobalRecovery {
  /**
   * For a run of terminals, stacks from which it cannot be read, however far they are popped.
   * Without it, errors deep inside brackets take quadratic time.
   */
  private readonly deadEnds = new Map<string, Set<Stack>>();

  constructor(
    private readonly rules: ParserRules,
    private readonly parse: LrParse,
  ) {}

  findRestart(): Restart | undefined {
    for (const key of this.keyTokens()) {
      const restart = this.restartAt(key);
      if (restart) return restart;
    }
    return undefined;
  }

  /** Call it before the restart is made. */
  explain(restart: Restart | undefined): Attempt {
    const { run, stacks, position } = this.parse;
    const candidates: Candidate[] = [];
    for (const key of this.keyTokens()) {
      if (key === restart?.key || candidates.length === MOST_SHOWN) break;
      const reason = `no state on the stack has a phrase that ${this.describeWindow(key)} can follow`;
      candidates.push({
        text: `resume at ${describeToken(run, key)}`,
        verdict: 'rejected',
        reason,
      });
    }
    if (restart) {
      const { key, stack, symbol } = restart;
      const skipped = Array.from({ length: key - position }, (_, index) => position + index);
      const popped: string[] = [];
      for (let top = this.parse.stack; top !== stack; top = stacks.parent(top)) {
        popped.push(symbolLabel(run.language, stacks.tables.accessingSymbols[stacks.state(top)]));
      }
      const more = popped.length > MOST_SHOWN ? '… ' : '';
      const phrase = symbolLabel(run.language, symbol);
      candidates.push(
        {
          text: `skip ${count(skipped.length, 'token')}`,
          verdict: 'step',
          reason: describeTokens(run, skipped) || 'the token in error is a key terminal',
        },
        {
          text: `pop ${count(popped.length, 'entry', 'entries')}`,
          verdict: 'step',
          reason: more + popped.slice(0, MOST_SHOWN).reverse().join(' '),
        },
        {
          text: `resume at ${describeToken(run, key)}`,
          verdict: 'chosen',
          reason: `state ${stacks.state(stack)} is the highest with a phrase, ${phrase}, that ${this.describeWindow(key)} can follow`,
        },
      );
    }
    const detail = 'skip to a key terminal, and pop to a state that can go on with it';
    return { title: 'Global recovery', detail, candidates };
  }

  private *keyTokens(): Generator<TokenId> {
    const { run, reader, position } = this.parse;
    for (let token = position; token <= run.endToken; token++) {
      reader.lookAhead(token);
      if (this.rules.keyTerminals.has(run.kindOf(token))) yield token;
    }
  }

  /** The terminals that validate a restart. A second key terminal ends them. */
  private windowAt(key: TokenId): SymbolId[] {
    const { run } = this.parse;
    const { spec, keyTerminals } = this.rules;
    const window = [run.kindOf(key)];
    while (window.length < spec.validationLength && window[0] !== END) {
      const terminal = run.kindOf(key + window.length);
      window.push(terminal);
      if (keyTerminals.has(terminal)) break;
    }
    return window;
  }

  private describeWindow(key: TokenId): string {
    const tokens = this.windowAt(key).map((_, index) => key + index);
    return describeTokens(this.parse.run, tokens);
  }

  private restartAt(key: TokenId): Restart | undefined {
    const { stacks } = this.parse;
    const window = this.windowAt(key);
    const prefixes = window.map((_, index) => window.slice(0, index + 1).join());
    const checkpoints: Stack[] = [];
    let furthest = 0;
    for (let stack = this.parse.stack; stack !== NO_STACK; stack = stacks.parent(stack)) {
      if (stacks.depth(stack) % CHECKPOINT_SPACING === 0) {
        const known = prefixes.findIndex((prefix) => this.deadEnds.get(prefix)?.has(stack));
        furthest = Math.max(furthest, known);
        if (known >= 0) break;
        checkpoints.push(stack);
      }
      for (const symbol of this.rules.nonterminalsOf(stacks.state(stack))) {
        const read = this.readAfter(stack, symbol, window);
        if (read === window.length) return { key, stack, symbol };
        furthest = Math.max(furthest, read);
      }
    }
    const deadEnds = this.deadEnds.get(prefixes[furthest]) ?? new Set();
    this.deadEnds.set(prefixes[furthest], deadEnds);
    for (const stack of checkpoints) deadEnds.add(stack);
    return undefined;
  }

  /** How many of the terminals parse after a transition on a nonterminal. */
  private readAfter(base: Stack, symbol: SymbolId, terminals: readonly SymbolId[]): number {
    const { stacks } = this.parse;
    const mark = stacks.mark();
    let stack = stacks.goTo(base, symbol);
    let read = 0;
    for (; read < terminals.length; read++) {
      stack = stacks.advance(stack, terminals[read]);
      if (stack === NO_STACK) break;
    }
    stacks.release(mark);
    return read;
  }
}
