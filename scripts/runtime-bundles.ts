// An exported parser holds the very code that Emend runs: this plugin bundles the runtime with each
// strategy at build time, so that exporting needs no bundler.
import { resolve } from 'node:path';
import { build, type Plugin as BuildPlugin, transform } from 'esbuild';
import { minifySync, type Plugin } from 'vite';
import { STRATEGY_NAMES } from '../src/main/engine/compile/strategy-names';
import { declarationsOf } from './declarations';
import { shortNames } from './short-names';

const MODULE = 'virtual:runtime-bundles';
const ENGINE = resolve('src/main/engine');

/** Modules that some languages never call, each with what stands in its place. */
type Omissions = [module: RegExp, standIn: string][];

/** An exported parser gives no traces. */
const TRACING: Omissions = [
  [/[\\/]start-trace\.ts$/, 'export function startTrace() {} export function addAttempt() {}'],
  [/itemise\.ts$/, 'export function itemiseEstimate() {}'],
];

/** A plain lexer never calls the interpreter and makes no textless tokens. */
const STEERING: Omissions = [
  [/steered-scanner\.ts$/, 'export let steeredScanner;'],
  [/textless[\\/]index\.ts$/, "export * from './absent';"],
];

/** A bare language, as most data formats are, has nothing that these serve. `isBare` in `export-parser.ts` tells. */
const FEATURES: Omissions = [
  [/[\\/]rereading\.ts$/, "export * from './no-rereading';"],
  [/interpolation\.ts$/, 'export function proposeForInterpolation() {}'],
  [/block-comments\.ts$/, 'export function proposeForBlockComments() {}'],
  [/chains\.ts$/, 'export function addUnchainings() {}'],
  [/clauses\.ts$/, 'export function addReorderings() {}'],
  [/block-words\.ts$/, 'export function addBlockTranslations() {}'],
  [/joined-lines\.ts$/, 'export function joinedLines() {}'],
  [/[\\/]cuts\.ts$/, 'export function shorten() {}'],
  [/lexical-errors\.ts$/, 'export function addExpectations() {}'],
  [/profile-models\.ts$/, 'export const modelsOf = () => [];'],
  [/habits\.ts$/, 'export function chargeHabits() {}'],
];

/** Only a catalogue needs more of a sentence's name than its code, or the names of its parameters. */
function withoutCatalogue(code: string): string {
  const call = /(sentence|fragment)\(\s*"([\w-]+)[\w.-]*",\s*(.+)/g;
  return code.replace(call, (_, kind: string, name: string, rest: string) => {
    const nameless = rest.replace(/\{\w+\}/g, '{0}');
    return `sentence("${kind === 'sentence' ? name : ''}", ${nameless}`;
  });
}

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
      entries.push(['catalogue', entryFor({ withCatalogue: 'recovery/catalogue' })]);
      entries.push(['lexer-messages', entryFor({ withLexerMessages: 'recovery/lexer-messages' })]);
      entries.push(['sources', entryFor({ withSources: 'runtime/standalone/sources' })]);
      const names = runtimeNames();
      const bundles = await Promise.all(
        entries.map(async ([name, entry]) => {
          const [steered, plain] = [
            await bundle(entry, names, []),
            await bundle(entry, names, STEERING),
          ];
          const bare =
            name === 'search'
              ? await bundle(entry, names, [...STEERING, ...FEATURES], withoutCatalogue)
              : undefined;
          return [name, { steered, plain, bare }];
        }),
      );
      return `export default ${JSON.stringify(Object.fromEntries(bundles))};`;
    },
  };
}

export function runtimeNames(): Record<string, string> {
  const folders = ['runtime', 'recovery', 'text'].map((name) => resolve(ENGINE, name));
  const api = declarationsOf(resolve(ENGINE, 'runtime/standalone/api.ts'));
  return shortNames(folders, Object.values(api).join('\n'));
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
  omissions: Omissions,
  edit = (code: string): string => code,
): Promise<string> {
  const omitting: BuildPlugin = {
    name: 'omitting',
    setup: ({ onLoad }) => {
      for (const [filter, standIn] of [...TRACING, ...omissions])
        onLoad({ filter }, () => ({ contents: standIn }));
    },
  };
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ENGINE },
    plugins: [omitting],
    bundle: true,
    write: false,
    format: 'iife',
    target: 'es2022',
    // Class fields as assignments, which engines optimise best.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  });
  // Apart, since a module that is imported whole would be kept whole once its names are changed.
  const shortened = await transform(edit(outputFiles[0].text), {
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
  const code = minified(minified(joined));
  // Only ASCII comes out, and nothing that would open a comment in a script element.
  return code.replace(
    /[^\t\n -~]|(?<=<)!(?=--)/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
