/**
 * Searches for entries of the manifest under which more of the valid programs parse.
 *
 * One program often has several causes of error, so the search is a greedy climb: it keeps a
 * candidate that moves some error further on and none further back, and goes on from there. What
 * made no program parse in the end is dropped again. It may miss a mend, but each that it offers
 * was compiled, and run on all the programs.
 */
import type { Compilation } from '../../compile/compilation';
import type { Compiler } from '../../compile/compiler';
import { candidatesFor } from './candidates';
import { combine, type Entries, withEntries } from './entries';
import { Examiner } from './evidence';
import {
  canJudge,
  parsedCount,
  type Rejection,
  rejectionOf,
  type ValidProgram,
  type Verdict,
} from './judge';
import type { Work, WorkProgress } from './work';

/** Each try compiles the lexer. Dropping needless entries takes one more for each that was kept. */
export const MAX_TRIES = 48;
/** How many rejected programs may yield no step before the search ends. */
const MAX_DEAD_ENDS = 6;

export interface Mend {
  entries: Entries;
  /** The manifest's whole text, with the entries. */
  manifest: string;
  /** How many of the valid programs parse with it. */
  parsed: number;
}

interface Trial {
  steps: Entries[];
  compilation: Compilation;
  verdict: Verdict;
}

export function* findMend(
  compiler: Compiler,
  compilation: Compilation,
  verdict: Verdict,
  examiner: Examiner,
): Work<Mend | undefined> {
  const search = new MendSearch(compiler, { steps: [], compilation, verdict });
  const best = yield* search.simplify(yield* search.climb(examiner));
  if (best.steps.length === 0) return undefined;
  const entries = combine(best.steps);
  const manifest = withEntries(compilation.sources.manifest?.text, entries);
  return { entries, manifest, parsed: parsedCount(best.verdict) };
}

class MendSearch {
  /** By the manifest's text, since one candidate may be tried on several programs. */
  private readonly compiled = new Map<string, Compilation>();
  /** The errors for which no candidate helped, by their messages. */
  private readonly deadEnds = new Set<string>();

  constructor(
    private readonly compiler: Compiler,
    private readonly origin: Trial,
  ) {}

  /** The last trial in which more programs parsed than before. */
  *climb(firstExaminer: Examiner): Work<Trial> {
    let [current, best] = [this.origin, this.origin];
    let examiner = firstExaminer;
    while (this.tries < MAX_TRIES && this.deadEnds.size < MAX_DEAD_ENDS) {
      const rejection = commonest(
        current.verdict.rejections.filter(({ report }) => !this.deadEnds.has(report.message)),
      );
      if (!rejection) break;
      yield this.progress;
      const evidence = examiner.examine(rejection);
      const next = evidence && (yield* this.step(current, rejection, candidatesFor(evidence)));
      if (!next) {
        this.deadEnds.add(rejection.report.message);
        continue;
      }
      current = next;
      examiner = new Examiner(current.compilation);
      if (parsedCount(current.verdict) > parsedCount(best.verdict)) best = current;
    }
    return best;
  }

  /** Drops each step without which the same programs parse. */
  *simplify(found: Trial): Work<Trial> {
    let best = found;
    for (const step of found.steps.toReversed()) {
      if (best.steps.length === 1) break;
      const steps = best.steps.filter((other) => other !== step);
      const compilation = yield* this.compile(steps);
      if (!compilation) continue;
      const failing = new Map(best.verdict.rejections.map(({ program }) => [program, 0]));
      const verdict = yield* this.judgeUnlessWorse(compilation, failing);
      if (verdict) best = { steps, compilation, verdict };
    }
    return best;
  }

  private get tries(): number {
    return this.compiled.size;
  }

  private get progress(): WorkProgress {
    const done = Math.min(this.tries, MAX_TRIES);
    return { done, total: MAX_TRIES, label: 'Trying entries for the manifest' };
  }

  /** The best of the candidates that get this program further, and harm no other. */
  private *step(from: Trial, rejection: Rejection, candidates: Entries[]): Work<Trial | undefined> {
    const { program, report } = rejection;
    const reached = new Map(
      from.verdict.rejections.map(({ program, report }) => [program, report.start]),
    );
    let best: Trial | undefined;
    for (const candidate of candidates) {
      if (this.tries >= MAX_TRIES || best?.verdict.rejections.length === 0) break;
      const steps = [...from.steps, candidate];
      const compilation = yield* this.compile(steps);
      if (!compilation) continue;
      const error = rejectionOf(compilation, program)?.report.start ?? Infinity;
      if (error <= report.start || isLax(compilation, program)) continue;
      const verdict = yield* this.judgeUnlessWorse(compilation, reached);
      if (!verdict || (best && !isBetter(verdict, best.verdict))) continue;
      best = { steps, compilation, verdict };
    }
    return best;
  }

  /** Undefined if the entries do not fit the project. */
  private *compile(steps: Entries[]): Work<Compilation | undefined> {
    yield this.progress;
    const { sources, tableKind } = this.origin.compilation;
    const text = withEntries(sources.manifest?.text, combine(steps));
    const manifest = { name: sources.manifest?.name ?? 'manifest', text };
    const compilation =
      this.compiled.get(text) ??
      this.compiler.compile({ ...sources, manifest }, { tables: tableKind });
    this.compiled.set(text, compilation);
    return canJudge(compilation) ? compilation : undefined;
  }

  /** `allowed` holds the programs that may fail, each with the offset that it must reach. */
  private *judgeUnlessWorse(
    compilation: Compilation,
    allowed: ReadonlyMap<ValidProgram, number>,
  ): Work<Verdict | undefined> {
    const { programs } = this.origin.verdict;
    const rejections: Rejection[] = [];
    for (const program of programs) {
      yield this.progress;
      const rejection = rejectionOf(compilation, program);
      if (!rejection) continue;
      if (rejection.report.start < (allowed.get(program) ?? Infinity)) return undefined;
      rejections.push(rejection);
    }
    return { programs, rejections };
  }
}

/** The first with the error that most programs have. */
function commonest(rejections: readonly Rejection[]): Rejection | undefined {
  const counts = new Map<string, number>();
  for (const { report } of rejections) {
    counts.set(report.message, (counts.get(report.message) ?? 0) + 1);
  }
  const countOf = ({ report }: Rejection): number => counts.get(report.message) ?? 0;
  return rejections.toSorted((a, b) => countOf(b) - countOf(a)).at(0);
}

function isBetter(verdict: Verdict, other: Verdict): boolean {
  const reach = ({ rejections }: Verdict): number =>
    rejections.reduce((sum, { report }) => sum + report.start, 0);
  return (parsedCount(verdict) - parsedCount(other) || reach(verdict) - reach(other)) > 0;
}

/** A lexer that skips everything also passes every program, and the same one scrambled. */
function isLax(compilation: Compilation, program: ValidProgram): boolean {
  const { text } = program;
  const scrambled = [text.split(/\b/).sort().join(' '), [...text].reverse().join('')];
  return scrambled.every((text) => !rejectionOf(compilation, { ...program, text }));
}
