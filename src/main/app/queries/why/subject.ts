// How the window names one error, and one candidate for its repair.
import { z } from 'zod';
import { type CaseError, traceError } from '../../../engine/bench/grading/meant-repair';
import { STRATEGY_NAMES } from '../../../engine/compile/strategy-names';
import type { Attempt, Candidate } from '../../../engine/runtime/trace';
import { UserError } from '../../../project/user-error';
import type { Job } from '../../worker/query';
import { caseNamed, versionOf, versionSchema } from '../bench/versions';

const GONE = 'that repair is gone, since the project has changed';

/** A case or a program, and the place of one of its diagnostics. */
export const subjectSchema = z.object({
  caseName: z.string().optional(),
  program: z.string().optional(),
  offset: z.int().optional(),
  strategy: z.enum(STRATEGY_NAMES).optional(),
  version: versionSchema.optional(),
});
type Subject = z.infer<typeof subjectSchema>;

/** Of a candidate in a trace. */
export const placeSchema = z.object({ attempt: z.int(), candidate: z.int() });
export type Place = z.infer<typeof placeSchema>;

export function explain(job: Job, { caseName, program = '', offset, ...how }: Subject): CaseError {
  const source = caseName === undefined ? { name: '', program } : caseNamed(job, caseName);
  const parser = versionOf(job, how.version).compilation.parser(how.strategy);
  return traceError(parser, source, offset);
}

/** For what cannot do without an error. */
export function errorOf(job: Job, subject: Subject): CaseError {
  const error = explain(job, subject);
  if (error.index < 0) throw new UserError(GONE);
  return error;
}

export function choose({ reports, index }: CaseError, place: Place): [Attempt, Candidate] {
  const attempt = reports[index]?.trace?.attempts[place.attempt];
  const candidate = attempt?.candidates[place.candidate];
  if (!attempt || !candidate) throw new UserError(GONE);
  return [attempt, candidate];
}
