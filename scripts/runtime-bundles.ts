// An exported parser holds the very code that Emend runs: this plugin bundles the runtime with each
// strategy at build time, so that exporting needs no bundler.
import { resolve } from 'node:path';
import { build, type Plugin as BuildPlugin } from 'esbuild';
import { minifySync, type Plugin } from 'vite';
import { STRATEGY_NAMES } from '../src/main/engine/compile/strategy-names';
import { shortNames } from './short-names';

const MODULE = 'virtual:runtime-bundles';
const ENGINE = resolve('src/main/engine');

/** A plain lexer never calls the interpreter and makes no textless tokens, so its export omits both. */
const WITHOUT_STEERING: BuildPlugin = {
  name: 'without-steering',
  setup: ({ onLoad }) => {
    onLoad({ filter: /steered-scanner\.ts$/ }, () => ({ contents: 'export let steeredScanner;' }));
    onLoad({ filter: /textless[\\/]index\.ts$/ }, () => ({
      contents: "export * from './absent';",
    }));
  },
};

/** The strategies that rescan after an edit. With a lexer that has one state, they never need to. */
const RESCANNING = ['search', 'models'];
const WITHOUT_REREADING: BuildPlugin = {
  name: 'without-rereading',
  setup: ({ onLoad }) => {
    onLoad({ filter: /[\\/]rereading\.ts$/ }, () => ({
      contents: "export * from './no-rereading';",
    }));
  },
};

export function runtimeBundles(): Plugin {
  return {
    name: 'runtime-bundles',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id): Promise<string | undefined> {
      if (id !== `\0${MODULE}`) return undefined;
      const entries = STRATEGY_NAMES.map((name) => [
        name,
        entryFor({ createStrategy: `recovery/${name}`, createStandalone: 'runtime/standalone' }),
      ]);
      entries.push(['names', entryFor({ withNames: 'recovery/names' })]);
      entries.push(['sources', entryFor({ withSources: 'runtime/standalone/sources' })]);
      const folders = ['runtime', 'recovery', 'text'].map((name) => resolve(ENGINE, name));
      const names = shortNames(folders, resolve('src/main/export/parser-api.d.ts'));
      const bundles = await Promise.all(
        entries.map(async ([name, entry]) => [
          name,
          {
            plain: await bundle(entry, names, [WITHOUT_STEERING]),
            oneState: RESCANNING.includes(name)
              ? await bundle(entry, names, [WITHOUT_STEERING, WITHOUT_REREADING])
              : undefined,
            steered: await bundle(entry, names, []),
          },
        ]),
      );
      return `export default ${JSON.stringify(Object.fromEntries(bundles))};`;
    },
  };
}

/** It sets the variable `bundle`, which the export declares: a module's exports would take more code. */
function entryFor(modules: Record<string, string>): string {
  const imports = Object.entries(modules).map(
    ([name, path]) => `import { ${name} } from './${path}';`,
  );
  return `${imports.join('')} bundle = { ${Object.keys(modules).join()} };`;
}

async function bundle(
  contents: string,
  names: Record<string, string>,
  plugins: BuildPlugin[],
): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ENGINE },
    plugins,
    bundle: true,
    minify: true,
    // The bundles of one export share objects, so all must agree on the names.
    mangleProps: RegExp(`^(${Object.keys(names).join('|')})$`),
    mangleCache: names,
    write: false,
    format: 'iife',
    target: 'es2022',
    // Class fields as assignments, which engines optimise best.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  });
  // This minifier's output compresses better by a twentieth.
  return minifySync('bundle.js', outputFiles[0].text, { compress: { target: 'es2022' } }).code;
}
