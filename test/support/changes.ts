import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { finish, type Work } from '../../src/main/engine/bench/valid/work';
import { offerInlining, type Proposal } from '../../src/main/engine/changes/fixes/offers';
import { findSymbol } from '../../src/main/engine/grammar/find-symbol';
import { changeBetween } from '../../src/main/engine/changes/change';
import type { ComparisonOptions } from '../../src/main/engine/changes/compare-languages';
import { compileTexts, type Texts } from './project';

export const compiled = (texts: Texts | string) =>
  compileTexts(typeof texts === 'string' ? { grammar: texts } : texts);

export function changeOf(
  before: Texts | string,
  after: Texts | string,
  options?: ComparisonOptions,
) {
  return finish(changeBetween([compiled(before), compiled(after)], options));
}

/** The first example of each kind, or else the verdict. */
export function examplesOf(before: Texts | string, after: Texts | string) {
  const { verdict, differences } = changeOf(before, after);
  const firsts = differences.toReversed().map(({ kind, example }) => [kind, example]);
  return verdict === 'different' ? Object.fromEntries(firsts) : verdict;
}

export function offerOf(work: Work<Proposal | undefined>) {
  const proposal = finish(work);
  if (!proposal || 'obstacle' in proposal) throw new Error(proposal?.obstacle ?? 'no offer');
  return proposal.offer;
}

export function inlined(text: string, name: string) {
  const compilation = compiled(text);
  return offerOf(offerInlining(compilation, findSymbol(compilation.grammar!, name)!));
}

/** What Bison says of a grammar. It writes its parser to `g.c`. */
export function runBison(folder: string, text: string) {
  writeFileSync(join(folder, 'g.y'), text);
  const env = { ...process.env, LC_ALL: 'C' };
  const { status, stderr } = spawnSync('bison', ['-o', 'g.c', 'g.y'], {
    cwd: folder,
    env,
    encoding: 'utf8',
  });
  const found = (kind: string) =>
    Number(new RegExp(`(\\d+) ${kind} conflict`).exec(stderr)?.[1] ?? 0);
  const conflicts = { shiftReduce: found('shift/reduce'), reduceReduce: found('reduce/reduce') };
  return { status, stderr, conflicts };
}
