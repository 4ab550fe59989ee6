import { describe, expect, test } from 'vitest';
import {
  type Draft,
  EntryDrafter,
  type EntryRequest,
  withWords,
} from '../../../../src/main/engine/bench/entries/draft-entry';
import { meantRepairs } from '../../../../src/main/engine/bench/entries/meant-edits';
import { mistakesFor } from '../../../../src/main/engine/bench/entries/preferred-repairs';
import { UnwordedErrors } from '../../../../src/main/engine/bench/entries/unworded-errors';
import { traceError } from '../../../../src/main/engine/bench/grading/meant-repair';
import { Compiler } from '../../../../src/main/engine/compile/compiler';
import { readCatalogue } from '../../../../src/main/engine/messages/read-catalogue';
import { ASSIGNMENTS } from '../../../support/assignments';
import { compileTexts, exampleTexts, parse, type Texts } from '../../../support/project';

const ERROR = { kind: 'error' } as const;
const NO_WORDS = { message: '', help: '', code: '' };
const using = (strategy: string, texts: Texts = ASSIGNMENTS): Texts => ({
  ...texts,
  manifest: { strategy },
});
const reportsOf = (texts: Texts, messages: string, program: string) =>
  parse(compileTexts({ ...texts, messages }).parser(), program);

/** For the error at the `^`. */
function drafterAt(texts: Texts, marked: string, intended?: string) {
  const compilation = compileTexts(texts);
  const source = { name: 'a', program: marked.replace('^', ''), intended };
  const error = traceError(compilation.parser(), source, marked.indexOf('^'));
  return { error, drafter: new EntryDrafter(new Compiler(), compilation, error) };
}

function draftAt(texts: Texts, marked: string, request: EntryRequest = ERROR): Draft {
  const draft = drafterAt(texts, marked).drafter.draft(request);
  if ('refusal' in draft) throw new Error(draft.refusal);
  return draft;
}

function fieldsOf({ text, index }: Draft) {
  const { fields } = readCatalogue(text).written.entries[index];
  return Object.fromEntries(fields.map(({ key, value }) => [key, value]));
}

describe('the example', () => {
  const many = 'let a = 1;\n'.repeat(3000);
  test.each([
    ['search', 'let a = 1;\nlet total = (tax^;\nlet c = 2;\n', { example: 'let total = (tax;' }],
    ['models', 'let a = 1;\nlet total = (tax^;\nlet c = 2;\n', { example: 'let total = (tax;' }],
    ['stop', 'let a = 1;\nlet ^= 2;\nlet c = 2;\n', { example: 'let = 2;' }],
    ['search', 'let a = 1 2;\nlet ^= 3;\nlet c 4;\n', { example: 'let = 3;' }],
    ['search', 'let a = 1;\nlet b = 2^', { after: 'let b = 2' }],
  ])('under %s, of %j', (strategy, marked, fields) => {
    expect(fieldsOf(draftAt(using(strategy), marked))).toEqual(fields);
  });

  test('of a long program is as short', () => {
    const draft = draftAt(ASSIGNMENTS, `${many}let total = (tax^;\n${many}`);
    expect(fieldsOf(draft)).toEqual({ example: 'let total = (tax;' });
  });

  test('takes only its statement from a long line', () => {
    const draft = draftAt(ASSIGNMENTS, `${'let a = 1; '.repeat(20)}let total = (tax^;`);
    expect(fieldsOf(draft)).toEqual({ example: 'let total = (tax;' });
  });

  test('leaves out a line with an error that was not repaired', () => {
    const program = 'let a = 1;\nlet b = = = ) 2;\nlet c = 3;\nlet d = 4;\nlet ^= 5;\n';
    const texts = {
      ...ASSIGNMENTS,
      manifest: { strategy: 'panic', strategies: { panic: { tokens: [';'] } } },
    };
    expect(fieldsOf(draftAt(texts, program))).toEqual({ example: 'let = 5;' });
  });

  test('keeps the phrases that make its place, and no comments', () => {
    const program = `/* Sums. */
int twice(int n) { return 2 * n; }
int main() {
  int sum = 0; /* so far */
  while (sum < 9) {
    if (sum > 1 ^{
      sum = twice(sum);
    }
  }
  return sum;
}
`;
    const { example } = fieldsOf(draftAt(exampleTexts('c'), program));
    expect(example).toBe('int main() { if (sum > 1 { } }');
  });
});

describe('a message', () => {
  test('starts as today’s, and holds for other tokens at the same place', () => {
    const texts = using('stop');
    const draft = draftAt(texts, 'let ^= 2;');
    expect(draft.words.message).toContain('{found}');
    const messages = withWords(draft, draft.words);
    for (const program of ['let = 2;', 'let a = 1; let ( 2;']) {
      const [today] = reportsOf(texts, '', program).reports;
      expect(reportsOf(texts, messages, program).reports).toMatchObject([
        { entry: 0, message: today.message },
      ]);
    }
  });

  test('keeps its braces, and is edited where it holds', () => {
    const words = {
      message: '{name} or {{ x }} or {{found}, not {found}',
      help: 'a {',
      code: 'E1',
    };
    const messages = `${withWords(draftAt(ASSIGNMENTS, 'let ^= 2;'), words)}# The end.\n`;
    expect(reportsOf(ASSIGNMENTS, messages, 'let = 2;').reports).toMatchObject([
      { message: '{name} or {{ x }} or {found}, not "="', help: 'a {', code: 'E1' },
    ]);
    const again = draftAt({ ...ASSIGNMENTS, messages }, 'let a = 1; let ^= 3;');
    expect(again).toEqual({ text: messages, index: 0, isKeyed: false, words });
    expect(withWords(again, { ...words, code: '' })).toBe(messages.replace('code: E1\n', ''));
  });

  test('can be for one token only', () => {
    const draft = draftAt(ASSIGNMENTS, 'let ^= 2;', { ...ERROR, match: 'token' });
    const messages = withWords(draft, { ...NO_WORDS, message: 'mine' });
    const { reports } = reportsOf(ASSIGNMENTS, messages, 'let = 1; let a = 1; let 2 = 3;');
    expect(reports.map(({ entry }) => entry)).toEqual([0, undefined]);
  });
});

describe('a known mistake', () => {
  const marked = 'let a = 1;\nlet sum = b ^c;\n';
  const mistake = (insert: string, end = 22) =>
    ({ kind: 'mistake', repair: [{ start: 22, end, insert }] }) as const;

  test('makes its repair win, and takes another in its place', () => {
    const first = draftAt(ASSIGNMENTS, marked, mistake(' +'));
    expect(fieldsOf(first)).toEqual({ example: 'let sum = b c;', meant: 'let sum = b + c;' });
    expect(reportsOf(ASSIGNMENTS, first.text, 'let x = y z;').fixed).toMatch(/y ?\+ ?z/);
    const second = draftAt({ ...ASSIGNMENTS, messages: first.text }, marked, mistake('', 24));
    expect(second.text).toBe(first.text.replace('b + c', 'b'));
  });

  test('is found from the intended program', () => {
    const { drafter, error } = drafterAt(
      ASSIGNMENTS,
      'let q = 5;\nlet a^ 1;\nlet b = 2 2;',
      'let r = 5;\nlet a = 1;\nlet b = 2;',
    );
    const [repair, ...others] = meantRepairs(error);
    expect(others).toEqual([]);
    const [first] = mistakesFor(drafter, error.source.program, repair);
    expect(first).toEqual({
      title: 'Insert “=” at this place in a phrase',
      text: expect.stringContaining('example: let a 1;\nmeant: let a = 1;\n'),
    });
  });

  test('may have several edits, which hold for any text between them', () => {
    const { error } = drafterAt(ASSIGNMENTS, 'let a = b ^c;\n', 'let a = b + (c);\n');
    const [repair] = meantRepairs(error);
    const { text } = draftAt(ASSIGNMENTS, 'let a = b ^c;\n', { kind: 'mistake', repair });
    expect(reportsOf(ASSIGNMENTS, text, 'let a = 1 2 + 3;').fixed.replaceAll(' ', '')).toBe(
      'leta=1+(2+3);',
    );
  });

  test.each([
    ['ll-panic', exampleTexts('pascal-ll'), 'program ^;', ERROR, /needs an LR strategy/],
    ['stop', ASSIGNMENTS, marked, { kind: 'mistake' } as const, /no repair/],
    ['search', ASSIGNMENTS, marked, mistake(' ('), /./],
  ])('is refused with a reason under %s', (strategy, texts, program, request, reason) => {
    const draft = drafterAt(using(strategy, texts), program).drafter.draft(request);
    expect(draft).toEqual({ refusal: expect.stringMatching(reason) });
  });
});

test('errors without a message are grouped by place, the commonest first', () => {
  const messages = '[error]\nexample: let a 1;\nmessage: mine\n';
  const compilation = compileTexts({ ...ASSIGNMENTS, messages });
  const errors = new UnwordedErrors(compilation);
  const programs = { one: 'let = 1;\nlet a = (1 + b;\nlet c 2;', two: 'let d = (e;' };
  for (const [name, program] of Object.entries(programs)) {
    errors.add({ name, program }, compilation.parser().parse(program).reports);
  }
  expect(errors.worded).toBe(1);
  expect(errors.places).toMatchObject([
    { errors: 2, cases: ['one', 'two'], sample: { source: { name: 'two' } } },
    { errors: 1, cases: ['one'] },
  ]);
});
