// Recovery as in Bison's yacc.c, move for move: default reductions, the `error` token, silence
// until three tokens are shifted, and the macros that an action always runs. There is one report for
// each time that Bison counts an error in `yynerrs`.
// One departure: where Bison's parser would loop for ever, this one discards the token.
import { ERROR, type RuleId, type SymbolId, type TokenId } from '../runtime/ids';
import { symbolLabel } from '../runtime/language';
import type { LrParse } from '../runtime/lr/lr-parse';
import { lrStrategy } from '../runtime/lr/lr-strategy';
import { NO_STACK, type Stack } from '../runtime/lr/stack-forest';
import { wordedDetection } from '../runtime/lr/worded-detection';
import { actionOf, cellOf, type LrTables } from '../runtime/lr-tables';
import { verbatim } from '../runtime/messages/fact';
import { say, stating } from '../runtime/messages/say';
import * as says from './sentences';
import type { Strategy } from '../runtime/parser';
import type { Report, ReportFields } from '../runtime/report';
import { describeToken } from '../runtime/wording';
import { LoopGuard } from './loop-guard';
import { giveUp, noteResumption, resume, traceStep } from './panic/resume';

export type YaccMacro = 'yyerrok' | 'yyclearin' | 'YYERROR' | 'YYABORT';

export interface YaccConfig {
  tables: LrTables;
  /** Per state, the rule to reduce by where the table has an error, or 0. */
  defaultRules: Int32Array;
  /** The entries that `%nonassoc` keeps as errors all the same, as `cellOf` gives them. */
  forbidden: number[];
  /** Per state, 1 if Bison reads the next token before it acts. */
  readsAhead: Int32Array;
  /** Bison's LAC: once a token is read, nothing is reduced unless it can then be shifted. */
  correctsLookahead: boolean;
  /** What the actions of rules always do, in order. */
  macros: [RuleId, YaccMacro[]][];
  /** Whether one of them can disturb a parse before any error. */
  disturbsValidText: boolean;
}

const SILENT_SHIFTS = 3;

export function createStrategy(config: YaccConfig): Strategy {
  const [macros, forbidden] = [new Map(config.macros), new Set(config.forbidden)];
  return lrStrategy(config.tables, {
    takesOver: config.disturbsValidText ? 'at once' : 'at first error',
    start(parse) {
      const driver = new YaccDriver(parse, config, macros, forbidden);
      return () => driver.step();
    },
  });
}

class YaccDriver {
  /** Bison's `yyerrstatus`: the shifts still to come before errors are reported again. */
  private silence = 0;
  /** The token that Bison holds in `yychar`, unless the parse is past it. */
  private lookahead: TokenId = -1;
  private report?: Report;
  private isResumptionNoted = true;
  private readonly guard: LoopGuard;
  /** Whether, outside the silence, no action can change the course of the parse. */
  private readonly hasQuietActions: boolean;

  constructor(
    private readonly parse: LrParse,
    private readonly config: YaccConfig,
    private readonly macros: ReadonlyMap<RuleId, YaccMacro[]>,
    private readonly forbidden: ReadonlySet<number>,
  ) {
    this.guard = new LoopGuard(parse.stacks);
    this.hasQuietActions = config.macros.every(([, run]) =>
      run.every((name) => name === 'yyerrok'),
    );
  }

  /** Goes on to the next shift or error. False ends the parse. */
  step(): boolean {
    const { parse } = this;
    if (this.silence === 0 && this.hasQuietActions && this.shift()) return true;
    const unreduced = parse.stack;
    for (let checked: TokenId = -1; ;) {
      const terminal = parse.run.kindOf(parse.position);
      if (this.config.readsAhead[parse.stacks.state(parse.stack)] && checked !== parse.position) {
        this.lookahead = checked = parse.position;
        const isRefused =
          this.config.correctsLookahead && !parse.stacks.canAdvance(parse.stack, terminal);
        if (isRefused) return this.handleError(unreduced);
      }
      const action = this.actionOn(parse.stack, terminal);
      if (action > 0) return this.shift();
      if (action === 0) return this.handleError(unreduced);
      const macros = this.macros.get(-action) ?? [];
      for (const macro of macros) this.runMacro(macro);
      if (macros.includes('YYERROR')) return this.handleErrorMacro(-action);
      if (macros.includes('YYABORT')) return this.abort(-action);
      parse.reduce(-action);
    }
  }

  private actionOn(stack: Stack, terminal: SymbolId): number {
    const { tables, defaultRules } = this.config;
    const state = this.parse.stacks.state(stack);
    return (
      actionOf(tables, state, terminal) ||
      (this.forbidden.has(cellOf(tables, state, terminal)) ? 0 : -defaultRules[state])
    );
  }

  private shift(): boolean {
    const { parse, report } = this;
    const token = parse.position;
    if (!parse.step()) return false;
    if (report && !this.isResumptionNoted) noteResumption(parse, report, token);
    this.isResumptionNoted = true;
    this.silence = Math.max(0, this.silence - 1);
    return true;
  }

  private runMacro(macro: YaccMacro): void {
    const { parse } = this;
    if (macro === 'yyerrok' && this.silence > 0) {
      this.silence = 0;
      this.trace('yyerrok', 'errors are reported again at once');
    }
    const holdsToken = this.lookahead === parse.position && parse.position < parse.run.endToken;
    if (macro === 'yyclearin' && holdsToken) {
      this.trace('yyclearin', `discards ${describeToken(parse.run, parse.position)}`);
      parse.skipTo(parse.position + 1);
    }
  }

  private handleError(unreduced: Stack): boolean {
    const { parse, report } = this;
    if (report && this.silence > 0) {
      const discards = this.silence === SILENT_SHIFTS;
      const text = `say nothing of ${describeToken(parse.run, parse.position)}`;
      if (!discards)
        traceStep(report, text, 'fewer than three tokens were shifted since the error');
      return this.shiftError(report, parse.stack, discards);
    }
    return this.raise(parse.stack, () => ({
      ...wordedDetection(parse, unreduced),
      method: 'yacc',
    }));
  }

  private handleErrorMacro(rule: RuleId): boolean {
    const { run, stacks } = this.parse;
    let { stack } = this.parse;
    for (let left = run.language.ruleLengths[rule]; left > 0; left--) stack = stacks.parent(stack);
    return this.raise(stack, () => this.refusal(rule, 'YYERROR'));
  }

  private abort(rule: RuleId): false {
    const ongoing = this.silence > 0 ? this.report : undefined;
    const report = ongoing ?? this.startReport(this.refusal(rule, 'YYABORT'));
    return giveUp(this.parse, report, says.aborted());
  }

  /** Reports an error, unless it is the last one come round again, and recovers from `stack`. */
  private raise(stack: Stack, describe: () => ReportFields): boolean {
    const { parse, report } = this;
    if (!this.guard.repeats(parse.position, parse.stack) || !report) {
      return this.shiftError(this.startReport(describe()), stack, false);
    }
    const offset = parse.run.rangeOf(parse.position).start;
    report.notes.push({
      offset,
      severity: 'warning',
      message: say(parse.run, says.endlessRecovery()),
    });
    return this.shiftError(report, stack, true);
  }

  /** For the macros that make an error of a phrase which the grammar allows. */
  private refusal(rule: RuleId, macro: YaccMacro): ReportFields {
    const { run, position } = this.parse;
    const phrase = symbolLabel(run.language, run.language.ruleLefts[rule]);
    return {
      ...wordedDetection(this.parse),
      ...run.rangeOf(run.consumed.at(-1) ?? position),
      method: 'action',
      ...stating(run, says.refusedPhrase(verbatim(phrase), verbatim(macro))),
    };
  }

  private startReport(fields: ReportFields): Report {
    const report = (this.report = this.parse.run.report(fields));
    report.trace?.attempts.push({
      title: 'Error productions',
      detail: 'Pops to a state that shifts the error token, then discards tokens until one fits.',
      candidates: [],
    });
    this.isResumptionNoted = false;
    return report;
  }

  private shiftError(report: Report, top: Stack, discards: boolean): boolean {
    const { parse } = this;
    const { run, stacks } = parse;
    if (discards && parse.position === run.endToken) return giveUp(parse, report, says.noInput());
    let stack = top;
    while (stack !== NO_STACK && !this.shiftsError(stack)) stack = stacks.parent(stack);
    if (stack === NO_STACK) return giveUp(parse, report, says.noErrorRule());

    // Bison pops and shifts `error` again for each token that it discards; once gives the same.
    const after = stacks.goTo(stack, ERROR);
    let token = parse.position + Number(discards);
    if (!this.shiftsError(after)) {
      while (token < run.endToken && this.actionOn(after, run.kindOf(token)) === 0) token++;
    }
    const pop = `to state ${stacks.state(stack)}, which shifts error`;
    resume(parse, report, { token, stack, symbol: ERROR }, { skip: 'cannot follow error', pop });
    traceStep(report, 'shift error', `state ${stacks.state(after)}`);
    this.silence = SILENT_SHIFTS;
    return true;
  }

  private shiftsError(stack: Stack): boolean {
    return this.actionOn(stack, ERROR) > 0;
  }

  private trace(text: string, reason: string): void {
    if (this.report) traceStep(this.report, text, reason);
  }
}
