// Panic mode: discard input up to a synchronising token, then pop until that token fits.
// The textbook is silent on a token that fits nowhere. Here it is dropped too, and parsing resumes
// after it if the next token can begin a phrase of the kind that it ends.
import { END, type SymbolId, type TokenId } from '../../runtime/ids';
import type { LrParse } from '../../runtime/lr/lr-parse';
import { NO_STACK, type Stack } from '../../runtime/lr/stack-forest';
import * as says from '../sentences';
import type { Report } from '../../runtime/report';
import { describeTerminal, describeToken, listOf } from '../../runtime/wording';
import { giveUp, noteResumption, resume, type Resumption } from './resume';
import { StackSearch } from './stack-search';

export interface SyncToken {
  terminal: SymbolId;
  /** The nonterminals that it ends or separates. */
  phrases: SymbolId[];
}

interface Searches {
  /** For a stack on which the token can come next. */
  taking: StackSearch;
  /** For one on which one of its phrases can begin. */
  beginning: StackSearch;
}

export class PanicMode {
  private readonly searches = new Map<SymbolId, Searches>();

  constructor(
    private readonly parse: LrParse,
    private readonly syncTokens: readonly SyncToken[],
  ) {
    const { stacks } = parse;
    for (const { terminal, phrases } of [...syncTokens, { terminal: END, phrases: [] }]) {
      const canBegin = (stack: Stack): boolean =>
        phrases.some((phrase) => stacks.takes(stack, phrase));
      this.searches.set(terminal, {
        taking: new StackSearch(stacks, (stack) => stacks.canAdvance(stack, terminal)),
        beginning: new StackSearch(stacks, canBegin),
      });
    }
  }

  synchronisesOn(terminal: SymbolId): boolean {
    return this.searches.has(terminal);
  }

  /** Recovers from the error that `report` is about. False if the parse cannot go on. */
  recover(report: Report): boolean {
    const { parse } = this;
    report.trace?.attempts.push({ title: 'Panic mode', detail: this.describe(), candidates: [] });
    for (let token = parse.position; token <= parse.run.endToken; token++) {
      const resumption = this.resumptionAt(token);
      if (!resumption) continue;
      const name = describeToken(parse.run, token);
      const reasons =
        resumption.token === token
          ? { skip: `up to ${name}`, pop: `until ${name} can come next` }
          : { skip: `${name} too, as it fits nowhere`, pop: `to where its phrase can begin` };
      resume(parse, report, resumption, reasons);
      noteResumption(parse, report, resumption.token);
      return true;
    }
    return giveUp(this.parse, report, says.noSynchronisingToken());
  }

  private resumptionAt(token: TokenId): Resumption | undefined {
    const { run, stacks, stack: top } = this.parse;
    const searches = this.searches.get(run.kindOf(token));
    if (!searches) return undefined;
    const taking = searches.taking.from(top);
    if (taking !== NO_STACK) return { token, stack: taking };
    const stack = searches.beginning.from(top);
    const goesOn = stack !== NO_STACK && stacks.canAdvance(stack, run.kindOf(token + 1));
    return goesOn ? { token: token + 1, stack } : undefined;
  }

  private describe(): string {
    const { language } = this.parse.run;
    const terminals = [...this.syncTokens.map(({ terminal }) => terminal), END];
    const names = terminals.map((terminal) => describeTerminal(language, terminal));
    return `Skips to ${listOf(names, 'or')}, then pops until it fits.`;
  }
}
