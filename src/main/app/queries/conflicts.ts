import { z } from 'zod';
import { type Blame, blameConflicts } from '../../engine/changes/blame';
import { compareConflicts } from '../../engine/changes/conflict-changes';
import { describeBlame } from '../../engine/changes/wording';
import type { Compilation } from '../../engine/compile/compilation';
import type { ChoiceList } from '../../engine/explain/choices';
import { conflictGuideOf } from '../../engine/explain/conflict-guide';
import { filterChoices } from '../../engine/explain/filter-choices';
import { ruleMarks } from '../../engine/explain/rule-marks';
import type { Range } from '../../engine/text/range';
import { UserError } from '../../project/user-error';
import { type Job, query } from '../worker/query';
import { languageVersions } from './bench/baseline';
import { type VersionInput, versionSchema } from './bench/versions';

const inList = z.object({ list: z.enum(['conflicts', 'settled']) });
const natural = z.int().min(0);
const since = { before: versionSchema };

const NO_CHOICES = { count: 0, groups: [] };

interface Group {
  /** Two groups may have one title. */
  key: string;
  title: string;
  members: number[];
  /** Against the saved or pinned grammar, if that is another. */
  age?: 'new' | 'known';
  /** The edit that brought them. */
  blame?: { message: string; range?: Range };
}

const blamesKept = new WeakMap<Compilation, { old: Compilation; blames: Blame[] }>();

function listOf({ list }: z.infer<typeof inList>, { compilation }: Job): ChoiceList | undefined {
  if (compilation.summary) return conflictGuideOf(compilation)?.[list];
  const limit = compilation.problems.find(({ code }) => code === 'limit');
  throw new UserError(limit?.message ?? 'the grammar has errors');
}

/** Absent if there is nothing to compare with. */
function blamesOf(job: Job, before: VersionInput): Blame[] | undefined {
  const versions = languageVersions(job, before);
  if (!versions?.every(({ summary }) => summary)) return undefined;
  const [old, fresh] = versions;
  const known = blamesKept.get(fresh);
  const blames =
    known?.old === old
      ? known.blames
      : blameConflicts(versions, compareConflicts(versions).indices);
  blamesKept.set(fresh, { old, blames });
  return blames;
}

/** New conflicts go first, by the edit that brought them; the others by their cause. */
function groupsOf({ groups }: Pick<ChoiceList, 'groups'>, blames?: Blame[]): Group[] {
  const fresh = new Set(blames?.flatMap(({ members }) => members));
  return [
    ...(blames ?? []).map((blame): Group => {
      const { culprit, members, range } = blame;
      const title = culprit.replace(/^the (rule )?/, '') || 'Your edit';
      return {
        key: title,
        title,
        members,
        age: 'new',
        blame: { message: describeBlame(blame), range },
      };
    }),
    ...groups.map(({ key, title, members }): Group => {
      return {
        key,
        title,
        members: members.filter((it) => !fresh.has(it)),
        age: blames && 'known',
      };
    }),
  ];
}

const queries = {
  /** `order` has the indices of the choices as the groups list them. A place in it is a position. */
  groups: query(inList.extend({ ...since, filter: z.string() }), (input, job) => {
    const [conflicts, settled] = inList.shape.list.options.map((list) => listOf({ list }, job));
    const list = { conflicts, settled }[input.list];
    const blames = list === conflicts && list?.count ? blamesOf(job, input.before) : undefined;
    const order: number[] = [];
    const groups = groupsOf(list ?? NO_CHOICES, blames).flatMap(({ members, ...group }) => {
      const shown = list ? filterChoices(list, members, input.filter) : [];
      const first = order.length;
      for (const index of shown) order.push(index);
      return shown.length > 0 ? { ...group, first, count: shown.length } : [];
    });
    const counts = { conflicts: conflicts?.count ?? 0, settled: settled?.count ?? 0 };
    return { list: input.list, groups, order: Int32Array.from(order), counts };
  }),

  rows: query(inList.extend({ indices: z.array(natural) }), (input, job) => {
    const list = listOf(input, job);
    return input.indices
      .flatMap((index) => (list && index < list.count ? list.describe(index) : []))
      .map(({ kind, lookahead, state, nonterminal }) => ({ kind, lookahead, state, nonterminal }));
  }),

  /** Null if an edit has left fewer choices. */
  explain: query(inList.extend({ index: natural }), (input, job) => {
    const list = listOf(input, job);
    const { index } = input;
    if (!list || index >= list.count) return null;
    const { cause, title, advice } = list.groups.filter(({ members }) =>
      members.includes(index),
    )[0];
    const rules = job.compilation.grammar?.rules ?? [];
    const explanation = list.explain(index);
    const used = explanation.examples.flatMap(({ readings }) =>
      readings.flatMap(({ tree }) => tree),
    );
    const ruleRanges = new Map(
      used.flatMap(({ rule }) => (rule ? [[rule, rules[rule].range]] : [])),
    );
    return { ...input, cause, title, advice, ...list.describe(index), ...explanation, ruleRanges };
  }),

  /** The rules that are in conflicts, and the edits that brought new ones. */
  marks: query(z.object(since), ({ before }, job) => {
    const guide = conflictGuideOf(job.compilation);
    if (!guide) return [];
    const blamed = (blamesOf(job, before) ?? []).flatMap(({ range, members }) =>
      range ? { ...range, count: members.length, first: members[0], isBlamed: true } : [],
    );
    const others = ruleMarks(guide.conflicts).filter(
      ({ start }) => !blamed.some((it) => it.start === start),
    );
    return [...blamed, ...others.map((mark) => ({ ...mark, isBlamed: false }))];
  }),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    conflicts: typeof queries;
  }
}
