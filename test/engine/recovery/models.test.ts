import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile } from '../../../src/main/engine/compile/compiler';
import { loadProject } from '../../../src/main/project/load-project';
import { ERROR_NODE } from '../../../src/main/engine/runtime/flat-tree';
import { symbolLabel } from '../../../src/main/engine/runtime/language';
import {
  exampleTexts,
  ONE_CHARACTER_TOKENS,
  parse,
  parserFor,
  type Texts,
  textsAt,
} from '../../support/project';
import { describeShared, readShared, sharedPath } from '../../support/shared';
import { type SpecParts, specWith } from '../../support/spec';
import { checkStrategyProperties } from '../../support/strategy-properties';

const [calc, json, pascal] = ['calc', 'json', 'pascal'].map(exampleTexts);

function run(texts: Texts, parts: SpecParts, text: string, options?: object) {
  const parser = parserFor({ ...texts, spec: specWith(parts) }, 'models', options);
  const result = parse(parser, text, { explain: true });
  const said = result.reports.flatMap((report) => [report, ...report.notes]);
  return { ...result, language: parser.language, messages: said.map(({ message }) => message) };
}

const inProgram = (statements: string) => `program p; begin ${statements} end.`;

describe('local correction', () => {
  test.each([
    ['0 X 1 2 3', 'print (1 + 2; print 3;', 'print (1 + 2); print 3;', 'missing ")" before ";"'],
    ['0 X 2 3 4', 'let a + 1;', 'let a = 1;', '"+" should be "="'],
    ['0 2 3 4', 'print 1 * * 2;', 'print 1 * 2;', 'extra "*"'],
    ['1 2 3', 'print 1 + ; print 2;', 'print 1 ; print 2;', 'extra "+" before ";"'],
    ['1 0 2 3', 'print 1 + ) ( 2;', undefined, undefined],
    ['0 2 1 3', 'let = a 1;', 'let a = 1;', '"= a" should be "a ="'],
    ['0 S 2', 'pirnt 1;', 'print 1;', 'misspelt keyword: "pirnt" should be "print"'],
    ['0 X X 1', 'print ((1;', 'print ((1));', 'missing ") )" before ";"'],
  ])('%s on %s', (model, text, fixed, message) => {
    const result = run(calc, { parser: [model] }, text);
    if (!fixed) return expect(result.reports[0]).toMatchObject({ method: 'global', edits: [] });
    expect([result.fixed, result.messages]).toEqual([fixed, [message]]);
    expect(result.reports[0]).toMatchObject({ method: 'local', model: 0, severity: 'warning' });
  });

  test('the earliest model that fits wins', () => {
    const text = 'print 1 2 ;';
    expect(run(calc, { parser: ['0 2 3', '0 X 1 2'] }, text).tokens).toEqual(['print', '1', ';']);
    expect(run(calc, { parser: ['0 X 1 2', '0 2 3'] }, text).tokens[2]).toBe('*');
  });

  test('a model that is switched off is not tried, and keeps its index', () => {
    const changes = [{ kind: 'switch-model', list: 'parser', index: 0, isOff: true } as const];
    const { reports } = run(calc, { parser: ['0 2 3', '0 X 1 2'], changes }, 'print 1 2;');
    expect(reports[0].model).toBe(1);
  });

  test('fixed terminals come before generic ones, and making one up is an error', () => {
    expect(run(json, { parser: ['0 X 1 2'] }, '[1, ]').tokens[3]).toBe('false');
    const generic = run(
      json,
      { parser: ['0 X 1 2'], dontInsert: ['false', 'null', 'true'] },
      '[1, ]',
    );
    expect([generic.tokens[3], generic.reports[0].severity]).toEqual([null, 'error']);
  });

  test('a generic terminal does not look like text to type', () => {
    expect(run(calc, {}, 'let = 1;').messages).toEqual(['missing name before "="']);
    expect(run(calc, { parser: ['0 X X 1'] }, 'let 1;').messages[0]).toContain('"‹name› ="');
    const bare = {
      grammar: "%token ID\n%%\ns: '(' ID ')' ;",
      lexer: '%%\n[a-z]+ return ID;\n. return yytext[0];',
    };
    expect(run(bare, {}, '()').messages).toEqual(['missing "%ID" before ")"']);
  });

  test('the whole tail is validated, unless a key terminal ends it', () => {
    const text = 'print (1; let let a = 2;';
    const parser = ['0 X 1 2 3'];
    expect(run(calc, { parser }, text).reports[0].method).toBe('global');
    expect(run(calc, { parser, keys: [';'] }, text).reports[0].method).toBe('local');
  });

  test('a penalised candidate is a last resort, and the first such is kept', () => {
    const parser = ['0 2 3', '0 X 1 2'];
    const operators = ['*', '+', '-', '/', '^'];
    const winner = (dontInsert: string[]) =>
      run(calc, { parser, dontDelete: ['%NUMBER'], dontInsert }, 'print 1 2;').fixed;
    expect(winner(['*'])).toBe('print 1 + 2;');
    expect(winner(operators)).toBe('print 1 ;');
  });

  test('replacing counts as deleting, but respelling as neither deleting nor inserting', () => {
    const sets = { dontDelete: ['%ID'], dontInsert: ['begin'] };
    const text = inProgram('if a then begun x := 1 end');
    expect(run(pascal, sets, text).reports.map(({ model }) => model)).toEqual([1]);
    const replaced = run(pascal, { ...sets, parser: ['X 1 2'] }, text);
    expect(replaced.reports[0].trace!.attempts[0].candidates).toContainEqual(
      expect.objectContaining({ reason: expect.stringContaining('%ID is in Dont_Delete') }),
    );
  });

  test('spelling follows the lexer on case', () => {
    const parts = { parser: ['0 S 2'] };
    expect(run(pascal, parts, inProgram('if a THNE b')).reports[0].method).toBe('local');
    expect(run(calc, parts, 'PRNT 1;').reports[0].method).toBe('global');
  });

  test.each([
    ['for i := 1 ot 10 do a', 'for i := 1 to 10 do a'],
    ['if a ro b then c', 'if a or b then c'],
    ['while a d b', 'while a do b'],
    ['fi a then b', 'if a then b'],
  ])('a keyword of any length is respelt: %s', (text, intended) => {
    expect(run(pascal, { parser: ['0 S 2', 'S 1'] }, inProgram(text)).fixed).toBe(
      inProgram(intended),
    );
  });

  test('the end of input is never deleted or replaced', () => {
    const { reports } = run(calc, { parser: ['0 X 2 3', '0 2 3', '0 X 1 2'] }, 'print 1');
    expect(reports).toMatchObject([{ model: 2, message: 'missing ";" before "end of input"' }]);
  });

  test('a token inserted before deleted text comes before it in the tree too', () => {
    const grammar = "%%\ns: 'a' t ;\nt: 'b' 'c' | ';' 'b' 'd' | 'z' ';' ;\n";
    const texts = { grammar, lexer: ONE_CHARACTER_TOKENS };
    const { tree, fixed } = run(texts, { parser: ['X 0 1 2', '0 2'] }, 'a c b d');
    const leaves = [...Array(tree.count).keys()].filter((node) => tree.isLeaf(node));
    expect([fixed, leaves.map((leaf) => tree.start(leaf))]).toEqual(['a; b d', [0, 1, 2, 4, 6]]);
  });

  test('a model that could loop is not tried', () => {
    expect(run(calc, { parser: ['0 X', '0'] }, 'print 1 2;').reports[0].method).toBe('global');
  });
});

describe('forced insertion', () => {
  test('supplies a forgotten heading, regardless of Dont_Insert', () => {
    const { reports, tokens } = run(pascal, { dontInsert: ['program'] }, 'var x: t; begin end.');
    expect(reports.map(({ method }) => method)).toEqual(['forced', 'local']);
    expect(tokens.slice(0, 4)).toEqual(['program', null, ';', 'var']);
  });

  test('ends where the grammar would force tokens for ever', () => {
    const grammar = "%token HIDDEN\n%%\ns: 'a' s | HIDDEN ;\n";
    const { reports } = run({ grammar, lexer: ONE_CHARACTER_TOKENS }, {}, 'a');
    expect(reports.map(({ method }) => method)).toEqual([...Array(20).fill('forced'), 'global']);
  });
});

describe('global recovery', () => {
  const parts = { parser: [], keys: [';'] };

  test('skips to a key terminal, and makes what it pops the children of an error node', () => {
    const { messages, tokens, tree, language, reports } = run(
      calc,
      parts,
      'let a = 1 + ) ) ; print 2;',
    );
    expect(messages).toEqual([
      'syntax error; no small change repairs it',
      'expected number or name or "-" or "("',
      'parsing resumes at ";"',
    ]);
    expect(reports).toMatchObject([{ method: 'global', repaired: false, edits: [] }]);
    expect(tokens.join(' ')).toBe('let a = 1 + ; print 2 ;');
    const errors = [...Array(tree.count).keys()].filter((node) => tree.kind(node) === ERROR_NODE);
    expect(errors.map((node) => symbolLabel(language, tree.id(node)))).toEqual(['expr']);
  });

  test('passes over a key terminal after which Validation_Length tokens do not parse', () => {
    const text = 'print 1 ) ; ) ; print 2;';
    const resumption = (value: number) => {
      const changes = [{ kind: 'set-number', key: 'Parser.Validation_Length', value } as const];
      return run(calc, { ...parts, changes }, text).reports[0].notes.at(-1)!.offset;
    };
    expect([resumption(1), resumption(2)]).toEqual([text.indexOf(';'), text.indexOf('; print')]);
  });

  test('the end of input is a key terminal', () => {
    const grammar = "%%\ne: 'n' | 'n' '+' e | '(' e ')' ;\n";
    const texts = { grammar, lexer: ONE_CHARACTER_TOKENS };
    expect(run(texts, { parser: [] }, 'n + ( + +').messages.at(-1)).toBe(
      'parsing resumes at "end of input"',
    );
    const whole = run(texts, { parser: [] }, '( + +');
    expect(whole.reports[0].method).toBe('global');
    expect(whole.messages.at(-1)).toBe('the rest of the input is not checked');
  });

  test('a failure that is remembered deep in brackets changes no result', () => {
    const text = `print ${'('.repeat(100)} 1 ${'; ) '.repeat(5)}; print 2;`;
    const { reports, tokens } = run(calc, parts, text);
    expect([reports.length, tokens.slice(-4)]).toEqual([1, [';', 'print', '2', ';']]);
  });
});

describe('the scanner', () => {
  test.each([
    [calc, 'print 1 ? + 2;', 'print 1  + 2;', ['stray character "?"']],
    [calc, 'print?a;', 'print a;', ['stray character "?"']],
    [json, '[tru]', '[true]', ['missing "e" before "]"']],
    [json, '["a\n]', '["a"\n]', ['missing """ before "end of line"']],
    [json, '["a\r\n]', '["a"\r\n]', ['missing """ before "end of line"']],
    [json, '"a', '"a"', ['missing """ before "end of input"']],
    [json, '"a\tbcdef\tg"', '"abcdefg"', ['stray character "\\t"', 'stray character "\\t"']],
    [
      pascal,
      `${inProgram('')} { note`,
      `${inProgram('')} { note}`,
      ['missing "}" before "end of input"'],
    ],
  ])('repairs case %#', (texts, text, fixed, messages) => {
    const result = run(texts, {}, text);
    expect([result.fixed, result.messages]).toEqual([fixed, messages]);
    expect(result.reports[0]).toMatchObject({ method: 'scanner', severity: 'warning' });
  });

  test('with no model it drops the character, the word or the unfinished token', () => {
    const first = (text: string) => run(json, { scanner: [] }, text).reports[0];
    expect(first('[1 ?]')).toMatchObject({
      message: 'skipped "?", which is no token',
      repaired: false,
    });
    expect(first('[1, name]')).toMatchObject({
      message: 'skipped an unknown word',
      start: 4,
      end: 8,
    });
    expect(run(json, { scanner: [] }, '["a').messages.at(-1)).toBe(
      'the input ends in the middle of a token',
    );
    expect(run(json, { scanner: [] }, '["a\t\tb"]').tokens).toEqual(['[', '"ab"', ']']);
  });

  test('a token that the parser deletes takes all its corrections with it', () => {
    const parts = { parser: ['0 2 3'] };
    expect(run(json, parts, '[1 "a\tbcdef\tg"]').fixed).toBe('[1 ]');
  });

  test('a repair of two tokens takes a correction between them with it', () => {
    const parts = { parser: ['X 2 3'], scanner: ['X 0 1'] };
    const { reports, fixed } = run(calc, parts, 'print 1 */ 2;', { scannerContext: true });
    expect([reports[0].edits, fixed]).toEqual([[], 'print 1 * 2;']);
  });

  test('strings made by start conditions are closed too', () => {
    const grammar = "%token STRING\n%%\ns: %empty | s STRING ';' ;\n";
    const lexer = String.raw`%option nodefault
%x S
%%
\" BEGIN(S);
<S>[^"\n]+ ;
<S>\" { BEGIN(INITIAL); return STRING; }
[ \n]+ ;
; return ';';
`;
    expect(run({ grammar, lexer }, {}, '"a b\n; "c";').fixed).toBe('"a b"\n; "c";');
  });

  test('on request it rejects a character that cannot follow the previous token (section 5)', () => {
    const text = inProgram("c[i]'=' ';");
    const { fixed, reports } = run(pascal, {}, text, { scannerContext: true });
    expect(fixed).toBe(inProgram("c[i]:= ' ';"));
    expect(reports.map(({ method }) => method)).toEqual(['scanner', 'local']);
    expect(run(pascal, {}, text).fixed).not.toBe(fixed);
  });

  test('the Pascal example checks quotes so, and leaves other characters to the parser', () => {
    const parser = compile(loadProject('grammars/pascal').sources).parser();
    const quoted = parse(parser, inProgram("c[i]'=' ';"));
    expect(quoted.fixed).toBe(inProgram("c[i]:= ' ';"));
    expect(quoted.reports.map(({ method }) => method)).toEqual(['scanner', 'local']);
    expect(parse(parser, inProgram('f(a,)')).reports).toMatchObject([{ method: 'local' }]);
  });
});

test('a trace has every model, with the fate of each candidate', () => {
  const parts = { parser: ['0 X 1 2 3', '0 2 3', 'S 1'], dontInsert: ['*'] };
  const { attempts } = run(calc, parts, 'print 1 2;').reports[0].trace!;
  const fates = attempts.map(({ title, candidates }) => [
    title,
    ...candidates.map(({ text, verdict, reason }) => `${text}, ${verdict}: ${reason}`),
  ]);
  const later = 'outranked: fits too, but the chosen one comes first in the order of candidates';
  expect(fates).toEqual([
    [
      '0 X 1 2 3',
      'insert "*", penalised: "*" is in Dont_Insert',
      'insert "+", chosen: the first that fits',
      `insert "-", ${later}`,
      `insert "/", ${later}`,
      'insert ";", rejected: token 1, "2", does not fit',
      `insert "^", ${later}`,
    ],
    ['0 2 3', 'delete "2", outranked: fits too, but 0 X 1 2 3 comes first in the list'],
    ['S 1'],
  ]);
});

test('the trace of a global recovery says what was skipped and popped', () => {
  const { reports } = run(calc, { parser: [], keys: [';'] }, 'print (1 = ; ) ; print 2;');
  const { candidates } = reports[0].trace!.attempts.at(-1)!;
  expect(candidates.map(({ text, verdict }) => `${verdict} ${text}`)).toEqual([
    'rejected resume at ";"',
    'step skip 3 tokens',
    'step pop 2 entries',
    'chosen resume at ";"',
  ]);
});

describe.each(['pascal', 'algol', 'json', 'calc'])('on mutated %s programs', (name) => {
  const texts = exampleTexts(name);
  const folder = `grammars/${name}/cases`;
  const programs = readdirSync(folder)
    .filter((file) => file.endsWith('.intended'))
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
  const odd = specWith({
    parser: ['1 0 2', '0 2 1', 'X 0 X 1', '0 0 1', '0 3', 'X X 3 X', '0 S', '0 X 1'],
    scanner: ['1 0 2', 'X X 0', '2', 'X 1'],
  });
  test.each([
    ['its own spec', texts.spec, {}],
    ['the standard spec and the scanner’s context', undefined, { scannerContext: true }],
    ['odd models', odd, {}],
    ['no models', specWith({ parser: [], scanner: [] }), {}],
  ])('every promise holds with %s', (_, spec, options) => {
    const parser = parserFor({ ...texts, spec }, 'models', options);
    checkStrategyProperties({ parser, judge: parserFor(texts, 'stop'), programs, runs: 40 });
  });
});

describeShared('the paper', () => {
  test('Fig. 3 has its repairs at their places', () => {
    const parser = parserFor(textsAt(sharedPath('grammars/algol/algol.y')), 'models');
    const { diagnostics } = parse(parser, readShared('grammars/algol/graham-rhodes.alg'));
    const seen = diagnostics.map(
      ({ line, column, edits }) => `${line}:${column}${edits[0]?.insert.trim() ?? ''}`,
    );
    expect(seen.join(' ')).toBe(
      '2:26, 4:8:= 4:19 4:27to 4:37:= 5:5( 5:9) 5:22) 5:26MISSING 6:3; 6:17',
    );
  });
});
