import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../src/main/engine/text/range';
import { exampleTexts, parse, parserFor, textsAt } from '../../support/project';
import { describeShared, readShared, sharedPath } from '../../support/shared';
import { checkStrategyProperties } from '../../support/strategy-properties';

interface Edit {
  op: 'insert' | 'delete' | 'change';
  token?: string;
  anyOf?: string[];
  to?: string;
  line?: number;
  tokenNo?: number;
}

describeShared("forward-move, on Modry's programs", () => {
  const { programs } = JSON.parse(readShared('methods/modry/expected.json'));
  const texts = textsAt(sharedPath('methods/modry/modry.y'));
  const [parser, judge] = [parserFor(texts, 'forward-move'), parserFor(texts, 'stop')];
  const read = (file: string) => readShared('methods/modry', file);
  const wordsOf = (text: string) => text.match(/\w+|\S/g) ?? [];
  const SAMPLES = Object.fromEntries(parser.language.terminals.map((t) => [t.label, t.sample]));

  /** The texts that a solution of the paper makes: one for each token that it offers. */
  function corrected(text: string, edits: Edit[]) {
    return (edits[0].anyOf ?? [undefined]).map((option) => {
      const lines = text.split('\n').map(wordsOf);
      let last = edits[0];
      for (const edit of edits) {
        last = edit.line ? edit : last;
        const [words, at] = [lines[last.line! - 1], last.tokenNo! - 1];
        const added = SAMPLES[option ?? edit.token!];
        words[at] = edit.op === 'insert' ? `${words[at]} ${added}` : (edit.to ?? '');
      }
      return wordsOf(lines.flat().join(' ')).join(' ');
    });
  }

  function expectSolutions(text: string, options: object, solutions: { edits: Edit[] }[]) {
    const [report] = parse(parserFor(texts, 'forward-move', options), text, {
      explain: true,
    }).reports;
    const found = [report, ...report.alternatives!].map(({ edits }) => applyEdits(text, edits));
    expect(found.map((one) => wordsOf(one).join(' ')).sort()).toEqual(
      solutions.flatMap(({ edits }) => corrected(text, edits)).sort(),
    );
    const [chosen] = report.trace!.attempts.at(-1)!.candidates;
    for (const solution of solutions) {
      expect(solution).toMatchObject({ derivedCost: chosen.score![0].value });
    }
    expect(report.notes.some(({ message }) => message.startsWith('as likely'))).toBe(
      found.length > 1,
    );
  }

  test.each(programs.map(({ file }: { file: string }) => file) as string[])('%s', (file) => {
    const { errors } = programs.find((program: { file: string }) => program.file === file);
    const text = read(file);
    const { diagnostics, fixed } = parse(parser, text);
    const places = diagnostics.map(({ line, column }) => {
      const source = text.split('\n')[line - 1];
      const [before, after] = [source.slice(0, column - 1), source.slice(column - 1)];
      return { line, tokenNo: wordsOf(before).length + 1, token: wordsOf(after)[0] };
    });
    expect(errors).toMatchObject(places);
    if (errors[0].solutions.length === 0) {
      expect(diagnostics[0]).toMatchObject({ repaired: false, edits: [] });
      return expectSolutions(text, { insertions: 2 }, errors[0].withTwoInsertions);
    }
    expect(judge.parse(fixed).reports).toEqual([]);
    if (errors.length === 1) return expectSolutions(text, {}, errors[0].solutions);
    expect(diagnostics.map(({ message }) => message)).toEqual([
      'missing ";" before "X"',
      '";" should be "[" on line 2',
    ]);
    expect(diagnostics[0].notes).toMatchObject([
      { message: 'the repair is made here, on line 2' },
      { message: 'as likely: missing "[" before "X"' },
    ]);
    expect(fixed).toBe(text.replace('READ A', 'READ A['));
  });

  test('starts as many possible parses as the paper', () => {
    const [{ trace }] = parse(parser, read('04.txt'), { explain: true }).reports;
    expect(trace!.attempts[0].detail).toMatch(/^82 possible parses/);
  });

  test('shows the correction that lookahead refutes', () => {
    const [{ trace }] = parse(parser, read('06.txt'), { explain: true }).reports;
    expect(trace!.attempts[0].candidates).toContainEqual(
      expect.objectContaining({ text: 'missing ":" before "="', reason: 'dropped at "THEN"' }),
    );
  });

  test('looks 40,000 tokens ahead, and closes 300 parentheses', () => {
    const far = read('06.txt').replace('X=Y', `X=Y${'+Y'.repeat(20_000)}`);
    expect(parse(parser, far).fixed).toBe(far.replace('X=Y', 'IF X=Y'));
    const deep = `X. X := ${'('.repeat(300)}1; WRITE X; .`;
    expect(parse(parser, deep).fixed).toBe(deep.replace('1', `1${')'.repeat(300)}`));
  });

  test('follows the costs and their limit', () => {
    const fix = (options: object) =>
      parse(parserFor(texts, 'forward-move', options), read('04.txt')).reports[0];
    expect(fix({ costs: { insert: { WRITE: 3 } } }).message).toBe('missing "WRITE" before "TOGO"');
    expect(fix({ costs: { delete: { identifier: 11 } } }).alternatives).toHaveLength(1);
    expect(fix({ costLimit: 9 }).message).not.toMatch(/TOGO/);
  });

  test('panics early, if asked to, where it would discard a semicolon', () => {
    const methods = (panic: boolean) =>
      parse(parserFor(texts, 'forward-move', { panic, syncTokens: [';'] }), read('05.txt')).reports;
    expect(methods(false)).toMatchObject([{ method: 'correction' }]);
    expect(methods(true)).toMatchObject([{ method: 'panic' }]);
  });

  test('goes on after an error without a solution', () => {
    const { diagnostics } = parse(parser, `X.\nX := 1 ${','.repeat(20)};\nREAD X\nWRITE X;\n.`);
    expect(diagnostics).toMatchObject([
      { line: 2, method: 'panic' },
      { line: 4, message: 'missing ";" before "WRITE"' },
    ]);
  });

  test('lets a later error decide between corrections', () => {
    const { reports } = parse(parser, 'X Y. X = Y + * Y THEN READ X ELSE READ Y; .', {
      explain: true,
    });
    expect(reports[0].trace!.attempts[0].detail).toMatch(/called itself on a later error at "\*"/);
    expect(reports[0].message).toBe('missing "IF" before "X"');
    expect(reports).toHaveLength(2);
  });

  test.each([{}, { insertions: 2 }, { panic: true }])(
    'has the properties with %j',
    (options) => {
      const valid = ['01', '06', '07', '10'].map(
        (name) => parse(parser, read(`${name}.txt`)).fixed,
      );
      const parserWithOptions = parserFor(texts, 'forward-move', options);
      checkStrategyProperties({ parser: parserWithOptions, judge, programs: valid });
    },
    600_000,
  );
});

describe('forward-move', () => {
  const pascal = exampleTexts('pascal');

  test("accepts what the project's tables do, where canonical ones would accept more", () => {
    const grammar = "%%\ns: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd' ;\ne: 'x' ;\nf: 'x' ;\n";
    const errors = (options: object) =>
      parserFor({ grammar }, 'forward-move', options).parse('a x d').reports;
    expect(errors({})).toHaveLength(1);
    expect(errors({ tables: 'lr1' })).toEqual([]);
  });

  test("names the states of the project's automaton, though it runs on canonical tables", () => {
    const [own, plain] = (['forward-move', 'stop'] as const).map((strategy) => {
      const text = 'program p; begin if a then x := (1 + end.';
      const [{ state, trace }] = parse(parserFor(pascal, strategy), text, {
        explain: true,
      }).reports;
      return { state, stack: trace!.stack };
    });
    expect(own).toEqual(plain);
  });

  test.each([
    ['begin a = b then x := 1 end.', 'begin if a = b then x := 1 end.'],
    ['begin x := 1 end', 'begin x := 1 end.'],
    ['begin x := 1 end. end', 'begin x := 1 end.'],
    ['begin x := a + b) * 2; end.', 'begin x := a + (b) * 2; end.'],
  ])('mends %j on either kind of table', (text, fixed) => {
    for (const tables of ['lr1', 'project']) {
      const parser = parserFor(pascal, 'forward-move', { tables });
      expect(parse(parser, `program p; ${text}`).fixed).toBe(`program p; ${fixed}`);
    }
  });
});

describe('an edit on another line than the error', () => {
  const parser = parserFor(exampleTexts('pascal'), 'forward-move');
  const first = (body: string) => parse(parser, `program p;\nbegin\n${body}\nend.`).diagnostics[0];

  test('is named in the message, and has a note', () => {
    expect(first('a[1] then d')).toMatchObject({ message: 'missing "if" before "a"', notes: [] });
    expect(first('a[1,\n2,\n3] then d')).toMatchObject({
      line: 5,
      message: 'missing "if" before "a" on line 3',
      notes: [{ line: 3, column: 1, message: 'the repair is made here, on line 3' }],
    });
  });

  test('has the note alone, if it stands straight before the token in error', () => {
    expect(first('a := 1\n\nwhile b do c')).toMatchObject({
      line: 5,
      message: 'missing ";" before "while"',
      edits: [{ line: 3 }],
      notes: [{ line: 3, column: 7 }],
    });
  });
});
