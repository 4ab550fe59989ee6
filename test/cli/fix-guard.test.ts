import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findHarm } from '../../src/main/engine/editor/program/harm';
import { findNewError } from '../../src/main/engine/editor/program/new-error';
import type { Report } from '../../src/main/engine/runtime/report';
import { LineIndex } from '../../src/main/engine/text/line-index';
import { emend, emendWithHook, scratch } from '../support/cli';

const CONFLICT = 'let a = 1;\n<<<<<<< HEAD\nprint 1;\n=======\nprint 2;\n>>>>>>> topic\n';

function report(start: number, end = start, insert?: string): Report {
  const edits = insert === undefined ? [] : [{ start, end, insert }];
  const rest = { method: 'edit', message: 'wrong', expected: [], notes: [] };
  return { start, end, severity: 'error', repaired: edits.length > 0, edits, ...rest };
}

/** `«old|new»` marks a repair. */
function harmOf(marked: string) {
  let text = '';
  const reports = marked.split(/[«»]/).flatMap((part, index) => {
    const [old, insert] = index % 2 ? part.split('|') : [part];
    text += old;
    return index % 2 ? [report(text.length - old.length, text.length, insert)] : [];
  });
  return findHarm(new LineIndex(text), reports);
}

describe('the limits', () => {
  const filler = 'one two three four five;\n'.repeat(100);

  test.each([
    ['three lines', `${filler}«a\nb\nc|»`],
    ['a word of a short text', '«procedure |»procedure p'],
    ['a stray character on every line', 'one «@|»two\n'.repeat(50)],
    ['lines that move', '«a\nb\nc\nd\ne|e\na\nb\nc\nd»'],
    ['one habit along a line', `[${'1«|,» '.repeat(20)}1]`],
    ['one habit down the lines, and another mistake', `${'x = 1«|;»\n'.repeat(20)}f(«|)»`],
    ['four repairs in a row', 'a«|;» b«|(» c«|;» d«|(»'],
    ['a banner', '>>>>>>>>>> a\n=======\n«|;»'],
  ])('allow %s', (_, text) => expect(harmOf(text)).toBeUndefined());

  test.each([
    ['drop 4 lines, the most from line 101', `${filler}«a\nb\nc\nd|;»`],
    ['drop 4 lines', `${filler}«a|»\n`.repeat(4)],
    ['drop 13 characters', 'a «bcdefgh ijklmn|»'],
    ['drop 201 characters', `${filler.replaceAll('\n', ' ')}«${'x'.repeat(201)}|»`],
    ['cascade from line 2', '\na«|;» b«|(» c«|;» d«|(» e«|)»'],
    ['cascade', `${'a «|(»'.repeat(5)}«b»`],
    ['line 2 marks a merge conflict', 'a«|;»\n>>>>>>> topic\n'],
  ])('refuse: %s', (why, text) => expect(harmOf(text)).toContain(why));

  test('the result may keep the errors that were left, but gain none', () => {
    const [fixed, reports] = ['a;\n\nb\nc\n', [report(1, 1, ';\n'), report(2)]];
    expect(findNewError(reports, fixed, [report(4)])).toBeUndefined();
    expect(findNewError(reports, fixed, [report(3)])).toContain('on its line 2');
    expect(findNewError(reports, fixed, [report(4), report(6)])).toContain('on its line 4');
    expect(findNewError([reports[0]], fixed, [report(6)])).toContain('on its line 4');
  });
});

describe('the command', () => {
  /** Whether it writes or prints, the text must come through whole. */
  function expectLeftAlone(project: string, text: string, ...flags: string[]) {
    const path = join(scratch({ program: text }), 'program');
    const { status, stderr } = emend(['fix', project, path, '--write', ...flags]);
    expect([status, readFileSync(path, 'utf8')]).toEqual([1, text]);
    expect(emend(['fix', project, path, ...flags])).toMatchObject({ status: 1, stdout: text });
    return stderr;
  }

  test.each(['search', 'models', 'phrase', 'panic'])('%s leaves a merge conflict', (strategy) => {
    expect(expectLeftAlone('grammars/calc', CONFLICT, '--strategy', strategy)).toContain(
      'is left as it is: line 2 marks a merge conflict',
    );
  });

  test.each(['search', 'min-distance'])('%s keeps what an open comment swallows', (strategy) => {
    const project = scratch({
      'g.y': "%%\ns: 'a' | s 'a';\n",
      'g.l': `%x C\n%%\n"/*" BEGIN(C);\n<C>"*/" BEGIN(INITIAL);\n<C>.|\\n ;
<C><<EOF>> { yyerror("open comment"); yyterminate(); }\na return 'a';\n[ \\n] ;\n`,
    });
    const text = `a /* note\n${'a a a\n'.repeat(5000)}`;
    const { stdout } = emend(['fix', project, '-', '--strategy', strategy], text);
    expect(stdout.length).toBeGreaterThanOrEqual(text.length);
  });

  test('a repair that does not hold is neither stored nor printed', () => {
    const text = '{"a": "x, "b": 1}\n';
    const { stdout } = emend(['fix', 'grammars/json', '-'], text);
    if (stdout === text) expectLeftAlone('grammars/json', text);
    else expect(() => JSON.parse(stdout)).not.toThrow();
  });

  test('a fault in the grammar loses no text', () => {
    expectLeftAlone(scratch({ 'g.y': '%%\ns: t ;\n' }), 'mine\n');
  });

  test('--diff shows what is refused, and --force makes it', () => {
    const path = join(scratch({ program: CONFLICT }), 'program');
    const fix = (...flags: string[]) =>
      emend(['fix', 'grammars/calc', path, '--strategy', 'min-distance', ...flags]);
    expect(fix('--diff')).toMatchObject({ status: 1, stdout: expect.stringContaining('\n-<<<') });
    expect(fix('--diff', '--write').status).toBe(2);
    expect(readFileSync(path, 'utf8')).toBe(CONFLICT);
    expect(fix('--write', '--force').status).toBe(0);
    expect(readFileSync(path, 'utf8')).not.toContain('<<<');
  });

  test('a file that changes while it is parsed is not replaced', () => {
    const path = join(scratch({ program: 'print 1' }), 'program');
    const save = `if (args[0] === ${JSON.stringify(path)} && (globalThis.opened = (globalThis.opened ?? 0) + 1) === 2)
      real.writeFileSync(args[0], 'print 2')`;
    const run = emendWithHook(['fix', 'grammars/calc', path, '--write'], 'openSync', save);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('changed on disk') });
    expect(readFileSync(path, 'utf8')).toBe('print 2');
  });
});
