// Runs libFuzzer on a project's C library, starting from the project's cases. It needs clang and a build.
//   npx tsx scripts/c-library/fuzz.ts PROJECT STRATEGY SECONDS
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compile } from '../../src/main/engine/compile/compiler';
import { tokenNumbers } from '../../src/main/engine/grammar/token-numbers';
import { readCases } from '../../src/main/project/cases';
import { loadProject } from '../../src/main/project/load-project';
import { runTool, scratchFolder } from '../bench/suite';
import { scanCase } from './cases';
import { exportLibrary } from './export';

/** As in `fuzz.c`. */
const GAP = { none: 0, blank: 1, line: 3, indented: 4 };

const [project, strategy, seconds] = process.argv.slice(2);
const folder = scratchFolder();
const { grammar, language } = compile(loadProject(project).sources).context;

const numbers = tokenNumbers(grammar);
const samples = language.terminals.map(({ sample }, terminal) => {
  const bytes = [...Buffer.from(sample ?? '')].map((byte) => `\\${byte.toString(8)}`);
  return `{${numbers[terminal] || -1}, "${bytes.join('')}"}`;
});
writeFileSync(join(folder, 'samples.h'), `static const Sample SAMPLES[] = {${samples.join()}};\n`);

mkdirSync(join(folder, 'corpus'));
readCases(join(project, 'cases')).forEach(({ program }, index) => {
  const bytes = scanCase(language, program).tokens.flatMap(([terminal, start], at, tokens) => {
    const gap = program.slice(at > 0 ? tokens[at - 1][2] : 0, start);
    const line = gap.endsWith('\n') ? GAP.line : GAP.indented;
    return [terminal, gap.includes('\n') ? line : gap ? GAP.blank : GAP.none];
  });
  writeFileSync(join(folder, 'corpus', `${index}`), Buffer.from([0xff, ...bytes]));
});

exportLibrary(project, strategy, folder);
const flags = [
  '-g',
  '-O1',
  '-fsanitize=fuzzer,address,undefined',
  '-fno-sanitize-recover=all',
  '-fno-sanitize-coverage=trace-cmp',
  '-DEMEND_BLOCK_SIZE=0',
];
runTool(
  folder,
  'clang',
  ...flags,
  '-I.',
  resolve('scripts/c-library/fuzz.c'),
  'emend.c',
  '-o',
  'fuzz',
);
// An input that fails is written to the current folder.
const limits = [`-max_total_time=${seconds}`, '-max_len=300', '-timeout=20'];
const run = spawnSync(join(folder, 'fuzz'), [...limits, join(folder, 'corpus')], {
  stdio: 'inherit',
});
process.exitCode = run.status ?? 1;
