// `emend tune` on the C corpus: what it gains under five-fold cross-validation, and how long it takes.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { HeldOut } from '../../../src/main/engine/bench/tuning/tune';
import {
  atLeast,
  atMost,
  CLI,
  type Figure,
  milliseconds,
  scratchFolder,
  sharedPath,
} from '../suite';

const MOST_SECONDS = { search: 30, models: 120 };

export default function* tuning(): Generator<Figure> {
  const common = ['--corpus', sharedPath('corpus/c'), '--out', join(scratchFolder(), 'out')];
  for (const strategy of ['search', 'models'] as const) {
    const tune = (...flags: string[]): HeldOut => {
      const args = [CLI, 'tune', 'grammars/c', '--strategy', strategy, '--format', 'json'];
      const output = execFileSync(process.execPath, [...args, ...common, ...flags]);
      return (JSON.parse(output.toString()) as { heldOut: HeldOut }).heldOut;
    };
    const seconds = milliseconds(tune) / 1000;
    yield {
      name: `${strategy}: emend tune`,
      measured: `${seconds.toFixed(1)} s`,
      target: atMost(seconds, MOST_SECONDS[strategy], ' s'),
    };
    const { cases, before, after } = tune('--all-folds');
    const [old, tuned] = [before.grades.exact, after.grades.exact];
    yield {
      name: `${strategy}: exact repairs, cross-validated`,
      measured: `${old} untuned and ${tuned} tuned, of ${cases}`,
      target: strategy === 'search' ? atLeast(tuned, 290) : atLeast(tuned - old, 40, ' more'),
    };
  }
}
