import { join } from 'node:path';
import { app, dialog, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import { type GrammarChoice, SeveralGrammarsError } from '../project/find-grammar';
import type { CommandLine } from '../project/lexer-process';
import type { RenamableRole } from '../project/renaming';
import { UserError } from '../project/user-error';
import type { UnsavedWork } from './backup';
import type { Notice } from './events';
import icon from './icon.png?asset';
import type { Launch } from './launch';
import { ProjectCommand } from './lexer-command';
import { OpenProject, type Emit } from './open-project';
import { loadOrRecover, type Origin } from './origin';
import { requests, type Request } from './requests';
import { save } from './saving';
import { settings, updateSettings } from './settings';
import { addValidFolder } from './valid-folders';
import { Engine } from './worker/engine';
import type { Outcome } from './worker/protocol';

const MAX_RECENT = 8;
const MAX_PAGE_CRASHES = 2;

/** The window's counterpart in the main process: its project, its engine, and their lifetimes. */
export class Workbench {
  readonly emit: Emit = (name, payload) => {
    if (!this.window.isDestroyed()) this.window.webContents.send(`event:${name}`, payload);
  };
  private readonly report = ({ message }: Error): void =>
    this.emit('notice', { severity: 'error', message });
  readonly engine = new Engine(this.emit);
  project?: OpenProject;
  /** The project once a page has read it. Until then, edits come from the page of the one before. */
  shownProject?: OpenProject;
  /** There is one whenever there is a project. */
  private command?: ProjectCommand;
  /** Kept for a page that is still loading. */
  readonly notices: Notice[] = [];
  /** The grammars of a folder that is being opened, until the user has chosen. */
  grammarChoice?: GrammarChoice;
  /** What that folder was opened with. */
  private awaitedCommand?: CommandLine;
  private pageCrashes = 0;

  constructor(
    readonly window: BrowserWindow,
    { project: firstProject, command }: Launch,
  ) {
    const origin: Origin | null = firstProject
      ? { kind: 'path', path: firstProject }
      : settings.last;
    try {
      if (origin) this.adopt(origin);
    } catch (error) {
      if (error instanceof SeveralGrammarsError) this.grammarChoice = error.choice;
      else this.notices.push({ severity: 'error', message: (error as Error).message });
      if (!firstProject) updateSettings({ last: null });
    }
    void this.offerCommand(command);
    // Set here, since decoding it would delay the first paint.
    if (process.platform !== 'darwin') window.setIcon(icon);
    window.on('close', (event) => this.onClose(event));
    window.webContents.ipc.on('open-dropped', (_event, path: unknown) => {
      if (typeof path === 'string') void this.openFromOutside(path);
    });
    window.webContents.ipc.on('valid-dropped', (_event, path: unknown) => {
      try {
        this.emit('validFolderAdded', addValidFolder(this.requireProject(), String(path)));
      } catch (error) {
        this.report(error as Error);
      }
    });
    window.on('focus', () => {
      this.project?.refresh(false);
      this.command?.refresh();
    });
    window.webContents.on('render-process-gone', (_event, { reason }) => {
      // Electron itself crashes on a reload from within this event.
      if (reason !== 'clean-exit') setTimeout(() => this.revivePage());
    });
  }

  async answer(
    event: IpcMainInvokeEvent,
    name: unknown,
    input: unknown,
  ): Promise<Outcome<unknown>> {
    try {
      if (event.senderFrame !== this.window.webContents.mainFrame) {
        throw new Error('unknown sender');
      }
      if (typeof name !== 'string' || !Object.hasOwn(requests, name)) {
        throw new Error('unknown request');
      }
      const request = requests[name as keyof typeof requests] as Request<z.ZodType, unknown>;
      return { value: await request.run(request.input.parse(input), this) };
    } catch (error) {
      return {
        error: error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message,
      };
    }
  }

  requireProject(): OpenProject {
    if (!this.project) throw new UserError('no project is open');
    return this.project;
  }

  requireCommand(): ProjectCommand {
    if (!this.command) throw new UserError('no project is open');
    return this.command;
  }

  /** With no origin, goes back to the welcome page. */
  async open(origin?: Origin): Promise<void> {
    this.grammarChoice = this.awaitedCommand = undefined;
    try {
      await this.replaceProject(origin);
    } catch (error) {
      if (!(error instanceof SeveralGrammarsError)) throw error;
      this.emit('grammarChoice', (this.grammarChoice = error.choice));
    }
  }

  /** Opens one of the grammars on offer, or none. */
  async chooseGrammar(name: string | null): Promise<void> {
    const { grammarChoice: choice, awaitedCommand } = this;
    this.grammarChoice = this.awaitedCommand = undefined;
    if (name === null) return;
    if (!choice?.grammars.some((grammar) => grammar.name === name)) {
      throw new UserError(`${name} is not one of the folder’s grammars`);
    }
    await this.openWith(join(choice.folder, name), awaitedCommand);
  }

  /** The command is for that project alone, so it lapses if the user stays in the open one. */
  private async openWith(path: string, command?: CommandLine): Promise<void> {
    const previous = this.project;
    await this.open({ kind: 'path', path });
    if (this.grammarChoice || this.project !== previous) void this.offerCommand(command);
  }

  private async offerCommand(command?: CommandLine): Promise<void> {
    if (this.grammarChoice) this.awaitedCommand = command;
    else if (command) await this.command?.propose(command).catch(this.report);
  }

  private async replaceProject(origin?: Origin): Promise<void> {
    // A project that cannot be read is refused before the open one is given up.
    if (origin && this.project) loadOrRecover(origin);
    if (!(await this.mayLeaveProject())) return;
    const previous = this.project;
    previous?.close();
    this.adopt(origin);
    // A fresh page leaves nothing of the old project in any pane.
    if (previous) this.window.webContents.reload();
    else this.emit('projectOpened', null);
  }

  /** For a second instance, a file manager or a dropped file. */
  async openFromOutside(path?: string, command?: CommandLine): Promise<void> {
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
    if (!path) return;
    if (!this.project?.holds(path)) await this.openWith(path, command).catch(this.report);
    else if (command) await this.command?.propose(command).catch(this.report);
  }

  /** Opens the project again, at another place or with other files, and keeps its unsaved work. */
  reopen(origin: Origin, work: UnsavedWork): void {
    loadOrRecover(origin);
    this.requireProject().close();
    this.adopt(origin, work, this.command?.allowed);
    this.window.webContents.reload();
  }

  renameFiles(wanted: Partial<Record<RenamableRole, string>>): void {
    const project = this.requireProject();
    const { origin } = project;
    project.rename(wanted);
    const isOld = (path: string): boolean => origin.kind === 'path' && path === origin.path;
    updateSettings({ recent: settings.recent.filter((path) => !isOld(path)) });
    this.remember(project.origin);
  }

  remember(last: Origin | null): void {
    const paths = last?.kind === 'path' ? [last.path, ...settings.recent] : settings.recent;
    updateSettings({ last, recent: [...new Set(paths)].slice(0, MAX_RECENT) });
    if (this.command?.allowed) this.command.store();
  }

  private adopt(origin?: Origin, work?: UnsavedWork, command?: CommandLine): void {
    // After the save that asks for it, which may itself be on the way to closing the project.
    const follow = (again: Origin): void =>
      void setImmediate(() => this.project === project && this.open(again).catch(this.report));
    const project: OpenProject | undefined =
      origin && new OpenProject(origin, this.emit, follow, work);
    this.project = project;
    this.command = project && new ProjectCommand(project, this.window, this.emit, command);
    this.shownProject = undefined;
    this.pageCrashes = 0;
    this.restartEngine();
    this.remember(this.project?.origin ?? null);
  }

  private restartEngine(): void {
    this.engine.stop();
    if (this.project) this.engine.warmUp();
  }

  /** A project that stops the page again and again is closed, with its backup kept. */
  private revivePage(): void {
    if (this.window.isDestroyed()) return;
    let message = 'The window stopped and was restarted. Your text is safe.';
    if (++this.pageCrashes <= MAX_PAGE_CRASHES) this.restartEngine();
    else if (!this.project) return app.quit();
    else {
      message = `The window keeps stopping, so ${this.project.name} was closed. Unsaved changes come back when you open it again.`;
      this.project.close({ keepsBackup: true });
      this.adopt();
    }
    this.notices.push({ severity: 'warning', message });
    this.window.webContents.reload();
  }

  private async mayLeaveProject(): Promise<boolean> {
    if (!this.project?.isDirty) return true;
    this.project.backUp();
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message: `Save your changes to ${this.project.name}?`,
      detail: 'They will be lost if you don’t save them.',
      buttons: ['Save', 'Don’t Save', 'Cancel'],
      defaultId: 0,
      cancelId: 2,
      noLink: true,
    });
    return response === 0 ? save(this) : response === 1;
  }

  private onClose(event: Electron.Event): void {
    const close = (): void => {
      this.project?.close();
      this.project = this.shownProject = this.command = undefined;
      this.engine.stop();
    };
    if (!this.project?.isDirty) return close();
    event.preventDefault();
    this.mayLeaveProject().then((mayLeave) => {
      if (!mayLeave) return;
      close();
      this.window.close();
    }, this.report);
  }
}
