// The whole `emend check` process beside Bison, on PostgreSQL's grammar.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundleScript } from '../bundle-script';
import {
  atMost,
  CLI,
  type Figure,
  interleaved,
  milliseconds,
  scratchFolder,
  sharedPath,
  Skipped,
} from '../suite';

const ROUNDS = 7;
const TARGETS = { lalr: 0.6, ielr: 1 };
const MEMORY_TARGET = 400;

/** Returns what the program wrote to standard error. */
function run(program: string, args: string[]): string {
  const { status, stderr } = spawnSync(program, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stderr}`);
  return stderr;
}

export default function* tables(): Iterable<Figure> {
  if (spawnSync('bison', ['--version']).status !== 0) throw new Skipped('bison is not installed');
  const grammar = sharedPath('real-grammars', 'postgres.y');
  const folder = scratchFolder();
  const printPeak = pathToFileURL(bundleScript('scripts/bench/print-peak.ts', folder)).href;
  for (const [kind, target] of Object.entries(TARGETS)) {
    const check = [CLI, 'check', grammar, '--tables', kind];
    const generate = [`-Dlr.type=${kind}`, '-o', join(folder, 'parser.c'), grammar];
    const [emend, bison] = interleaved(ROUNDS, [
      (): number => milliseconds(() => run(process.execPath, check)),
      (): number => milliseconds(() => run('bison', generate)),
    ]);
    const ratio = emend / bison;
    yield {
      name: `PostgreSQL, ${kind}: time beside Bison`,
      measured: `${ratio.toFixed(2)}x (${emend.toFixed(0)} ms; Bison ${bison.toFixed(0)} ms)`,
      target: atMost(ratio, target, 'x'),
    };
    // A note about the missing lexer comes first.
    const peak = /\d+\s*$/.exec(run(process.execPath, ['--import', printPeak, ...check]));
    const megabytes = Number(peak?.[0]) / 1024;
    yield {
      name: `PostgreSQL, ${kind}: peak memory`,
      measured: `${megabytes.toFixed(0)} MB`,
      target: atMost(megabytes, MEMORY_TARGET, ' MB'),
    };
  }
}
