// The package does not depend on Electron, whose download only the workbench needs.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { optionalDependencies } from '../../../scripts/electron/package.json';
import { writeTextFile } from '../project/text-file';
import { UserError, withFileErrors } from '../project/user-error';
import { canAsk, confirm } from './confirm';

const { electron: VERSION } = optionalDependencies;

/** The path of its binary. It is downloaded only if the user says so, by a flag or when asked. */
export async function provideElectron(mayDownload = false): Promise<string> {
  const folder = join(cacheFolder(), 'emend', `electron-${VERSION}`);
  const own = join(folder, 'node_modules', 'electron');
  const found = binaryOf(own) ?? binaryOf('electron');
  if (found) return found;
  const question = `The workbench needs Electron ${VERSION}. Download it with npm into ${folder}?`;
  if (!mayDownload && !(canAsk() && (await confirm(question)))) {
    throw new UserError(
      'the workbench needs Electron, which is not installed; the other commands work without it.\n' +
        `Get it with "emend open --download", or add it beside Emend: npm install [--global] electron@${VERSION}`,
    );
  }
  download(folder);
  const fresh = binaryOf(own);
  if (fresh) return fresh;
  throw new UserError('Electron’s download failed; ELECTRON_MIRROR names another source');
}

function download(folder: string): void {
  withFileErrors('create', folder, () => mkdirSync(folder, { recursive: true }));
  const manifest = {
    private: true,
    dependencies: { electron: VERSION },
    allowScripts: { electron: true },
  };
  writeTextFile(join(folder, 'package.json'), JSON.stringify(manifest));
  // On Windows, npm is a batch file. Standard output is for results.
  const command = 'npm install --global=false --ignore-scripts=false --no-audit --no-fund';
  spawnSync(command, { cwd: folder, shell: true, stdio: ['ignore', 2, 2] });
}

function binaryOf(electronPackage: string): string | undefined {
  try {
    return [createRequire(import.meta.url)(electronPackage) as string].find(existsSync);
  } catch {
    // It is absent, or its download failed.
    return undefined;
  }
}

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  return XDG_CACHE_HOME || LOCALAPPDATA || usual;
}
