import { unlessRefused } from '../../command/lexer-command';
import { scanProgram } from '../../command/program-tokens';
import type { CaseSource } from '../../compile/sources';
import { applyEdits } from '../../text/range';
import type { Word } from '../grading/compare-tokens';
import { ProgramWriter, type Project } from './program-writer';
import { Random } from './random';
import { generatePrograms } from './sentences';
import { SLIP_KINDS, type SlipKind } from './slip-kinds';

/** After this many failures in a row, the programs are taken to have no more slips to give. */
const MOST_FAILURES = 200;
const SLIPS_PER_SENTENCE = 2;
/** Each case holds its program twice, and is parsed after every edit. */
const LONGEST_PROGRAM = 20_000;

export interface SlipOptions {
  count: number;
  seed: number;
  /** Those with errors are passed over. If absent, programs are generated from the grammar. */
  programs?: readonly string[];
  /** For the cases' names, with its dot. */
  extension?: string;
  /** Erroneous programs that the caller has already, and that are not made again. */
  known?: readonly string[];
}

/** Cases with one error each, all different, whose intended program is the original. */
export function makeSlips(project: Project, options: SlipOptions): CaseSource[] {
  return [...eachSlip(project, options)];
}

/** The same cases one at a time, for a caller that shows progress. */
export function* eachSlip(project: Project, options: SlipOptions): Generator<CaseSource> {
  const { count, seed, extension = '.txt' } = options;
  const writer = new ProgramWriter(project);
  const originals =
    options.programs?.filter((program) => !writer.firstError(program)) ??
    generatePrograms(project, { count: Math.ceil(count / SLIPS_PER_SENTENCE), seed });
  if (originals.length === 0) return;
  const random = new Random(seed);
  const first = random.below(originals.length);
  const known = new Set(options.known);
  const drawn = new Set<string>();
  for (let turn = 0, made = 0, failures = 0; made < count && failures < MOST_FAILURES; turn++) {
    const intended = originals[(first + turn) % originals.length];
    const kind = random.weighted(SLIP_KINDS, ({ weight }) => weight);
    const program = slip(intended, kind, writer, random);
    failures++;
    if (program === undefined || drawn.has(program) || !isErroneous(program, writer)) continue;
    failures = 0;
    drawn.add(program);
    // Not a failure: a seed that is used again draws all its earlier slips first.
    if (known.has(program)) continue;
    const number = String(++made).padStart(String(count).length, '0');
    yield { name: `slip-${seed}-${number}-${kind.name}${extension}`, program, intended };
  }
}

/** Of programs that were not picked one by one, those that suit a case. The shortest, if none does. */
export function shortOnes(programs: readonly string[]): string[] {
  const shortest = programs.reduce((least, { length }) => Math.min(least, length), Infinity);
  return programs.filter(({ length }) => length <= Math.max(shortest, LONGEST_PROGRAM));
}

/** A text that a lexer command refuses would make a case that cannot be run. */
function isErroneous(program: string, writer: ProgramWriter): boolean {
  return unlessRefused(() => writer.firstError(program)) !== undefined;
}

function slip(
  program: string,
  kind: SlipKind,
  writer: ProgramWriter,
  random: Random,
): string | undefined {
  const { kinds, starts, ends, count } = scanProgram(writer.language, program);
  const words = Array.from({ length: count }, (_, token): Word => {
    const [start, end] = [starts[token], ends[token]];
    return { terminal: kinds[token], start, end, text: program.slice(start, end) };
  });
  const word = random.pick(words.filter((one) => kind.fits(one, writer)));
  if (!word) return undefined;
  const edit = kind.slip({ program, word, next: words[words.indexOf(word) + 1], writer, random });
  return edit && applyEdits(program, [edit]);
}
