// The errors of a bench that no entry gives a message, grouped as an `[error]` would group them.
import type { Compilation } from '../../compile/compilation';
import type { CaseSource } from '../../compile/sources';
import { readCatalogue } from '../../messages/read-catalogue';
import { fieldOf } from '../../messages/syntax';
import type { Report } from '../../runtime/report';
import { takesEntry } from './draft-entry';
import { isolate } from './specimen';

/** Of one case. Each costs a parse, and the later ones often follow from the earlier. */
const MOST_ERRORS = 10;

export interface UnwordedPlace {
  errors: number;
  cases: string[];
  /** The error in the shortest of them. */
  sample: { source: CaseSource; report: Report };
}

export class UnwordedErrors {
  /** How many do have a message of their own. */
  worded = 0;
  private readonly byPlace = new Map<string, UnwordedPlace>();
  private readonly isWorded: boolean[];

  constructor(private readonly compilation: Compilation) {
    const { entries } = readCatalogue(compilation.sources.messages?.text ?? '').written;
    this.isWorded = entries.map(({ fields }) => !!fieldOf(fields, 'message')?.value);
  }

  /** The commonest first. */
  get places(): UnwordedPlace[] {
    return [...this.byPlace.values()].sort((a, b) => b.errors - a.errors);
  }

  add(source: CaseSource, reports: readonly Report[]): void {
    const { compilation } = this;
    reports.slice(0, MOST_ERRORS).forEach((report, index) => {
      if (!takesEntry(compilation, report)) return;
      if (this.isWorded[report.entry ?? -1]) return void this.worded++;
      const error = { parser: compilation.parser(), source, reports, index };
      const place = isolate(compilation, error, report.edits)?.found.place;
      if (place === undefined) return;
      // A known mistake is tried first, so only its own entry can word it.
      const key = report.entry === undefined ? this.coreOf(place) : `entry ${report.entry}`;
      const sample = { source, report };
      const group = this.byPlace.get(key) ?? { errors: 0, cases: [], sample };
      this.byPlace.set(key, group);
      group.errors++;
      if (group.cases.at(-1) !== source.name) group.cases.push(source.name);
      if (source.program.length < group.sample.source.program.length) group.sample = sample;
    });
  }

  /** Canonical tables have several states for one place. */
  private coreOf(state: number): string {
    const { tables, lrKind } = this.compilation.context;
    const { kernel } = tables.automaton(lrKind).states[state];
    return kernel.map(({ rule, dot }) => `${rule}.${dot}`).join();
  }
}
