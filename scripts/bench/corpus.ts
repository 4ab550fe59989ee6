// The corpora of students' errors, graded by their own scorer, which knows their labels.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CaseSource } from '../../src/main/engine/compile/sources';
import { toDiagnostics } from '../../src/main/engine/runtime/diagnostic';
import type { Parser } from '../../src/main/engine/runtime/parser';
import { scratchFolder, sharedPath } from './suite';

export type Corpus = 'c' | 'pascal';

type CorpusScore = Record<
  'exact' | 'clean' | 'poor' | 'repairable' | 'diagnostics' | 'errors',
  number
>;

let scratch: string | undefined;

export function corpusCases(corpus: Corpus): CaseSource[] {
  const folder = sharedPath('corpus', corpus);
  return readdirSync(folder)
    .filter((name) => /\.(broken\.c|pas)$/.test(name))
    .map((name) => ({ name, program: readFileSync(join(folder, name), 'utf8') }));
}

export function scoreOnCorpus(parser: Parser, corpus: Corpus): CorpusScore {
  return JSON.parse(scorerLines(parser, corpus).at(-1) ?? '') as CorpusScore;
}

/** A line for each program, with its name and its grade. */
export function gradesOnCorpus(parser: Parser, corpus: Corpus): string[] {
  return scorerLines(parser, corpus).flatMap((line) => {
    const [, name, grade] = /^(\S+) +(exact|clean|poor) /.exec(line) ?? [];
    return grade ? `${name} ${grade}` : [];
  });
}

function scorerLines(parser: Parser, corpus: Corpus): string[] {
  const lines = corpusCases(corpus).map(({ name, program }) => {
    const { reports, tokens } = parser.parse(program, { tokens: true });
    const diagnostics = toDiagnostics(parser.language, program, reports);
    return JSON.stringify({ file: name, diagnostics, tokens });
  });
  const results = join((scratch ??= scratchFolder()), 'results.jsonl');
  writeFileSync(results, lines.join('\n'));
  const scorer = [sharedPath('corpus', 'score.mjs'), corpus, sharedPath('corpus', corpus), results];
  return execFileSync(process.execPath, [...scorer, '--verbose'], { encoding: 'utf8' })
    .trim()
    .split('\n');
}
