// The npm scripts that work on a fresh clone: each does the set-up that it needs.
import { lstatSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import {
  build,
  fail,
  hasDisplay,
  install,
  provideElectron,
  run,
  tool,
  withDisplay,
} from './set-up.mjs';

const [task, ...args] = process.argv.slice(2);

function prepareCommandLine() {
  install({ needsElectron: false });
  build();
}

function prepareApp() {
  install();
  provideElectron();
  build();
}

function start() {
  prepareApp();
  if (!hasDisplay()) console.error('There is no display, so Emend opens on a virtual one.');
  const project = args.map((path) => resolve(process.env.INIT_CWD ?? '.', path));
  run(withDisplay([process.execPath, 'out/main/cli.js', 'open', ...project]));
}

/** The page reloads as its code changes. */
function develop() {
  process.env.ELECTRON_EXEC_PATH = createRequire(import.meta.url)('electron');
  const flags = process.getuid?.() === 0 ? ['--noSandbox'] : [];
  run(withDisplay([...tool('electron-vite'), 'dev', ...flags, ...args]));
}

function testUnits() {
  run([...tool('vitest'), 'run', ...args]);
}

function testApp() {
  run(withDisplay([...tool('@playwright/test', 'playwright'), 'test', ...args]));
}

function bench() {
  run(withDisplay([...tool('tsx'), 'scripts/bench/run.ts', ...args]));
}

function fit() {
  run([...tool('tsx'), 'scripts/fit/run.ts']);
}

function screenshots() {
  run(withDisplay([...tool('tsx'), 'scripts/screenshots.ts']));
}

function tryVscode() {
  run([...tool('tsx'), 'scripts/try-vscode.ts']);
}

function dist() {
  const binary = process.env.ELECTRON_OVERRIDE_DIST_PATH ?? 'node_modules/electron/dist';
  const isStandIn = process.env.ELECTRON_OVERRIDE_DIST_PATH || lstatSync(binary).isSymbolicLink();
  if (!isStandIn) return run([...tool('electron-builder'), ...args]);
  // The tools that make installers come from the same place as Electron's binary.
  console.error(
    'This is not Electron’s official binary: the app is left unpacked, for tests only.',
  );
  run([...tool('electron-builder'), '--dir', `-c.electronDist=${realpathSync(binary)}`, ...args]);
}

const TASKS = new Map([
  ['build', [prepareCommandLine]],
  ['start', [start]],
  ['dev', [install, provideElectron, develop]],
  ['test', [prepareApp, testUnits, testApp]],
  ['test:unit', [prepareCommandLine, testUnits]],
  ['test:app', [prepareApp, testApp]],
  ['bench', [prepareApp, bench]],
  ['fit', [prepareCommandLine, fit]],
  ['screenshots', [prepareApp, screenshots]],
  ['try:vscode', [prepareCommandLine, tryVscode]],
  ['dist', [prepareApp, dist]],
]);

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  fail(`Emend needs Node 20.19 or later; this is ${process.versions.node}.`);
}
for (const step of TASKS.get(task) ?? fail(`There is no task "${task}".`)) step();
