import { z } from 'zod';
import { outlineOf } from '../../engine/explain/parse/outline';
import { viewOf } from '../../engine/bench/cases/repair-view';
import { repairedText } from '../../engine/bench/cases/replay';
import { type Steps, stepsOf } from '../../engine/explain/parse/steps';
import { STRATEGIES } from '../../engine/compile/catalogue';
import type { Compilation } from '../../engine/compile/compilation';
import { STRATEGY_NAMES, type StrategyName } from '../../engine/compile/strategy-names';
import type { FlatTree } from '../../engine/runtime/flat-tree';
import type { Report } from '../../engine/runtime/report';
import { count } from '../../engine/text/count';
import { UserError } from '../../project/user-error';
import { type Job, query } from '../worker/query';
import { versionOf } from './bench/versions';

const MAX_NODES = 200_000;

const typed = z.object({ program: z.string(), strategy: z.enum(STRATEGY_NAMES).optional() });

interface Trial {
  compilation: Compilation;
  program: string;
  strategy?: StrategyName;
  reports: Report[];
  tree: FlatTree;
  steps?: Steps;
}

/** Several views ask about one text, and the stepper asks again for each page. */
let last: Trial | undefined;

function trialOf(job: Job, { program, strategy }: z.infer<typeof typed>): Trial {
  const { compilation } = versionOf(job);
  if (last?.compilation !== compilation || last.program !== program || last.strategy !== strategy) {
    const { reports, tree } = compilation
      .parser(strategy)
      .parse(program, { tree: true, alternatives: true });
    last = { compilation, program, strategy, reports, tree: tree as FlatTree };
  }
  return last;
}

/** The tree and the steps have a row for each node. */
function listableTrialOf(job: Job, input: z.infer<typeof typed>): Trial {
  const trial = trialOf(job, input);
  const { tree } = trial;
  if (tree.count <= MAX_NODES) return trial;
  const limit = `this view shows up to ${count(MAX_NODES, 'node')}`;
  throw new UserError(`the tree has ${count(tree.count, 'node')}, and ${limit}`);
}

const queries = {
  strategies: query(z.object({}), () => STRATEGIES.map(({ name }) => name)),

  parse: query(typed, (input, job) => {
    const { program, reports, tree } = trialOf(job, input);
    return {
      program,
      view: viewOf(program, reports, tree),
      repaired: repairedText(program, reports),
      unrepaired: reports.filter(({ repaired }) => !repaired).length,
    };
  }),

  outline: query(typed, (input, job) => {
    const { compilation, program, tree } = listableTrialOf(job, input);
    return { program, ...outlineOf(compilation.context.language, program, tree) };
  }),

  steps: query(typed.extend({ from: z.int().min(0), count: z.int().min(1) }), (input, job) => {
    const trial = listableTrialOf(job, input);
    const steps = (trial.steps ??= stepsOf(trial.compilation, trial.program, trial.strategy));
    const { from } = input;
    return { total: steps.count, errors: steps.errors, from, page: steps.page(from, input.count) };
  }),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    playground: typeof queries;
  }
}
