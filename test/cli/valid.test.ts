import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { emend, scratch } from '../support/cli';
import { GUESSED_TOKEN, NOISY } from '../support/misread-projects';

const notes = (manifest: object = { valid: ['ok'] }) =>
  scratch({ ...GUESSED_TOKEN, 'emend.json': JSON.stringify(manifest) });

describe('valid programs', () => {
  test.each(['check', 'test'])('%s offers entries under which it then passes', (command) => {
    const project = notes();
    const { status, stdout } = emend([command, project]);
    expect(status).toBe(1);
    expect(stdout).toContain('more.note:1:5: error: this valid program does not parse');
    expect(stdout).toContain('g.l:3:1: note: the rule @[a-z]+ matched "@home"');
    expect(stdout).toMatch(/Likewise \S+tagged\.note\./);
    expect(stdout).toMatch(/\n1 of 3 valid programs parse\n$/);

    const [, entries] = /3 of 3 valid programs parse with .*\n([^]*?)\n\n/.exec(stdout)!;
    writeFileSync(join(project, 'emend.json'), `{"valid": ["ok"], ${entries}}`);
    expect(emend([command, project])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^3 of 3 valid programs parse$/m),
    });
  });

  test.each(['check', 'test'])('the JSON of %s gains a field', (command) => {
    const project = notes();
    const { valid } = JSON.parse(emend([command, project, '--format', 'json']).stdout);
    expect(valid).toMatchObject({
      programs: 3,
      parsed: 1,
      mend: { entries: { tokens: { '@[a-z]+': 'TAG' } }, parsed: 3 },
    });
    expect(valid.failures[1]).toMatchObject({
      file: join(project, 'ok/tagged.note'),
      line: 2,
      column: 7,
      suspects: [
        { file: join(project, 'g.y'), line: 1, code: 'token-not-returned' },
        { file: join(project, 'g.l'), line: 3, code: 'uncertain-action' },
      ],
    });
  });

  test('in the gnu format every line has a place', () => {
    const lines = emend(['check', notes(), '--format', 'gnu']).stdout.trim().split('\n');
    expect(lines.filter((line) => !/^\S+:\d+:\d+: (error|warning|note): /.test(line))).toEqual([]);
    expect(lines.at(-1)).toContain('{"tokens":{"@[a-z]+":"TAG"}}');
  });

  test('--valid replaces those of the manifest', () => {
    const project = notes();
    const run = (...globs: string[]) =>
      emend(['check', project, '--valid', ...globs.map((glob) => join(project, glob))]);
    expect(run('ok/p*.note')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('1 of 1 valid program parses'),
    });
    expect(run('ok/plain.note', 'ok/deep').stdout).toContain('\n1 of 2 valid programs parse');
    expect(run('none/*')).toMatchObject({ status: 2, stderr: expect.stringContaining('--valid') });
  });

  test('a grammar with errors is reported as without them', () => {
    const project = notes();
    writeFileSync(join(project, 'g.y'), '%%\ns: missing ;');
    const { status, stdout } = emend(['check', project, '--format', 'json']);
    expect(status).toBe(1);
    expect(Object.keys(JSON.parse(stdout))).not.toContain('valid');
  });

  test('are parsed with the files that they include', () => {
    const rule = '\\"[a-z.]+\\"';
    const project = scratch({
      'g.y': "%token NAME\n%%\ns: NAME '=' NAME ';' ;\n",
      'g.l': `%%\n${rule} include(yytext);\n[a-z]+ return NAME;\n[ \\n]+ ;\n. return yytext[0];\n`,
      'main.txt': 'a = "rest.inc"\n',
      'rest.inc': 'b;\n',
    });
    const check = () =>
      emend(['check', project, '--valid', join(project, 'main.txt'), '--format', 'json']);
    const { entries } = JSON.parse(check().stdout).valid.mend;
    expect(entries).toEqual({ includes: [rule] });
    writeFileSync(join(project, 'emend.json'), JSON.stringify(entries));
    expect(check().status).toBe(0);
    writeFileSync(join(project, 'rest.inc'), 'b c;\n');
    expect(JSON.parse(check().stdout).valid.failures[0].message).toMatch(
      /rest\.inc:1:3: unexpected/,
    );
  });

  test('of a manifest for another grammar do not count', () => {
    const project = notes({ files: { grammar: 'g.y' }, valid: ['ok'] });
    writeFileSync(join(project, 'other.y'), "%%\ns: 'x' ;");
    const { status, stdout } = emend(['check', join(project, 'other.y')]);
    expect(status).toBe(0);
    expect(stdout).not.toContain('valid program');
  });

  test('fix writes nothing while one fails, unless it is forced', () => {
    const project = notes();
    const file = join(project, 'new.note');
    writeFileSync(file, 'rice @shop;\n');
    for (const flags of [[], ['--write']]) {
      const { status, stdout, stderr } = emend(['fix', project, file, ...flags]);
      expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
      expect(stderr).toMatch(/nothing is written: 1 of 3 [^]*more\.note:1:5[^]*--force/);
    }
    expect(readFileSync(file, 'utf8')).toBe('rice @shop;\n');
    expect(emend(['fix', project, '-', '--force'], 'rice').stdout).toBe('rice;');
    const plain = join(project, 'ok/plain.note');
    expect(emend(['fix', project, '-', '--valid', plain], 'rice').stdout).toBe('rice;');
    expect(emend(['fix', notes({ valid: ['gone'] }), '-'], 'rice')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('emend.json:1: "gone"'),
    });
  });
});

describe('warnings', () => {
  const codes = (project: string): string[] =>
    JSON.parse(emend(['check', project, '--format', 'json']).stdout).diagnostics.map(
      ({ code }: { code: string }) => code,
    );

  test('that repeat are counted, but listed in JSON', () => {
    const project = scratch(NOISY);
    const { stdout } = emend(['check', project]);
    expect(stdout.match(/no rule uses/g)).toHaveLength(3);
    expect(stdout).toContain('… and 3 more warnings [unused-token]');
    expect(stdout).toContain('no lexer rule returns LOST');
    expect(codes(project)).toHaveLength(7);
  });

  test('can be muted, with the note on their limit; errors cannot', () => {
    const tokens = Array.from({ length: 120 }, (_, index) => `T${index}`).join(' ');
    const manifest = JSON.stringify({ mute: ['unused-token', 'undefined-symbol'] });
    const files = { ...NOISY, 'emend.json': manifest };
    const project = scratch({ ...files, 'g.y': `%token ${tokens}\n${NOISY['g.y']}` });
    expect(codes(project)).toEqual(['token-not-returned']);
    expect(emend(['check', project]).stdout).toContain('0 errors, 1 warning, 100 muted');
    expect(codes(scratch({ ...files, 'g.y': '%%\ns: missing ;' }))).toContain('undefined-symbol');
  });
});
