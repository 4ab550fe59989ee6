// What is printed applies to the file as it is on disk.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { applyPatch } from 'diff';
import { describe, expect, test } from 'vitest';
import { unifiedDiff } from '../../src/main/cli/formats/unified-diff';
import { SavedText } from '../../src/main/project/saved-text';
import { decodeText } from '../../src/main/project/text-file';
import { CLI, emend, scratch } from '../support/cli';
import { exported } from '../support/exported';

const BROKEN = '/* é */\nint f(void) {\n  if (x) {\n    y = 1;\n  return 0;\n}';
const FIXED = BROKEN.replace('1;', '1;\n  }');
const crlf = (text: string) => text.replaceAll('\n', '\r\n');
const FORMS: Record<string, (text: string) => Buffer> = {
  'a byte order mark and CRLF': (text) => Buffer.from(`\uFEFF${crlf(text)}`),
  'Latin-1 and CR': (text) => Buffer.from(text.replaceAll('\n', '\r'), 'latin1'),
  'UTF-16': (text) => Buffer.from(`\uFEFF${crlf(text)}`, 'utf16le').swap16(),
  'mixed line ends': (text) => Buffer.from(text.replace(/(1;| \})\n/g, '$1\r\n')),
};

describe.each(Object.entries(FORMS))('a file with %s', (_, save) => {
  const NAME = 'mon été.c';
  const fix = (cwd: string, ...flags: string[]) =>
    spawnSync(process.execPath, [CLI, 'fix', resolve('grammars/c'), NAME, ...flags], { cwd })
      .stdout;

  test('is printed as it is written', () => {
    const folder = scratch({ [NAME]: save(BROKEN) });
    expect(fix(folder)).toEqual(save(FIXED));
    fix(folder, '--write');
    expect(readFileSync(join(folder, NAME))).toEqual(save(FIXED));
    expect(fix(folder, '--diff')).toHaveLength(0);
  });

  test.for([
    ['git', 'apply'],
    ['patch', '-p1', '--binary'],
  ])('has a diff that %s takes', ([tool, ...flags], { skip }) => {
    skip(!!spawnSync(tool, ['--version']).error);
    const cwd = scratch({ [NAME]: save(BROKEN) });
    const input = fix(cwd, '--diff');
    expect(readFileSync(join(cwd, NAME))).toEqual(save(BROKEN));
    expect(spawnSync(tool, flags, { cwd, input }).status).toBe(0);
    expect(readFileSync(join(cwd, NAME))).toEqual(save(FIXED));
  });
});

test('a diff of more lines than are aligned still applies', () => {
  const [before, after] = ['a\n'.repeat(3000), `${'b\n'.repeat(3000)}end`];
  expect(applyPatch(before, unifiedDiff('f', before, after))).toBe(after);
  expect(applyPatch(before + before, unifiedDiff('f', before + before, ''))).toBe('');
});

test('among equal lines, each keeps its own end', () => {
  const saved = new SavedText(decodeText(Buffer.from('a\r\na\na\ra\n'), ''));
  const edit = { start: 0, end: 2, insert: '' };
  expect(saved.with([edit])).toBe('a\na\ra\n');
  expect(saved.publish(edit)).toEqual({
    line: 1,
    column: 1,
    offset: 0,
    endOffset: 3,
    delete: 'a\r\n',
    insert: '',
  });
});

test('edits for a CRLF file hold CRLF in every format', () => {
  const project = join(scratch(), 'c');
  emend(['init', project, '--from', 'c']);
  const corpus = scratch({ 'x.broken.c': crlf(BROKEN), 'x.fixed.c': FIXED });
  writeFileSync(join(project, 'cases/x.c'), crlf(BROKEN));
  const output = (...args: string[]) => emend(args).stdout;
  const insertion = JSON.stringify('\r\n  }');
  const parse = ['parse', project, join(project, 'cases/x.c'), '--explain', '--format'];
  for (const format of ['json', 'sarif']) {
    expect(output(...parse, format)).toContain(insertion);
    expect(output(...parse, format)).not.toMatch(/"insert":"\\n|Content":\{"text":"\\n/);
  }
  expect(output('test', project, '--format', 'json')).toContain(insertion);
  const compare = ['compare', project, '--corpus', corpus, '--format', 'json', '--only', 'search'];
  expect(output(...compare)).toContain(insertion);
});

test('an exported parser inserts the text’s own line break', () => {
  const { parse } = exported(
    scratch({
      'g.y': "%%\nlines: %empty | lines 'a' '\\n';\n",
      'g.l': "%%\n\\r?\\n return '\\n';\na return 'a';\n",
    }),
  );
  const inserted = (text: string) => parse(text).diagnostics[0].edits[0].insert;
  expect([inserted('a\r\na'), inserted('a\na')]).toEqual(['\r\n', '\n']);
});
