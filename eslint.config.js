import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of the engine, with the folders that it may import. */
const ENGINE_LAYERS = {
  text: [],
  runtime: ['text'],
  recovery: ['text', 'runtime'],
  c: ['text'],
  grammar: ['text', 'c', 'runtime'],
  command: ['text', 'runtime', 'grammar'],
  lexer: ['text', 'c', 'runtime', 'grammar', 'command'],
  tables: ['text', 'runtime', 'grammar'],
  spec: ['text', 'runtime', 'recovery', 'grammar'],
  messages: ['text', 'runtime', 'recovery', 'grammar', 'command', 'tables'],
  compile: [
    'text',
    'c',
    'runtime',
    'recovery',
    'grammar',
    'command',
    'lexer',
    'tables',
    'spec',
    'messages',
  ],
  explain: [
    'text',
    'c',
    'runtime',
    'recovery',
    'grammar',
    'lexer',
    'tables',
    'spec',
    'messages',
    'compile',
  ],
  editor: [
    'text',
    'c',
    'runtime',
    'recovery',
    'grammar',
    'command',
    'lexer',
    'spec',
    'messages',
    'compile',
    'explain',
  ],
  bench: [
    'text',
    'runtime',
    'recovery',
    'grammar',
    'command',
    'lexer',
    'tables',
    'spec',
    'messages',
    'compile',
    'explain',
  ],
  changes: ['text', 'c', 'runtime', 'grammar', 'tables', 'compile', 'explain', 'bench'],
};

/** Each other folder of src/main, with those that it may import besides the engine. */
const MAIN_LAYERS = {
  project: [],
  export: ['project'],
  lsp: ['project'],
  library: ['project', 'export'],
  cli: ['project', 'export', 'lsp'],
  app: ['project', 'export'],
};

/** Each feature of the window, with those that it may import. One that has no line may import none. */
const FEATURES = {
  bench: ['valid'],
  why: ['bench'],
  messages: ['why'],
  playground: ['bench', 'why'],
  tune: ['why'],
  compare: ['bench', 'strategy'],
  coverage: ['bench'],
  designer: ['bench'],
  problems: ['bench'],
  search: ['bench'],
  changes: ['documents'],
  conflicts: ['changes'],
  states: ['conflicts'],
  tables: ['conflicts', 'strategy'],
};

// No line names a later one, so no circle can be allowed by mistake.
for (const layers of [ENGINE_LAYERS, MAIN_LAYERS, FEATURES]) {
  const names = Object.keys(layers);
  for (const [name, allowed] of Object.entries(layers)) {
    const later = allowed.find((other) => names.indexOf(other) >= names.indexOf(name));
    if (later) throw new Error(`eslint.config.js: ${name} may import ${later} only from below it`);
  }
}

const forbid = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});
const folders = (names, up = 1) => `^(\\.\\./){${up},}(${names.join('|')})(/|$)`;

// A layer may have a folder named like another layer, so only a path that leaves the layer counts.
const DEPTHS = [1, 2, 3, 4];

const engineLayers = Object.entries(ENGINE_LAYERS).flatMap(([layer, allowed]) => {
  const others = Object.keys(ENGINE_LAYERS).filter((n) => n !== layer && !allowed.includes(n));
  const isExported = ['text', 'runtime', 'recovery'].includes(layer);
  return DEPTHS.map((depth) =>
    forbid(
      [`src/main/engine/${layer}/${'*/'.repeat(depth - 1)}**`],
      {
        regex: folders(
          [...others, ...Object.keys(MAIN_LAYERS), 'common', 'preload', 'renderer'],
          depth,
        ),
        message: `engine/${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
      },
      isExported
        ? { regex: '^[^.]', message: 'This code goes into exported parsers, which import nothing.' }
        : {
            regex: '^(node:|electron|vue|pinia|monaco)',
            message: 'The engine is pure TypeScript.',
          },
    ),
  );
});

const mainLayers = Object.entries(MAIN_LAYERS).map(([layer, allowed]) => {
  const others = Object.keys(MAIN_LAYERS).filter((n) => n !== layer && !allowed.includes(n));
  return forbid(
    [`src/main/${layer}/**`],
    {
      regex: folders([...others, 'preload', 'renderer']),
      message: `${layer} may import only: ${['engine', 'common', ...allowed].join(', ')}.`,
    },
    ...(layer === 'app' ? [] : [{ regex: '^electron$', message: 'This runs under plain Node.' }]),
  );
});

const NOT_MAIN = {
  regex: `^(node:|electron$)|${folders(['main'])}`,
  message: 'The renderer reaches the main process only through src/preload.',
};

const rendererLayer = (files, ...higher) =>
  forbid([`src/renderer/${files}`], NOT_MAIN, {
    regex: `^(\\.\\.?/)+(${higher.join('|')})/`,
    message: `This code lies below: ${higher.join(', ')}.`,
  });

const features = [['*', []], ...Object.entries(FEATURES)].flatMap(([feature, allowed]) =>
  DEPTHS.map((depth) =>
    forbid([`src/renderer/features/${feature}/${'*/'.repeat(depth - 1)}*`], NOT_MAIN, {
      regex: `^(\\.\\./){${depth}}(?!(${['\\.\\.', ...allowed].join('|')})/)|${folders(['features'])}`,
      message: `By FEATURES in eslint.config.js, this feature may import ${allowed.join(', ') || 'no other'}.`,
    }),
  ),
);

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results', '.cache']),
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/essential'],
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: { 'no-undef': 'off', 'vue/no-v-html': 'error' },
  },
  {
    files: ['src/**/*.{ts,vue}', 'scripts/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': 'error' },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  engineLayers,
  forbid(
    ['src/common/**'],
    { regex: '^(?!\\./|\\.\\./main/engine/)', message: 'Every process runs this code.' },
    {
      regex: '^\\.\\./main/engine/',
      allowTypeImports: true,
      message: 'The window runs this code, so it takes only types from the engine.',
    },
  ),
  mainLayers,
  forbid(
    ['src/preload/**'],
    {
      regex: folders(['main']),
      allowTypeImports: true,
      message: 'The preload takes only types from the main process.',
    },
    { regex: folders(['renderer']), message: 'The window builds on the preload.' },
  ),
  rendererLayer('**', 'subjects', 'cases', 'features'),
  rendererLayer('subjects/**', 'cases', 'features'),
  rendererLayer('cases/**', 'features'),
  features,
);
