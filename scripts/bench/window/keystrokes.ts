import type { AppDriver } from '../../../test/support/app-driver';

/** Presses a key; measures in the page, from its event to the paint that changes what each selector finds. */
export async function timeKey(
  app: AppDriver,
  key: string,
  ...selectors: string[]
): Promise<number[]> {
  await settle(app);
  // As text, because tsx adds helpers to a function that the page would lack.
  await app.page.evaluate(`void (window.keyTimes = Promise.all(
    ${JSON.stringify(selectors)}.map((selector) => new Promise((resolve) => {
      const look = () => JSON.stringify([...document.querySelectorAll(selector)].map((one) => one.textContent));
      const before = look();
      addEventListener('keydown', ({ timeStamp }) => {
        const observer = new MutationObserver(() => {
          if (look() === before) return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
        });
        observer.observe(document.body, { subtree: true, childList: true, characterData: true });
      }, { capture: true, once: true });
      setTimeout(resolve, 30000, -1);
    }))))`);
  await app.page.keyboard.press(key);
  const times = await app.page.evaluate<number[]>('window.keyTimes');
  if (times.includes(-1)) throw new Error(`${key} did not change ${selectors[times.indexOf(-1)]}`);
  await settle(app);
  return times;
}

/** Waits until the engine has answered every query, and Monaco has done what it puts off. */
export async function settle({ page }: AppDriver): Promise<void> {
  await page.waitForTimeout(100);
  await page.locator('.status-bar[aria-busy="false"]').waitFor();
  await page.waitForTimeout(300);
}

/** The longest task on the window's thread during `work`, or 0: Chromium tells only of those over 50 ms. */
export async function longestTask({ page }: AppDriver, work: () => Promise<void>): Promise<number> {
  await page.evaluate(`
    window.longest = 0;
    window.tasks = new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
    });
    tasks.observe({ type: 'longtask' })`);
  await work();
  return page.evaluate<number>('tasks.disconnect(), longest');
}
