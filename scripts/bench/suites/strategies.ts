// Every strategy: what ten times the erroneous input costs it, and how it does on students' Pascal.
import { join } from 'node:path';
import { fitOf } from '../../../src/main/engine/bench/grading/compare-strategies';
import { Random } from '../../../src/main/engine/bench/generating/random';
import { replayCase } from '../../../src/main/engine/bench/cases/replay';
import { compile } from '../../../src/main/engine/compile/compiler';
import { STRATEGY_NAMES, type StrategyName } from '../../../src/main/engine/compile/strategy-names';
import { insertableTerminals } from '../../../src/main/engine/runtime/language';
import type { Parser } from '../../../src/main/engine/runtime/parser';
import { loadProject } from '../../../src/main/project/load-project';
import { corpusCases, scoreOnCorpus } from '../corpus';
import { timeEach, timeGrowth } from '../growth';
import { INPUTS } from '../parsers/inputs';
import { atMost, type Figure, median, processorMilliseconds } from '../suite';

const ROUNDS = 7;
const SHORTEST_MILLISECONDS = 8;
const LARGEST_SCALE = 16;

interface Example {
  /** With an error on every line. */
  erroneous(lines: number): string;
  /** What stands before and after an expression. */
  frame: [string, string];
}

const PASCAL: Example = {
  erroneous: INPUTS.pascal.erroneous,
  frame: ['program p; begin a := ', ' end.'],
};

/** A strategy gets the first that it fits. */
const EXAMPLES: Record<string, Example> = {
  pascal: PASCAL,
  'pascal-ll': PASCAL,
  filter: {
    erroneous: (lines) => `${'a b and\na + or\na) or\n(a < 1 and\n'.repeat(lines / 4)}a`,
    frame: ['', ''],
  },
  turtle: {
    erroneous: (lines) =>
      `${'turn (a + 1;\npen up\nturn + 2;\nlet a 1;\n'.repeat(lines / 4)}pen up`,
    frame: ['turn ', ''],
  },
};

const INPUT_KINDS: Record<string, (scale: number, example: Example, parser: Parser) => string> = {
  'an error on every line': (scale, { erroneous }) => erroneous(200 * scale),
  'random tokens': (scale, { frame }, { language }) => {
    const random = new Random(1);
    const samples = insertableTerminals(language).map((id) => language.terminals[id].sample);
    return frame[0] + Array.from({ length: 1000 * scale }, () => random.pick(samples)).join(' ');
  },
  'errors in deep nesting': (scale, { frame }) => {
    const depth = 10_000 * scale;
    return frame.join(`${'('.repeat(depth)}a${' + a a'.repeat(50 * scale)}${')'.repeat(depth)}`);
  },
};

/** Without an error rule, `yacc` would stop at the first error. */
const ERROR_RULE = '\n%%\nstatement: error ;\n';

function parserOf(example: string, strategy: StrategyName): Parser | undefined {
  const { sources } = loadProject(join('grammars', example));
  if (strategy === 'yacc')
    sources.grammar.text = sources.grammar.text.replace(/\n%%\n/, ERROR_RULE);
  return fitOf(compile(sources), strategy).parser;
}

function parsing(parser: Parser, text: string): () => unknown {
  return () => parser.parse(text, { maxDiagnostics: Infinity });
}

/** The first at which a parse lasts long enough to time. */
function scaleFor(parser: Parser, textAt: (scale: number) => string): number {
  let scale = 1;
  timeEach(parsing(parser, textAt(scale)), 3);
  while (
    scale < LARGEST_SCALE &&
    timeEach(parsing(parser, textAt(scale)), 3) < SHORTEST_MILLISECONDS
  ) {
    scale *= 2;
  }
  return scale;
}

function measureGrowth(parser: Parser, textAt: (scale: number) => string): Omit<Figure, 'name'> {
  const scale = scaleFor(parser, textAt);
  const [small, large] = [textAt(scale), textAt(10 * scale)];
  const { time, ratio } = timeGrowth(parsing(parser, small), parsing(parser, large));
  const size = `${time.toFixed(0)} ms for ${Math.round(large.length / 1000)} kB`;
  return {
    measured: `${ratio.toFixed(1)} times the time of a tenth (${size})`,
    target: atMost(ratio, 12),
  };
}

function* growth(strategy: StrategyName): Generator<Figure> {
  for (const [name, example] of Object.entries(EXAMPLES)) {
    const parser = parserOf(name, strategy);
    if (!parser) continue;
    for (const [kind, input] of Object.entries(INPUT_KINDS)) {
      const figure = measureGrowth(parser, (scale) => input(scale, example, parser));
      yield { name: `${strategy}, ${name}: ${kind}`, ...figure };
    }
    return;
  }
  throw new Error(`${strategy} fits no example`);
}

function onCorpus(strategy: StrategyName): Figure | undefined {
  const parser = parserOf('pascal', strategy) ?? parserOf('pascal-ll', strategy);
  if (!parser) return undefined;
  const cases = corpusCases('pascal');
  const replayed = cases.map((source) => replayCase(parser, source));
  const score = scoreOnCorpus(parser, 'pascal');
  const skipped = replayed.reduce((sum, result) => sum + result.skipped, 0);
  const parseAll = (): void => cases.forEach(({ program }) => parser.parse(program));
  const time = median(Array.from({ length: ROUNDS }, () => processorMilliseconds(parseAll)));
  const perError = (score.diagnostics / score.errors).toFixed(2);
  return {
    name: `${strategy}: ${cases.length} Pascal programs`,
    measured: `${score.exact} exact, ${score.clean} clean, ${score.poor} poor; ${perError} diagnostics per error; ${skipped} tokens skipped; ${time.toFixed(0)} ms`,
  };
}

export default function* strategies(): Generator<Figure> {
  for (const strategy of STRATEGY_NAMES) if (strategy !== 'min-distance') yield* growth(strategy);
  for (const strategy of STRATEGY_NAMES) {
    const figure = onCorpus(strategy);
    if (figure) yield figure;
  }
}
