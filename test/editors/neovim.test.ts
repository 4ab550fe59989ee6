import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { lacks, recipe, runEditor, runs } from './support';

const isRecent = runs(
  'nvim',
  '--clean',
  '--headless',
  '+if !has("nvim-0.11") | cquit | endif',
  '+quit',
);

test.skipIf(lacks('Neovim 0.11 or later', isRecent))(
  'Neovim shows a diagnostic, applies its fix and completes a keyword',
  () => {
    const grammar = "%%\nlist: item /* 😀 */ | list itme ;\nitem: 'a' ;\n";
    const args = ['--headless', '-u', 'init.lua', '-S', resolve('test/editors/neovim.lua')];
    const seen = runEditor('nvim', args, {
      'init.lua': recipe('Neovim'),
      'a.calc': '# 😀\r\npritn 1;\r\n',
      'g.y': grammar,
    });
    expect(seen).toEqual({
      grammar: {
        shown: [{ text: 'itme', message: expect.stringContaining('itme') }],
        saved: grammar.replace('itme', 'item'),
      },
      program: {
        shown: [{ text: 'pritn', message: expect.stringContaining('"print"') }],
        saved: '# 😀\r\nprint 1;\r\n',
      },
      completed: 'let',
    });
  },
);
