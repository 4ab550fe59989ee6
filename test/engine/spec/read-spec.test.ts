import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fillFormat } from '../../../src/main/engine/recovery/models/messages';
import { fillAbstract } from '../../../src/main/engine/spec/abstract';
import { specCompletions } from '../../../src/main/engine/editor/files/spec-completions';
import { specHover } from '../../../src/main/engine/editor/files/spec-hover';
import { readSpec } from '../../../src/main/engine/spec/read-spec';
import { STANDARD_SPEC } from '../../../src/main/engine/spec/standard-spec';
import { applyEdits } from '../../../src/main/engine/text/range';
import { fuzzSettings } from '../../support/fuzz';
import { compileTexts, exampleTexts } from '../../support/project';
import { describeShared, sharedPath } from '../../support/shared';

const pascal = exampleTexts('pascal');
const language = compileTexts(pascal).language!;
const read = (text: string) => readSpec(text, language);
const changed = (old: string, made: string) => {
  expect(STANDARD_SPEC).toContain(old);
  return STANDARD_SPEC.replace(old, () => made);
};
const KEYS = 'Key_Terminals = {}';
const LAST_MODEL = 'X X 1 2 3     ;';
const before = (model: string) => `${model}\n${LAST_MODEL}`;

test('the standard spec and those of the examples have no problem', () => {
  expect(read(STANDARD_SPEC).problems).toEqual([]);
  for (const name of readdirSync('grammars')) {
    expect(compileTexts(exampleTexts(name)).problems.filter(({ file }) => file === 'spec')).toEqual(
      [],
    );
  }
});

test('a terminal is named by its Bison name, its alias, its text in any case, or with %', () => {
  const { spec } = read(changed(KEYS, 'Key_Terminals = {"K_END", "THEN", "Do", "%ID", "\\073"}'));
  const labels = spec!.parser.keyTerminals.map((terminal) => language.terminals[terminal].label);
  expect(labels).toEqual(['end', 'then', 'do', '%ID', ';']);
});

test('keywords ignore case and may be overstruck, and digits need no blanks', () => {
  const text = changed('0 X 1 2 3     ;', '0x123;').replace('Parser\n', 'P\bPARSER\n');
  expect(read(text).spec).toEqual(read(STANDARD_SPEC).spec);
});

test('digits that count up are items, and a number above 9 is refused with its cause', () => {
  const withModel = (model: string) => read(changed('0 X 1 2 3     ;', `${model};`));
  expect(withModel('0 X 123')).toMatchObject({ spec: read(STANDARD_SPEC).spec, problems: [] });
  const { spec, problems } = withModel('0 X 1 2 10');
  expect(spec).toBeUndefined();
  expect(problems).toMatchObject([
    { message: 'there is no symbol 10: a model numbers its symbols from 0 to 9' },
  ]);
});

test('the scanner’s sets take strings, codes and ranges', () => {
  const { spec } = read(changed('{"\\n"}', '{"ab".."dz", #012, #000..#007}'));
  expect(spec!.scanner.dontDelete).toEqual([
    [97, 97],
    [98, 100],
    [122, 122],
    [10, 10],
    [0, 7],
  ]);
});

describe('each problem is reported once, at its place', () => {
  test.each([
    ['error unknown-terminal', KEYS, 'Key_Terminals = {"begn"}', '"begn"', true],
    ['error unknown-terminal', KEYS, 'Key_Terminals = {";", "%NOTHING"}', '"%NOTHING"', true],
    ['warning repeated-member', KEYS, 'Key_Terminals = {"end", "END"}', '"END"', true],
    ['error misplaced-character', KEYS, 'Key_Terminals = {"a".."z"}', '"a".."z"', true],
    ['error reversed-range', '{"\\n"}', '{"z".."a"}', '"z".."a"', false],
    ['error invalid-character', '{"\\n"}', '{#400}', '#400', false],
    ['warning looping-model', LAST_MODEL, before('0 X ; "";'), '0 X', true],
    ['warning malformed-model', LAST_MODEL, before('0 1 X 2 ; "";'), '0 1 X 2', true],
    ['warning malformed-model', LAST_MODEL, before('S 0 1 ; "";'), 'S 0 1', true],
    ['warning malformed-model', 'X 1 2 3 4 ;', 'S 1 2 3 4 ;', 'S 1 2 3 4', true],
    ['error malformed-model', LAST_MODEL, before('0 Y 1 ; "";'), 'Y', false],
    ['error malformed-model', LAST_MODEL, before('0 X 1 2 3 4 5 6 7 8 9 10 ; "";'), '10', false],
    ['error malformed-model', LAST_MODEL, before('0 X 10 ; "";'), '10', false],
    ['error malformed-model', LAST_MODEL, before('0 X 11 ; "";'), '11', false],
    ['warning malformed-model', LAST_MODEL, before('10 X 2 3 ; "";'), '10', false],
    ['error unknown-parameter', LAST_MODEL, before('0 X 1 ; "" $10 "";'), '$10', false],
    ['error malformed-model', LAST_MODEL, before('XX 1 ; "";'), 'XX', false],
    ['warning shadowed-model', LAST_MODEL, before('0 X 1 2 3 4 ; "";'), '0 X 1 2 3 4', true],
    ['warning shadowed-model', LAST_MODEL, before('0 2 3 4 ; "";'), '0 2 3 4', true],
    ['warning costly-model', LAST_MODEL, before('0 X X X X 1 ; "";'), '0 X X X X 1', false],
    ['error unknown-parameter', LAST_MODEL, before('0 X 1 ; "" %3 "";'), '%3', true],
    ['warning unknown-parameter', LAST_MODEL, before('0 X 1 ; "" %0 "";'), '%0', true],
    ['warning unknown-parameter', LAST_MODEL, before('0 X 1 ; "" $5 "";'), '$5', false],
    ['warning unknown-parameter', '"the rest of the input is not checked"', '"%s"', '"%s"', false],
    ['warning message-form', LAST_MODEL, before('0 X 1 ; $1 "a";'), '$1', true],
    ['warning message-form', LAST_MODEL, before('0 X 1 ; "a" "b";'), '"b"', true],
    ['error spec-syntax', LAST_MODEL, before('0 X 1 ; "a" $1;'), '1', true],
    ['error spec-syntax', LAST_MODEL, before('0 X 1 ; "a"'), '"', true],
    ['error spec-syntax', 'Length = 2;', 'Length = 2', '2', true],
    ['error spec-syntax', KEYS, 'Key_Terminals = {";" "do"}', '"', true],
    ['error unknown-keyword', 'Restarting :', 'Restartng :', 'Restartng', true],
    ['error missing-entry', 'Validation_Length = 2;', '', 'Followers_Number', false],
    [
      'error repeated-entry',
      'Length = 2;',
      'Length = 2; Validation_Length = 1;',
      'Validation_Length',
      false,
    ],
    ['error misplaced-entry', 'Length = 2;', 'Length = 2; Eol : "";', 'Eol', false],
    ['warning limit', '<= 5', '<= 12', '12', true],
    ['error limit', 'Length = 2', 'Length = 10', '10', false],
    ['warning title-count', '"",\n', '', 'Titles', false],
  ])('%s: %s to %s', (kind, old, made, place, hasFix) => {
    const text = changed(old, made);
    const { problems } = read(text);
    const seen = problems.map((p) => [`${p.severity} ${p.code}`, text.slice(p.start, p.end)]);
    expect(seen).toEqual([[kind, place]]);
    expect(Boolean(problems[0].fixes)).toBe(hasFix);
    for (const { edits } of problems[0].fixes ?? []) {
      const left = read(applyEdits(text, edits)).problems;
      expect(left.filter(({ code }) => code !== 'shadowed-model' || kind.includes(code))).toEqual(
        [],
      );
    }
  });
});

test('an unknown terminal gets a suggestion', () => {
  const [problem] = read(changed(KEYS, 'Key_Terminals = {"untill"}')).problems;
  expect(problem.message).toBe('the grammar has no terminal "untill"; did you mean "until"?');
});

test('several errors are reported at once', () => {
  const text = changed('Length = 2;', 'Length = ;')
    .replace('0 S 2 ', '0 ? 2 ')
    .replace(KEYS, 'Key_Terminals = {"x"}');
  expect(read(text).problems.map(({ code }) => code)).toEqual([
    'malformed-model',
    'unknown-terminal',
    'spec-syntax',
  ]);
});

test.each([
  ['%d errors and %d warnings', '2 errors and 10 warnings'],
  ['%ld warnings and %ld errors', '10 warnings and 2 errors'],
  ['Avertissements : %d ; erreurs : %d', 'Avertissements : 10 ; erreurs : 2'],
  ['%d remarks, %d errors', '10 remarks, 2 errors'],
  ['%d warnings', '10 warnings'],
  ['%d + %d = 100%%', '2 + 10 = 100%'],
])('the abstract %s binds its counts by its wording', (format, text) => {
  expect(fillAbstract(format, 2, 10)).toBe(text);
});

test('the repeated part of a format is there for the second and later values', () => {
  const fill = (...values: string[]) => fillFormat('%s^(, %s^).', values);
  expect([fill('a'), fill('a', '%s', 'c')]).toEqual(['a.', 'a, %s, c.']);
});

test('no text makes the reader, the hovers or the completions throw, or point outside it', () => {
  const piece = fc.oneof(
    fc.constantFrom(...'";,{}=:$%#\\\n\r\b0XS', '--', '--off: ', '..', 'Local ', 'Parser ', 'Eof '),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const edit = fc.tuple(fc.nat(5000), fc.nat(30), piece);
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 6 }), (edits) => {
    let text = pascal.spec!;
    for (const [at, length, insert] of edits)
      text = text.slice(0, at) + insert + text.slice(at + length);
    const { spec, problems } = read(text);
    expect(spec !== undefined).toBe(problems.every(({ severity }) => severity !== 'error'));
    const offset = Math.min(text.length, edits[0][0]);
    const fixes = problems.flatMap((problem) => problem.fixes ?? []).flatMap((fix) => fix.edits);
    const help = [
      specHover(text, offset, language) ?? [],
      specCompletions(text, offset, language),
    ].flat();
    for (const { start, end } of [...problems, ...fixes, ...help]) {
      expect(0 <= start && start <= end && end <= text.length).toBe(true);
    }
  });
  fc.assert(property, fuzzSettings(300));
});

describeShared('the specs of SYNTAX', () => {
  test('all 34 are read, and their only errors are terminals that Pascal lacks', () => {
    const names = readdirSync(sharedPath('recor-samples')).filter((name) =>
      name.endsWith('.recor'),
    );
    expect(names).toHaveLength(34);
    for (const name of names) {
      const { problems, syntax } = read(readFileSync(sharedPath('recor-samples', name), 'latin1'));
      const errors = problems.filter(
        (p) => p.severity === 'error' && p.code !== 'unknown-terminal',
      );
      expect(errors, name).toEqual([]);
      expect(syntax.entries['Parser.Halt'], name).toBeDefined();
    }
  });
});
