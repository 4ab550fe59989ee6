import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { lacks, recipe, runEditor, runs } from './support';

const BATCH = ['--batch', '-f', 'package-initialize'];

test.skipIf(lacks('Emacs with Eglot', runs('emacs', ...BATCH, '-l', 'eglot')))(
  'Emacs shows a diagnostic, applies its fix and completes a keyword',
  () => {
    const args = [...BATCH, '-l', './init.el', '-l', resolve('test/editors/emacs.el')];
    const files = { 'init.el': recipe('Emacs'), 'a.calc': 'let a = 1;\npritn a;\n' };
    expect(runEditor('emacs', args, files)).toEqual({
      marked: 'pritn',
      text: 'let a = 1;\nprint a;\nlet',
    });
  },
);
