import type { Work } from '../bench/valid/work';
import type { Compilation } from '../compile/compilation';
import type { ProjectSources } from '../compile/sources';
import { compareLanguages, type ComparisonOptions, type LanguageChange } from './compare-languages';
import { compareConflicts, type ConflictChanges } from './conflict-changes';
import type { Both } from './side';
import { groundsOf, headlineOf } from './wording';

/** All that an edit did, with the words for it. */
export interface Change extends LanguageChange {
  conflicts: ConflictChanges;
  headline: string;
  grounds: string;
}

/** A fault in a file that only concerns errors must not keep two versions from being compared. */
export function withoutRecovery({
  grammar,
  lexer,
  manifest,
  code,
  command,
}: ProjectSources): ProjectSources {
  return { grammar, lexer, manifest, code, command };
}

/** Throws `BuildError` or `LimitError` if either has no parser. */
export function* changeBetween(
  versions: Both<Compilation>,
  options?: ComparisonOptions,
): Work<Change> {
  const language = yield* compareLanguages(versions, options);
  const conflicts = compareConflicts(versions);
  const headline = headlineOf(conflicts, language);
  return { ...language, conflicts, headline, grounds: groundsOf(language) };
}
