// No repair can reach an intended program that the grammar rejects, so its case's grade means nothing.
import type { Compilation } from '../../compile/compilation';
import type { CaseSource } from '../../compile/sources';
import type { Parser } from '../../runtime/parser';
import { isSyntaxError } from '../../runtime/report';
import { withOrigin } from '../../runtime/sources/origin';
import { LineIndex, type Position } from '../../text/line-index';
import type { Problem } from '../../text/problem';
import { canJudge } from '../valid/judge';

/** The first error of an intended program. */
export interface IntendedProblem extends Problem, Position {
  caseName: string;
  /** What the parser said, which ends the message. */
  cause: string;
}

const checked = new WeakMap<Parser, WeakMap<CaseSource, IntendedProblem | undefined>>();

/** Throws `BuildError`. Pass the same case object each time, and it is parsed once. */
export function intendedChecker(
  compilation: Compilation,
): (source: CaseSource) => IntendedProblem | undefined {
  // As for valid programs, recovery has no say, unless only its own tables can be built.
  const parser = compilation.parser(canJudge(compilation) ? 'stop' : undefined);
  const known = checked.get(parser) ?? new WeakMap();
  checked.set(parser, known);
  return (source) => {
    if (!known.has(source)) known.set(source, problemIn(parser, source));
    return known.get(source);
  };
}

function problemIn(parser: Parser, { name, intended }: CaseSource): IntendedProblem | undefined {
  if (intended === undefined) return undefined;
  const report = parser.parse(intended, { caseName: name }).reports.find(isSyntaxError);
  if (!report) return undefined;
  const { start, end } = report;
  const cause = withOrigin(report.message, report.origin);
  return {
    caseName: name,
    start,
    end,
    ...new LineIndex(intended).positionOf(start),
    severity: 'error',
    code: 'invalid-intended',
    message: `this intended program does not parse: ${cause}`,
    cause,
  };
}
