import { describe, test } from 'vitest';
import { BRACES, LINES, PARTS, QUERIES } from '../../../support/convention-languages';
import { fuzzTimeout } from '../../../support/fuzz';
import { parserFor, type Texts } from '../../../support/project';
import { checkStrategyProperties } from '../../../support/strategy-properties';

const SAMPLES: [string, Texts, string][] = [
  ['lines', LINES, 'if a < b\n  f(a, b)\nelseif c\n  x = a.b + 1\nelse\n  y = not a\nend\n'],
  ['braces', BRACES, 'try {\n  x = a < b + 1;\n} catch e {\n  f(a, b);\n} finally { }\n'],
  ['queries', QUERIES, 'find a, b\namong c\nhaving d < 1 and e sorted f first 2;\n'],
  ['parts', PARTS, 'const a = 1;\nvar x; y;\nproc p start end;\nstart end\n'],
];

describe(
  'the moves that know conventions keep the promises',
  { timeout: fuzzTimeout(600_000) },
  () => {
    test.each(SAMPLES)('on %s', (_, texts, program) => {
      const [parser, judge] = [parserFor(texts, 'search'), parserFor(texts, 'stop')];
      checkStrategyProperties({ parser, judge, programs: [program], runs: 40 });
    });
  },
);
