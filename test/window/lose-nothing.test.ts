// Each writer adds a line of its own to the text that it sees. A line may then go only if someone
// deletes a file that shows it, or answers a question that shows it. Nor is a question idle.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { scratch } from '../support/cli';
import { fuzzSettings } from '../support/fuzz';
import { SimulatedApp } from './simulated-app';

const FILES = { grammar: 'g.y', lexer: 'g.l', a: 'cases/a', b: 'cases/sub/b' };
const BACKUP_AGE_MS = 200;
type Subject = keyof typeof FILES;

const subject = fc.constantFrom(...(Object.keys(FILES) as Subject[]));
const steps = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(fc.constantFrom('type', 'writeOutside'), subject) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('removeOutside'), fc.constantFrom('lexer', 'a')) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('deleteCase'), fc.constantFrom('a', 'b')) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('answer'), fc.nat(2)) },
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom('hearMain', 'hearWindow'), fc.nat(3)) },
  { weight: 6, arbitrary: fc.tuple(fc.constantFrom('save', 'notice', 'settle', 'kill')) },
);

const linesOf = (text = '') => text.split('\n').filter((line) => line.startsWith('line'));
const caseName = (of: Subject) => FILES[of].slice('cases/'.length);
const isFile = (of: Subject) => of === 'grammar' || of === 'lexer';

class World {
  private readonly precious = new Set<string>();
  private readonly changedOutside = new Set<Subject>();
  private written = 0;
  private app;

  constructor(
    private readonly folder: string,
    private readonly profile: string,
  ) {
    this.app = new SimulatedApp(folder, profile);
  }

  type(of: Subject) {
    if (this.app.question) return;
    const text = this.withNewLine(this.inWindow(of));
    if (isFile(of)) this.app.workspace.setText(of, text);
    else this.app.workspace.putCases([{ name: caseName(of), program: text }]);
  }

  deleteCase(of: Subject) {
    if (this.app.question) return;
    this.giveUp(linesOf(this.inWindow(of)));
    this.app.workspace.removeCases([caseName(of)]);
  }

  writeOutside(of: Subject) {
    this.changedOutside.add(of);
    mkdirSync(dirname(this.pathOf(of)), { recursive: true });
    writeFileSync(this.pathOf(of), this.withNewLine(this.onDisk(of)));
  }

  removeOutside(of: Subject) {
    this.changedOutside.add(of);
    this.giveUp(linesOf(this.onDisk(of)));
    rmSync(this.pathOf(of), { force: true });
  }

  async answer(index: number) {
    const { question } = this.app;
    if (!question) return;
    const inDoubt = [...this.changedOutside].map((of) => (isFile(of) ? FILES[of] : caseName(of)));
    expect(inDoubt).toEqual(expect.arrayContaining(question.diffs.map(({ name }) => name)));
    const lost = [undefined, 'added', 'removed'][index];
    const shown = question.diffs.flatMap(({ lines }) => lines);
    this.giveUp(shown.filter(({ change }) => change === lost).map(({ text }) => text));
    question.answer(question.choices[index]);
    await this.app.deliver([]);
  }

  hearMain = (count: number) => this.app.deliver(this.app.toWindow, count);
  hearWindow = (count: number) => this.app.deliver(this.app.toMain, count);
  save = () => this.app.save();
  notice = () => this.app.project.refresh(true);

  async settle() {
    await this.app.settle();
    this.expectAllIn((of) => [this.onDisk(of), this.inWindow(of)]);
  }

  /** What the main process had no time to hear or to back up is beyond help. */
  async kill() {
    while (this.app.toMain.length > 0) await this.app.deliver(this.app.toMain);
    await vi.advanceTimersByTimeAsync(BACKUP_AGE_MS);
    this.app = new SimulatedApp(this.folder, this.profile);
    await this.app.deliver([]);
  }

  /** Once every question is answered, a save brings the disk and the window together. */
  async finish(answer: number) {
    for (let round = 0; round < 2; round++) {
      this.save();
      await this.settle();
      while (this.app.question) await this.answer(answer);
    }
    await this.settle();
    this.expectAllIn((of) => [this.onDisk(of)]);
    for (const of of this.subjects) expect(this.inWindow(of)).toBe(this.onDisk(of));
    expect([this.app.workspace.isDirty, this.app.project.isDirty]).toEqual([false, false]);
  }

  private readonly subjects = Object.keys(FILES) as Subject[];
  private pathOf = (of: Subject) => join(this.folder, FILES[of]);

  private onDisk(of: Subject) {
    return existsSync(this.pathOf(of)) ? readFileSync(this.pathOf(of), 'utf8') : undefined;
  }

  private inWindow(of: Subject) {
    const { texts, casesByName } = this.app.workspace;
    return isFile(of) ? texts[of] : casesByName.get(caseName(of))?.program;
  }

  private withNewLine(text = '') {
    const line = `line ${++this.written}`;
    this.precious.add(line);
    return `${text}${line}\n`;
  }

  private giveUp(lines: string[]) {
    for (const line of lines) this.precious.delete(line);
  }

  private expectAllIn(textsOf: (of: Subject) => (string | undefined)[]) {
    const present = new Set(this.subjects.flatMap(textsOf).flatMap((text) => linesOf(text)));
    expect([...this.precious].filter((line) => !present.has(line))).toEqual([]);
  }
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

test('no text is lost without a question, however edits, saves and kills interleave', async () => {
  const original = scratch({ 'g.y': '%%\n', 'g.l': '%%\n', 'cases/a': 'a\n' });
  const home = scratch();
  const script = fc.array(steps, { maxLength: 40, size: 'max' });
  const property = fc.asyncProperty(script, fc.constantFrom(1, 2), async (script, lastAnswer) => {
    rmSync(home, { recursive: true });
    cpSync(original, join(home, 'project'), { recursive: true });
    const world = new World(join(home, 'project'), join(home, 'profile'));
    for (const [name, argument] of script) await world[name](argument as never);
    await world.finish(lastAnswer);
  });
  await fc.assert(property, fuzzSettings(200));
});
