// The C library: its repairs beside the JavaScript export's, what a valid parse pays, and its size.
import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { compile } from '../../../src/main/engine/compile/compiler';
import { loadProject } from '../../../src/main/project/load-project';
import { encodeCases, scanCase } from '../../c-library/cases';
import { exportLibrary } from '../../c-library/export';
import { type Corpus, corpusCases } from '../corpus';
import { exportExample, loadExport, RECOVERING } from '../parsers/export-example';
import { INPUTS } from '../parsers/inputs';
import { buildWired } from '../parsers/recording';
import {
  atMost,
  type Figure,
  milliseconds,
  runTool,
  scratchFolder,
  sharedPath,
  Skipped,
} from '../suite';

const ROUNDS = 5;
const VALID_SIZE = 5_000_000;
/** Equal programs differ by this much. */
const NOISE = 1.03;
const SIZES = { jq: 150, postgres: 1500 };

interface RealProject {
  name: string;
  repo: string;
  commit: string;
  grammar: string;
  lexer: string;
}

const scratch = scratchFolder();
const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const numbersIn = (output: string): number[] => output.trim().split('\n').map(Number);

/** Returns the folder, with `emend.o` in it. */
function buildLibrary(project: string, name: string, strategy: string): string {
  const folder = join(scratch, `c-${name}-${strategy}`);
  exportLibrary(project, strategy, folder);
  runTool(folder, 'gcc', '-O2', '-c', 'emend.c');
  return folder;
}

/** The sum, over the programs, of each one's least time. The two take turns. */
async function repairs(corpus: Corpus, strategy: string): Promise<Figure> {
  const folder = buildLibrary(join('grammars', corpus), corpus, strategy);
  runTool(
    folder,
    'gcc',
    '-O2',
    '-I.',
    resolve('scripts/c-library/driver.c'),
    'emend.o',
    '-o',
    'driver',
  );
  const { grammar, language } = compile(loadProject(join('grammars', corpus)).sources).context;
  const cases = corpusCases(corpus).map(({ program }) => scanCase(language, program));
  const input = encodeCases(grammar, cases);
  const { parse } = await loadExport(exportExample(corpus, strategy, scratch));
  const parses = cases.map(({ text, tokens }) => {
    const listed = tokens.map(([kind, start, end]) => ({
      type: language.terminals[kind].name,
      start,
      end,
    }));
    return (): unknown => parse(listed, { text, tree: false });
  });
  // The Pascal corpus is too small to warm the engine up in a few rounds.
  for (const start = performance.now(); performance.now() - start < 2000;)
    for (const it of parses) it();
  const [inC, inJavaScript] = [0, 1].map(() => cases.map(() => Infinity));
  for (let round = 0; round < ROUNDS; round++) {
    const times = numbersIn(
      execFileSync(join(folder, 'driver'), ['time', '2'], { input, encoding: 'utf8' }),
    );
    parses.forEach((it, at) => {
      inC[at] = Math.min(inC[at], times[at]);
      inJavaScript[at] = Math.min(inJavaScript[at], milliseconds(it), milliseconds(it));
    });
  }
  const [c, script] = [inC, inJavaScript].map((times) => (1000 * sum(times)) / cases.length);
  return {
    name: `a program of the ${corpus} corpus, with ${strategy}`,
    measured: `${(c / script).toFixed(2)} of JavaScript's time: ${c.toFixed(0)} µs and ${script.toFixed(0)} µs`,
    target: atMost(c / script, 0.5),
  };
}

function* validParses(language: 'json' | 'pascal'): Generator<Figure> {
  const folder = buildLibrary(join('grammars', language), language, 'search');
  const file = join(folder, 'valid');
  writeFileSync(file, INPUTS[language].valid(VALID_SIZE));
  const programs = buildWired(language, folder);
  const least = programs.map(() => Infinity);
  for (let round = 0; round < 4 * ROUNDS; round++) {
    programs.forEach((program, at) => {
      least[at] = Math.min(
        least[at],
        ...numbersIn(execFileSync(program, [file, '2'], { encoding: 'utf8' })),
      );
    });
  }
  const [plain, rescanning, recording] = least;
  for (const [how, time, limit] of [
    ['to be scanned again after a failure', rescanning, NOISE],
    ['recorded', recording, 1.15],
  ] as const) {
    yield {
      name: `valid ${language}, ${how}`,
      measured: `${(time / plain).toFixed(2)} of flex+bison's time: ${time.toFixed(1)} ms and ${plain.toFixed(1)} ms`,
      target: atMost(time / plain, limit),
    };
  }
}

/** With its own lexer, from a local clone where the acceptance checks look for one. */
function objectSize(name: keyof typeof SIZES): Figure {
  const projects = JSON.parse(
    readFileSync(sharedPath('real-projects.json'), 'utf8'),
  ) as RealProject[];
  const { repo, commit, grammar, lexer } = projects.find((it) => it.name === name) as RealProject;
  const clone = resolve(process.env.MIRROR ?? '../.mirror', repo.replace('/', '+'), 'repo');
  if (!existsSync(clone)) throw new Skipped(`no local copy of ${repo}`);
  const project = join(scratch, name);
  mkdirSync(project);
  const folders = [
    resolve('/', grammar, '..').slice(1),
    ...(name === 'postgres' ? ['src/include/parser'] : []),
  ];
  runTool(clone, 'git', 'archive', '-o', join(project, 'files.tar'), commit, ...folders);
  runTool(project, 'tar', 'xf', 'files.tar');
  const manifest = join('test/manifests', `${name}.json`);
  if (existsSync(manifest)) copyFileSync(manifest, join(project, 'emend.json'));
  else writeFileSync(join(project, 'emend.json'), JSON.stringify({ files: { grammar, lexer } }));
  const kilobytes = statSync(join(buildLibrary(project, name, 'search'), 'emend.o')).size / 1000;
  return {
    name: `the object file for ${name}, with search`,
    measured: `${kilobytes.toFixed(1)} kB`,
    target: atMost(kilobytes, SIZES[name], ' kB'),
  };
}

export default async function* suite(): AsyncGenerator<Figure> {
  for (const corpus of ['c', 'pascal'] as const) {
    for (const strategy of RECOVERING) yield await repairs(corpus, strategy);
  }
  yield* validParses('json');
  yield* validParses('pascal');
  yield objectSize('jq');
  yield objectSize('postgres');
}
