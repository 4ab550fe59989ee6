import { withoutRecovery } from '../../../engine/changes/change';
import type { Both } from '../../../engine/changes/side';
import type { Compilation } from '../../../engine/compile/compilation';
import type { Job } from '../../worker/query';
import { areSame, sourcesFor, type VersionInput } from './versions';

const LANGUAGE_FILES = ['grammar', 'lexer', 'manifest'] as const;

/** A compilation for each of the two, so that what is known of them lasts from query to query. */
const kept: (Compilation | undefined)[] = [];

/** The saved or pinned language and the edited one. Absent if they are one, or nothing is saved. */
export function languageVersions(job: Job, before: VersionInput): Both<Compilation> | undefined {
  const both = [sourcesFor(job, before), job.sources].map(withoutRecovery);
  const isUnedited = LANGUAGE_FILES.every((role) => both[0][role]?.text === both[1][role]?.text);
  if (!both[0].grammar.text || isUnedited) return undefined;
  const [old, fresh] = both.map((sources, at) => {
    const known = kept[at];
    const isKnown = known && areSame(known.sources, sources);
    return (kept[at] = isKnown ? known : job.compiler.compile(sources));
  });
  return [old, fresh];
}
