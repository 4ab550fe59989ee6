import { expect, test } from 'vitest';
import { specCompletions } from '../../../src/main/engine/editor/files/spec-completions';
import { readItems } from '../../../src/main/engine/spec/gallery';
import { specHover } from '../../../src/main/engine/editor/files/spec-hover';
import { viewModel } from '../../../src/main/engine/spec/model-view';
import { STANDARD_SPEC } from '../../../src/main/engine/spec/standard-spec';
import { compileTexts, exampleTexts } from '../../support/project';

const language = compileTexts(exampleTexts('calc')).language!;

/** The standard spec with a piece replaced; `|` in the new piece is the cursor. */
function at(old: string, made: string) {
  const marked = STANDARD_SPEC.replace(old, () => made);
  return [marked.replace('|', ''), marked.indexOf('|'), language] as const;
}
const labels = (old: string, made: string) =>
  specCompletions(...at(old, made)).items.map(({ label }) => label);

test.each([
  ['parser', '0 X 1 2 3', 'insert one token before the error'],
  ['parser', 'X 0 1 2', 'insert one token before the previous token'],
  ['parser', '0 X X 2 3', 'replace the token in error with two tokens'],
  ['parser', '2 3 4', 'delete the token in error and the previous one'],
  ['parser', 'S 1', 'respell the previous token as a keyword'],
  ['parser', '1 0 2', 'swap the token in error and the previous one'],
  ['parser', '0 X 1 X 2', 'insert one token before the error and one token after the error'],
  ['parser', '0 X 2 X 4', 'replace tokens 1 and 3 with two tokens'],
  ['scanner', '1 2 3', 'delete the character in error'],
  ['scanner', 'X 0 1', 'insert one character before the error'],
] as const)('the %s’s %s means: %s', (list, model, meaning) => {
  expect(viewModel(readItems(model)!, list).meaning).toBe(meaning);
});

test('chips show what a model leaves out, in its place', () => {
  const { chips } = viewModel(readItems('0 X 2 3')!, 'parser');
  expect(chips.map(({ text, role }) => `${text} ${role}`).join(', ')).toBe(
    '0 kept, 1 dropped, X inserted, 2 checked, 3 checked',
  );
});

test('a set completes to the terminals that it lacks, over a half-typed name', () => {
  const place = at('Key_Terminals = {}', 'Key_Terminals = {"K_LET", "pr|"}');
  const { start, end, items } = specCompletions(...place);
  expect(place[0].slice(start, end)).toBe('"pr"');
  expect(items.map(({ label }) => label)).toEqual(expect.arrayContaining(['"print"', '"%NAME"']));
  expect(items.map(({ label }) => label)).not.toContain('"let"');
});

test('a message completes to its model’s parameters, a list to models, a gap to its entry', () => {
  expect(labels('0 S 2 ', '0 X 2 ; "a" %|\n')).toEqual(['%1', '$0', '$1', '$2']);
  expect(labels('0 S 2 ', '|\n0 S 2')).toContain('0 X 1 2 3');
  expect(labels('Validation_Length = 2;', 'Val|')).toEqual(['Validation_Length', 'Eof']);
  expect(labels('The first model', 'The |first model')).toEqual([]);
});

test('hovers explain models, parameters, entries and terminals', () => {
  const detail = (old: string, made: string) => specHover(...at(old, made))?.summary;
  expect(detail('0 2 3 4', '0 |2 3 4')).toBe(
    'Delete the token in error; the next three tokens must parse.',
  );
  expect(detail('%1', '|%1')).toBe('Position 1 of the model: the keyword that was misspelt.');
  expect(detail('Restarting', 'Rest|arting')).toMatch(/%s is the key terminal/);
  expect(detail('Key_Terminals = {}', 'Key_Terminals = {"na|me"}')).toMatch(/generic terminal/);
});
