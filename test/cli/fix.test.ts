import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { emend, scratch } from '../support/cli';

const fix = (text: string, ...flags: string[]) =>
  emend(['fix', 'grammars/calc', '-', ...flags], text);

test('keeps layout, comments and line ends', () => {
  expect(fix('let a = 1 # one\r\n\r\n\tprint   a;')).toMatchObject({
    status: 0,
    stdout: 'let a = 1; # one\r\n\r\n\tprint   a;',
  });
});

test('marks a made-up identifier as a placeholder', () => {
  expect(fix('let = 1;')).toMatchObject({
    stdout: 'let __missing__ = 1;',
    stderr: expect.stringContaining('1 placeholder'),
  });
});

test('leaves alone what it cannot repair, says so and fails', () => {
  expect(fix('print 1 2;', '--strategy', 'stop')).toMatchObject({
    status: 1,
    stdout: 'print 1 2;',
    stderr: expect.stringContaining('not repaired'),
  });
});

test.skipIf(process.platform === 'win32')('--write keeps a link, the encoding and the mode', () => {
  const latin1 = (text: string) => Buffer.from(text, 'latin1');
  const folder = scratch({ real: latin1('# café\rprint (1;\r') });
  const [real, link] = [join(folder, 'real'), join(folder, 'link')];
  chmodSync(real, 0o750);
  symlinkSync(real, link);
  expect(emend(['fix', 'grammars/calc', link, '--write'])).toMatchObject({ status: 0, stdout: '' });
  expect(readFileSync(real)).toEqual(latin1('# café\rprint (1);\r'));
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(statSync(real).mode & 0o777).toBe(0o750);
});

test('does not make a repair after which the text is scanned as what does not fit', () => {
  const folder = scratch({
    'g.y': "%token WORD RAW\n%%\ns: '<' WORD WORD WORD;\n",
    'g.l': `%x TAG\n%%\n"<" { BEGIN(TAG); return '<'; }\n[a-z] return WORD;\n<TAG>[a-z] return RAW;\n`,
  });
  expect(emend(['fix', folder, '-', '--strategy', 'models'], 'abc')).toMatchObject({
    status: 1,
    stdout: 'abc',
    stderr: expect.stringContaining('not repaired: the text is left as it is'),
  });
});
