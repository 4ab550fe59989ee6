// The two changes to a case's stored expectation. Both keep the fields that they do not know.
import type { CaseSource } from '../../compile/sources';
import { diagnosticLines } from './diagnostic-lines';
import {
  type Expectation,
  printExpectation,
  type Rating,
  readExpectation,
  type StoredDiagnostic,
  toStored,
} from './expectation';
import type { CaseResult } from './replay';

/** The case with its current diagnostics as the expected ones. An unreadable one is left alone. */
export function acceptCase(source: CaseSource, result: CaseResult): CaseSource {
  if (result.status === 'same') return source;
  return revise(source, (expectation) => {
    const keyOf = (diagnostic: StoredDiagnostic): string => diagnosticLines([diagnostic]).join();
    const placeOf = ({ line, column }: StoredDiagnostic): string => `${line}:${column}`;
    const old = expectation.diagnostics ?? [];
    const unchanged = new Map(old.map((diagnostic) => [keyOf(diagnostic), diagnostic]));
    const atPlace = new Map(old.map((diagnostic) => [placeOf(diagnostic), diagnostic]));
    const diagnostics = result.diagnostics.map((diagnostic) => {
      const replaced = atPlace.get(placeOf(diagnostic));
      const kept = replaced && { ...replaced, edits: undefined, notes: undefined };
      return unchanged.get(keyOf(diagnostic)) ?? { ...kept, ...toStored(diagnostic) };
    }) as Expectation['diagnostics'];
    const verdict = result.lapsedVerdict ? undefined : expectation.verdict;
    return { ...expectation, diagnostics, verdict };
  });
}

/** The case with a verdict on its current repair, or with none. An unreadable one is left alone. */
export function judgeCase(source: CaseSource, result: CaseResult, rating?: Rating): CaseSource {
  return revise(source, (expectation) => ({
    ...expectation,
    verdict: rating && { ...expectation.verdict, rating, repair: result.repair },
  }));
}

function revise(source: CaseSource, change: (old: Expectation) => Expectation): CaseSource {
  const { expectation } = readExpectation(source.expected);
  return expectation ? { ...source, expected: printExpectation(change(expectation)) } : source;
}
