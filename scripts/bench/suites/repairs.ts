// `search` on students' programs: how often its repair is theirs, and how quick it is.
// The suite `tuning` has what tuning gains.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { learnProfile } from '../../../src/main/engine/bench/tuning/learn-profile';
import { compile } from '../../../src/main/engine/compile/compiler';
import type { CaseSource } from '../../../src/main/engine/compile/sources';
import { readCorpus } from '../../../src/main/project/cases';
import { loadProject } from '../../../src/main/project/load-project';
import { type Corpus, corpusCases, scoreOnCorpus } from '../corpus';
import { loadExport } from '../parsers/export-example';
import {
  atLeast,
  atMost,
  CLI,
  type Figure,
  median,
  milliseconds,
  percentile,
  scratchFolder,
  sharedPath,
} from '../suite';

const LEAST_EXACT: Record<Corpus, number> = { c: 283, pascal: 20 };
const ROUNDS = 9;

/** For each program with errors: the time of an exported parser on it, divided among its diagnostics. */
async function repairTimes(
  corpus: Corpus,
  cases: readonly CaseSource[],
  ...flags: string[]
): Promise<number[]> {
  const out = scratchFolder();
  execFileSync(process.execPath, [
    CLI,
    'export',
    `grammars/${corpus}`,
    '--strategy',
    'search',
    '--out',
    out,
    ...flags,
  ]);
  const { parse } = await loadExport(join(out, 'parser.mjs'));
  const errorsIn = (program: string): number => parse(program, { tree: false }).diagnostics.length;
  const errors = cases.map(({ program }) => errorsIn(program));
  const rounds = Array.from({ length: ROUNDS }, () =>
    cases.map(({ program }) => milliseconds(() => errorsIn(program))),
  );
  return errors.flatMap((count, index) =>
    count > 0 ? median(rounds.map((it) => it[index])) / count : [],
  );
}

/** The profile is learnt from every other C program, and the rest are timed. */
async function timeWithProfile(): Promise<Figure> {
  const all = readCorpus(sharedPath('corpus/c'));
  const [cases, others] = [0, 1].map((side) => all.filter((_, index) => index % 2 === side));
  const profile = join(scratchFolder(), 'profile.json');
  writeFileSync(
    profile,
    learnProfile(compile(loadProject('grammars/c').sources), { cases }, { seed: 1 }),
  );
  const time = median(await repairTimes('c', others, '--profile', profile));
  const measured = `${time.toFixed(2)} ms`;
  return { name: 'c, with a profile: a repair, median', measured, target: atMost(time, 2, ' ms') };
}

export default async function* repairs(): AsyncGenerator<Figure> {
  for (const corpus of ['c', 'pascal'] as const) {
    const parser = compile(loadProject(`grammars/${corpus}`).sources).parser('search');
    const { exact, clean, poor, repairable, diagnostics, errors } = scoreOnCorpus(parser, corpus);
    yield {
      name: `${corpus}: exact repairs`,
      measured: `${exact} of ${repairable}; ${clean} clean, ${poor} poor`,
      target: atLeast(exact, LEAST_EXACT[corpus]),
    };
    yield {
      name: `${corpus}: diagnostics per error`,
      measured: (diagnostics / errors).toFixed(2),
      target: corpus === 'c' ? atMost(diagnostics / errors, 1.1) : undefined,
    };
    const times = await repairTimes(corpus, corpusCases(corpus));
    for (const [name, share, limit] of [
      ['median', 0.5, 2],
      ['99th percentile', 0.99, 50],
    ] as const) {
      const time = percentile(times, share);
      yield {
        name: `${corpus}: a repair, ${name}`,
        measured: `${time.toFixed(2)} ms`,
        target: atMost(time, limit, ' ms'),
      };
    }
  }
  yield await timeWithProfile();
}
