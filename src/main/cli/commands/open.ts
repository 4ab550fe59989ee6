import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { packageFolder } from '../../project/examples';
import { SeveralGrammarsError } from '../../project/find-grammar';
import { pathOfArgument } from '../../project/path-argument';
import { loadProjectOf } from '../../project/project-of-file';
import { splitCommand } from '../../project/split-command';
import { UserError } from '../../project/user-error';
import { provideElectron } from '../electron';
import { printError } from '../terminal';

const LAST_WORDS_LENGTH = 1000;
const SET_USER_ID = 0o4000;

export async function run(
  argument: string | undefined,
  { lexerCommand, download }: { lexerCommand?: string; download?: boolean },
): Promise<void> {
  const path = argument && pathOfArgument(argument);
  const project = path === undefined ? [] : [resolve(path)];
  if (path !== undefined) requireProject(path);
  if (lexerCommand !== undefined) {
    if (path === undefined) throw new UserError('--lexer-command needs a project to open');
    // So that a fault in the quotes shows in the terminal.
    splitCommand(lexerCommand);
  }
  const flags = lexerCommand === undefined ? [] : [`--lexer-command=${lexerCommand}`];
  const electron = await provideElectron(download);
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new UserError('the workbench needs a display, and DISPLAY is not set');
  }
  const app = spawn(electron, [packageFolder(), ...sandboxFlags(electron), ...flags, ...project], {
    stdio: ['ignore', 'ignore', 'pipe'],
    // An editor's terminal may set this, and Electron would then be a plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  // Chromium's log is noise, unless the app fails.
  let lastWords = '';
  app.stderr.on('data', (text) => (lastWords = `${lastWords}${text}`.slice(-LAST_WORDS_LENGTH)));
  let wasStopped = false;
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.on(signal, () => (wasStopped = app.kill(signal)));
  }
  const [status, signal] = await once(app, 'exit');
  if (status === 0 || wasStopped) return;
  throw new UserError(`the workbench ended with ${signal ?? status}\n${lastWords}`.trim());
}

/** Among several grammars, the window lets the user choose. */
function requireProject(path: string): void {
  try {
    loadProjectOf(path);
  } catch (error) {
    if (!(error instanceof SeveralGrammarsError)) throw error;
  }
}

/** Where Linux cannot give Chromium its sandbox, Electron aborts unless told to do without. */
function sandboxFlags(electron: string): string[] {
  if (process.platform !== 'linux') return [];
  if (process.getuid?.() === 0) return ['--no-sandbox'];
  const restriction = '/proc/sys/kernel/apparmor_restrict_unprivileged_userns';
  if (!existsSync(restriction) || readFileSync(restriction, 'utf8').trim() !== '1') return [];
  const helper = join(dirname(electron), 'chrome-sandbox');
  const stats = statSync(helper, { throwIfNoEntry: false });
  if (stats?.uid === 0 && stats.mode & SET_USER_ID) return [];
  printError(
    `this system withholds Chromium’s sandbox, so the window opens without it. To have it, make root the owner of ${helper} and give it the mode 4755`,
  );
  return ['--no-sandbox'];
}
