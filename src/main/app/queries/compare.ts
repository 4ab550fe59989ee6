import { z } from 'zod';
import {
  bestFirst,
  type Fit,
  fitOf,
  type Standing,
  strategyTotals,
  timeCase,
  type TimedResult,
} from '../../engine/bench/grading/compare-strategies';
import { editsBetween } from '../../engine/bench/grading/compare-tokens';
import { viewRepairs } from '../../engine/bench/cases/repair-view';
import type { CaseSource } from '../../engine/compile/sources';
import { STRATEGY_NAMES, type StrategyName } from '../../engine/compile/strategy-names';
import { type Job, query } from '../worker/query';
import { caseNamed } from './bench/versions';

const strategy = z.enum(STRATEGY_NAMES);

/** What is known of a strategy, for as long as all that it depends on stays. */
interface Contestant {
  inputs: unknown[];
  fit: Fit;
  results: WeakMap<CaseSource, TimedResult>;
}

const contestants = new Map<StrategyName, Contestant>();

/** Choosing a strategy, or editing another's options, replays nothing. */
function contestantFor({ compilation, sources }: Job, name: StrategyName): Contestant {
  const { language } = compilation.context;
  const { tables, names, strategies } = compilation.manifest ?? {};
  const settings = JSON.stringify([tables, names, strategies?.[name]]);
  const ownFile = { models: sources.spec, search: sources.profile }[name as string];
  const inputs = [language, settings, ownFile?.text];
  const known = contestants.get(name);
  if (known?.inputs.every((input, index) => input === inputs[index])) return known;
  const contestant = { inputs, fit: fitOf(compilation, name), results: new WeakMap() };
  contestants.set(name, contestant);
  return contestant;
}

async function standingOf(job: Job, name: StrategyName, done: number): Promise<Standing> {
  const total = STRATEGY_NAMES.length * job.cases.length;
  job.progress(done, total, `Running ${name}`);
  await job.pause();
  const { fit, results } = contestantFor(job, name);
  if (!fit.parser) return { strategy: name, unfit: fit.unfit };
  const timed: TimedResult[] = [];
  for (const source of job.cases) {
    if (!results.has(source)) {
      job.progress(done + timed.length, total, `Running ${name}`);
      await job.pause();
    }
    const result = results.get(source) ?? timeCase(fit.parser, source, () => performance.now());
    results.set(source, result);
    timed.push(result);
  }
  return { strategy: name, totals: strategyTotals(timed) };
}

const queries = {
  /** Best first. The slowest by far comes only `withSlowest`, so that the others need not wait. */
  standings: query(z.object({ withSlowest: z.boolean() }), async ({ withSlowest }, job) => {
    const standings: Standing[] = [];
    for (const name of STRATEGY_NAMES) {
      if (name === 'min-distance' && !withSlowest) continue;
      standings.push(await standingOf(job, name, standings.length * job.cases.length));
    }
    return bestFirst(standings);
  }),

  /** What one strategy does to one case. Null if it does not fit. */
  repair: query(z.object({ strategy, name: z.string() }), ({ strategy, name }, job) => {
    const source = caseNamed(job, name);
    const { parser } = contestantFor(job, strategy).fit;
    return parser ? { program: source.program, view: viewRepairs(parser, source) } : null;
  }),

  /** Null if the case has no intended program. */
  meant: query(z.object({ name: z.string() }), ({ name }, job) => {
    const { program, intended } = caseNamed(job, name);
    if (intended === undefined) return null;
    return { program, edits: editsBetween(job.compilation.context.language, program, intended) };
  }),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    compare: typeof queries;
  }
}
