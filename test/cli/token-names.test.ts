import { expect, test } from 'vitest';
import { emend, scratch } from '../support/cli';
import { SETTINGS, SETTINGS_FILES } from '../support/settings';

const parse = (project: string, text: string, ...flags: string[]) =>
  emend(['parse', project, '-', '--strategy', 'stop', ...flags], text).stdout;

test('a line break goes by its alias, and a blank in a string by what it is', () => {
  const project = scratch(SETTINGS_FILES);
  expect(parse(project, 'set a = " "\n', '--tokens')).toBe(
    '"set" "a" "=" "\\"" <space> "\\"" <end of line>\n',
  );
  expect(parse(project, 'set a = 1\n', '--tree')).toContain('  NL <end of line>\n');
  const explained = parse(project, 'set a = 1\n\n', '--explain');
  expect(explained).toMatch(/stack: .* <end of line> \[\d+\]\n/);
  expect(explained).toContain('tokens: 0: <end of line>   1: <end of line>   2: <end of input>\n');
});

test('without an alias it is a line break', () => {
  const grammar = SETTINGS.grammar.replace(' "end of line"', '');
  const project = scratch({ ...SETTINGS_FILES, 'settings.y': grammar });
  expect(parse(project, 'set a = 1\n', '--tokens')).toContain('"1" <line break>');
});

test('tokens of indentation are named', () => {
  expect(parse('grammars/script', 'if x:\n  f()\n', '--tokens')).toContain(
    '":" <end of line> <indentation> "f" "(" ")" <end of line> <end of block>',
  );
});

test('JSON keeps the texts', () => {
  const flags = ['--tokens', '--explain', '--format', 'json'];
  const { tokens, diagnostics } = JSON.parse(
    parse(scratch(SETTINGS_FILES), 'set a = 1\n\n', ...flags),
  );
  expect(tokens.at(-1)).toBe('\n');
  expect(diagnostics[0].trace.window[1]).toEqual({ number: 1, text: '\n' });
});
