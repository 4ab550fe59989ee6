import type { Compilation } from '../../compile/compilation';
import type { Compiler } from '../../compile/compiler';
import { Examiner } from './evidence';
import { findMend, type Mend } from './find-mend';
import type { Verdict } from './judge';
import { type Suspect, suspectsOf } from './suspects';
import type { Work } from './work';

/** Many rejections have few causes, so only so many are looked into. */
const MOST_EXAMINED = 200;

export interface Advice {
  /** In the order of the verdict's rejections, for the first of them. */
  suspects: Suspect[][];
  mend?: Mend;
}

/** What is to blame for the valid programs that do not parse, and what would mend it. */
export function* advise(
  compiler: Compiler,
  compilation: Compilation,
  verdict: Verdict,
): Work<Advice> {
  const examined = verdict.rejections.slice(0, MOST_EXAMINED);
  // Every suspect and mend is about how Emend reads a lexer, and it reads none behind a command.
  if (examined.length === 0 || compilation.sources.command) return { suspects: [] };
  const examiner = new Examiner(compilation);
  const suspects: Suspect[][] = [];
  for (const [done, rejection] of examined.entries()) {
    yield { done, total: examined.length, label: 'Looking for the causes' };
    const evidence = examiner.examine(rejection);
    suspects.push(evidence ? suspectsOf(evidence) : []);
  }
  return { suspects, mend: yield* findMend(compiler, compilation, verdict, examiner) };
}
