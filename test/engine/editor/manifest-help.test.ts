import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile } from '../../../src/main/engine/compile/compiler';
import {
  type Field,
  fieldAt,
  formsOf,
  namedFieldsOf,
} from '../../../src/main/engine/editor/files/manifest-fields';
import {
  manifestCompletions,
  manifestHover,
} from '../../../src/main/engine/editor/files/manifest-help';
import { occurrencesIn } from '../../../src/main/engine/editor/files/occurrences';
import { rename } from '../../../src/main/engine/editor/files/rename';
import { applyEdits } from '../../../src/main/engine/text/range';
import { fuzzSettings } from '../../support/fuzz';

const GRAMMAR = `%token NAME LET "let" UNUSED
%%
program: %empty | program statement ;
statement: LET NAME ';' ;
`;
const LEXER = `%{
static int pending;
%}
WORD [a-z]+
%x NOTE
%%
let return LET;
{WORD} return NAME;
<NOTE>\\n if (!pending) BEGIN(INITIAL);
";" return ';';
`;
const TOKENS = ['NAME', 'LET', 'UNUSED', ';'];
const RULES = ['let', '{WORD}', '<NOTE>\\n', '";"'];

const compiled = (text: string) =>
  compile({
    grammar: { name: 'g.y', text: GRAMMAR },
    lexer: { name: 'g.l', text: LEXER },
    manifest: { name: 'emend.json', text },
  });
/** The cursor stands at the `^`. */
const at = (marked: string) => [compiled(marked.replace('^', '')), marked.indexOf('^')] as const;
const labelsAt = (marked: string) => manifestCompletions(...at(marked)).items.map((it) => it.label);

describe('completion', () => {
  test.each([
    ['{"rewrite": [{"token": "A", ^}]}', ['after', 'before', 'to']],
    ['{"indentation": {"^", "indent": "A"}}', ['dedent', 'newline', 'brackets']],
    ['{"tokens": {"let": {"until": "x", "^', ['token', 'keywords', 'ignoreCase', 'escape']],
    ['{"unmatched": "^"}', ['error', 'skip']],
    ['{"lineMarkers": ^}', ['true', 'false']],
    ['{"firstToken": "N^"}', TOKENS],
    ['{"rewrite": [{}, {"after": ["LET", ^]}]}', ['$start', ...TOKENS]],
    ['{"rewrite": [{"before": ^', ['$end', ...TOKENS]],
    ['{"rewrite": [{"to": "^"}]}', ['skip', ...TOKENS]],
    ['{"indentation": {"brackets": [["LET", "^"]]}}', TOKENS],
    ['{"indentation": {"brackets": [^]}}', []],
    ['{"tokens": {"^"}}', RULES],
    ['{"tokens": {"let": "NO_SUCH^"}}', ['skip', ...TOKENS]],
    ['{"includes": [^]}', RULES],
    ['{"startCondition": "^"}', ['INITIAL', 'NOTE']],
    ['{"names": {"tokens": {"type": "^"}}}', TOKENS],
    ['{"names": {"declare": {"a: • b": "type"}, "tokens": {^}}}', ['type']],
    ['{"names": {"scopes": ["^"]}}', ['program', 'statement']],
    ['{"strategies": {"panic": {"syncTokens": [^]}}}', TOKENS],
    ['{"strategies": {"search": {"costs": {"insert": {^}}}}}', TOKENS],
    ['{"description": "^"}', []],
    ['{"mine": {^}}', []],
    ['{"tables"^}', []],
    ['{}^', []],
  ])('in %s offers %j', (marked, labels) => expect(labelsAt(marked)).toEqual(labels));

  test('offers the items of the grammar, and the codes of its warnings', () => {
    expect(labelsAt('{"names": {"use": {^}}}')).toContain("statement: LET • NAME ';'");
    expect(labelsAt('{"mute": ["^"]}')).toContain('unused-token');
  });

  test.each([
    ['{"first^"}', 'firstToken', '{"firstToken": "^"}'],
    ['{^ "version": 1}', 'rewrite', '{"rewrite": [{^}], "version": 1}'],
    ['{"version": 1\n  "^"}', 'files', '{"version": 1,\n  "files": {^}}'],
    ['{"rewrite": [{"t^}]}', 'to', '{"rewrite": [{"to": "^"}]}'],
    ['{"va^ "version": 1}', 'valid', '{"valid": ["^"], "version": 1}'],
    ['{"tab^x": "lr1"}', 'tables', '{"tables"^: "lr1"}'],
    ['{"includes": ["^"]}', '";"', '{"includes": ["\\";\\""^]}'],
    ['{"ignoreCase": t^}', 'true', '{"ignoreCase": true^}'],
  ])('in %s, taking %s leaves %s', (marked, label, expected) => {
    const { start, end = start, missingCommaAt, items } = manifestCompletions(...at(marked));
    const { insert, tail = '' } = items.find((item) => item.label === label)!;
    const comma = missingCommaAt
      ? [{ start: missingCommaAt, end: missingCommaAt, insert: ',' }]
      : [];
    const edits = [...comma, { start, end, insert: `${insert}^${tail}` }];
    expect(applyEdits(marked.replace('^', ''), edits)).toBe(expected);
  });

  test('bears any text, and replaces only what is around the cursor', () => {
    const pieces = ['{', '}', '[', ']', ':', ',', '"', '\\', '\n', '"names"', '"constructor"', '1'];
    const texts = fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join(''));
    const property = fc.property(texts, texts, (before, after) => {
      const place = at(`${before}^${after}`);
      const { start, end = start } = manifestCompletions(...place);
      expect([start <= before.length, before.length <= end]).toEqual([true, true]);
      manifestHover(...place);
    });
    fc.assert(property, fuzzSettings(200));
  });
});

test('every field has a description', () => {
  const undescribed = (field: Field | undefined, path: string): string[] => [
    ...namedFieldsOf(field).flatMap(([key, inner]) =>
      inner.description ? undescribed(inner, `${path}.${key}`) : `${path}.${key}`,
    ),
    ...formsOf(field)
      .flatMap(({ items, additionalProperties }) => [items, additionalProperties])
      .flatMap((inner) => (typeof inner === 'object' ? undescribed(inner as Field, path) : [])),
  ];
  expect(undescribed(fieldAt([]), '').filter((path) => !path.includes('.costs.'))).toEqual([]);
});

test('a hover describes a field, a strategy or a lexer rule', () => {
  expect(manifestHover(...at('{"unm^atched": 1}'))).toMatchObject({
    summary: expect.stringContaining('no rule matches'),
    facts: [{ words: ['"error"', '"skip"'] }],
  });
  expect(manifestHover(...at('{"strategy": "phr^ase"}'))?.summary).toContain('your own routines');
  expect(manifestHover(...at('{"includes": ["l^et"]}'))?.facts[0].words).toEqual(['return LET;']);
  expect(manifestHover(...at('{"mi^ne": 1}'))).toBeUndefined();
});

test.each([
  [
    'NAME',
    {
      firstToken: '@',
      variables: { pending: '@ + 1' },
      rewrite: [{ token: ['@', 'LET'], after: '@', before: ['@'], to: '@' }],
      description: 'NAME',
    },
  ],
  ['UNUSED', { indentation: { indent: '@', dedent: 'LET', brackets: [['@', ';']] } }],
  ['UNUSED', { names: { token: 'NAME', predeclared: { UNUSED: ['x'] }, tokens: { UNUSED: '@' } } }],
  ['NOTE', { startCondition: '@', tokens: { '<@>\\n': 'skip' } }],
  ['WORD', { tokens: { '{@}': 'NAME' }, includes: ['{@}'] }],
])('renaming %s reaches each @ of %j', (name, fields) => {
  const written = (as: string) => JSON.stringify(fields).replaceAll('@', as);
  const compilation = compiled(written(name));
  const target = (['grammar', 'lexer'] as const)
    .flatMap((file) => occurrencesIn(compilation, file))
    .find((occurrence) => occurrence.name === name)!;
  const result = rename(compilation, target, 'FRESH');
  const edits = 'edits' in result ? result.edits.filter(({ file }) => file === 'manifest') : [];
  expect(applyEdits(written(name), edits)).toBe(written('FRESH'));
});
