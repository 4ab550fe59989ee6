/**
 * The real main process and the real workspace of the window, on a real folder, without Electron
 * or Monaco. Their messages wait in queues, so that a test decides how they interleave.
 */
import { createPinia, setActivePinia } from 'pinia';
import { vi } from 'vitest';
import { difference, EMPTY_SNAPSHOT, type Patch } from '../../src/common/snapshot';
import { OpenProject } from '../../src/main/app/open-project';
import { diffTexts } from '../../src/main/engine/bench/cases/line-diff';
import type { Events } from '../../src/preload/api';
import { questions, type FileChange } from '../../src/renderer/frame/questions';
import { catchUp, followDisk } from '../../src/renderer/workspace/disk-changes';
import { useWorkspace } from '../../src/renderer/workspace/workspace';

const running = vi.hoisted(() => ({ app: undefined as unknown as SimulatedApp, profile: '' }));

vi.mock('electron', () => ({ app: { getPath: () => running.profile } }));
vi.mock('../../src/main/project/project-watcher', () => ({
  ProjectWatcher: class {
    watch() {}
    stop() {}
  },
}));
vi.mock('../../src/renderer/bridge/request', () => ({
  request: async (name: string, input: never) => running.app.request(name, input),
}));
vi.mock('../../src/renderer/bridge/run-query', () => ({}));
vi.mock('../../src/renderer/editor/monaco', () => ({ monaco: { Uri: { from: String } } }));
vi.mock('../../src/renderer/editor/text-model', () => ({
  createModel: (text: string) => ({
    text,
    getValue() {
      return this.text;
    },
    onDidChangeContent(listener: () => void) {
      Object.assign(this, { listener });
    },
  }),
  replaceText(model: { text: string; listener(): void }, text: string) {
    model.text = text;
    model.listener();
  },
}));

export class SimulatedApp {
  readonly project;
  readonly workspace;
  readonly toMain: (() => unknown)[] = [];
  readonly toWindow: (() => unknown)[] = [];

  /** Making one kills the one before: its timers and its messages are dropped. */
  constructor(folder: string, profile: string) {
    Object.assign(running, { app: this, profile });
    vi.clearAllTimers();
    questions.value = [];
    const emit = (name: string, payload: unknown) => {
      if (name !== 'diskChanged') return;
      this.toWindow.push(() => followDisk(structuredClone(payload) as Events['diskChanged']));
    };
    this.project = new OpenProject({ kind: 'path', path: folder }, emit, () => undefined);
    const { name, isMissing, fileNames, doubts, saved, base, current } = this.project;
    setActivePinia(createPinia());
    this.workspace = useWorkspace();
    this.workspace.load({
      ...{ name, folder, isMissing, fileNames, doubts, notices: [] },
      saved: difference(EMPTY_SNAPSHOT, saved),
      base: difference(saved, base),
      unsaved: difference(saved, current),
    });
    void catchUp();
  }

  get question() {
    return questions.value.at(0);
  }

  request(name: string, input: Patch | FileChange[]) {
    if (Array.isArray(input)) return input.map(({ before, after }) => diffTexts(before, after));
    this.toMain.push(() => this.project[name as 'edit' | 'acknowledge'](structuredClone(input)));
    return undefined;
  }

  save() {
    this.toMain.push(() => this.project.save());
  }

  async deliver(queue: (() => unknown)[], count = Infinity) {
    for (const message of queue.splice(0, count)) message();
    await vi.advanceTimersByTimeAsync(0);
  }

  /** Until both sides have heard all that there is. */
  async settle() {
    this.project.refresh(true);
    do {
      await this.deliver(this.toWindow);
      await this.deliver(this.toMain);
    } while (this.toMain.length + this.toWindow.length > 0);
  }
}
