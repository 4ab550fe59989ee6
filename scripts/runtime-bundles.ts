// An exported parser holds the very code that Emend runs: this plugin bundles the runtime with each
// strategy at build time, so that exporting needs no bundler.
import { resolve } from 'node:path';
import { build, type Plugin as BuildPlugin, transform } from 'esbuild';
import { minify } from 'terser';
import { minifySync, type Plugin } from 'vite';
import { STRATEGY_NAMES } from '../src/main/engine/compile/strategy-names';
import { declarationsOf } from './declarations';
import {
  membersRead,
  withArrows,
  withClassNames,
  withoutIdleMethods,
  withoutReads,
} from './prune-members';
import { BARE, type Edition, PLAIN, STEERED } from './runtime-editions';
import { shortNames } from './short-names';

const MODULE = 'virtual:runtime-bundles';
const ENGINE = resolve('src/main/engine');

/** What stands around a strategy, each in a bundle of its own. */
const LAYERS = {
  names: { withNames: 'recovery/names' },
  'lexer-messages': { withLexerMessages: 'recovery/lexer-messages' },
  sources: { withSources: 'runtime/standalone/sources' },
  catalogue: { withCatalogue: 'recovery/catalogue' },
};

export function runtimeBundles(): Plugin {
  return {
    name: 'runtime-bundles',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id): Promise<string | undefined> {
      if (id !== `\0${MODULE}`) return undefined;
      const names = runtimeNames();
      const bundles: Record<string, Record<string, string>> = {};
      for (const [name, modules] of Object.entries(LAYERS)) {
        const [steered, plain] = await Promise.all(
          [STEERED, PLAIN].map((edition) => bundle(modules, names, edition)),
        );
        bundles[name] = { steered, plain };
      }
      // A layer calls methods of the strategy's objects. A catalogue never meets a pruned bundle.
      const callers = Object.keys(LAYERS).filter((name) => name !== 'catalogue');
      const used = new Set([
        ...apiWords(),
        ...callers.flatMap((name) => [...membersRead(bundles[name].plain)]),
      ]);
      const strategies = STRATEGY_NAMES.map(async (name) => {
        const modules = {
          createStrategy: `recovery/${name}`,
          createStandalone: 'runtime/standalone',
        };
        const bare = BARE[name];
        return [
          name,
          {
            steered: await bundle(modules, names, STEERED),
            plain: await bundle(modules, names, PLAIN),
            bare: bare && (await bundle(modules, names, bare, used)),
          },
        ];
      });
      Object.assign(bundles, Object.fromEntries(await Promise.all(strategies)));
      return `export default ${JSON.stringify(bundles)}; export const names = ${JSON.stringify(names)};`;
    },
  };
}

export function runtimeNames(): Record<string, string> {
  const folders = ['runtime', 'recovery', 'text'].map((name) => resolve(ENGINE, name));
  return shortNames(folders, apiTypes());
}

function apiTypes(): string {
  return Object.values(declarationsOf(resolve(ENGINE, 'runtime/standalone/api.ts'))).join('\n');
}

function apiWords(): string[] {
  return (
    apiTypes()
      .replace(/\/\*[^]*?\*\//g, '')
      .match(/\w+/g) ?? []
  );
}

/** It sets the variable `bundle`, which the export declares: a module's exports would take more code. */
function entryFor(modules: Record<string, string>): string {
  const imports = Object.entries(modules).map(
    ([name, path]) => `import { ${name} } from './${path}';`,
  );
  return `${imports.join('')} bundle = { ${Object.keys(modules).join()} };`;
}

async function bundle(
  modules: Record<string, string>,
  names: Record<string, string>,
  { omissions, absent, edit = (code): string => code }: Edition,
  used: ReadonlySet<string> = new Set(),
): Promise<string> {
  const omitting: BuildPlugin = {
    name: 'omitting',
    setup: ({ onLoad }) => {
      for (const [filter, standIn] of omissions) onLoad({ filter }, () => ({ contents: standIn }));
    },
  };
  const { outputFiles } = await build({
    stdin: { contents: entryFor(modules), resolveDir: ENGINE },
    plugins: [omitting],
    bundle: true,
    write: false,
    format: 'iife',
    target: 'es2022',
    // Class fields as assignments, which engines optimise best.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  });
  const whole = edit(outputFiles[0].text);
  // Apart, since a module that is imported whole would be kept whole once its names are changed.
  const shortened = await transform(absent ? withoutReads(whole, absent) : whole, {
    // The bundles of one export share objects, so all must agree on the names.
    mangleProps: RegExp(`^(${Object.keys(names).join('|')})$`),
    mangleCache: names,
  });
  // Bundling makes variables of constants, which the minifier would then not fold.
  const joined = shortened.code.replace(
    /^ {2}var (?=[A-Z]\w* =|\w+ = (\/\*.*\*\/ )?sentence\()/gm,
    'const ',
  );
  // This minifier's output compresses better by a twentieth, and a second pass finds more to fold.
  const minified = (source: string): string =>
    minifySync('bundle.js', source, { compress: { target: 'es2022' } }).code;
  const pruned = (source: string): string => minified(withoutIdleMethods(source, used));
  const unshared = new Set(Object.values(names).filter((name) => !used.has(name)));
  const first = minified(joined);
  const code = minified(
    absent ? withClassNames(await inlined(pruned(pruned(first))), unshared) : first,
  );
  // Only ASCII comes out, and nothing that would open a comment in a script element.
  return code.replace(
    /[^\t\n -~]|(?<=<)!(?=--)/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Terser is slow, and the only one that puts a function where its one call is. */
async function inlined(source: string): Promise<string> {
  const compress = { passes: 2, pure_getters: true, keep_fargs: false, negate_iife: false };
  const { code = '' } = await minify(source, { ecma: 2020, compress });
  return withArrows(code);
}
