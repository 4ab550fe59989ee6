import type { Compilation } from '../../compile/compilation';
import type { CaseSource } from '../../compile/sources';
import type { StateId } from '../../runtime/ids';
import type { CaseResult } from '../cases/replay';

/**
 * The LR states in which a case has an error. A parser that is not LR has no states, and so only
 * the case's first error can be placed.
 */
export function statesReached(
  compilation: Compilation,
  source: CaseSource,
  result: CaseResult,
): Set<StateId> {
  const isLr = compilation.prepare().definition.driver === undefined;
  const { reports } = isLr
    ? result
    : compilation.parser('stop').parse(source.program, { caseName: source.name });
  return new Set(reports.flatMap(({ state }) => state ?? []));
}
