// `search` on students' programs: how often its repair is theirs, and how quick it is.
// The suite `tuning` has what tuning gains.
import { learnProfile } from '../../../src/main/engine/bench/tune/learn-profile';
import { compile } from '../../../src/main/engine/compile/compiler';
import type { CaseSource } from '../../../src/main/engine/compile/sources';
import type { Parser } from '../../../src/main/engine/runtime/parser';
import { readCorpus } from '../../../src/main/project/cases';
import { loadProject } from '../../../src/main/project/load-project';
import { type Corpus, corpusCases, scoreOnCorpus } from '../corpus';
import {
  atLeast,
  atMost,
  type Figure,
  median,
  milliseconds,
  percentile,
  sharedPath,
} from '../suite';

const LEAST_EXACT: Record<Corpus, number> = { c: 283, pascal: 20 };
const ROUNDS = 5;

/** For each program with errors: the time of its whole parse, divided among its diagnostics. */
function repairTimes(parser: Parser, cases: readonly CaseSource[]): number[] {
  return cases.flatMap(({ program }) => {
    const { length } = parser.parse(program).reports;
    const times = Array.from({ length: ROUNDS }, () => milliseconds(() => parser.parse(program)));
    return length > 0 ? [median(times) / length] : [];
  });
}

/** The profile is learnt from every other C program, and the rest are timed. */
function timeWithProfile(): Figure {
  const { sources } = loadProject('grammars/c');
  const all = readCorpus(sharedPath('corpus/c'));
  const [cases, others] = [0, 1].map((side) => all.filter((_, index) => index % 2 === side));
  const profile = { name: '', text: learnProfile(compile(sources), { cases }, { seed: 1 }) };
  const time = median(repairTimes(compile({ ...sources, profile }).parser('search'), others));
  const measured = `${time.toFixed(2)} ms`;
  return { name: 'c, with a profile: a repair, median', measured, target: atMost(time, 2, ' ms') };
}

export default function* repairs(): Generator<Figure> {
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
    const times = repairTimes(parser, corpusCases(corpus));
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
  yield timeWithProfile();
}
