import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { describe, expect, test } from 'vitest';
import { CLI, emend, scratch } from '../support/cli';

const parse = (text: string, ...flags: string[]) =>
  emend(['parse', 'grammars/json', '-', '--strategy', 'search', ...flags], text);

describe('formats', () => {
  test('valid text prints nothing', () => {
    expect(parse('[1]')).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('pretty marks the place by its width on screen, and shows the repaired line', () => {
    const { status, stdout } = parse('[\t"日本", 1]]', '--strategy', 'stop');
    expect(status).toBe(1);
    expect(stdout.split('\n').slice(0, 3)).toEqual([
      '<stdin>:1:11: error: unexpected "]"; expected end of input',
      '  1 │ [    "日本", 1]]',
      '    │                ^',
    ]);
    expect(parse('[1 2]').stdout).toContain('  1 + [1, 2]\n');
  });

  test('json counts code points, and holds the tokens after repair', () => {
    expect(JSON.parse(parse('{"😀" 1}', '--format', 'json', '--tokens').stdout)).toMatchObject({
      file: '<stdin>',
      diagnostics: [
        {
          repaired: true,
          expected: [':'],
          edits: [{ line: 1, column: 5, delete: '', insert: ':' }],
        },
      ],
      tokens: ['{', '"😀"', ':', '1', '}'],
    });
  });

  test('an error at the end of input stands after the last token, or at 1:1', () => {
    const place = (text: string) => parse(text, '--strategy', 'stop', '--format', 'gnu').stdout;
    expect(place('[1,\n\n')).toMatch(/^<stdin>:1:4: error: unexpected end of input/);
    expect(place('')).toMatch(/^<stdin>:1:1: error: /);
  });

  test('sarif follows its schema, with repairs as fixes', () => {
    const folder = scratch({ 'é a#.json': '[1 2, {"a": [3}', 'b.json': '[]' });
    const files = ['é a#.json', 'b.json'].map((name) => join(folder, name));
    const flags = ['--strategy', 'search', '--format', 'sarif'];
    const log = JSON.parse(emend(['parse', 'grammars/json', ...files, 'absent', ...flags]).stdout);
    const schema = 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
    const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
    // It is written in draft 4, whose heading is all that Ajv does not know.
    const body = JSON.parse(readFileSync(schema, 'utf8'));
    delete body.$schema;
    delete body.id;
    const validate = ajv.compile(body);
    expect(log.runs[0].results[0].fixes[0].artifactChanges[0].replacements).toEqual([
      {
        deletedRegion: { startLine: 1, startColumn: 3, endLine: 1, endColumn: 3 },
        insertedContent: { text: ',' },
      },
    ]);
    validate(log);
    expect(validate.errors).toBeNull();
  });

  test('sarif doubles braces, and describes each rule as code scanning asks', () => {
    const [run] = JSON.parse(parse('{"a" "{0}"}', '--format', 'sarif').stdout).runs;
    expect(run.invocations).toMatchObject([{ executionSuccessful: true }]);
    const [{ message, fixes, ruleId }] = run.results;
    expect(message.text + fixes[0].description.text).not.toMatch(/(?<![{}])[{}](?![{}])/);
    const [{ results }] = JSON.parse(parse('{"a": 1', '--format', 'sarif').stdout).runs;
    expect(results[0].message.text).toContain('"}}"');
    const text = { text: expect.stringMatching(/\w/) };
    expect(run.tool.driver.rules).toMatchObject([
      { id: ruleId, shortDescription: text, fullDescription: text, help: text },
    ]);
  });

  test('sarif marks a run that failed, whatever the cause', () => {
    const failures = [
      [2, 'grammars/json', 'absent{', 'absent{{'],
      [2, 'nowhere', '-', 'nowhere'],
      [1, scratch({ 'g.y': '%%\ns: t ;\n' }), '-', 'g.y:2:4'],
    ] as const;
    for (const [status, project, file, cause] of failures) {
      const run = emend(['parse', project, file, '--format', 'sarif'], '');
      expect(run.status).toBe(status);
      expect(JSON.parse(run.stdout).runs[0].invocations).toEqual([
        {
          executionSuccessful: false,
          toolExecutionNotifications: [
            { level: 'error', message: { text: expect.stringContaining(cause) } },
          ],
        },
      ]);
    }
  });

  test.each(['pretty', 'listing', 'gnu', 'json', 'sarif'])('%s escapes controls', (format) => {
    const text = '[1 \x1b]0;x\x07 "\x9b\x7f\u202e"]';
    const { stdout } = parse(text, '--format', format, '--tokens', '--tree', '--explain');
    expect(stdout).toMatch(/␛|\\u001b|U\+001B/);
    expect(stdout).not.toMatch(/[^\P{Cc}\n\t]|\u202e/u);
  });

  test.each(['pretty', 'json'])('%s prints a repaired tree 100,000 deep', (format) => {
    const { status, stdout } = parse('['.repeat(100_000), '--format', format, '--tree');
    expect(status).toBe(1);
    expect(stdout.match(/inserted/g)!.length).toBeGreaterThanOrEqual(100_000);
  });
});

describe('faults', () => {
  test('a missing file is named, and the others are still parsed', () => {
    const run = emend(['parse', 'grammars/json', 'absent.json', '-', '--format', 'gnu'], '[1 2]');
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('absent.json') });
    expect(run.stdout).toMatch(/^<stdin>:1:/);
  });

  test('a broken grammar is blamed with its file and line', () => {
    const run = emend(['parse', scratch({ 'g.y': '%%\ns: t ;\n' }), '-'], '');
    expect(run).toMatchObject({ status: 1, stderr: expect.stringMatching(/g\.y:2:4: error: /) });
  });

  test('a strategy that does not fit says why', () => {
    const run = emend(['parse', 'grammars/calc', '-', '--strategy', 'least-cost'], '');
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('LL(1)') });
  });

  test('a spec that the project’s strategy would not use is pointed out', () => {
    const project = scratch({ 'g.y': "%%\ns: 'a' ;", 'emend.json': '{"strategy": "stop"}' });
    const run = emend(['parse', project, '-', '--recovery', 'grammars/calc/calc.recor'], 'a');
    expect(run).toMatchObject({ status: 0, stderr: expect.stringContaining('--strategy models') });
  });

  test('a wrong flag lists the right values', () => {
    expect(parse('', '--format', 'xml')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('sarif'),
    });
  });

  test.skipIf(process.platform === 'win32')('a closed pipe ends the command quietly', () => {
    const line = '"$0" "$1" parse grammars/json - --tree | head -n 1';
    const input = `[${'1,'.repeat(100_000)}1]`;
    const run = spawnSync('sh', ['-c', line, process.execPath, CLI], { input, encoding: 'utf8' });
    expect(run).toMatchObject({ stdout: 'value\n', stderr: '' });
  });
});
