// "Prefer this candidate": edits of the spec that could make a candidate of a trace win.
import type { StrategyContext } from '../compile/strategy-definition';
import { type ModelList, type SetName, SPELLING } from '../recovery/models/spec';
import { findTerminal } from '../runtime/find-terminal';
import type { Language } from '../runtime/language';
import type { Report } from '../runtime/report';
import type { Attempt, Candidate } from '../runtime/trace';
import { listOf } from '../runtime/wording';
import { editSpec, type SpecChange } from '../spec/edit-spec';
import { readSyntax } from '../spec/read-syntax';
import { specName } from '../spec/resolve-sets';
import { STANDARD_SPEC } from '../spec/standard-spec';
import { printString } from '../spec/strings';
import { PARTS, type SpecSyntax, valuesOf } from '../spec/syntax';

export interface Preference {
  title: string;
  /** The whole new file. */
  text: string;
}

interface Step {
  title: string;
  change: SpecChange;
}

/** A valid candidate, with the terminals or characters that each set could hold against it. */
interface Repair extends Record<SetName, string[]> {
  attempt: Attempt;
  model: number;
}

const SETS: SetName[] = ['Dont_Insert', 'Dont_Delete'];

/** Mildest first. They are guesses: only parsing again tells that one works. */
export function preferences(
  { sources, language }: StrategyContext,
  report: Report,
  attempt: Attempt,
  candidate: Candidate,
): Preference[] {
  if (attempt.model === undefined || !candidate.edits) return [];
  const text = sources.spec?.text ?? STANDARD_SPEC;
  const list = report.method === 'scanner' ? 'scanner' : 'parser';
  const planner = new Planner(readSyntax(text).syntax, list, language);
  const wanted = planner.repairOf(attempt, candidate);
  const all = (report.trace?.attempts ?? []).flatMap((each) =>
    each.candidates.map((one) => ({ attempt: each, candidate: one })),
  );
  const rivals = all
    .slice(
      0,
      all.findIndex((each) => each.candidate === candidate),
    )
    .filter((each) => each.candidate.edits)
    .map((each) => planner.repairOf(each.attempt, each.candidate))
    .filter((rival) => !planner.staysPenalised(rival, wanted));

  const pardon = planner.pardon(wanted);
  const siblings = rivals.filter(({ model }) => model === wanted.model);
  const plans = [
    [...pardon, ...planner.penalise(siblings, wanted), ...planner.promote(wanted, rivals.at(0))],
    [...pardon, ...planner.penalise(rivals, wanted)],
  ];
  const titles = plans.map((steps) =>
    listOf(
      steps.map(({ title }) => title),
      'and',
    ),
  );
  return plans.flatMap((steps, index) => {
    const title = titles[index];
    if (title === '' || titles.indexOf(title) < index) return [];
    const changes = steps.map(({ change }) => change);
    return [{ title: title[0].toUpperCase() + title.slice(1), text: editSpec(text, changes) }];
  });
}

class Planner {
  constructor(
    private readonly syntax: SpecSyntax,
    private readonly list: ModelList,
    private readonly language: Language,
  ) {}

  repairOf(attempt: Attempt, { inserted = [], deleted = [], characters }: Candidate): Repair {
    const { model = 0 } = attempt;
    const respells = valuesOf(this.syntax.models[this.list][model].items).includes(SPELLING);
    const names = (terminals: number[], text?: string): string[] =>
      text === undefined ? terminals.map((each) => specName(this.language, each)) : [...text];
    const Dont_Insert = respells ? [] : names(inserted, characters?.inserted);
    return { attempt, model, Dont_Insert, Dont_Delete: names(deleted, characters?.deleted) };
  }

  staysPenalised(rival: Repair, wanted: Repair): boolean {
    return SETS.some((set) =>
      rival[set].some((name) => !wanted[set].includes(name) && this.holders(set, [name]).length),
    );
  }

  /** Takes out of the sets what they hold against a repair. */
  pardon(wanted: Repair): Step[] {
    return SETS.flatMap((set) => {
      const remove = this.holders(set, wanted[set]);
      // One string of the scanner's can hold several characters.
      const others = remove.flatMap((member) => this.namesIn(member));
      const add = others.filter((name) => !wanted[set].includes(name));
      const freed = others.filter((name) => wanted[set].includes(name));
      return this.setStep(`take ${shown(freed)} out of ${set}`, set, { add, remove });
    });
  }

  /** Puts in the sets something that each rival does and the wanted repair does not. */
  penalise(rivals: readonly Repair[], wanted: Repair): Step[] {
    const added: Record<SetName, string[]> = { Dont_Insert: [], Dont_Delete: [] };
    for (const rival of rivals) {
      if (SETS.some((set) => rival[set].some((name) => added[set].includes(name)))) continue;
      for (const set of SETS) {
        const name = rival[set].find((each) => !wanted[set].includes(each));
        if (name === undefined) continue;
        added[set].push(name);
        break;
      }
    }
    return SETS.flatMap((set) =>
      this.setStep(`add ${shown(added[set])} to ${set}`, set, { add: added[set], remove: [] }),
    );
  }

  promote(wanted: Repair, first: Repair | undefined): Step[] {
    if (!first || first.model === wanted.model) return [];
    const title = `move ${wanted.attempt.title} above ${first.attempt.title}`;
    const { list } = this;
    return [{ title, change: { kind: 'move-model', list, index: wanted.model, to: first.model } }];
  }

  private setStep(title: string, set: SetName, names: Record<'add' | 'remove', string[]>): Step[] {
    if (names.add.length + names.remove.length === 0) return [];
    return [{ title, change: { kind: 'change-set', key: `${PARTS[this.list]}.${set}`, ...names } }];
  }

  /** The members of a set, as it writes them, that hold any of the names. */
  private holders(set: SetName, names: readonly string[]): string[] {
    const members = this.syntax.entries[`${PARTS[this.list]}.${set}`]?.members ?? [];
    return members
      .flatMap(({ first: { value }, last }) => (typeof value === 'string' && !last ? [value] : []))
      .filter((member) => this.namesIn(member).some((name) => names.includes(name)));
  }

  private namesIn(member: string): string[] {
    if (this.list === 'scanner') return [...member];
    const terminal = findTerminal(this.language, member);
    return terminal === undefined ? [] : [specName(this.language, terminal)];
  }
}

function shown(names: readonly string[]): string {
  return names.map(printString).join(', ');
}
