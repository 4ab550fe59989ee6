import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printItems } from '../../../src/main/engine/recovery/models/model-shape';
import { editSpec, type SpecChange, specEdits } from '../../../src/main/engine/spec/edit-spec';
import { exportSpec } from '../../../src/main/engine/spec/export-spec';
import { GALLERY } from '../../../src/main/engine/spec/gallery';
import { outlineSpec } from '../../../src/main/engine/spec/outline-spec';
import { readSpec } from '../../../src/main/engine/spec/read-spec';
import { applyEdits } from '../../../src/main/engine/text/range';
import { fuzzSettings } from '../../support/fuzz';
import { compileTexts, exampleTexts, parserFor } from '../../support/project';
import { specWith } from '../../support/spec';

const calc = exampleTexts('calc');
const language = compileTexts(calc).language!;
const outline = (text: string) => outlineSpec(text, readSpec(text, language), language);
const list = 'parser';

const spec = (local: string, keys = '') => `Titles "", "", "";
Scanner Global Detection: ""; Keyword: ""; Eol: ""; Eof: ""; Halt: "";
Parser
${local}
  Forced_Insertion "";
  Global Key_Terminals = {${keys}}; Validation_Length = 2; Followers_Number <= 5: "";
  Detection: ""; Restarting: ""; Halt: "";
`;
const INSERT = '    -- inserts\n    0 X 1 ; "a" -- first line\n            %1 "b"; -- second line';
const DELETE = '    0 2 3 ; "c";';
const TWO_MODELS = spec(`  Local\n${INSERT}\n\n${DELETE}`);

/** The grammar of SYNTAX's own reader. */
const syntaxReader = parserFor(
  {
    grammar: `%token STR DIGIT LETTER PARAMETER CODE RANGE AT_MOST TITLES SCANNER PARSER ABSTRACT LOCAL GLOBAL
%token DETECTION KEYWORD EOL END HALT FORCED KEYS LENGTH FOLLOWERS RESTARTING DELETE INSERT
%%
file: TITLES titles ';' scanner parser abstract ;
titles: STR | titles ',' STR ;
abstract: %empty | ABSTRACT STR ';' ;
say: ':' STR ';' ;
scanner: SCANNER local GLOBAL DETECTION say KEYWORD say EOL say END say HALT say ;
parser: PARSER local FORCED message ';' GLOBAL KEYS set LENGTH '=' DIGIT ';'
        FOLLOWERS AT_MOST number say DETECTION say RESTARTING say eof HALT say ;
eof: %empty | END say ;
number: DIGIT | number DIGIT ;
local: %empty | LOCAL models sets ;
sets: %empty | DELETE set | INSERT set | DELETE set INSERT set | INSERT set DELETE set ;
models: model | models model ;
model: items ';' message ';' ;
items: item | items item ;
item: DIGIT | LETTER ;
message: STR | message STR | message PARAMETER STR ;
set: '=' '{' '}' ';' | '=' '{' members '}' ';' ;
members: member | members ',' member ;
member: atom | atom RANGE atom ;
atom: STR | CODE ;`,
    lexer: String.raw`%option case-insensitive
%%
[ \t\n]+|"--".* ;
\"([^"\\\n]|\\.)*\" return STR;
[0-9] return DIGIT;
[XS] return LETTER;
[$%][0-9] return PARAMETER;
#[0-7]+ return CODE;
".." return RANGE;
"<=" return AT_MOST;
Titles return TITLES;
Scanner return SCANNER;
Parser return PARSER;
Abstract return ABSTRACT;
Local return LOCAL;
Global return GLOBAL;
Detection return DETECTION;
Keyword return KEYWORD;
Eol return EOL;
Eof return END;
Halt return HALT;
Forced_Insertion return FORCED;
Key_Terminals return KEYS;
Validation_Length return LENGTH;
Followers_Number return FOLLOWERS;
Restarting return RESTARTING;
Dont_Delete return DELETE;
Dont_Insert return INSERT;
[;,={}:] return yytext[0];
`,
  },
  'stop',
);

test('a model moves and goes with its comments', () => {
  const moved = editSpec(TWO_MODELS, [{ kind: 'move-model', list, index: 0, to: 1 }]);
  expect(moved).toBe(spec(`  Local\n${DELETE}\n\n${INSERT}`));
  const removed = editSpec(TWO_MODELS, [{ kind: 'remove-model', list, index: 0 }]);
  expect(removed).toBe(spec(`  Local\n\n${DELETE}`));
});

test('a model is switched off as a comment, and on again to the letter', () => {
  const off = editSpec(TWO_MODELS, [{ kind: 'switch-model', list, index: 0, isOff: true }]);
  expect(off).toContain('    --off: 0 X 1 ; "a" -- first line\n            --off: %1 "b";');
  expect(outline(off).models.parser.map(({ isOff }) => isOff)).toEqual([true, false]);
  expect(editSpec(off, [{ kind: 'switch-model', list, index: 0, isOff: false }])).toBe(TWO_MODELS);
});

test('a comment that only looks like a model that is off stays a comment', () => {
  const text = spec(`  Local\n    --off: topic "unclosed\n${DELETE} --off: 0 X 1; "";`);
  expect(readSpec(text, language).problems).toEqual([]);
  expect(outline(text).models.parser).toHaveLength(1);
});

test('a new model lines up with the others, and gets a message that fits its shape', () => {
  const text = editSpec(TWO_MODELS, [{ kind: 'add-model', list, index: 1, items: [1, 2] }]);
  expect(text).toContain(`\n    1 2   ; "extra \\"" $0 "\\" before \\"" $1 "\\"";\n${DELETE}`);
});

test('no model of the gallery has a problem, alone and with its standard message', () => {
  for (const each of ['scanner', 'parser'] as const) {
    for (const items of GALLERY[each]) {
      expect(readSpec(specWith({ [each]: [printItems(items)] }), language).problems).toEqual([]);
    }
  }
});

test('members come and go around the comments in a set', () => {
  const text = spec('', '";", -- ends a statement\n "(", ")"');
  const change = (add: string[], remove: string[]) =>
    editSpec(text, [{ kind: 'change-set', key: 'Parser.Key_Terminals', add, remove }]);
  expect(change(['let', ';'], ['('])).toBe(spec('', '";", -- ends a statement\n ")", "let"'));
  expect(change([], ['(', ')'])).toBe(spec('', '";" -- ends a statement\n '));
});

test('a spec with syntax errors is not edited', () => {
  expect(() => editSpec('Titles', [{ kind: 'set-title', index: 0, title: '' }])).toThrow(
    /syntax errors/,
  );
});

test('an export names terminals as SYNTAX does, and keeps the comments', () => {
  const text = spec(`  Local\n${INSERT}`, '"K_LET", "name"');
  expect(exportSpec(`\uFEFF${text}`, language)).toBe(spec(`  Local\n${INSERT}`, '"let", "%NAME"'));
  expect(syntaxReader.parse(spec('Local')).reports).not.toEqual([]);
});

test('after any changes the spec says what they said, keeps its comments, and exports', () => {
  const words = fc
    .stringMatching(/^[a-z"\\%$ é-]{0,8}$/)
    .filter((text) => !/[$%][$%]|[$%]$/.test(text));
  const step = fc.record({
    kind: fc.constantFrom('move', 'switch', 'remove', 'add', 'reword', 'set', 'abstract'),
    place: fc.nat(),
    other: fc.nat(),
    items: fc.constantFrom(...GALLERY.parser),
    names: fc.subarray([';', '(', 'let', '%NAME', 'print']),
    words,
  });
  const texts = [calc.spec!, TWO_MODELS, spec('').replaceAll('\n', ' ')];
  texts.push(
    spec('Local 0 X 1; "a"; 0 2 3; "b"; Dont_Insert = {};'),
    TWO_MODELS.replaceAll('\n', '\r\n'),
  );
  const property = fc.property(
    fc.constantFrom(...texts),
    fc.array(step, { maxLength: 8 }),
    (first, steps) => {
      let text = first;
      const models = outline(text).models.parser.map(({ title, isOff }) => ({ title, isOff }));
      const apply = (change: SpecChange) => {
        const edited = editSpec(text, [change]);
        expect(applyEdits(text, specEdits(text, [change]))).toBe(edited);
        return outline((text = edited));
      };
      for (const { kind, place, other, items, names, words: message } of steps) {
        const [index, to] = [place % models.length, other % models.length];
        if (kind === 'add') {
          const at = place % (models.length + 1);
          apply({ kind: 'add-model', list, index: at, items });
          models.splice(at, 0, { title: printItems(items), isOff: false });
        } else if (kind === 'set') {
          const key = 'Parser.Dont_Delete';
          const members = () =>
            outline(text)
              .sets.find((set) => set.key === key)!
              .members.map(({ name }) => name);
          apply({
            kind: 'change-set',
            key,
            add: names,
            remove: members().filter((name) => !names.includes(name)),
          });
          expect(members().sort()).toEqual([...names].sort());
        } else if (kind === 'abstract') {
          expect(
            apply({ kind: 'set-message', key: 'Abstract', message }).messages.at(-1)!.message,
          ).toBe(message);
        } else if (models.length === 0) continue;
        else if (kind === 'move') {
          apply({ kind: 'move-model', list, index, to });
          models.splice(to, 0, ...models.splice(index, 1));
        } else if (kind === 'switch') {
          apply({
            kind: 'switch-model',
            list,
            index,
            isOff: (models[index].isOff = !models[index].isOff),
          });
        } else if (kind === 'remove') {
          apply({ kind: 'remove-model', list, index });
          models.splice(index, 1);
        } else {
          expect(
            apply({ kind: 'change-model', list, index, message }).models.parser[index].message,
          ).toBe(message);
        }
      }
      expect(outline(text).models.parser).toMatchObject(models);
      if (!steps.some(({ kind }) => kind === 'remove')) {
        for (const comment of first.match(/-- .*/g) ?? []) expect(text).toContain(comment);
      }
      expect(syntaxReader.parse(exportSpec(text, language)).reports).toEqual([]);
    },
  );
  fc.assert(property, fuzzSettings(150));
});
