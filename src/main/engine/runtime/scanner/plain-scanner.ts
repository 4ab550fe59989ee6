import { END, UNDEFINED } from '../ids';
import type { TokenList } from '../token-list';
import { classOf } from './dfa';
import { RuleRunner } from './rule-runner';
import { DEAD, DIRECT_CODES, SKIP } from './scanner-tables';

const BATCH = 4096;

/** Splits a text into tokens by longest match, as Flex does. */
export class PlainScanner extends RuleRunner {
  /**
   * Appends at most `limit` tokens. Stops early after `END`, which every later call repeats, or
   * after `UNDEFINED`, a lexical error that `failure` describes and after which scanning can go on.
   */
  fill(tokens: TokenList, limit: number): void {
    const full = tokens.count + limit;
    while (tokens.count < full) {
      if (this.mayScanPlain()) {
        const room = Math.min(full - tokens.count, BATCH, this.text.length - this.offset + 1);
        tokens.reserve(room);
        if (this.scanPlain(tokens, tokens.count + room)) continue;
      }
      const kind = this.step(tokens);
      if (kind === END || kind === UNDEFINED) return;
    }
  }

  protected mayScanPlain(): boolean {
    return !this.more && this.offset >= this.matcher.frontier && !this.matcher.watcher;
  }

  /**
   * The hot loop. It runs the automaton until it dies and looks only at the last state, so it stops
   * at a match that backs up or has an action, for `step` to redo. Returns whether it got to `full`.
   */
  private scanPlain(tokens: TokenList, full: number): boolean {
    const { tables, text } = this;
    const { transitions, directClasses } = tables;
    const { start, startOfLine } = tables.conditions[this.state.condition];
    const { kinds, starts, ends } = tokens;
    const length = text.length;
    // Module bindings are checked on each use; these are not.
    const dead = DEAD;
    const skip = SKIP;
    const directCodes = DIRECT_CODES;
    let count = tokens.count;
    let offset = this.offset;

    while (count < full) {
      let state = start !== startOfLine && this.startsLine(offset) ? startOfLine : start;
      let at = offset;
      while (at < length) {
        const code = text.charCodeAt(at);
        if (code < directCodes) {
          const next = transitions[state + directClasses[code]];
          if (next === dead) break;
          state = next;
          at++;
        } else {
          const codePoint = text.codePointAt(at) as number;
          const next = transitions[state + classOf(tables, codePoint)];
          if (next === dead) break;
          state = next;
          at += codePoint > 0xffff ? 2 : 1;
        }
      }
      const outcome = transitions[state];
      if (outcome > 0) {
        kinds[count] = outcome;
        starts[count] = offset;
        ends[count++] = at;
      } else if (outcome !== skip) {
        break;
      }
      offset = at;
    }

    if (count > tokens.count) this.opened = null;
    tokens.count = count;
    this.offset = offset;
    return count === full;
  }
}
