// The exported JSON and Pascal parsers on 5 MB of valid text, beside their peers.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundleScript } from '../bundle-script';
import { exportExample, loadExport, RECOVERING } from '../parsers/export-example';
import { INPUTS, type LanguageName } from '../parsers/inputs';
import { buildNative } from '../parsers/native';
import {
  atLeast,
  atMost,
  type Figure,
  interleaved,
  median,
  milliseconds,
  scratchFolder,
} from '../suite';

const SIZE = 5_000_000;
const ROUNDS = 3;
/** Two copies of one module can be compiled a few per cent apart. */
const COPIES = 9;

/** The first half of the runs warm the process up. */
function warmTime(command: string, args: string[], runs: number): () => number {
  return () => {
    const output = execFileSync(command, [...args, String(runs)], { encoding: 'utf8' });
    const times = output.trim().split('\n').map(Number);
    return median(times.slice(runs / 2));
  };
}

function* besidePeers(language: LanguageName, text: string, folder: string): Generator<Figure> {
  const file = join(folder, `large.${language}`);
  writeFileSync(file, text);
  const parser = exportExample(language, RECOVERING[0], folder);
  const measure = bundleScript('scripts/bench/parsers/measure.ts', folder);
  const script = (name: string, subject: string, runs: number): (() => number) =>
    warmTime(process.execPath, [measure, name, subject, file], runs);
  const [native, check, tree, chevrotain, lezer] = interleaved(ROUNDS, [
    warmTime(buildNative(language, folder), [file], 10),
    script('check', parser, 14),
    script('tree', parser, 14),
    script('chevrotain', language, 4),
    script('lezer', language, 4),
  ]);
  const figure = (name: string, time: number, target?: Figure['target']): Figure => ({
    name: `${language}: ${name}`,
    measured: `${time.toFixed(0)} ms, ${(time / native).toFixed(2)} times flex+bison`,
    target,
  });
  yield figure('flex+bison, no tree', native);
  yield figure('Emend, no tree', check, atMost(check / native, 0.9));
  yield figure('Emend, with its tree', tree, atMost(tree / native, 1.5));
  yield figure('Chevrotain, with its tree', chevrotain);
  yield figure('Lezer, with its tree', lezer);
  yield {
    name: `${language}: Chevrotain's time over Emend's, with trees`,
    measured: (chevrotain / tree).toFixed(1),
    target: atLeast(chevrotain / tree, 3),
  };
}

/** A difference this small shows only in many short runs, each beside one of `stop`. */
async function* besideStop(
  language: LanguageName,
  text: string,
  folder: string,
): AsyncGenerator<Figure> {
  const paths = ['stop', ...RECOVERING].map((name) => exportExample(language, name, folder));
  const short = INPUTS[language].valid(SIZE / 10);
  const rounds: number[][] = [];
  for (let copy = 0; copy < COPIES; copy++) {
    const parsers = await Promise.all(paths.map((path) => loadExport(path, copy)));
    for (let round = 0; round < 60; round++) {
      rounds.push(parsers.map(({ parse }) => milliseconds(() => parse(short, { tree: false }))));
    }
  }
  for (const [index, strategy] of RECOVERING.entries()) {
    const extra = 100 * (median(rounds.map((times) => times[index + 1] / times[0])) - 1);
    yield {
      name: `${language}: what ${strategy} adds to stop's time`,
      measured: `${extra.toFixed(1)}%`,
      target: atMost(extra, 3, '%'),
    };
    const size = gzipSync(readFileSync(paths[index + 1])).length / 1000;
    yield {
      name: `${language}: the parser with ${strategy}, gzipped`,
      measured: `${size.toFixed(1)} kB`,
      target:
        language === 'json' ? atMost(size, strategy === 'search' ? 45 : 30, ' kB') : undefined,
    };
  }
  const { byteLength, nodeCount } = (await loadExport(paths[1])).parse(text).tree;
  yield {
    name: `${language}: bytes a node`,
    measured: `${(byteLength / nodeCount).toFixed(1)}, for ${nodeCount} nodes`,
    target: atMost(byteLength / nodeCount, 10),
  };
}

export default async function* parsing(): AsyncGenerator<Figure> {
  const folder = scratchFolder();
  for (const language of ['json', 'pascal'] as const) {
    const text = INPUTS[language].valid(SIZE);
    yield* besidePeers(language, text, folder);
    yield* besideStop(language, text, folder);
  }
}
