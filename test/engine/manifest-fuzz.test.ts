import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STRATEGIES } from '../../src/main/engine/compile/catalogue';
import { BuildError, type Compilation } from '../../src/main/engine/compile/compilation';
import { Compiler } from '../../src/main/engine/compile/compiler';
import { manifestSchema } from '../../src/main/engine/compile/manifest';
import { profileSchema } from '../../src/main/engine/compile/strategies/search/profile';
import type { StrategyName } from '../../src/main/engine/compile/strategy-names';
import { fuzzSettings } from '../support/fuzz';
import { parse } from '../support/project';
import { valuesOf } from '../support/schema-values';
import { LL_EXPRESSIONS } from '../support/small-grammars';

/** Every strategy fits it. */
const GRAMMAR = `%token ID "id"\n%%\ne: ID | '(' e '+' e ')' | '*' e ;`;
const PROGRAMS = ['', '(a + * b', 'a ) ? + (', '((a b) + +c)'];

const WORDS = [
  ...['ID', 'id', "'('", '(', ')', "')'", '+', '*', '$end', '$line', 'error', 'e', '$accept'],
  ...[
    'e: • ID',
    "e: '(' • e '+' e ')'",
    'e: ID •',
    '( a',
    '[a-z][a-z0-9]*',
    '.',
    'skip',
    'INITIAL',
  ],
  ...['', '__proto__', 'constructor', '\x1b[2J', '\ud83d'],
];
const SPLINTERS = [
  ...['', '{', '}', '[', ']', ',', ':', '"', '// c', '\ufeff', 'null', 'true', '[]', '{}', '[[1]]'],
  ...['-1', '0.5', '1e999', '9007199254740993', '"\\u0000"', '"x"', '{"__proto__":1}'],
];

/** JSON texts of the values; in half of them, a token or two is replaced. */
function damaged(values: fc.Arbitrary<unknown>) {
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...SPLINTERS)), { maxLength: 2 });
  return fc.noBias(fc.tuple(values, fc.oneof(fc.constant([]), edits))).map(([value, edits]) => {
    const tokens: string[] = JSON.stringify(value).match(/"(?:[^"\\]|\\.)*"|[\w.+-]+|./g)!;
    return edits.reduce((all, [at, text]) => all.with(at % all.length, text), tokens).join('');
  });
}

const compiler = new Compiler();
const compileWith = (file: 'manifest' | 'profile', text: string) =>
  compiler.compile({
    grammar: { name: 'g.y', text: GRAMMAR },
    lexer: { name: 'g.l', text: LL_EXPRESSIONS.lexer! },
    [file]: { name: 'g.json', text },
  });

function expectErrorOrParser(project: Compilation, strategy?: StrategyName) {
  const { problems, sources } = project;
  for (const { file, start, end, message } of problems) {
    expect(0 <= start && start <= end && end <= sources[file]!.text.length, message).toBe(true);
    expect(message).not.toMatch(/(?<!\$)\bundefined\b|NaN|\[object|Invalid (input|key)$/);
  }
  try {
    const parser = project.parser(strategy);
    for (const program of PROGRAMS) parse(parser, program, { explain: true });
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    expect(
      problems.map(({ severity }) => severity),
      error.message,
    ).toContain('error');
  }
}

test.each(STRATEGIES)('any options of $name get an error, or work', ({ name, options }) => {
  const manifests = valuesOf(options, WORDS).map((given) => ({
    strategy: name,
    strategies: { [name]: given },
  }));
  const property = fc.property(damaged(manifests), (text) =>
    expectErrorOrParser(compileWith('manifest', text)),
  );
  fc.assert(property, fuzzSettings(40));
});

test.each(Object.entries(manifestSchema.shape))('any %s gets an error, or works', (key, schema) => {
  const manifests = valuesOf(schema, WORDS).map((value) => ({ [key]: value }));
  const property = fc.property(damaged(manifests), (text) =>
    expectErrorOrParser(compileWith('manifest', text)),
  );
  fc.assert(property, fuzzSettings(40));
});

test('any profile gets an error, or works', () => {
  const profiles = valuesOf(profileSchema, WORDS).map((it) => ({ ...(it as object), version: 1 }));
  const property = fc.property(damaged(profiles), (text) =>
    expectErrorOrParser(compileWith('profile', text), 'search'),
  );
  fc.assert(property, fuzzSettings(200));
});
