import vue from '@vitejs/plugin-vue';
import { defineConfig, type UserConfig } from 'electron-vite';
import { declarations } from './scripts/declarations';
import { extensionBundles } from './scripts/extension-bundles';
import { runtimeBundles } from './scripts/runtime-bundles';

const LIBRARY = 'src/main/library/index.ts';

/** The notices of the libraries that a bundle holds. */
const license = { fileName: 'licenses.md' };

const main: UserConfig['main'] = {
  plugins: [runtimeBundles(), extensionBundles(), declarations({ 'library.d.ts': LIBRARY })],
  build: {
    // The command line runs on the user's Node, and an install has no dependencies.
    target: 'node20',
    externalizeDeps: false,
    // Each command reads its code anew.
    minify: true,
    license,
    rollupOptions: {
      input: { index: 'src/main/index.ts', cli: 'src/main/cli/index.ts', library: LIBRARY },
      // Only the library has exports, and they are its API.
      preserveEntrySignatures: 'exports-only',
      // Most of the build is rightly spent in bundling the runtimes.
      checks: { bundlerTimings: false },
    },
  },
};

const preload: UserConfig['preload'] = {
  // A sandboxed preload cannot be an ES module.
  build: { externalizeDeps: false, rollupOptions: { output: { format: 'cjs' } } },
};

const renderer: UserConfig['renderer'] = {
  plugins: [vue()],
  build: { minify: true, license, reportCompressedSize: false, chunkSizeWarningLimit: 8000 },
};

// `--mode cli` builds the main side alone.
export default defineConfig(({ mode }) =>
  mode === 'cli' ? { main } : { main, preload, renderer },
);
