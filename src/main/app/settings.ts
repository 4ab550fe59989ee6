import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { app } from 'electron';
import { writeAtomically } from '../project/atomic-write';
import type { CommandLine } from '../project/lexer-process';
import type { Origin } from './origin';

export interface Settings {
  theme: 'system' | 'light' | 'dark';
  window: { width: number; height: number; isMaximized: boolean };
  /** Paths of projects, newest first. */
  recent: string[];
  /** The project to open at the next start. */
  last: Origin | null;
  /** False while the page's own storage is where releases that loaded it from a file kept it. */
  hasMovedStorage: boolean;
  /** The lexer commands that the user has allowed, by the path of their grammar. */
  lexerCommands: Record<string, CommandLine>;
}

const DEFAULTS: Settings = {
  theme: 'system',
  window: { width: 1440, height: 900, isMaximized: false },
  recent: [],
  last: null,
  hasMovedStorage: true,
  lexerCommands: {},
};

const path = join(app.getPath('userData'), 'settings.json');
export const settings: Readonly<Settings> = { ...DEFAULTS, ...readSettings() };

export function updateSettings(change: Partial<Settings>): void {
  Object.assign(settings, change);
  try {
    writeAtomically(path, JSON.stringify(settings, null, 2));
  } catch {
    // The settings then last until the app closes, which is no reason to interrupt anyone.
  }
}

function readSettings(): Partial<Settings> {
  try {
    const stored = JSON.parse(readFileSync(path, 'utf8')) as Settings;
    const { theme, window, recent, last } = stored;
    // Checked by hand: a schema library would delay the first window.
    const isSound =
      ['system', 'light', 'dark'].includes(theme) &&
      [window.width, window.height].every(Number.isInteger) &&
      recent.every((entry) => typeof entry === 'string');
    const commands = Object.entries(stored.lexerCommands ?? {}).filter(
      ([, command]) => typeof command?.line === 'string' && typeof command.folder === 'string',
    );
    const lexerCommands = Object.fromEntries(commands);
    return isSound
      ? { theme, window, recent, last, hasMovedStorage: !!stored.hasMovedStorage, lexerCommands }
      : {};
  } catch {
    return {};
  }
}
