import { z } from 'zod';
import { countChanges } from '../../engine/bench/grading/compare-results';
import { fitOf } from '../../engine/bench/grading/compare-strategies';
import { totalsOf } from '../../engine/bench/grading/totals';
import { STRATEGIES } from '../../engine/compile/catalogue';
import { updateManifest } from '../../engine/compile/manifest';
import { terminalName } from '../../engine/compile/option-fields';
import { optionForm } from '../../engine/compile/option-form';
import type { ProjectSources } from '../../engine/compile/sources';
import {
  END_NAME,
  resolveRoutines,
  type RoutineOptions,
  routineSchema,
} from '../../engine/compile/strategies/lr/phrase-routines';
import { UnfitError } from '../../engine/compile/strategy-definition';
import { STRATEGY_NAMES, type StrategyName } from '../../engine/compile/strategy-names';
import { formatItem } from '../../engine/grammar/format';
import { END } from '../../engine/runtime/ids';
import { insertableTerminals } from '../../engine/runtime/language';
import { actionOf } from '../../engine/runtime/lr-tables';
import { UserError } from '../../project/user-error';
import { type Job, query } from '../worker/query';
import { compareVersions, textsOf, type Version, versionOf } from './bench/versions';

const named = z.object({ strategy: z.enum(STRATEGY_NAMES) });

function versionUsing(job: Job, sources: ProjectSources, strategy: StrategyName): Version {
  const manifest = updateManifest(sources.manifest?.text, ['strategy'], strategy);
  return versionOf(job, { ...textsOf(sources), manifest });
}

function routinesOf({ compilation }: Job): RoutineOptions[] {
  const section = z.object({ routines: z.array(routineSchema).default([]) });
  const { data } = section.safeParse(compilation.manifest?.strategies?.phrase ?? {});
  if (!data) throw new UserError('the routines in the manifest have errors; mend them there first');
  return data.routines;
}

const queries = {
  list: query(z.object({}), () =>
    STRATEGY_NAMES.map((name) => ({
      name,
      summary: STRATEGIES.find((definition) => definition.name === name)?.summary,
    })),
  ),

  form: query(named, ({ strategy }, { compilation }) => {
    const definition = STRATEGIES.find(({ name }) => name === strategy);
    if (!definition) throw new UserError(`there is no strategy "${strategy}"`);
    const given = compilation.manifest?.strategies?.[strategy];
    const { unfit } = fitOf(compilation, strategy);
    const form = optionForm(definition, compilation.context, given);
    return { ...form, strategy, summary: definition.summary, unfit, isSet: given !== undefined };
  }),

  /** The bench under a strategy, against the same strategy in the saved files. Null if unfit. */
  replay: query(named, async ({ strategy }, job) => {
    if (fitOf(job.compilation, strategy).unfit !== undefined) return null;
    const [before, after] = [job.saved.sources, job.sources].map((sources) =>
      versionUsing(job, sources, strategy),
    );
    const { cases, earlier } = await compareVersions(job, before, after);
    const { score, grades, diagnostics, skipped } = totalsOf(cases.map(({ result }) => result));
    const changes = countChanges(cases.map(({ comparison }) => comparison));
    return {
      score,
      grades,
      diagnostics,
      skipped,
      changes,
      scoreBefore: totalsOf(earlier ?? []).score,
    };
  }),

  /** All that the dialog of a routine starts from, for an error entry of the table or for none. */
  routines: query(
    z.object({ entry: z.object({ state: z.int(), terminal: z.int() }).optional() }),
    ({ entry }, job) => {
      const { grammar, language, tables, lrKind } = job.compilation.context;
      const nameOf = (terminal: number): string =>
        terminal === END ? END_NAME : terminalName(language, terminal);
      const lr = tables.lr(lrKind);
      const kernel = entry ? tables.automaton(lrKind).states[entry.state].kernel : [];
      const terminals = insertableTerminals(language);
      const fitting = terminals.filter((terminal) => entry && actionOf(lr, entry.state, terminal));
      return {
        routines: routinesOf(job),
        items: kernel.map((item) => formatItem(grammar, item)),
        on: entry ? [nameOf(entry.terminal)] : [],
        fitting: fitting.map(nameOf),
        terminals: terminals.map((terminal) => ({
          name: nameOf(terminal),
          isGeneric: language.terminals[terminal].text === null,
        })),
      };
    },
  ),

  /** How many error entries the last of these routines gets, or what is wrong with it. */
  tryRoutine: query(
    z.object({ earlier: z.array(z.unknown()), routine: z.unknown() }),
    ({ earlier, routine }, { compilation }): { entries?: number; fault?: string } => {
      const { data, error } = z.array(routineSchema).safeParse([...earlier, routine]);
      if (!data) return { fault: error.issues.at(-1)?.message };
      try {
        return { entries: resolveRoutines(compilation.context, data).at(-1)?.entries.length };
      } catch (error) {
        if (error instanceof UnfitError) return { fault: error.message };
        throw error;
      }
    },
  ),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    strategy: typeof queries;
  }
}
