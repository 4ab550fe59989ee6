// Tunes a recovery spec by hill climbing. Every move is an edit of the spec's text, so comments and
// messages stay, and what is measured is what is written.
import type { Compilation } from '../../compile/compilation';
import type { CaseSource } from '../../compile/sources';
import { createStrategy, type ModelsConfig } from '../../recovery/models';
import type { Parser } from '../../runtime/parser';
import { editSpec } from '../../spec/edit-spec';
import { readSpec } from '../../spec/read-spec';
import { STANDARD_SPEC } from '../../spec/standard-spec';
import { type Grade, gradeCase } from '../grading/grade';
import { type Move, moveGroups, type MoveGroup, type SoundSpec } from './spec-moves';
import { terminalHabits } from './terminal-habits';

const SWEEPS = 2;
/** In the proportions of the bench's score. */
const POINTS: Record<Grade, number> = { exact: 2, clean: 1, poor: 0 };
/** With many cases, a move that mends just one fits that case rather than the language. */
const CASES_PER_NEEDED_POINT = 150;

interface Candidate extends SoundSpec {
  text: string;
  warnings: number;
  parser: Parser;
  /** Its points for the cases that it has been tried on. */
  points: Map<CaseSource, number>;
}

/** Returns the spec's text. Throws `BuildError` if the project has errors. */
export function tuneSpec(
  compilation: Compilation,
  cases: readonly CaseSource[],
  onProgress: (share: number) => void,
): string {
  const climb = new Climb(compilation, cases);
  const { language } = compilation.context;
  const groups = moveGroups(language, terminalHabits(language, cases), climb.current.spec);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const before = climb.current;
    groups.forEach((groupFor, index) => {
      onProgress((sweep + index / groups.length) / SWEEPS);
      climb.makeBest(groupFor(climb.current));
    });
    if (climb.current === before) break;
  }
  return climb.current.text;
}

class Climb {
  current: Candidate;
  private readonly config: ModelsConfig;
  private readonly leastGain: number;

  constructor(
    private readonly compilation: Compilation,
    private readonly cases: readonly CaseSource[],
  ) {
    this.config = compilation.prepare('models').config as ModelsConfig;
    this.current = this.read(compilation.sources.spec?.text ?? STANDARD_SPEC) as Candidate;
    this.leastGain = Math.min(4, 1 + Math.floor(cases.length / CASES_PER_NEEDED_POINT));
  }

  makeBest({ moves, probes }: MoveGroup): void {
    const cases = probes ? this.affectedBy(probes) : this.cases;
    let best: Candidate | undefined;
    let needed = this.leastGain;
    for (const move of cases.length > 0 ? moves : []) {
      const candidate = this.after(move);
      if (!candidate || candidate.warnings > this.current.warnings) continue;
      const gain = this.gainOf(candidate, cases, needed);
      if (gain >= needed) [best, needed] = [candidate, gain + 1];
    }
    if (best && this.gainOf(best, this.cases, this.leastGain) >= this.leastGain)
      this.current = best;
  }

  private affectedBy(probes: readonly Move[]): CaseSource[] {
    const candidates = probes.flatMap((probe) => this.after(probe) ?? []);
    return this.cases.filter((source) =>
      candidates.some((one) => pointsOf(one, source) !== pointsOf(this.current, source)),
    );
  }

  /** Tries first the cases that could gain, and stops as soon as `needed` is out of reach. */
  private gainOf(candidate: Candidate, cases: readonly CaseSource[], needed: number): number {
    const now = (source: CaseSource): number => pointsOf(this.current, source);
    let reach = cases.reduce((sum, source) => sum + POINTS.exact - now(source), 0);
    for (const source of cases.toSorted((a, b) => now(a) - now(b))) {
      if (reach < needed) break;
      reach -= POINTS.exact - pointsOf(candidate, source);
    }
    return reach;
  }

  private after(move: Move): Candidate | undefined {
    const text = editSpec(this.current.text, move);
    return text === this.current.text ? undefined : this.read(text);
  }

  private read(text: string): Candidate | undefined {
    const { language } = this.compilation.context;
    const { syntax, spec, problems } = readSpec(text, language);
    if (!spec) return undefined;
    const parser = this.compilation.parserOf(createStrategy({ ...this.config, spec }, language));
    return { text, syntax, spec, warnings: problems.length, parser, points: new Map() };
  }
}

function pointsOf({ parser, points }: Candidate, source: CaseSource): number {
  const known = points.get(source) ?? POINTS[gradeCase(parser, source) ?? 'poor'];
  points.set(source, known);
  return known;
}
