import { join } from 'node:path';
import { expect, test } from 'vitest';
import { emend, scratch } from '../support/cli';
import { exported } from '../support/exported';

const GERMAN = ['--strategy', 'search', '--messages', 'grammars/calc/calc.de.messages'];
const TEXT = 'var x = 1;\nlet = 2;\nprint (1 +\n  2;\nlet y = 2 @ 3;\n';
const printed = (format: string) =>
  emend(['parse', 'grammars/calc', '-', ...GERMAN, '--format', format], TEXT).stdout;

test('pretty shows a code, the help, and the line of a note', () => {
  const output = printed('pretty');
  expect(output).toContain('<stdin>:2:5: error[R102]: nach „let“ steht');
  expect(output).toContain('  help: zum Beispiel: let x = 1;\n');
  expect(output).toContain(
    '<stdin>:3:7: note: zu diesem „(“ fehlt „)“\n  3 │ print (1 +\n    │       -\n',
  );
});

test('gnu has the code at the end, and the help as a note', () => {
  expect(printed('gnu')).toContain('Variablen [R102]\n<stdin>:2:5: note: zum Beispiel');
});

test('SARIF has a rule for a code of the catalogue, and a fix for each alternative', () => {
  const [{ results, tool }] = JSON.parse(printed('sarif')).runs;
  const { diagnostics } = JSON.parse(printed('json'));
  expect(results.map((it: { ruleId: string }) => it.ruleId)).toEqual([
    'R101',
    'R102',
    'syntax/edit',
    'syntax/edit',
  ]);
  expect(tool.driver.rules.map((it: { id: string }) => it.id)).toEqual([
    'R101',
    'R102',
    'syntax/edit',
  ]);
  const { code, help, confidence, alternatives } = diagnostics[3];
  expect(results[3].properties).toEqual({ code, help, confidence });
  expect(alternatives).not.toEqual([]);
  expect(results[3].fixes).toHaveLength(1 + alternatives.length);
});

test('an export has the catalogue, and gives it to an editor', () => {
  const { parse, toLsp } = exported('grammars/calc', ...GERMAN);
  const { diagnostics } = parse(TEXT);
  expect(diagnostics).toEqual(JSON.parse(printed('json')).diagnostics);
  const lsp = toLsp(diagnostics, { text: TEXT, uri: 'a' });
  expect(lsp.diagnostics.map((it: { code: string }) => it.code)).toEqual([
    'R101',
    'R102',
    'edit',
    'edit',
  ]);
  expect(lsp.diagnostics[2].data).toEqual({
    code: 'syntax/missing-token',
    help: null,
    confidence: 'likely',
  });
  expect(lsp.codeActions).toHaveLength(4);
  expect(lsp.alternatives.at(-1)).toMatchObject({
    isPreferred: false,
    diagnostics: [lsp.diagnostics[3]],
  });
});

test('fix --safe makes the sure repairs, and says which it left', () => {
  const { status, stdout, stderr } = emend(
    ['fix', 'grammars/calc', '-', '--safe', ...GERMAN],
    'var x = 1;\nprint (1 + 2;\nlet y = 2 @ 3;\n',
  );
  expect(stdout).toBe('let x = 1;\nprint (1 + 2);\nlet y = 2 @ 3;\n');
  expect([status, stderr.match(/not sure/g)?.length]).toEqual([1, 1]);
});

test('a fault in the catalogue has its file, line and cause, however the file is saved', () => {
  const text = '\ufeff[error]\r\nexample: let ;\r\nmessage: {fond}';
  const file = join(scratch({ 'a.messages': Buffer.from(text, 'utf16le') }), 'a.messages');
  const { status, stdout, stderr } = emend(
    ['parse', 'grammars/calc', '-', '--messages', file],
    'print 1;',
  );
  expect(status).toBe(1);
  expect(stdout + stderr).toMatch(
    /a\.messages:3:10: error: unknown parameter fond; did you mean found\?/,
  );
});
