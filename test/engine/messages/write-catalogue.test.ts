import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCatalogue } from '../../../src/main/engine/messages/read-catalogue';
import {
  addEntry,
  changeEntry,
  NEW_CATALOGUE,
} from '../../../src/main/engine/messages/write-catalogue';
import { fuzzSettings } from '../../support/fuzz';

const OLD = `version: 1

# About names.
[error]
example: let = 1;
  message:
  | two
  | lines
# Keep this code.
code: E1

[names]
ID: a name`;

test('an entry goes at the end, or above another and its comment', () => {
  const values = { example: 'var a;', meant: 'let a;', message: '' };
  const entry = '[mistake]\nexample: var a;\nmeant: let a;\n';
  expect(addEntry('', 'mistake', values)).toBe(`${NEW_CATALOGUE}\n${entry}`);
  expect(addEntry(OLD, 'mistake', values)).toBe(`${OLD}\n\n${entry}`);
  expect(addEntry(OLD, 'mistake', values, 0)).toBe(OLD.replace('# About', `${entry}\n# About`));
});

test('a change touches only its fields', () => {
  const message = '  message:\n  | two\n  | lines\n';
  expect(changeEntry(OLD, 0, { message: 'two\nlines', code: 'E1', help: '' })).toBe(OLD);
  expect(changeEntry(OLD, 0, { message: 'one' })).toBe(OLD.replace(message, '  message: one\n'));
  expect(changeEntry(OLD, 0, { message: '', help: 'so' })).toBe(OLD.replace(message, 'help: so\n'));
});

test('any text is read back as it was given', () => {
  const pieces = ['\n', ' ', '\t', '|', '#', '[error]', 'help:', '{', 'x', '"', '\u00a0', '\u2028'];
  const text = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((it) => it.join(''));
  fc.assert(
    fc.property(text, text, text, (example, message, help) => {
      const added = addEntry(OLD, 'error', { example, message: help });
      const { written, problems } = readCatalogue(changeEntry(added, 1, { message, help }));
      expect(problems).toEqual([]);
      expect(written.entries[1].fields.map(({ value }) => value)).toEqual([example, message, help]);
    }),
    fuzzSettings(300),
  );
});
