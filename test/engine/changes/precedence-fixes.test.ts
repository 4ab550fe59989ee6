import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { finish } from '../../../src/main/engine/bench/valid/work';
import { type Level, Levels } from '../../../src/main/engine/changes/fixes/levels';
import {
  offerExpectation,
  offerReading,
  offerTables,
} from '../../../src/main/engine/changes/fixes/offers';
import { formatRule } from '../../../src/main/engine/grammar/format';
import { applyEdits } from '../../../src/main/engine/text/range';
import { compiled, offerOf, runBison } from '../../support/changes';
import { fuzzSettings } from '../../support/fuzz';
import { grammarOf, randomGrammars } from '../../support/grammars';
import { besidePrograms } from '../../support/oracles';
import { describeShared, readShared } from '../../support/shared';

const { folder, describeBeside } = besidePrograms('bison');
const IFS = "%%\ns: 'x' | 'i' s | 'i' s 'e' s ;\n";

/** Keeps the shift, or the reduction by `rule`, in the conflict of that rule on `token`. */
function keep(text: string, rule: string, token: string, action: 'shift' | 'reduce') {
  const compilation = compiled(text);
  const { grammar, conflicts } = compilation.tables!.automaton('lalr');
  const id = grammar.rules.findIndex((_, at) => formatRule(grammar, at) === rule);
  const conflict = conflicts.find(
    (it) => it.rules.includes(id) && grammar.symbols[it.terminal].name === token,
  )!;
  return offerOf(offerReading(compilation, conflict, action === 'shift' ? action : id));
}

describe('keeping a reading', () => {
  test('states what the parser did with a dangling else', () => {
    const { texts, change } = keep(IFS, "s: 'i' s", "'e'", 'shift');
    expect(texts.grammar).toBe(`%precedence 'i'\n%precedence 'e'\n${IFS}`);
    expect(change.headline).toBe('1 conflict gone, 0 new; the parser acts the same');
  });

  test('shows that the other reading loses the else', () => {
    const { change } = keep(IFS, "s: 'i' s", "'e'", 'reduce');
    expect(change.differences).toMatchObject([{ kind: 'lost', example: 'i x e x' }]);
  });

  test('ranks operators as one would by hand', () => {
    const rules = "%%\ne: e '+' e | e '*' e | 'n' ;\n";
    let text = `%token 'n' // a number\n\n${rules}`;
    text = keep(text, "e: e '+' e", "'*'", 'shift').texts.grammar;
    text = keep(text, "e: e '+' e", "'+'", 'reduce').texts.grammar;
    text = keep(text, "e: e '*' e", "'*'", 'reduce').texts.grammar;
    expect(text).toBe(`%token 'n' // a number\n%left '+'\n%left '*'\n\n${rules}`);
  });

  test('leaves the associativity of the other operator open', () => {
    const text = "%left '+'\n%%\ne: e '+' e | e '*' e | 'n' ;\n";
    expect(keep(text, "e: e '+' e", "'*'", 'shift').texts.grammar).toContain("%precedence '*'");
  });

  test('gives a rule without a token a %prec, before its action', () => {
    const text = "%%\r\ns: o 'a' ;\r\no: /* none */ { f(); } | 'a' ;\r\n";
    expect(keep(text, 'o: %empty', "'a'", 'shift').texts.grammar).toBe(
      "%right 'a'\r\n%%\r\ns: o 'a' ;\r\no: %prec 'a' /* none */ { f(); } | 'a' ;\r\n",
    );
  });

  test('replaces a %prec that gives no precedence, wherever it stands', () => {
    const text = "%token T\n%left 'i'\n%%\ns: 'x' | 'i' s { f(); } %prec T | 'i' s 'e' s | T s ;\n";
    const { texts, change } = keep(text, "s: 'i' s", "'e'", 'shift');
    expect(texts.grammar.match(/%prec\b/g)).toHaveLength(1);
    expect(change.verdict).toBe('same');
  });

  test('keeps %expect true', () => {
    expect(keep(`%expect 1\n${IFS}`, "s: 'i' s", "'e'", 'shift').texts.grammar).toContain(
      '%expect 0',
    );
  });

  test('puts the losing rule of a reduce/reduce conflict first, and keeps the start symbol', () => {
    const text = "%%\ns: 'x' | b 'y' | s 'y' ;\n/* b */\nb: 'x' ; // why\n";
    const { texts, caveat, change } = keep(text, "b: 'x'", "'y'", 'reduce');
    expect(texts.grammar).toBe(
      "%start s\n%%\n/* b */\nb: 'x' ; // why\n\ns: 'x' | b 'y' | s 'y' ;\n",
    );
    expect(caveat).toMatch(/No precedence settles/);
    expect(change.conflicts).toMatchObject({ gone: 0, added: 0 });
    expect(() => keep(text, "s: 'x'", "'y'", 'reduce')).toThrow(/No precedence settles/);
  });
});

describeBeside('beside Bison', () => {
  test('a kept reading is what the parser does, and Bison counts the same conflicts', () => {
    const arbitraries = [randomGrammars(), fc.nat(), fc.nat()] as const;
    const property = fc.property(...arbitraries, (text, place, choice) => {
      const before = compiled(text);
      const { grammar, conflicts } = before.tables!.automaton('lalr');
      const open = conflicts.filter(({ canShift }) => canShift);
      fc.pre(open.length > 0);
      const conflict = open[place % open.length];
      const action = conflict.rules[choice % (conflict.rules.length + 1)] ?? 'shift';
      const edited = offerOf(offerReading(before, conflict, action)).texts.grammar;
      const after = compiled(edited);
      const now = after.tables!.automaton('lalr');
      const { name } = grammar.symbols[conflict.terminal];
      const isIt = (it: { terminal: number }) => now.grammar.symbols[it.terminal].name === name;
      const rule = action === 'shift' ? conflict.rules[0] : action;
      const choices = now.resolutions.filter((it) => isIt(it) && it.rule === rule);
      expect(new Set(choices.map(({ chosen }) => chosen))).toEqual(
        new Set([action === 'shift' ? 'shift' : 'reduce']),
      );
      expect(runBison(folder, edited)).toMatchObject({
        status: 0,
        conflicts: after.summary!.conflicts,
      });
    });
    fc.assert(property, fuzzSettings(60));
  }, 120_000);

  test('levels among the rules keep one semicolon each', () => {
    const text = "%left 'a'\n%%\n%left '+'; // sums\ne: e '+' e | e '*' e | 'a' ;\n%left '*';\n";
    const levels = new Levels(grammarOf(text), text);
    const [first, second, third] = levels.current;
    for (const order of [
      [third, second, first],
      [second, third, first],
      [{ ...third, tokens: ["'*'", "'+'"] }],
    ])
      expect(runBison(folder, levels.textWith(order))).toMatchObject({ status: 0, stderr: '' });
  });

  test('Use IELR writes lr.type, and takes the manifest out of the way', () => {
    const grammar = "%%\ns: 'a' x 'c' | 'a' y 'd' | 'b' y 'c' | 'b' x 'd' ;\nx: 'e' ;\ny: 'e' ;\n";
    const { texts, change } = offerOf(
      offerTables(compiled({ grammar, manifest: { tables: 'slr' } }), 'ielr'),
    );
    expect(texts).toEqual({ grammar: `%define lr.type ielr\n${grammar}`, manifest: '{}' });
    expect(change.headline).toBe('2 conflicts gone, 0 new; programs are gained');
    expect(runBison(folder, texts.grammar)).toMatchObject({ status: 0, stderr: '' });
  });

  test.each([
    [IFS, '%expect 1'],
    [`%expect 7 /* stale */\n${IFS}`, '%expect 1 /* stale */'],
    ["%glr-parser\n%%\ns: 'x' | a ;\na: 'x' 'y' | 'x' ;\n", '%expect-rr 1'],
  ])('the expected conflicts are written or updated: %j', (text, line) => {
    const { texts, change } = offerOf(offerExpectation(compiled(text)));
    expect(texts.grammar).toContain(`${line}\n`);
    expect(change.verdict).toBe('same');
    expect(runBison(folder, texts.grammar)).toMatchObject({
      status: 0,
      conflicts: { shiftReduce: 0, reduceReduce: 0 },
    });
    const [{ edits }] = compiled(text).problems.find(({ fixes }) => fixes)!.fixes!;
    expect(applyEdits(text, edits)).toBe(texts.grammar);
  });

  describeShared('awk.y', () => {
    test('keeping what the parser does settles its shift/reduce conflicts, and changes nothing', () => {
      let compilation = compiled(readShared('real-grammars', 'awk.y'));
      for (let index = 0; ;) {
        const conflict = compilation
          .tables!.automaton('lalr')
          .conflicts.filter((it) => it.canShift)[index];
        if (!conflict) break;
        const proposal = finish(offerReading(compilation, conflict, 'shift'));
        if ('offer' in proposal && proposal.offer.change.verdict === 'same')
          compilation = compiled(proposal.offer.texts.grammar);
        else index++;
      }
      const { conflicts } = runBison(folder, compilation.sources.grammar.text);
      expect(conflicts).toEqual({ shiftReduce: 0, reduceReduce: 85 });
    }, 120_000);
  });
});

test('no %expect is offered for reduce/reduce conflicts, which Bison allows only with GLR', () => {
  expect(finish(offerExpectation(compiled("%%\ns: 'x' | a ;\na: 'x' ;\n")))).toBeUndefined();
});

test.each([
  ['', 'ielr', '%define lr.type ielr\n'],
  ['%define lr.type ielr\n', 'lalr', '%define lr.type lalr\n'],
  ['%define lr.type ielr\n', 'ielr', undefined],
  ['', 'slr', undefined],
])('a grammar with %j and a manifest with %s', (head, tables, mended) => {
  const grammar = `${head}%%\ns: 'x' ;\n`;
  const problem = compiled({ grammar, manifest: { tables } }).problems.find(
    ({ code }) => code === 'tables-disagree',
  );
  expect(problem && applyEdits(grammar, problem.fixes![0].edits)).toBe(
    mended && `${mended}%%\ns: 'x' ;\n`,
  );
});

test.each([
  ["%%\ns: 'x' ;\n", 'note'],
  ["%define lr.type lalr\n%%\ns: 'x' ;\n", 'warning'],
  ["%%\ns: 'a' x 'c' | 'a' y 'd' | 'b' y 'c' | 'b' x 'd' ;\nx: 'e' ;\ny: 'e' ;\n", 'warning'],
])('IELR in the manifest alone, with %j, is worth a %s', (grammar, severity) => {
  const { problems } = compiled({ grammar, manifest: { tables: 'ielr' } });
  expect(problems).toMatchObject([{ code: 'tables-disagree', severity }]);
});

describe('ranking', () => {
  const TEXT = `%union { int n; }
%token <n> N
/* loosest first */
%right '=' // assignment
%token UNUSED
// sums
%left <n> PLUS 300 MINUS
%left '*' /* times */ '/'
%precedence NEG
%%
e: e '=' e | e PLUS e | e MINUS e | e '*' e | e '/' e | MINUS e %prec NEG | e '^' e | N ;
`;
  const TOKENS = ["'='", 'PLUS', 'MINUS', "'*'", "'/'", 'NEG', "'^'"];
  const levels = new Levels(grammarOf(TEXT), TEXT);

  test('leaves the text alone if nothing moves', () => {
    expect(levels.textWith(levels.current)).toBe(TEXT);
  });

  test('moves a level with its comments', () => {
    const [assign, sum, ...others] = levels.current;
    expect(levels.textWith([assign, ...others, sum])).toBe(
      TEXT.replace(/(\/\/ sums\n.*\n)(.*\n.*\n)/, '$2$1'),
    );
  });

  test('any ranking reads back as it was given, with every comment, type and number', () => {
    const associativity = fc.constantFrom('left', 'right', 'nonassoc', 'precedence');
    const property = fc.property(
      fc.array(fc.nat(6), { minLength: 7, maxLength: 7 }),
      fc.array(associativity, { minLength: 6, maxLength: 6 }),
      fc.shuffledSubarray([0, 1, 2, 3, undefined, undefined], { minLength: 6 }),
      (places, associativities, origins) => {
        const wanted = origins.map((origin, at): Level => {
          return {
            origin,
            associativity: associativities[at],
            tokens: TOKENS.filter((_, it) => places[it] === at),
          };
        });
        const text = levels.textWith(wanted);
        const grammar = grammarOf(text);
        const plain = (all: Level[]) =>
          all
            .filter((it) => it.tokens.length)
            .map((it) => [it.associativity, it.tokens.toSorted()]);
        expect(plain(new Levels(grammar, text).current)).toEqual(plain(wanted));
        for (const comment of ['loosest first', 'assignment', 'sums', 'times'])
          expect(text).toContain(comment);
        const typed = grammar.symbols
          .filter(({ type }) => type)
          .map(({ name, code }) => name + (code ?? ''));
        expect(typed.sort()).toEqual(['MINUS', 'N', 'PLUS300']);
      },
    );
    fc.assert(property, fuzzSettings(300));
  });
});
