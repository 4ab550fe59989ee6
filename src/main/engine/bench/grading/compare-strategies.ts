// Every strategy on the same cases, so that a writer can choose by evidence.
import { BuildError, type Compilation } from '../../compile/compilation';
import type { CaseSource } from '../../compile/sources';
import type { StrategyName } from '../../compile/strategy-names';
import type { Parser } from '../../runtime/parser';
import { intentionOf } from './grade';
import { type CaseResult, replayCase } from '../cases/replay';
import { type Totals, totalsOf } from './totals';

/** A parser, or why the strategy does not fit the project. */
export type Fit = { parser: Parser; unfit?: undefined } | { parser?: undefined; unfit: string };

export interface TimedResult {
  result: CaseResult;
  milliseconds: number;
}

export interface StrategyTotals extends Pick<
  Totals,
  'grades' | 'score' | 'diagnostics' | 'repaired' | 'diagnosticsPerError' | 'skipped'
> {
  milliseconds: number;
}

export interface Standing {
  strategy: StrategyName;
  /** One or the other. */
  totals?: StrategyTotals;
  unfit?: string;
}

/** Throws `BuildError` if the project itself has errors, which no strategy is to blame for. */
export function fitOf(compilation: Compilation, strategy: StrategyName): Fit {
  void compilation.context;
  try {
    return { parser: compilation.parser(strategy) };
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    const cause = error.problems.at(0)?.message ?? error.message;
    return { unfit: cause === error.message ? cause : `${error.message}: ${cause}` };
  }
}

/** The engine has no clock, so the caller lends one. */
export function timeCase(parser: Parser, source: CaseSource, now: () => number): TimedResult {
  // Reading the intended program is no part of a strategy's time.
  intentionOf(parser.language, source);
  const start = now();
  const result = replayCase(parser, source);
  return { result, milliseconds: now() - start };
}

export function strategyTotals(timed: readonly TimedResult[]): StrategyTotals {
  const totals = totalsOf(timed.map(({ result }) => result));
  const { grades, score, diagnostics, repaired, diagnosticsPerError, skipped } = totals;
  const milliseconds = timed.reduce((sum, one) => sum + one.milliseconds, 0);
  return { grades, score, diagnostics, repaired, diagnosticsPerError, skipped, milliseconds };
}

/** The score decides, then how much was skipped, then how much was said. The unfit come last. */
export function bestFirst<One extends Standing>(standings: readonly One[]): One[] {
  return standings.toSorted(({ totals: a }, { totals: b }) => {
    if (!a || !b) return Number(!a) - Number(!b);
    return (
      (b.score ?? 0) - (a.score ?? 0) || a.skipped - b.skipped || a.diagnostics - b.diagnostics
    );
  });
}
