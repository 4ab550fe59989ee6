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
};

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
          [...others, 'app', 'cli', 'project', 'export', 'library', 'lsp', 'preload', 'renderer'],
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
  forbid(['src/main/{project,export}/**'], {
    regex: `^electron$|${folders(['app', 'cli', 'lsp', 'preload', 'renderer'])}`,
    message: 'The command line and the app both build on this code.',
  }),
  forbid(['src/main/library/**'], {
    regex: `^electron$|${folders(['app', 'cli', 'preload', 'renderer'])}`,
    message: 'The library runs under plain Node, and prints nothing.',
  }),
  forbid(['src/main/lsp/**'], {
    regex: `^electron$|${folders(['app', 'cli', 'export', 'preload', 'renderer'])}`,
    message: 'The language server builds on project/ and the engine.',
  }),
  forbid(['src/main/cli/**'], {
    regex: `^electron$|${folders(['app', 'preload', 'renderer'])}`,
    message: 'The command line runs under plain Node.',
  }),
  forbid(['src/main/app/**'], {
    regex: folders(['cli', 'renderer']),
    message: 'The app builds on project/, export/ and the engine.',
  }),
  forbid(['src/preload/**'], {
    regex: folders(['main', 'renderer']),
    allowTypeImports: true,
    message: 'The preload takes only types from other processes.',
  }),
  forbid(['src/renderer/**'], {
    regex: `^(node:|electron$)|${folders(['main'])}`,
    message: 'The renderer reaches the main process only through src/preload.',
  }),
);
