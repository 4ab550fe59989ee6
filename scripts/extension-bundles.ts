// The code of an exported extension for VS Code, bundled at build time so that exporting needs no bundler.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'vite';

const MODULE = 'virtual:extension-bundles';

export function extensionBundles(): Plugin {
  return {
    name: 'extension-bundles',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id): Promise<string | undefined> {
      if (id !== `\0${MODULE}`) return undefined;
      const { outputFiles, metafile } = await build({
        entryPoints: {
          client: 'src/main/lsp/vscode/client.ts',
          server: 'src/main/lsp/vscode/server.ts',
          worker: 'src/main/lsp/program/worker.ts',
        },
        outdir: 'extension',
        outExtension: { '.js': '.cjs' },
        external: ['vscode'],
        platform: 'node',
        target: 'node20',
        bundle: true,
        minify: true,
        legalComments: 'none',
        metafile: true,
        write: false,
        // Class fields as assignments, which engines optimise best.
        tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
      });
      const files = outputFiles.map(({ path, text }) => [basename(path), text]);
      const inputs = Object.values(metafile.outputs).flatMap((it) => Object.keys(it.inputs));
      files.push(['licenses.md', noticesOf(inputs)]);
      return `export default ${JSON.stringify(Object.fromEntries(files))};`;
    },
  };
}

/** Emend's own licence, and those of the bundled packages and of what they have bundled in turn. */
function noticesOf(inputs: readonly string[]): string {
  const folderOf = (path: string): string =>
    /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? '.';
  const folders = new Set(['.', ...inputs.map(folderOf)]);
  const notices = ['# Licences of the code in this extension\n'];
  for (const folder of folders) {
    const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
    const { name, version, license, dependencies = {} } = JSON.parse(read('package.json'));
    const file = readdirSync(folder).find((it) => /^licen[cs]e/i.test(it));
    notices.push(`## ${name} ${version}\n\n${file ? read(file).trim() : license}\n`);
    for (const needed of Object.keys(dependencies)) {
      const own = `${folder}/node_modules/${needed}`;
      folders.add(existsSync(own) ? own : `node_modules/${needed}`);
    }
  }
  return notices.join('\n');
}
