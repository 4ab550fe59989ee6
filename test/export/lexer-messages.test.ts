import { expect, test } from 'vitest';
import { emend, scratch } from '../support/cli';
import { exported } from '../support/exported';
import { SETTINGS_FILES } from '../support/settings';

test.each(['search', 'models', 'panic'])('an export with %s has the lexer’s message', (name) => {
  const project = scratch(SETTINGS_FILES);
  const text = 'set a = 12px\n';
  const { stdout } = emend(['parse', project, '-', '--strategy', name, '--format', 'json'], text);
  const { diagnostics } = exported(project, '--strategy', name).parse(text);
  expect(JSON.parse(stdout).diagnostics).toMatchObject(
    diagnostics.map(({ message, notes, edits }) => ({ message, notes, edits })),
  );
  expect(JSON.stringify(diagnostics).match(/a number takes no unit/g)).toHaveLength(1);
});

test('an export of another lexer leaves the code for them out', () => {
  expect(exported('grammars/json').source).not.toContain('withLexerMessages');
});
