/**
 * The lexer command of the open project. It comes from the user's settings and never from the
 * project's files, and only an answer to the main process's own dialog puts it there: neither a
 * project nor a page can have a program run.
 */
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { app, type BrowserWindow, dialog } from 'electron';
import type { CommandLine } from '../project/lexer-process';
import { splitCommand } from '../project/split-command';
import type { Emit, OpenProject } from './open-project';
import { settings, updateSettings } from './settings';

/** `version` changes when its answers may have. */
export interface AllowedCommand extends CommandLine {
  version: string;
}

export class ProjectCommand {
  allowed?: AllowedCommand;
  /** The grammar under which the settings hold it. */
  private key?: string;
  private restarts = 0;

  constructor(
    private readonly project: OpenProject,
    private readonly window: BrowserWindow,
    private readonly emit: Emit,
    /** Of the same project, before it was opened again. */
    carried?: CommandLine,
  ) {
    this.key = project.grammarPath;
    const command = carried ?? (this.key ? settings.lexerCommands[this.key] : undefined);
    this.allowed = command && isWellFormed(command) ? this.stamped(command) : undefined;
  }

  /** Where a command that is typed into the window runs. */
  get folder(): string {
    return this.allowed?.folder ?? this.project.folder ?? app.getPath('home');
  }

  /** Asks, unless it is allowed already. False if the user declines. Throws for a malformed line. */
  async propose(command: CommandLine): Promise<boolean> {
    splitCommand(command.line);
    const isKnown = command.line === this.allowed?.line && command.folder === this.allowed.folder;
    if (!isKnown && !(await this.ask(command))) return false;
    this.restarts++;
    this.use(command);
    this.store();
    return true;
  }

  forget(): void {
    this.use(undefined);
    this.store();
  }

  /** Notices a program that has been built again. */
  refresh(): void {
    const { allowed } = this;
    if (allowed && this.stamped(allowed).version !== allowed.version) this.use(allowed);
  }

  /** Also follows a grammar that was renamed, or saved for the first time or elsewhere. */
  store(): void {
    const { allowed, key: old } = this;
    const key = (this.key = this.project.grammarPath);
    if (!key) return;
    const others = Object.entries(settings.lexerCommands).filter(
      ([path]) => path !== key && (path !== old || existsSync(path)),
    );
    const own = allowed && { [key]: { line: allowed.line, folder: allowed.folder } };
    updateSettings({ lexerCommands: { ...Object.fromEntries(others), ...own } });
  }

  private use(command: CommandLine | undefined): void {
    this.allowed = command && this.stamped(command);
    this.emit('lexerCommandChanged', command?.line);
  }

  private stamped({ line, folder }: CommandLine): AllowedCommand {
    return { line, folder, version: `${this.restarts} ${changeTimes(line, folder).join()}` };
  }

  private async ask({ line, folder }: CommandLine): Promise<boolean> {
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'question',
      message: `Run this command as the lexer of ${this.project.name}?`,
      detail: `${line}\n\nIt runs in ${folder}, with your rights, for every text that is parsed. Your settings keep the answer until you have Emend forget the command.`,
      buttons: ['Don’t Run', 'Run'],
      defaultId: 0,
      cancelId: 0,
      noLink: true,
    });
    return response === 1;
  }
}

/** Of the words that name files: the program, or the script that it is given. */
function changeTimes(line: string, folder: string): (number | undefined)[] {
  return splitCommand(line).map((word) => {
    const path = resolve(folder, word);
    const stats = existsSync(path) ? statSync(path) : undefined;
    return stats?.isFile() ? stats.ctimeMs : undefined;
  });
}

/** The settings may have been edited by hand. */
function isWellFormed({ line }: CommandLine): boolean {
  try {
    splitCommand(line);
    return true;
  } catch {
    return false;
  }
}
