// The real window: how soon it starts, and how soon it answers a keystroke.
import { spawnSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { makeSlips } from '../../../src/main/engine/bench/generating/slips';
import { compile } from '../../../src/main/engine/compile/compiler';
import { readCases } from '../../../src/main/project/cases';
import { createProject } from '../../../src/main/project/create-project';
import { loadProject } from '../../../src/main/project/load-project';
import { AppDriver } from '../../../test/support/app-driver';
import { atMost, CLI, type Figure, median, scratchFolder, sharedPath } from '../suite';
import { longestTask, settle, timeKey } from '../window/keystrokes';
import { startUpFigures } from '../window/start-up';

/** A round for each, so that every text is new to the engine's caches. */
const LETTERS = [...'bdfghjkmq'];
const SQUIGGLES = '[data-view="spec"] :is(.squiggly-error, .squiggly-warning)';
const BENCH_TOTALS = '.status-bar [title="Show the test bench"]';
const CONFLICTS = '.status-bar [title="Show the conflicts"]';

const VERDICT = '[data-view="conflicts"] .banner';

export default async function* windowSuite(): AsyncIterable<Figure> {
  const work = scratchFolder();
  yield* startUpFigures(work);
  yield* inWindow(work, pascalWith(100, work), async function* (app) {
    yield* typeInSpec(app, 'keystroke to squiggle in the spec', 'begin", "end"', SQUIGGLES, 100);
    yield* retune(app, 100, 200);
    yield* addConflict(app, 'Pascal', "program: program_heading ';' block '.';", 100);
  });
  yield* inWindow(work, pascalWith(2000, work), (app) => retune(app, 2000, 1000));
  // The first edit is proved harmless, and the second loses, gains and regroups programs.
  for (const rule of ['stmt: SelectStmt;', 'unreserved_keyword: OFFSET;']) {
    yield* inWindow(work, sharedPath('real-grammars', 'postgres.y'), (app) =>
      addConflict(app, `PostgreSQL, ${rule.split(' ')[1].slice(0, -1)}`, rule, 1000),
    );
  }
}

async function* inWindow(
  work: string,
  project: string,
  measure: (app: AppDriver) => AsyncIterable<Figure>,
): AsyncIterable<Figure> {
  const app = await AppDriver.launch({ profile: mkdtempSync(join(work, 'profile')), project });
  try {
    await app.ready();
    yield* measure(app);
  } finally {
    await app.kill();
  }
}

/** The Pascal example, with seeded slips in its intended programs as cases, all accepted. */
function pascalWith(count: number, work: string): string {
  const { sources, casesFolder } = loadProject('grammars/pascal');
  const programs = readCases(casesFolder).flatMap(({ intended }) => intended ?? []);
  const cases = makeSlips(compile(sources).context, {
    count,
    seed: 1,
    programs,
    extension: '.pas',
  });
  if (cases.length < count) throw new Error(`only ${cases.length} cases could be made`);
  const { root } = createProject(join(work, `pascal-${count}`), sources, cases);
  spawnSync(process.execPath, [CLI, 'test', root, '--update'], { stdio: 'ignore' });
  return root;
}

/** Any change to the spec replays every case; one to a message shows in the totals. */
function retune(app: AppDriver, cases: number, limit: number): AsyncIterable<Figure> {
  const name = `keystroke to results, ${cases.toLocaleString('en')} Pascal cases`;
  return typeInSpec(app, name, String.raw`missing \"" %1`, BENCH_TOTALS, limit);
}

async function* typeInSpec(
  app: AppDriver,
  name: string,
  before: string,
  selector: string,
  limit: number,
): AsyncIterable<Figure> {
  await app.select('spec', before);
  await app.page.keyboard.press('ArrowLeft');
  yield* rounds(app, name, limit, async (letter) => {
    const [time] = await timeKey(app, letter, selector);
    await app.page.keyboard.press('Backspace');
    return time;
  });
}

/** Enter takes a rule out of a comment. The user then scrolls while it builds. */
async function* addConflict(
  app: AppDriver,
  grammar: string,
  rule: string,
  limit: number,
): AsyncIterable<Figure> {
  const { keyboard, mouse } = app.page;
  await app.show('conflicts');
  await (await app.focusEditor('grammar')).hover();
  await keyboard.press('ControlOrMeta+End');
  await keyboard.insertText(`// ${rule}`);
  for (let i = 0; i < rule.length; i++) await keyboard.press('ArrowLeft');
  const verdicts: [time: number, ratio: number][] = [];
  yield* rounds(app, `keystroke to conflicts, ${grammar}`, limit, async (letter) => {
    await keyboard.press(letter);
    for (let i = 0; i < 5; i++) await mouse.wheel(0, -200);
    const [time, verdict] = await timeKey(app, 'Enter', CONFLICTS, VERDICT);
    verdicts.push([verdict, verdict / time]);
    await expect(app.page.locator(CONFLICTS)).toHaveText(/\d conflict/);
    await keyboard.press('Backspace');
    return time;
  });
  const [time, ratio] = [0, 1].map((at) => median(verdicts.map((figures) => figures[at])));
  yield {
    name: '  to what it did to the language',
    measured: `${time.toFixed(0)} ms, ${ratio.toFixed(1)} times as long`,
    target: atMost(ratio, 3, ' times'),
  };
}

async function* rounds(
  app: AppDriver,
  name: string,
  limit: number,
  measure: (letter: string) => Promise<number>,
): AsyncIterable<Figure> {
  const times: number[] = [];
  await settle(app);
  const longest = await longestTask(app, async () => {
    for (const letter of LETTERS) times.push(await measure(letter));
  });
  yield {
    name,
    measured: `${median(times).toFixed(0)} ms (slowest ${Math.max(...times).toFixed(0)} ms)`,
    target: atMost(median(times), limit, ' ms'),
  };
  yield {
    name: '  longest task on the window’s thread meanwhile',
    measured: longest === 0 ? 'under 50 ms' : `${longest.toFixed(0)} ms`,
    target: atMost(longest, 50, ' ms'),
  };
}
