import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { REFUSED } from '../../../src/main/engine/grammar/actions/wording';
import { readGrammar } from '../../../src/main/engine/grammar/read-grammar';
import { fuzzSettings, fuzzTimeout } from '../../support/fuzz';
import { besidePrograms } from '../../support/oracles';

const { folder, describeBeside } = besidePrograms('bison');

/** Per code, what Bison's message matches, and whether both point at the same column. */
const CODES: Record<string, [RegExp, boolean]> = {
  'reference-out-of-range': [/integer out of range/, true],
  'invalid-reference': [/invalid reference/, true],
  'ambiguous-reference': [/ambiguous reference/, true],
  'misleading-reference': [/misleading reference/, true],
  'stray-reference': [/stray '/, true],
  'untyped-value': [/no declared type/, true],
  'type-in-untyped-grammar': [/explicit type/, true],
  'duplicate-type': [/%type redeclaration/, true],
  'type-clash': [/type clash/, false],
  'empty-rule-without-value': [/empty rule for typed/, false],
  'typed-final-action': [/only midrule/, false],
  'unused-value': [/unused value/, false],
  'unset-value': [/unset value/, false],
};

const entry = (code: string, isError: boolean, line: number, column: number) =>
  `${line}${CODES[code][1] ? `.${column}` : ''} ${code}${isError ? ' refused' : ''}`;

function byBison(text: string) {
  writeFileSync(join(folder, 'g.y'), text);
  const options = { cwd: folder, env: { ...process.env, LC_ALL: 'C' }, encoding: 'utf8' } as const;
  const { stderr } = spawnSync('bison', ['-fno-caret', '-fsyntax-only', 'g.y'], options);
  const found = [...stderr.matchAll(/^g\.y:(\d+)\.(\d+)\S* (error|warning): (.*)/gm)];
  return found.flatMap(([, line, column, severity, message]) => {
    const code = Object.keys(CODES).find((each) => CODES[each][0].test(message));
    return code ? entry(code, severity === 'error', +line, +column) : [];
  });
}

function byEmend(text: string) {
  const { problems, grammar } = readGrammar(text);
  expect(grammar).toBeDefined();
  return problems.flatMap(({ code, start, message }) => {
    const lines = text.slice(0, start).split('\n');
    const column = lines.at(-1)!.length + 1;
    return code in CODES ? entry(code, message.endsWith(REFUSED), lines.length, column) : [];
  });
}

const joined = (part: fc.Arbitrary<string>, maxLength: number, separator = ' ') =>
  fc.array(part, { maxLength }).map((parts) => parts.join(separator));
const concat = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((it) => it.join(''));
const oneOf = (choices: string) => fc.constantFrom(...choices.split('|'));

const reference = concat(
  oneOf('$|$|$|$|@|$<n>|$<a->b>'),
  oneOf('$|$|1|1|2|3|5|0|-1|s|a|A|x|y|a.b|a-c|[a.b]|[x]|[a]|no|[1]|'),
  oneOf('|||||.f|->f|-1'),
);
const piece = fc.oneof(
  { weight: 6, arbitrary: reference },
  oneOf(`"$9 \\" $8"|'$'|'"'|/* $9 " */|1 / 2`),
);
const action = concat(
  oneOf('|||||<n>'),
  joined(piece, 3, '; ').map((code) => `{ ${code} }`),
);
const part = concat(
  fc.oneof({ weight: 3, arbitrary: oneOf(`A|B|"b"|'c'|s|a|a.b|a-c|error`) }, action),
  oneOf('||||[x]|[y]|[a]'),
);
const alternative = fc
  .tuple(joined(part, 3), fc.option(action, { freq: 3 }))
  .map((it) => it.join(' '));
const declarations = fc.subarray([
  '%union { int n; }',
  '%type <n> s',
  '%nterm <m> a',
  `%type <n> a.b 'c'`,
  '%left <n> A',
  '%type <m> "b"',
  '%destructor { free($$); } a <m>',
  '%destructor { free($$); @$; $1; } <*>',
  '%destructor { } <>',
  '%initial-action { $<n>$ = 0; }',
]);
/** Each alternative has a line, since some of Bison's places are a whole rule. */
const grammars = fc
  .tuple(
    fc.oneof(fc.constant([]), declarations, declarations),
    oneOf('s|s|s[x]|a|a.b[y]'),
    fc.array(alternative, { minLength: 1, maxLength: 5 }),
  )
  .map(([declared, left, alternatives]) =>
    [
      '%token A B "b"',
      ...declared,
      '%start s',
      '%%',
      `${left}: ${alternatives.map((it) => it.trim() || '%empty').join('\n| ')};`,
      ...['s: a a.b a-c;', 'a: A;', 'a.b: B;', `a-c: 'c';\n`],
    ].join('\n'),
  );

describeBeside('the checks of actions, beside Bison', () => {
  test('random actions have the same faults', { timeout: fuzzTimeout(120_000) }, () => {
    const seen = new Set<string>();
    const property = fc.property(grammars, (text) => {
      const found = byEmend(text).sort();
      expect(found).toEqual(byBison(text).sort());
      for (const each of found) seen.add(each.split(' ')[1]);
    });
    fc.assert(property, fuzzSettings(300));
    expect(Object.keys(CODES).filter((code) => !seen.has(code))).toEqual(['duplicate-type']);
  });
});
