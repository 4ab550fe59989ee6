// No edit of tokens mends a wrong margin, and one that happens to parse, such as deleting the line
// above, is not what the writer meant. So a margin is reported, and the parse goes on as if it were
// right.
import type { SymbolId, TokenId } from '../ids';
import type { Language } from '../language';
import type { LrParse } from '../lr/lr-parse';
import type { LrRecovery, Recover } from '../lr/lr-strategy';
import { NO_STACK } from '../lr/stack-forest';
import type { Indentation } from '../steering/steering';
import type { Fact } from '../messages/fact';
import { stating, tokenPart } from '../messages/say';
import * as says from './sentences';

/** Of the reports on margins. */
export const MARGIN_METHOD = 'indentation';

/** Takes the errors of margins away from a method that repairs, and leaves it all others. */
export function withMargins(language: Language, recovery: LrRecovery): LrRecovery {
  const indentation = language.scanner.steering?.indentation;
  if (!indentation) return recovery;
  return {
    ...recovery,
    endsBrackets: true,
    takesOver: 'at first error',
    start(parse): Recover {
      const { run } = parse;
      const recover = recovery.start(parse);
      const margins = new MarginErrors(parse, indentation);
      return () => {
        if (margins.closeBlock() || parse.step()) return true;
        run.classifyAhead(parse.position);
        const isCode = !recovery.isNoCode?.(run.text, run.tokens.starts[parse.position]);
        const goesOn = (isCode && margins.recover()) || recover();
        margins.forgetAhead();
        return goesOn;
      };
    },
  };
}

class MarginErrors {
  /** By input token, as far as asked: how many blocks are open before it. */
  private readonly levels = [0];
  /** The levels of the open blocks whose INDENT was passed over, as their DEDENT must be. */
  private readonly spare: number[] = [];
  /** The tokens before which an INDENT was assumed, whose DEDENT is yet to be. */
  private readonly assumed: TokenId[] = [];

  constructor(
    private readonly parse: LrParse,
    private readonly kinds: Indentation,
  ) {}

  /** A repair may have had the input scanned anew. */
  forgetAhead(): void {
    this.levels.length = Math.min(this.levels.length, this.parse.position + 1);
  }

  /** Balances an INDENT that was passed over or assumed, if this is the place. */
  closeBlock(): boolean {
    const { parse, assumed, spare, kinds } = this;
    const { position } = parse;
    while (spare.length > 0 && spare[spare.length - 1] > this.levelAt(position)) spare.pop();
    if (parse.run.kindOf(position) === kinds.dedent && spare.at(-1) === this.levelAt(position)) {
      return this.passOver();
    }
    // A block that lacks its margin is taken to be one statement long.
    const first = assumed.at(-1) ?? position;
    const isDue = first < position && this.levelAt(position) <= this.levelAt(first);
    if (!isDue || parse.run.kindOf(position) === kinds.indent) return false;
    if (!parse.stacks.canAdvance(parse.stack, kinds.dedent)) return false;
    assumed.pop();
    return this.assume(kinds.dedent);
  }

  /** False if the margin is not what is wrong. */
  recover(): boolean {
    const { parse, kinds } = this;
    const { run, stacks, position } = parse;
    const kind = run.kindOf(position);
    const expected = stacks.expected(parse.stack);
    if (kind === kinds.indent) return this.extraIndent();
    if (expected.length === 1 && expected[0] === kinds.indent) return this.missingIndent();
    // Its INDENT was given up in an earlier recovery.
    return kind === kinds.dedent && run.reports.some((it) => !it.repaired) && this.passOver();
  }

  private levelAt(token: TokenId): number {
    const { levels, kinds } = this;
    for (let known = levels.length - 1; known < token; known++) {
      const kind = this.parse.run.kindOf(known);
      levels.push(levels[known] + Number(kind === kinds.indent) - Number(kind === kinds.dedent));
    }
    return levels[token];
  }

  private extraIndent(): boolean {
    const { parse, kinds } = this;
    const { run, position } = parse;
    if (run.kindOf(position - 1) === kinds.dedent) {
      this.report(says.marginUnmatched(kinds.indent));
    } else if (!this.followsError()) {
      this.report(says.marginUnexpected(kinds.indent));
    }
    this.spare.push(this.levelAt(position + 1));
    return this.passOver();
  }

  private missingIndent(): boolean {
    const { parse, kinds } = this;
    const { run, stacks, position } = parse;
    const kind = run.kindOf(position);
    if (stacks.canAdvance(stacks.advance(parse.stack, kinds.indent), kind)) {
      this.report(says.marginMissing(kinds.indent, tokenPart(run, position)));
      this.assumed.push(position);
      return this.assume(kinds.indent);
    }
    // The block is empty, so the line that opens it is given up.
    let { stack } = parse;
    while (stack !== NO_STACK && !stacks.canAdvance(stack, kind)) stack = stacks.parent(stack);
    if (stack === NO_STACK) return false;
    this.report(says.marginEmpty(tokenPart(run, position)));
    parse.popTo(stack);
    return true;
  }

  /** Whether the line above was given up. It may well have opened a block. */
  private followsError(): boolean {
    const { run, position } = this.parse;
    const last = run.reports.at(-1);
    if (!last || last.repaired || last.method === MARGIN_METHOD) return false;
    const { starts } = run.tokens;
    const above = run.text.slice(last.start, starts[position]).trimEnd();
    return last.start < starts[position] && !/[\r\n]/.test(above);
  }

  private report(fact: Fact): void {
    const { parse } = this;
    const { run, position } = parse;
    const detection = parse.detection();
    const detail = 'No edit of tokens changes a margin, so the parse goes on as if it were right.';
    detection.trace?.attempts.push({ title: 'Indentation', detail, candidates: [] });
    // An INDENT has no extent to underline.
    const range = run.kindOf(position) === this.kinds.indent ? run.rangeOf(position + 1) : {};
    run.report({ ...detection, ...range, ...stating(run, fact), method: MARGIN_METHOD });
  }

  private passOver(): true {
    this.parse.skipTo(this.parse.position + 1);
    return true;
  }

  private assume(terminal: SymbolId): true {
    const { parse } = this;
    const { run, position } = parse;
    const token = run.invent(terminal, '');
    run.tokens.starts[token] = run.tokens.ends[token] = run.tokens.starts[position];
    parse.repair({ back: 0, tokens: [token], resume: position }, []);
    return true;
  }
}
