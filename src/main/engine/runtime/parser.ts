import { LimitError } from '../text/limit-error';
import { confirmRepairs } from './confirm/confirm-repairs';
import type { FlatTree } from './flat-tree';
import type { Language } from './language';
import { BUILT_IN_CODE } from './messages/say';
import { type ParseOptions, ParseRun } from './parse-run';
import { isSyntaxError, type Report } from './report';

/**
 * The one interface of all recovery methods: parse `run.text`, and fill in the run's reports,
 * consumed tokens, tree and `isComplete`. It ends on any input. To refuse an input past a stated
 * limit, it throws a `LimitError`.
 *
 * Each module in `recovery` exports `createStrategy(config, language)`, where `config` is plain
 * data: numbers, strings, arrays, objects and typed arrays.
 */
export type Strategy = (run: ParseRun) => void;

export interface ParseResult {
  /** In the order of the text. */
  reports: Report[];
  tree?: FlatTree;
  /** With the `tokens` option: their texts, and their terminals. */
  tokens?: (string | null)[];
  terminals?: number[];
}

export class Parser {
  constructor(
    readonly language: Language,
    private readonly strategy: Strategy,
  ) {}

  parse(text: string, options: ParseOptions = {}): ParseResult {
    const run = this.run(text, options);
    confirmRepairs(run, (edited) => this.firstError(edited));
    const result: ParseResult = { reports: run.reports.sort((a, b) => a.start - b.start) };
    if (options.tree) {
      if (!run.isComplete) run.addDropped();
      run.tree?.seal(this.language.start, run.isComplete);
      result.tree = run.tree;
    }
    if (!options.tokens) return result;
    for (const token of run.consumed) run.list(token);
    return { ...result, ...run.listing };
  }

  private run(text: string, options: ParseOptions): ParseRun {
    const run = new ParseRun(this.language, text, options);
    try {
      this.strategy(run);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      reportLimit(run, error);
    }
    return run;
  }

  private firstError(text: string): number | undefined {
    const first = this.run(text, { maxDiagnostics: 1 }).reports.at(0);
    return first && isSyntaxError(first) ? first.start : undefined;
  }
}

function reportLimit({ reports }: ParseRun, { message, offset: known }: LimitError): void {
  const offset = known ?? reports.reduce((last, report) => Math.max(last, report.start), 0);
  reports.push({
    start: offset,
    end: offset,
    severity: 'error',
    method: 'halt',
    code: `${BUILT_IN_CODE}limit`,
    repaired: false,
    message,
    expected: [],
    edits: [],
    notes: [],
  });
}
