import type { Range } from '../text/range';
import { editText, leftOver } from './edit-text';
import type { SymbolId, TokenId } from './ids';
import type { ParseRun } from './parse-run';
import type { Report } from './report';

/** Text that is left out after `at` consumed tokens. */
export interface Skip extends Range {
  at: number;
}

/** Adjacent tokens that one report removed, and made up. No report is behind a mere skip. */
interface Change {
  report?: Report;
  removed: TokenId[];
  added: TokenId[];
}

/**
 * Remembers which report deleted or made up each token. A later repair may change what an earlier
 * one did, so the edits of the text are made only from the tokens as they finally stand.
 */
export class EditLog {
  private readonly authors = new Map<TokenId, Report>();
  private readonly order = new Map<Report, number>();

  constructor(private readonly run: ParseRun) {}

  invent(terminal: SymbolId, report: Report, text?: string | null): TokenId {
    const token = this.run.invent(terminal, text);
    this.authors.set(token, report);
    if (!this.order.has(report)) this.order.set(report, this.order.size);
    return token;
  }

  delete(tokens: readonly TokenId[], report: Report): void {
    for (const token of tokens) this.authors.set(token, report);
  }

  /** Makes these the consumed tokens, and gives each report its edits. */
  commit(tokens: readonly TokenId[]): Skip[] {
    const { run } = this;
    const skips: Skip[] = [];
    let unread = 0;
    let added: TokenId[] = [];
    for (const token of [...tokens, run.endToken]) {
      if (token > run.endToken) {
        added.push(token);
        continue;
      }
      if (token > unread || added.length > 0) {
        for (const change of this.changes(unread, token, added)) this.write(change, unread, skips);
        added = [];
      }
      if (token < run.endToken) run.consumed.push(token);
      unread = token + 1;
    }
    return skips;
  }

  /** What happened between two tokens that stay: insertions first, then deletions. */
  private changes(from: TokenId, to: TokenId, added: readonly TokenId[]): Change[] {
    const changes: Change[] = [];
    const changeBy = (report: Report | undefined): Change => {
      const last = changes.at(-1);
      if (!last || last.report !== report) changes.push({ report, removed: [], added: [] });
      return changes[changes.length - 1];
    };
    // Edits at one offset are applied in the order of their reports, so no earlier one may follow.
    let latest: Report | undefined;
    for (const token of added) {
      const author = this.authors.get(token);
      if (!latest || (author && this.follows(author, latest))) latest = author;
      changeBy(latest).added.push(token);
    }
    for (let token = from; token < to; token++) {
      changeBy(this.authors.get(token)).removed.push(token);
    }
    return changes;
  }

  private follows(a: Report, b: Report): boolean {
    return (a.start - b.start || (this.order.get(a) ?? 0) - (this.order.get(b) ?? 0)) > 0;
  }

  private write({ report, removed, added }: Change, unread: TokenId, skips: Skip[]): void {
    const { run } = this;
    const last = removed.at(-1);
    const next = last === undefined ? unread : last + 1;
    if (report) {
      const before = run.consumed.slice(-2);
      for (const edit of editText(run, { before, removed, added, next })) report.edits.push(edit);
    }
    for (const token of added) run.consumed.push(token);
    const skipped = leftOver(run, { removed, added });
    if (skipped) skips.push({ at: run.consumed.length, ...skipped });
  }
}
