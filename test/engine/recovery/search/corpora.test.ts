// A change of prices that wins some programs may lose others. After a fit, `vitest -u` pins the new
// grades, and the diff shows both.
import { expect, test } from 'vitest';
import { gradesOnCorpus } from '../../../../scripts/bench/corpus';
import { exampleTexts, parserFor } from '../../../support/project';
import { describeShared } from '../../../support/shared';

describeShared('the repairs of students’ programs', () => {
  test.each([
    ['c', 283],
    ['pascal', 20],
  ] as const)('in %s are graded as they were', { timeout: 60_000 }, async (corpus, least) => {
    const grades = gradesOnCorpus(parserFor(exampleTexts(corpus), 'search'), corpus);
    expect(grades.filter((line) => line.endsWith('exact')).length).toBeGreaterThanOrEqual(least);
    await expect(`${grades.join('\n')}\n`).toMatchFileSnapshot(`grades/${corpus}.txt`);
  });
});
