// Edits of the spec that give one error of a program another repair. Each is a guess until parsing
// with it has shown that the repair wins.
import { scanProgram } from '../../command/program-tokens';
import { BuildError } from '../../compile/compilation';
import type { Compiler } from '../../compile/compiler';
import type { CaseSource, ProjectSources } from '../../compile/sources';
import type { StrategyContext } from '../../compile/strategy-definition';
import { type Preference, preferences } from '../../explain/preferences';
import { printItems, shapeOf } from '../../recovery/models/model-shape';
import { ANY, type ModelList } from '../../recovery/models/spec';
import type { Report } from '../../runtime/report';
import type { Attempt, Candidate } from '../../runtime/trace';
import { editSpec, type SpecChange } from '../../spec/edit-spec';
import { GALLERY, readItems } from '../../spec/gallery';
import { readSyntax } from '../../spec/read-syntax';
import { specName } from '../../spec/resolve-sets';
import { STANDARD_SPEC } from '../../spec/standard-spec';
import { printString } from '../../spec/strings';
import { valuesOf } from '../../spec/syntax';
import { applyEdits } from '../../text/range';
import { type CaseError, isMeant } from '../grading/meant-repair';

const MOST_INSERTED = 2;
const MOST_DELETED = 3;
/** The surest first. */
const TAIL_LENGTHS = [3, 2, 1];
const KEY_TOKENS_TRIED = 3;

/** A change that may let the models find a repair that they now miss. */
interface Opening {
  title: string;
  change: SpecChange;
  /** Alike for models that differ only in how far they check. */
  head: string;
}

interface Tried {
  context: StrategyContext;
  report: Report;
  error: CaseError;
}

export class PreferenceSearch {
  private readonly spec: string;

  /** `report` is one that `models` makes on the case, with its trace. */
  constructor(
    private readonly compiler: Compiler,
    private readonly sources: ProjectSources,
    private readonly source: CaseSource,
    private readonly report: Report,
  ) {
    this.spec = sources.spec?.text ?? STANDARD_SPEC;
  }

  /** For a candidate of the report's trace. */
  forCandidate(attempt: Attempt, candidate: Candidate): Preference[] {
    const { context } = this.compiler.compile(this.sources);
    return this.promote({ context, report: this.report }, attempt, candidate);
  }

  /**
   * For a repair that leads to the intended program: first as the models stand, then with one more
   * model or key terminal. Each try yields what it found, so that the caller can pause or stop.
   */
  *forIntention(): Generator<Preference[]> {
    const standing = this.meantWith(this.spec);
    for (const meant of standing) yield this.promote(meant.tried, meant.attempt, meant.candidate);
    // What a model gives already, or gives with a surer check, is not worth a second proposal.
    const served = new Set(standing.map(({ attempt }) => attempt.model));
    const list = modelListOf(this.report);
    const heads = new Set(
      standing.map(({ attempt }) => headOf(readItems(attempt.title) ?? [], list)),
    );
    for (const { title, change, head } of this.openings()) {
      if (heads.has(head)) continue;
      const text = editSpec(this.spec, [change]);
      const meant = this.meantWith(text).find(({ attempt }) => !served.has(attempt.model));
      if (meant) heads.add(head);
      if (meant?.candidate.verdict === 'chosen') yield [{ title, text }];
      else {
        const steps = meant ? this.promote(meant.tried, meant.attempt, meant.candidate) : [];
        yield steps.map((step) => ({
          ...step,
          title: `${title}, and ${uncapitalised(step.title)}`,
        }));
      }
    }
  }

  /** The first meant candidate of each model that has one. */
  private meantWith(spec: string): { tried: Tried; attempt: Attempt; candidate: Candidate }[] {
    const tried = this.tryWith(spec, true);
    return (tried?.report.trace?.attempts ?? []).flatMap((attempt) => {
      const candidate = attempt.candidates.find((one) => tried && isMeant(tried.error, one));
      return tried && candidate ? [{ tried, attempt, candidate }] : [];
    });
  }

  private promote(
    { context, report }: Omit<Tried, 'error'>,
    attempt: Attempt,
    candidate: Candidate,
  ): Preference[] {
    const { program } = this.source;
    if (candidate.verdict === 'chosen') return [];
    const wanted = applyEdits(program, candidate.edits ?? []);
    return preferences(context, report, attempt, candidate).filter(({ text }) => {
      const edits = this.tryWith(text, false)?.report.edits;
      return edits !== undefined && applyEdits(program, edits) === wanted;
    });
  }

  /** Absent if the spec has errors, or repairs an earlier error so that this one is gone. */
  private tryWith(text: string, explain: boolean): Tried | undefined {
    const compilation = this.compiler.compile({ ...this.sources, spec: { name: '', text } });
    try {
      const parser = compilation.parser('models');
      const { reports } = parser.parse(this.source.program, {
        explain,
        caseName: this.source.name,
      });
      const index = reports.findIndex(
        (other) =>
          other.start === this.report.start && modelListOf(other) === modelListOf(this.report),
      );
      if (index < 0) return undefined;
      const error = { parser, source: this.source, reports, index };
      return { context: compilation.context, report: reports[index], error };
    } catch (error) {
      if (error instanceof BuildError) return undefined;
      throw error;
    }
  }

  private *openings(): Generator<Opening> {
    const list = modelListOf(this.report);
    const models = readSyntax(this.spec).syntax.models[list];
    const known = new Set(models.map(({ items }) => printItems(valuesOf(items))));
    for (const [index, { items, isOff }] of models.entries()) {
      const title = `Switch on ${printItems(valuesOf(items))}`;
      if (isOff)
        yield { title, head: title, change: { kind: 'switch-model', list, index, isOff: false } };
    }
    if (list === 'parser') yield* this.keyTerminals();
    const tailOf = (items: number[]): number => items.length - shapeOf(items, list).headLength;
    const shapes = [...GALLERY[list], ...(list === 'parser' ? plainModels() : [])];
    const sureness = (items: number[]): number => Math.min(tailOf(items), TAIL_LENGTHS[0]);
    for (const items of shapes.sort((a, b) => sureness(b) - sureness(a))) {
      if (known.has(printItems(items))) continue;
      known.add(printItems(items));
      const change: SpecChange = { kind: 'add-model', list, index: models.length, items };
      yield { title: `Add the model ${printItems(items)}`, change, head: headOf(items, list) };
    }
  }

  /** A repair is checked only up to a key terminal, so a second error beyond one cannot spoil it. */
  private *keyTerminals(): Generator<Opening> {
    const { language } = this.compiler.compile(this.sources).context;
    const { kinds, starts, count } = scanProgram(language, this.source.program);
    const first = starts.subarray(0, count).findIndex((start) => start >= this.report.start);
    const ahead = first < 0 ? [] : kinds.subarray(first, Math.min(count, first + KEY_TOKENS_TRIED));
    for (const terminal of new Set(ahead)) {
      if (language.terminals[terminal].text === null) continue;
      const name = specName(language, terminal);
      const change: SpecChange = { kind: 'change-set', key: 'Parser.Key_Terminals', add: [name] };
      yield { title: `Add ${printString(name)} to Key_Terminals`, change, head: 'key terminal' };
    }
  }
}

function headOf(items: readonly number[], list: ModelList): string {
  const { headLength, resume } = shapeOf(items, list);
  return `${printItems(items.slice(0, headLength))} ${resume}`;
}

function uncapitalised(title: string): string {
  return title.charAt(0).toLowerCase() + title.slice(1);
}

function modelListOf({ method }: Report): ModelList {
  return method === 'scanner' ? 'scanner' : 'parser';
}

/** Every model that replaces a few adjacent tokens, from token 0 or from token 1, with a few others. */
function plainModels(): number[][] {
  const models: number[][] = [];
  for (let inserted = 0; inserted <= MOST_INSERTED; inserted++) {
    for (let deleted = Number(inserted === 0); deleted <= MOST_DELETED; deleted++) {
      for (const kept of deleted > 0 ? [[0], []] : [[0]]) {
        for (const length of TAIL_LENGTHS) {
          const tail = Array.from({ length }, (_, ahead) => kept.length + deleted + ahead);
          models.push([...kept, ...Array<number>(inserted).fill(ANY), ...tail]);
        }
      }
    }
  }
  return models;
}
