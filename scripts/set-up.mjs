// Makes a fresh clone ready to run. It is JavaScript because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ELECTRON = 'node_modules/electron';
const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a command in this terminal. If it fails, so does the task.
 * @param {string[]} command
 */
export function run([program, ...args]) {
  const { status, error } = spawnSync(program, args, { stdio: 'inherit' });
  if (error) fail(`Cannot run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * The command for a package's program, which needs no shell on any system.
 * @param {string} name
 * @param {string} program
 */
export function tool(name, program = name) {
  const { bin } = readJson(join('node_modules', name, 'package.json'));
  return [process.execPath, join('node_modules', name, bin[program] ?? bin)];
}

/** @returns {string} */
function electronVersion() {
  return readJson('scripts/electron/package.json').optionalDependencies.electron;
}

/** Installs the packages, unless each one is there in its pinned version. */
export function install({ needsElectron = true } = {}) {
  const { devDependencies } = readJson('package.json');
  const wanted = { ...devDependencies, ...(needsElectron && { electron: electronVersion() }) };
  const isComplete = Object.entries(wanted).every(([name, version]) => {
    if (version.startsWith('file:')) return true;
    const path = join('node_modules', name, 'package.json');
    return existsSync(path) && readJson(path).version === version;
  });
  if (isComplete) return;
  if (lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink()) {
    fail('Packages are missing, but node_modules is a link: install them where it leads.');
  }
  const npm = process.env.npm_execpath ?? fail('Run this through npm, as in `npm start`.');
  console.error('Installing the packages…');
  // Without scripts, because npm would drop Electron if its download failed. During a global
  // install from git, the settings `global` and `omit` are inherited.
  const flags = ['--ignore-scripts', '--global=false', '--include=dev', '--include=optional'];
  run([process.execPath, npm, 'ci', ...flags, '--no-audit', '--no-fund', '--loglevel=error']);
}

export function build() {
  // The bundler would read this from Electron's package, which the command line can do without.
  process.env.ELECTRON_MAJOR_VER = electronVersion().split('.')[0];
  run([...tool('electron-vite'), 'build', '--logLevel', 'warn']);
}

/** Gets Electron's official binary or, where its download is out of reach, a stand-in. */
export function provideElectron() {
  const hasBinary = () => existsSync(`${ELECTRON}/path.txt`) && existsSync(`${ELECTRON}/dist`);
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH || hasBinary()) return;
  console.error('Downloading Electron…');
  rmSync(`${ELECTRON}/dist`, { recursive: true, force: true });
  const download = spawnSync(process.execPath, [`${ELECTRON}/install.js`], {
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  if (hasBinary()) return;

  const failure = `Electron’s download failed (${download.stderr.split('\n')[0] || 'no answer'}).`;
  const advice = 'Check the connection, or set ELECTRON_MIRROR, and try again.';
  if (process.platform !== 'linux') fail(`${failure} ${advice}`);
  console.error(`${failure} Trying scripts/electron-runtime instead…`);
  const runtime = spawnSync('scripts/electron-runtime', {
    encoding: 'utf8',
    stdio: ['inherit', 'pipe', 'inherit'],
  });
  if (runtime.status !== 0) fail(advice);
  // Where Electron's package keeps its own binary, so that every tool finds this one.
  rmSync(`${ELECTRON}/dist`, { recursive: true, force: true });
  symlinkSync(runtime.stdout.trim(), `${ELECTRON}/dist`);
  writeFileSync(`${ELECTRON}/path.txt`, 'electron');
}

export function hasDisplay() {
  return process.platform !== 'linux' || !!(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/**
 * The command, under a virtual display where there is no real one.
 * @param {string[]} command
 */
export function withDisplay(command) {
  if (hasDisplay()) return command;
  run(['scripts/electron-runtime', '--system-packages']);
  return ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1080x24', ...command];
}
