import { expect, test } from '../support/app';
import { SUMS } from '../support/sums';

test('a manifest is written with suggestions, described and checked', async ({
  launch,
  folder,
}) => {
  const app = await launch({
    project: folder({ ...SUMS, 'emend.json': '{\n  "version": 1\n}\n' }),
  });
  const { page } = app;
  const suggestions = page.locator('.suggest-widget');
  const take = async (typed: string, label: string) => {
    await page.keyboard.type(typed);
    await expect(suggestions.locator('.focused .label-name')).toHaveText(label);
    await page.keyboard.press('Tab');
  };
  await app.select('manifest', '1');
  await page.keyboard.press('End');
  await page.keyboard.type('\n"');
  await expect(suggestions).toContainText('What the driver sends');
  for (const theme of ['dark', 'light'] as const) {
    await app.setTheme(theme);
    await page.screenshot({ path: `test-results/screens/manifest-fields-${theme}.png` });
  }
  await take('rew', 'rewrite');
  await take('"tok', 'token');
  await take('', '+');
  await take(', "to', 'to');
  await take('sk', 'skip');
  expect(JSON.parse(await app.text('manifest'))).toEqual({
    version: 1,
    rewrite: [{ token: '+', to: 'skip' }],
  });

  await app.select('manifest', 'rewr');
  await page.keyboard.press('ControlOrMeta+K');
  await page.keyboard.press('ControlOrMeta+I');
  await expect(page.locator('.monaco-hover:visible')).toContainText('by their neighbours');
  await page.screenshot({ path: 'test-results/screens/manifest-hover.png' });
  await page.keyboard.press('Escape');

  await app.replace('manifest', '"to"', '"befor": "+", "to"');
  await expect(await app.show('problems')).toContainText('did you mean "before"?');
});
