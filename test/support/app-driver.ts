import { spawn } from 'node:child_process';
import { once } from 'node:events';
import AxeBuilder from '@axe-core/playwright';
import {
  _electron,
  expect,
  type ElectronApplication,
  type Locator,
  type Page,
} from '@playwright/test';

export interface LaunchOptions {
  profile: string;
  /** A path, given on the command line. */
  project?: string;
  /** A bundled example, opened from the welcome page. */
  example?: string;
  flags?: string[];
  env?: Record<string, string>;
  /** Starts the checkout even if EMEND_APP names a packaged app's executable. */
  isUnpackaged?: boolean;
}

/** What a user can do to the real window. */
export class AppDriver {
  /** Uncaught errors of the page. Any of them fails the test. */
  readonly errors: string[] = [];
  private readonly process;

  private clicks = 0;

  private constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
    readonly profile: string,
  ) {
    this.process = electron.process();
    // Monaco rejects with "Canceled" whenever it drops a request of its own.
    page.on('pageerror', ({ message }) => message === 'Canceled' || this.errors.push(message));
  }

  static async launch(options: LaunchOptions): Promise<AppDriver> {
    const { profile, project, flags = [], env, isUnpackaged } = options;
    const executablePath = isUnpackaged ? undefined : process.env.EMEND_APP;
    const electron = await _electron.launch({
      executablePath,
      args: [
        ...(executablePath ? [] : ['.']),
        `--user-data-dir=${profile}`,
        ...flags,
        ...(project ? [project] : []),
      ],
      env: { ...(process.env as Record<string, string>), ...env },
      colorScheme: null,
      timeout: 90_000,
    });
    return new AppDriver(electron, await electron.firstWindow({ timeout: 90_000 }), profile);
  }

  /** Starts a second instance, which hands its arguments to this one and ends. */
  async launchAgain(args: string[]): Promise<void> {
    const [executable, ...appPath] = await this.inMain(({ app }) => [
      process.execPath,
      ...(app.isPackaged ? [] : [app.getAppPath()]),
    ]);
    const flags = ['--no-sandbox', `--user-data-dir=${this.profile}`];
    const second = spawn(executable, [...appPath, ...args, ...flags], { stdio: 'ignore' });
    expect(await once(second, 'exit')).toEqual([0, null]);
  }

  async ready({ example }: { example?: string } = {}): Promise<void> {
    await this.resize(1280, 720);
    if (example) await this.page.getByRole('button', { name: new RegExp(`^${example} `) }).click();
    const shown = example ? '.status-bar' : '.status-bar, .welcome';
    await this.page.locator(shown).waitFor({ timeout: 60_000 });
  }

  get statusBar(): Locator {
    return this.page.getByRole('contentinfo');
  }

  get notices(): Locator {
    return this.page.getByRole('region', { name: 'Notices' });
  }

  tab(name: string): Locator {
    return this.page.getByRole('tab', { name });
  }

  /** A view by its id: `grammar`, `spec`, `problems`… */
  view(id: string): Locator {
    return this.page.locator(`[data-view="${id}"]`);
  }

  /** Brings a view to the front. */
  async show(id: string): Promise<Locator> {
    await this.menu(`show.${id}`);
    await expect(this.view(id)).toBeVisible();
    return this.view(id);
  }

  /** Runs a command by its title, through the palette. */
  async command(title: string): Promise<void> {
    await this.page.keyboard.press('ControlOrMeta+Shift+P');
    await this.page.getByRole('combobox', { name: 'Command' }).fill(title);
    await this.page.keyboard.press('Enter');
  }

  /**
   * Runs a function in the main process. The inspector now and then loses the answer to a garbage
   * collection; then it is asked again, so the function must bear being run twice.
   */
  inMain: ElectronApplication['evaluate'] = (async (run: never, argument: never) => {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.electron.evaluate(run, argument);
      } catch (error) {
        if (attempt === 3 || !String(error).includes('garbage collected')) throw error;
      }
    }
  }) as ElectronApplication['evaluate'];

  /** Clicks a command's item in the native menus. */
  async menu(id: string): Promise<void> {
    const serial = ++this.clicks;
    const click = (): Promise<boolean> =>
      this.inMain(
        ({ Menu }, { id, serial }) => {
          const memory = globalThis as { lastClick?: number };
          const item = Menu.getApplicationMenu()?.getMenuItemById(id);
          if (item?.enabled && memory.lastClick !== serial) {
            memory.lastClick = serial;
            item.click();
          }
          return memory.lastClick === serial;
        },
        { id, serial },
      );
    await expect.poll(click, { message: `the menu item ${id}` }).toBe(true);
  }

  /** Replaces all the text of the editor in a view or an element. */
  async setText(where: string | Locator, text: string): Promise<void> {
    await this.focusEditor(where);
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.paste(text);
  }

  /** Selects the first occurrence of `text` with the editor's Find, and leaves the keyboard there. */
  async select(where: string | Locator, text: string): Promise<void> {
    const editor = await this.focusEditor(where);
    await this.page.keyboard.press('ControlOrMeta+Home');
    await this.page.keyboard.press('ControlOrMeta+F');
    await editor.getByRole('textbox', { name: 'Find', exact: true }).fill(text);
    await expect(editor.locator('.matchesCount')).toContainText('1 of');
    await this.page.keyboard.press('Escape');
    // Monaco notes in a timer that Find has lost the keyboard. Till then, Enter finds the next match.
    await this.page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
  }

  async replace(where: string | Locator, text: string, replacement: string): Promise<void> {
    await this.select(where, text);
    await this.paste(replacement);
  }

  /** All the text of an editor, also what is scrolled out of sight. */
  async text(where: string | Locator): Promise<string> {
    await this.focusEditor(where);
    await this.page.keyboard.press('ControlOrMeta+A');
    return this.page.evaluate(() => {
      const clipboardData = new DataTransfer();
      document.activeElement?.dispatchEvent(
        new ClipboardEvent('copy', { clipboardData, bubbles: true }),
      );
      return clipboardData.getData('text/plain');
    });
  }

  async focusEditor(where: string | Locator): Promise<Locator> {
    const scope = typeof where === 'string' ? await this.show(where) : where;
    const editor = scope.locator('.monaco-editor').first();
    await editor.locator('.native-edit-context, textarea.inputarea').first().focus();
    return editor;
  }

  /** The next native file dialog, to open or to save, returns these paths. */
  async answerFileDialog(...paths: string[]): Promise<void> {
    await this.inMain(({ dialog }, filePaths) => {
      const canceled = filePaths.length === 0;
      dialog.showOpenDialog = async () => ({ canceled, filePaths });
      dialog.showSaveDialog = async () => ({ canceled, filePath: filePaths[0] ?? '' });
    }, paths);
  }

  /** Answers the next native question with a button. `asked` resolves to its message. */
  async answerQuestion(button: string): Promise<{ asked(): Promise<string> }> {
    const question = await this.electron.evaluateHandle(({ dialog }, button) => {
      const message = new Promise<string>((resolve) => {
        dialog.showMessageBox = async (...args: unknown[]) => {
          const { message, buttons = [] } = args.at(-1) as Electron.MessageBoxOptions;
          resolve(message);
          return { response: buttons.indexOf(button), checkboxChecked: false };
        };
      });
      return { message };
    }, button);
    return { asked: () => question.evaluate(({ message }) => message) };
  }

  async resize(width: number, height: number): Promise<void> {
    await this.page.setViewportSize({ width, height });
  }

  async setTheme(theme: 'light' | 'dark'): Promise<void> {
    await this.menu(`theme.${theme}`);
    await this.page.waitForFunction(
      (theme) => matchMedia(`(prefers-color-scheme: ${theme})`).matches,
      theme,
    );
  }

  /** In each theme: axe must find nothing serious, and test-results/screens gets a screenshot. */
  async checkLooks(name: string): Promise<void> {
    const faults: string[] = [];
    for (const theme of ['dark', 'light'] as const) {
      await this.setTheme(theme);
      await this.page.screenshot({ path: `test-results/screens/${name}-${theme}.png` });
      const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
      for (const { id, impact, nodes } of violations) {
        if (impact !== 'serious' && impact !== 'critical') continue;
        faults.push(...nodes.map((node) => `${theme}, ${id}: ${node.html} ${node.failureSummary}`));
      }
    }
    expect(faults).toEqual([]);
  }

  /** Clicks the window's close button. */
  async askToClose(): Promise<void> {
    await this.inMain(({ BrowserWindow }) => {
      setTimeout(() => BrowserWindow.getAllWindows()[0].close());
    });
  }

  /** Closes the window as a user would, and waits for the app to end. */
  async close(): Promise<void> {
    const exit = once(this.process, 'exit');
    await this.askToClose();
    await exit;
  }

  /** Ends the app without a chance to save or ask. */
  async kill(): Promise<void> {
    const { pid, exitCode, signalCode } = this.process;
    if (!pid || exitCode !== null || signalCode !== null) return;
    const exit = once(this.process, 'exit');
    // Playwright gives the app a process group of its own, where there are such groups.
    process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
    await exit;
  }

  /** Unlike typing, it adds no closing quotes and no indentation. */
  private async paste(text: string): Promise<void> {
    if (text === '') return this.page.keyboard.press('Delete');
    await this.page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      document.activeElement?.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true }),
      );
    }, text);
  }
}
