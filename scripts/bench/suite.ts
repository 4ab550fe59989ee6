import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** One line of a suite's table. */
export interface Figure {
  name: string;
  /** With its unit, and the peer's figure from the same run. */
  measured: string;
  target?: { text: string; holds: boolean };
}

/** The default export of each file in `suites`. It runs from the project's root, after a build. */
export type Suite = () => Iterable<Figure> | AsyncIterable<Figure>;

/** Ends a suite that lacks a peer or its data. The message says what is missing. */
export class Skipped extends Error {}

export const CLI = 'out/main/cli.js';

export function atMost(value: number, limit: number, unit = ''): Figure['target'] {
  return { text: `at most ${limit}${unit}`, holds: value <= limit };
}

export function atLeast(value: number, limit: number, unit = ''): Figure['target'] {
  return { text: `at least ${limit}${unit}`, holds: value >= limit };
}

export function sharedPath(...path: string[]): string {
  const root = resolve(process.env.EMEND_SHARED ?? '../shared');
  if (!existsSync(root)) throw new Skipped(`${root} is absent (set EMEND_SHARED)`);
  return resolve(root, ...path);
}

export function runTool(folder: string, command: string, ...args: string[]): void {
  try {
    execFileSync(command, args, { cwd: folder, stdio: 'pipe' });
  } catch (error) {
    const isAbsent = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw isAbsent ? new Skipped(`${command} is not installed`) : error;
  }
}

/** A folder that is removed when the benchmark ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'emend-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function percentile(values: readonly number[], share: number): number {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))];
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

export function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** User and system time of all threads, the collector's too. Other programs hardly affect it. */
export function processorMilliseconds(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** The median of each measure. They take turns, so that a busy moment hits all alike. */
export function interleaved(rounds: number, measures: readonly (() => number)[]): number[] {
  const samples = measures.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    measures.forEach((measure, index) => samples[index].push(measure()));
  }
  return samples.map(median);
}

/** Of this process's memory. On Linux, `maxRSS` would start from its parent's. */
export function peakKilobytes(): number {
  const status = '/proc/self/status';
  if (!existsSync(status)) return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))?.[1]);
}
