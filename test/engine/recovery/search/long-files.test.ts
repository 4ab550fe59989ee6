import { describe, expect, test } from 'vitest';
import { exampleTexts, parse, parserFor } from '../../../support/project';

const [c, json] = ['c', 'json'].map((it) => parserFor(exampleTexts(it), 'search'));

const STYLES = {
  'at the end of the line': (n: number) => `int f${n}(int a) {
\tswitch (a) {
\t\tcase 1:
\t\t\treturn ${n};
\t\tdefault:
\t\t\ta++;
\t}
\tif (a > ${n}) {
\t\tg(a);
\t} else {
\t\tfor (; a < 9; a++) {
\t\t\tg(a);
\t\t\th(a);
\t\t}
\t}
\treturn a;
}
`,
  'on lines of their own': (n: number) => `int
f${n} (int a)
{
  while (a < ${n})
    {
      if (a)
        {
          g (a);
          h (a);
        }
      a++;
    }
  return a;
}
`,
};

/** The offsets, among those of `mark` in the middle part, at which dropping it is not undone. */
function misses(parser: typeof c, parts: string[], mark: string): number[] {
  const [before, middle, after] = parts;
  const meant = parse(parser, parts.join('')).tokens.join(' ');
  const sites = [...middle].flatMap((character, at) => (character === mark ? at : []));
  expect(sites.length).toBeGreaterThan(2);
  return sites.filter((at) => {
    const { tokens, reports } = parse(
      parser,
      before + middle.slice(0, at) + middle.slice(at + 1) + after,
    );
    return reports.length !== 1 || tokens.join(' ') !== meant;
  });
}

describe.each(Object.entries(STYLES))('with braces %s', (_, write) => {
  const others = (from: number) => Array.from({ length: 30 }, (_, n) => write(from + n)).join('\n');

  test.each(['{', '}'])('a dropped %s goes back where it was', (mark) => {
    expect(misses(c, [others(0), write(30), others(31)], mark)).toEqual([]);
  });
});

test('a "}" that is dropped early in a long object goes back where it was', () => {
  const member = (n: number) => [`key${n}`, { inner: { a: n, b: [n] }, other: { c: true } }];
  const text = JSON.stringify(Object.fromEntries([...Array(60).keys()].map(member)), null, 2);
  const [start, end] = ['"key3"', '"key4"'].map((key) => text.indexOf(key));
  expect(
    misses(json, [text.slice(0, start), text.slice(start, end), text.slice(end)], '}'),
  ).toEqual([]);
});

test('a "}" that repeats the one above it is still extra', () => {
  const text = 'int f() {\n  if (a) {\n    g();\n  }\n  }\n  return 1;\n}\n';
  expect(parse(c, text).tokens.join('')).toBe('intf(){if(a){g();}return1;}');
});
