// What ten times the input, and one error in a large text, cost an exported parser in time and memory.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { timeGrowth } from '../growth';
import { bundleScript } from '../bundle-script';
import { exportExample, loadExport, RECOVERING } from '../parsers/export-example';
import { INPUTS, type LanguageName, randomTokens } from '../parsers/inputs';
import { atMost, type Figure, median, scratchFolder } from '../suite';

const KINDS: Record<string, (language: LanguageName, scale: number) => string> = {
  'valid text': (language, scale) => INPUTS[language].valid(500_000 * scale),
  'an error on every line': (language, scale) => INPUTS[language].erroneous(500 * scale),
  'random tokens': (language, scale) => randomTokens(language, 2000 * scale),
};

const LARGE_TEXT = 10_000_000;
const ROUNDS = 5;
const PLACES = { start: 0, middle: 0.5, end: 0.9999 };

function* oneError(folder: string): Generator<Figure> {
  const script = bundleScript('scripts/bench/parsers/measure-cost.ts', folder);
  const file = join(folder, 'large.json');
  const valid = INPUTS.json.valid(LARGE_TEXT);
  const broken = Object.values(PLACES).map((place) => {
    const colon = valid.indexOf('":', Math.floor(place * valid.length)) + 1;
    return valid.slice(0, colon) + valid.slice(colon + 1);
  });
  for (const strategy of RECOVERING) {
    const parser = exportExample('json', strategy, folder);
    for (const mode of ['tree', 'no tree']) {
      const costOf = (text: string): number[] => {
        writeFileSync(file, text);
        const runs = Array.from({ length: ROUNDS }, () =>
          execFileSync(process.execPath, [script, parser, file, mode], { encoding: 'utf8' }).split(
            ' ',
          ),
        );
        return [0, 1].map((column) => median(runs.map((run) => Number(run[column]))));
      };
      const [base, ...costs] = [valid, ...broken].map(costOf);
      for (const [column, [what, most]] of Object.entries({ time: 2, memory: 1.5 }).entries()) {
        const ratios = costs.map((cost) => cost[column] / base[column]);
        yield {
          name: `json, ${strategy}, ${mode}: ${what} with one error in 10 MB, to the valid text`,
          measured: Object.keys(PLACES)
            .map((place, at) => `${place} ${ratios[at].toFixed(2)}`)
            .join(', '),
          target: atMost(Math.max(...ratios), most),
        };
      }
    }
  }
}

export default async function* scaling(): AsyncGenerator<Figure> {
  const folder = scratchFolder();
  yield* oneError(folder);
  const script = bundleScript('scripts/bench/parsers/measure-memory.ts', folder);
  const memoryOf = (parser: string, text: string): number => {
    const file = join(folder, 'input');
    writeFileSync(file, text);
    return Number(execFileSync(process.execPath, [script, parser, file], { encoding: 'utf8' }));
  };
  for (const language of ['json', 'pascal'] as const) {
    for (const strategy of RECOVERING) {
      const parser = exportExample(language, strategy, folder);
      const { parse } = await loadExport(parser);
      const parsing = (text: string) => (): unknown => parse(text, { maxDiagnostics: Infinity });
      for (const [kind, input] of Object.entries(KINDS)) {
        const [small, large] = [input(language, 1), input(language, 10)];
        const memory = memoryOf(parser, large) / memoryOf(parser, small);
        // A round of repairs by `search` takes seconds.
        const rounds = strategy === 'search' && kind !== 'valid text' ? 1 : undefined;
        const { time, ratio } = timeGrowth(parsing(small), parsing(large), rounds);
        yield {
          name: `${language}, ${strategy}: ${kind}`,
          measured: `${ratio.toFixed(1)} times the time (${time.toFixed(0)} ms), ${memory.toFixed(1)} times the memory`,
          target: atMost(Math.max(ratio, memory), 12),
        };
      }
    }
  }
}
