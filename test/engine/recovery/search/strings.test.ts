import { describe, expect, test } from 'vitest';
import { parse } from '../../../support/project';
import { c, hashes, json, mends, parts, script } from './character-languages';

const [AT_START, AT_END] = ['start', 'end'].map((it) => `missing '"' at the ${it} of this string`);
const inC = (line: string) => `void f(int out, int size) {\n  ${line}\n}\n`;

describe('a missing quote', () => {
  mends(c, [
    [inC('g("left-side«¦"», out);'), AT_END],
    [inC('g("-%d«¦"», size, out);'), AT_END],
    [inC('g("Hello, stranger«¦"»);'), AT_END],
    [inC('g("http://host/a«¦"»);'), AT_END],
    [inC('g(size ? "t«¦"» : "f");'), AT_END],
    [inC('g(out, «¦"» %d", size);'), AT_START],
    [inC('g(«¦"»HOME_FOLDER");'), AT_START],
  ]);
  mends(json, [
    ['[ "a", "b«¦"» ]', AT_END],
    ['{\n  "a": {\n    «¦"»b": 1\n  }\n}', AT_START],
  ]);
  mends(parts, [
    ['a = "gold«¦"»;  \nb = 1;\nc = "end";\n', AT_END],
    ['a = "hi #{b} there«¦"»;\nb = 1;\n', AT_END],
    ['a = «¦"»gold medal";\nb = "end";\n', AT_START],
  ]);
  mends(script, [['if a:\n    print("done«¦"»)\nb = 1\n', AT_END]]);

  test('in one long line is one mistake, wherever it is', () => {
    const items = Array.from({ length: 600 }, (_, index) => `{"name":"item ${index}"}`);
    const text = `[${items.join()}]`;
    const { reports, fixed } = parse(
      json,
      text.replace('m 3"', 'm 3').replace('"item 500', 'item 500'),
    );
    expect(reports.map(({ message }) => message)).toEqual([AT_END, AT_START]);
    expect(fixed).toBe(text);
  });

  test('is found at the end of a very long string', () => {
    const data = 'ab+/1'.repeat(5000);
    expect(parse(json, `["${data},\n1]`).fixed).toBe(`["${data}",\n1]`);
  });
});

describe('other quotes', () => {
  const message = `strings are quoted with '"', not with "'"`;
  mends(parts, [[`a = «'¦"»it's so«'¦"»;`, message]]);
  mends(json, [[`[«'¦"»a «¦\\»"b«¦\\»"«'¦"»]`, message]]);
});

describe('an open interpolation', () => {
  const missing = (closers: string) => `missing "${closers}" at the end of this interpolation`;
  mends(parts, [
    ['a = "hi #{b«¦}»";\nc = "end";\n', missing('}')],
    ['a = "hi #{b«¦}» and all";\n', missing('}')],
    ['a = "hi #{f(b«¦)}»";\n', missing(')}')],
  ]);
});

describe('a key that is no name', () => {
  for (const key of ['max-age', 'a.b', 'full name', '2nd']) {
    const message = `missing quotes: write "${key}"`;
    mends(hashes, [[`a = 1;\n«¦"»${key}«¦"» = 2;\n`, message]]);
    mends(json, [[`{"a": 1, «¦"»${key}«¦"»: 2}`, message]]);
  }
});

describe('an invisible character', () => {
  const named = (name: string) => `invisible character U+${name}`;
  mends(hashes, [
    ['a =«\u00a0¦ »1;', named('00A0 (no-break space)')],
    ['a =«\u2009¦ »1;', named('2009 (thin space)')],
    ['to«\u200b¦»tal = 1;', named('200B (zero-width space)')],
    ['a = 1«\u202f¦»000;', named('202F (narrow no-break space)')],
    [
      'a«\u3000¦ »= "\u3000";\nb«\u00ad¦» = 2;',
      named('3000 (ideographic space), and 1 more after it'),
    ],
  ]);
  mends(json, [['[tr«\u200d¦»ue]', named('200D (zero-width joiner)')]]);
  mends(c, [['int«\u2060¦ »a;', named('2060 (word joiner)')]]);
});
