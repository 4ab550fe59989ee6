// From a key in an editor to its diagnostics, through `emend lsp`, in a file of 10,000 lines.
import { Range } from 'vscode-languageserver';
import { LspClient } from '../../lsp-client';
import { exportExample, loadExport, RECOVERING } from '../parsers/export-example';
import { INPUTS, type LanguageName } from '../parsers/inputs';
import { atMost, CLI, type Figure, median, milliseconds, percentile } from '../suite';
import { scratchFolder } from '../suite';

const LINES = 10_000;
const WARM_UP = 30;
const ROUNDS = 100;
const URI = 'untitled:large';
/** Deleting one is an error, and typing it again is not. */
const MARKS = { json: /(?<="):/, pascal: /(?<=:)=/ };

function programOf(language: LanguageName): string {
  const lineCount = (text: string): number => text.split('\n').length;
  const sample = INPUTS[language].valid(100_000);
  for (let size = (LINES * sample.length) / lineCount(sample); ; size += 1000) {
    const text = INPUTS[language].valid(size);
    if (lineCount(text) >= LINES) return text;
  }
}

export default async function* server(): AsyncGenerator<Figure> {
  const folder = scratchFolder();
  for (const language of ['json', 'pascal'] as const) {
    const text = programOf(language);
    const marks = text.split('\n').flatMap((line, number) => {
      const found = MARKS[language].exec(line);
      return found ? { number, column: found.index, mark: found[0] } : [];
    });
    for (const strategy of RECOVERING) {
      const { parse } = await loadExport(exportExample(language, strategy, folder));
      const client = new LspClient([CLI, 'lsp', `grammars/${language}`, '--strategy', strategy]);
      const times: Record<'parse' | 'valid' | 'error', number[]> = {
        parse: [],
        valid: [],
        error: [],
      };
      const key = async (insert: string, range: Range, isError: boolean): Promise<number> => {
        const start = performance.now();
        const found = await client.change(URI, insert, range);
        if (found.length > 0 !== isError) throw new Error('the diagnostics do not fit the key');
        return performance.now() - start;
      };
      try {
        await client.start();
        await client.open(URI, text);
        for (let round = 0; round < WARM_UP + ROUNDS; round++) {
          // The places are spread over the file.
          const { number, column, mark } = marks[Math.floor(((round * 0.618) % 1) * marks.length)];
          times.error.push(await key('', Range.create(number, column, number, column + 1), true));
          times.valid.push(await key(mark, Range.create(number, column, number, column), false));
          times.parse.push(milliseconds(() => parse(text, { tree: false })));
        }
      } finally {
        client.stop();
      }
      const parsing = median(times.parse.slice(WARM_UP));
      const limit = Number((2 * parsing + 10).toFixed(1));
      for (const [kind, what] of [
        ['valid', 'leaves it valid'],
        ['error', 'makes an error'],
      ] as const) {
        const samples = times[kind].slice(WARM_UP);
        const [usual, slow] = [median(samples), percentile(samples, 0.9)];
        yield {
          name: `${language}, ${strategy}: a key that ${what}`,
          measured: `${usual.toFixed(1)} ms, 90% within ${slow.toFixed(1)}; a valid parse ${parsing.toFixed(1)} ms`,
          target: atMost(usual, limit, ' ms'),
        };
      }
    }
  }
}
