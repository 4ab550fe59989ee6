import { describe, test } from 'vitest';
import { intendedPrograms } from '../../../support/example-programs';
import { fuzzTimeout } from '../../../support/fuzz';
import { exampleTexts, parserFor } from '../../../support/project';
import { checkStrategyProperties } from '../../../support/strategy-properties';

describe('search keeps the promises of a strategy', { timeout: fuzzTimeout(600_000) }, () => {
  test.each(['c', 'pascal', 'json', 'algol', 'calc'])('on %s', (example) => {
    const texts = exampleTexts(example);
    checkStrategyProperties({
      parser: parserFor(texts, 'search'),
      judge: parserFor(texts, 'stop'),
      programs: intendedPrograms(example),
      runs: 30,
    });
  });
});
