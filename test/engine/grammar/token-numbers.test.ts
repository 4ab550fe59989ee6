import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokenEnumNames, tokenNumbers } from '../../../src/main/engine/grammar/token-numbers';
import { UNDEFINED } from '../../../src/main/engine/runtime/ids';
import { fuzzSettings } from '../../support/fuzz';
import { grammarOf } from '../../support/grammars';
import { besidePrograms } from '../../support/oracles';
import { describeShared, readShared, sharedPath } from '../../support/shared';

test('characters keep their codes, and names follow the highest declared number', () => {
  const grammar = grammarOf(`%token A B 300 C %% s: A '+' B C "x";`);
  expect(tokenNumbers(grammar)).toEqual([0, 256, 301, 302, 300, 303, 43, 304]);
  expect(tokenEnumNames(grammar).join()).toBe('YYEOF,YYerror,YYUNDEF,A,B,C,,');
});

const { folder, describeBeside } = besidePrograms('bison');

/** The constants of Bison's header, and the numbers in its report, which leaves out YYUNDEF. */
function askBison(text: string) {
  writeFileSync(join(folder, 'g.y'), text);
  const flags = ['-Wnone', '--header=g.h', '--xml=g.xml', '--output=g.c', 'g.y'];
  if (spawnSync('bison', flags, { cwd: folder }).status !== 0) return undefined;
  const read = (file: string) => readFileSync(join(folder, file), 'utf8');
  const body = /enum \w*token(?:type|_kind_type)\s*\{(.*?)^ *\};/ms.exec(read('g.h'))![1];
  const constants = [...body.matchAll(/^ *(\w+) = (\d+)/gm)]
    .filter(([, name]) => !name.includes('YY_PARSE_'))
    .map(([, name, number]) => [name, Number(number)]);
  const numbers = [...read('g.xml').matchAll(/token-number="(\d+)" name="(?!YY_PARSE_)(.*?)"/g)];
  return {
    constants: Object.fromEntries(constants),
    numbers: new Map(numbers.map(([, number, name]) => [Number(number), name])),
  };
}

function expectAgreement(text: string, bison = askBison(text)!) {
  const grammar = grammarOf(text);
  const numbers = tokenNumbers(grammar);
  const constants = tokenEnumNames(grammar).flatMap((name, id) =>
    name ? [[name, numbers[id]]] : [],
  );
  expect(Object.fromEntries(constants)).toEqual(bison.constants);
  if (grammar.hasRawTokens) return;
  expect(new Set(numbers.toSpliced(UNDEFINED, 1))).toEqual(new Set(bison.numbers.keys()));
  numbers.forEach((number, id) => {
    const { name } = grammar.symbols[id];
    if (/^"\w+"$/.test(name))
      expect(bison.numbers.get(number)).toBe(name.replaceAll('"', '&quot;'));
  });
}

describeBeside('beside Bison', () => {
  test.each([
    '%left B A %token C A %type <x> E D %token D E %% s: A B C D E "x" F %prec G; %token F;',
    '%left "p" Q %token R P "p" X 300 Y %% s: "z" P Q R %prec Z | "w" "y"; %token W "w";',
    '%define api.token.raw %define api.token.prefix {T_} %token A UNUSED B E 0 %% s: A B "x";',
    '%define api.token.raw false %token A %% s: A;',
    '%define api.token.raw %token A %start s t %% s: A "k"; t: B; %token B;',
    '%define api.prefix {foo} %define api.token.prefix {T_} %token A 256 B a.b c-d %% s: A B;',
    '%define api.prefix {foo} %token A %% s: A;',
    '%name-prefix "foo" %token A 257 B %% s: A B;',
    '%token A 5 B 0x102 C STOP 0 "end" %% s: A B C;',
    '%token A B %start s t %% s: A "k"; t: B "l";',
    '%token error 300 A YYUNDEF 400 %% s: A;',
    String.raw`%token 'a' "aa" B %% s: 'a' B '\n' '\351' '\x7f' '\''; useless: "u" C; %token C;`,
  ])('%s', (text) => expectAgreement(text));

  test('declarations in any order', () => {
    const symbol = fc.constantFrom('A', 'B', 'C', 'D', '"a"', '"b"', '"z"', "'+'");
    const declaration = fc.oneof(
      fc.constantFrom('%token A "a"', '%token B "b"', '%token C 270', '%token D', '%left E 256'),
      symbol.map((name) => `%left ${name}`),
      symbol.map((name) => `%type <x> ${name}`),
    );
    const declarations = fc.uniqueArray(declaration, { maxLength: 6 });
    const texts = fc
      .tuple(declarations, fc.array(symbol, { maxLength: 4 }), declarations)
      .map(([before, rule, after]) =>
        [...before, `%%\ns: ${rule.join(' ')}`, ...after, '%token A B C D', ''].join(';\n'),
      );
    const agrees = fc.property(texts, (text) => {
      const bison = askBison(text);
      fc.pre(bison !== undefined);
      expectAgreement(text, bison);
    });
    fc.assert(agrees, fuzzSettings(25));
  });

  describeShared('well-known grammars', () => {
    const files = readdirSync(sharedPath('real-grammars')).filter((file) => file.endsWith('.y'));
    test.each(files)('%s', (file) => expectAgreement(readShared('real-grammars', file)), 60_000);
  });
});
