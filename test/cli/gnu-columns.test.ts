import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gnuColumn } from '../../src/main/cli/formats/gnu-columns';
import { LineIndex } from '../../src/main/engine/text/line-index';
import { emend, scratch } from '../support/cli';

const SAMPLES = [
  ...[
    '\t',
    'abcde\t',
    'abcdef\t',
    '日本\t\t',
    '日本',
    'é',
    'e\u0301',
    '\x01\f',
    '\u00ad',
    '\u200b',
  ],
  ...[
    '😀',
    '👍🏽',
    '👨\u200d👩\u200d👧',
    '❤\ufe0f',
    '🇫🇷',
    '\u1100\u1161\u11a8',
    'का',
    'ｶﾞ',
    '\u0600',
  ],
];
const hasGcc = /Free Software/.test(`${spawnSync('gcc', ['--version']).stdout}`);

test.skipIf(!hasGcc)('columns are those of gcc', () => {
  const text = SAMPLES.map((sample) => `/*${sample}*/@\n`).join('');
  const path = join(scratch({ 'a.c': text }), 'a.c');
  const { stderr } = spawnSync('gcc', ['-fsyntax-only', path], { encoding: 'utf8' });
  const lines = new LineIndex(text);
  expect([...text.matchAll(/@/g)].map(({ index }) => gnuColumn(lines, index))).toEqual(
    [...stderr.matchAll(/:(\d+): error: stray/g)].map(([, column]) => Number(column)),
  );
});

test('every command counts them so, in notes too', () => {
  const project = scratch({
    'g.y': "%%\ns: '(' 'a' ')' 'b' ;\n\tidle: 'a' ;\n",
    'cases/one': '\t(\ta\tb',
  });
  const program = join(project, 'cases/one');
  const places = (...args: string[]) => {
    const { stdout, stderr } = emend(args);
    return (stdout + stderr).match(/:\d+:\d+: \w+/g);
  };
  expect(places('check', project, '--format', 'gnu')).toContain(':3:9: warning');
  expect(places('parse', project, program, '--format', 'gnu')).toEqual([
    ':1:18: error',
    ':1:9: note',
  ]);
  expect(places('fix', project, program)).toEqual([':1:18: error']);
  expect(places('compare', project, '--case', 'one', '--only', 'search')).toEqual([':1:18: error']);
  expect(places('parse', scratch({ 'g.y': '%%\ns:\tt ;\n' }), program)).toContain(':2:9: error');
});
