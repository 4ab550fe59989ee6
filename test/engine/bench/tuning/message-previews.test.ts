import { expect, test } from 'vitest';
import { previewMessages } from '../../../../src/main/engine/bench/tuning/message-previews';
import type { ModelsConfig } from '../../../../src/main/engine/recovery/models';
import { compileTexts, exampleTexts } from '../../../support/project';

test('each message is shown on a case, if need be with other models left out', async () => {
  const compilation = compileTexts(exampleTexts('calc'));
  const config = compilation.prepare('models').config as ModelsConfig;
  const cases = [
    { name: 'valid', program: 'print 1;' },
    { name: 'doubled', program: 'print 1 * * 2;' },
  ];
  const previews = await previewMessages(
    config,
    compilation.language!,
    '%d/%d',
    cases,
    async () => {},
  );
  expect(previews['parser.1']).toEqual({
    caseName: 'doubled',
    message: 'extra "*"',
    isStaged: false,
  });
  expect(previews['parser.3']).toMatchObject({ message: '"*" should be "-"', isStaged: true });
  expect(previews['Parser.Restarting']?.message).toBe('parsing resumes at ";"');
  expect(previews.Abstract?.message).toBe('0/1');
  expect(previews['scanner.0']).toBeUndefined();
});
