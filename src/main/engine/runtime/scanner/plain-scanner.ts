import { END, UNDEFINED } from '../ids';
import type { TokenList } from '../token-list';
import { chainOf, ENDS, LAST_STATES, MOST_TOKENS, outcomesIn, runChain, STARTS } from './chained';
import { RuleRunner } from './rule-runner';
import { TextBytes } from './text-bytes';

/** Splits a text into tokens by longest match, as Flex does. */
export class PlainScanner extends RuleRunner {
  private readonly bytes = new TextBytes();

  /**
   * Appends at most `limit` tokens. Stops early after `END`, which every later call repeats, or
   * after `UNDEFINED`, a lexical error that `failure` describes and after which scanning can go on.
   */
  fill(tokens: TokenList, limit: number): void {
    const full = tokens.count + limit;
    while (tokens.count < full) {
      const most = Math.min(full - tokens.count, MOST_TOKENS);
      if (this.mayScanPlain() && this.scanPlain(tokens, most)) continue;
      const kind = this.step(tokens);
      if (kind === END || kind === UNDEFINED) return;
    }
  }

  protected mayScanPlain(): boolean {
    return !this.more && this.offset >= this.matcher.frontier && !this.matcher.watcher;
  }

  /**
   * Returns whether it found `most` tokens. If not, the next match is for `step`: it backs up, has an action,
   * or meets the end of the bytes.
   */
  private scanPlain(tokens: TokenList, most: number): boolean {
    const { tables, text, offset } = this;
    const { condition } = this.state;
    const { start, startOfLine } = tables.conditions[condition];
    const from = start !== startOfLine && this.startsLine(offset) ? startOfLine : start;
    const base = this.bytes.cover(tables, text, offset);
    const chain = chainOf(tables, condition);
    const outcomes = outcomesIn(chain);
    const found = runChain(chain, from, offset, base, most);
    // Also for the last token and `$end`, which come from `step`, so that a short text grows it once.
    tokens.reserve(found + 2);
    const { kinds, starts, ends, count } = tokens;
    for (let token = 0; token < found; token++)
      kinds[count + token] = chain[outcomes + LAST_STATES[token]];
    copy(STARTS, found, starts, count);
    copy(ENDS, found, ends, count);
    if (found > 0) this.opened = null;
    tokens.count += found;
    this.offset = STARTS[found];
    return found === most;
  }
}

/** To make a view of an array takes as long as to copy some dozen elements. */
function copy(source: Int32Array, length: number, target: Int32Array, at: number): void {
  if (length > 32) target.set(source.subarray(0, length), at);
  else for (let index = 0; index < length; index++) target[at + index] = source[index];
}
