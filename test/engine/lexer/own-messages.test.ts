import { describe, expect, it } from 'vitest';
import { STRATEGY_NAMES, type StrategyName } from '../../../src/main/engine/compile/strategy-names';
import { BUILT_IN_CODE } from '../../../src/main/engine/runtime/messages/say';
import { compileTexts, parse } from '../../support/project';

const CODE = `${BUILT_IN_CODE}lexer-error`;

/** Every kind of table takes it. */
const grammar = `%token NUM "number" STR "string" UNUSED
%%
s: '[' list ']' ;
list: NUM | STR | '(' s ')' ;
`;

const project = (rules: string, code = '') =>
  compileTexts({
    grammar,
    lexer: `%{\n${code}\n%}\n%x S\n%%\n[ \\n]+ ;\n[][()] return yytext[0];\n[0-9]+ return NUM;\n${rules}\n`,
  });

function said(rules: string, text: string, strategy: StrategyName = 'search', code = '') {
  const { reports } = parse(project(rules, code).parser(strategy), text);
  return reports.filter((it) => it.code === CODE).map(({ message }) => message);
}

const UNIT = '[0-9]+[a-z]+ yyerror("a number takes no unit");';
const STRINGS = `\\" BEGIN(S);
<S>[^"\\\\\\n]+ ;
<S>\\\\. yyerror("bad escape %s", yytext);
<S>\\" { BEGIN(INITIAL); return STR; }
<S>\\n { yyerror("unterminated string"); BEGIN(INITIAL); }
<S><<EOF>> { yyerror("the file ends in a string"); yyterminate(); }`;

describe.each(STRATEGY_NAMES)('under %s', (strategy) => {
  it.each([
    [UNIT, '[12px]', 'a number takes no unit'],
    ['. yyerror("what is %c?", *yytext);', '[1 @]', 'what is @?'],
    ['\\"[^"\\n]*\\" return STR;\n\\" yyerror("open string");', '["a b\n]', 'open string'],
    [STRINGS, '["abc\n]', 'unterminated string'],
    [STRINGS, '["a\\qc"]', 'bad escape \\q'],
    [STRINGS, '["abc', 'the file ends in a string'],
  ])('the message is said once: %#', (rules, text, message) => {
    const { reports } = parse(project(rules).parser(strategy), text);
    const notes = reports.flatMap((report) => report.notes);
    const [home, other] = strategy === 'models' ? [notes, reports] : [reports, notes];
    expect(home.filter((it) => it.message === message)).toHaveLength(1);
    expect(other.filter((it) => it.message === message)).toEqual([]);
  });
});

describe('the message', () => {
  it.each([
    ['yyerror(yylloc, yyscanner, "no at");', 'no at'],
    ['{ calc_yyerror(_("no %s"), yytext); return NUM; }', 'no @'],
    ['{ yyerror("no at"); return YYerror; }', 'no at'],
    ['{ yyerror("no at"); return YYUNDEF; }', 'no at'],
    ['{ yyerror("no at"); return T_ERROR; }', 'no at'],
    ['{ report_error("no at"); return UNUSED; }', 'no at'],
    ['yyerror("100% wrong");', '100% wrong'],
    ['lex_error("%d%% of \\\\%03o, 0x%02X", *yytext, yytext[0], yytext[0]);', '64% of \\100, 0x40'],
    ['yyerror("bad %.*s, seen %d times", yyleng, yytext, n);', 'bad @, seen … times'],
    ['fprintf(stderr, "%s:%d: error: bad %s\\n", file, yylineno, yytext);', 'bad @'],
    ['printf("Error at line %d: bad %c\\n", yylineno, (char) yytext[0]);', 'bad @'],
    ['{ printf("Mystery %s on line %d\\n", yytext, yylineno); exit(1); }', 'Mystery @'],
    ['throw yy::parser::syntax_error(loc, "invalid: " + std::string(yytext));', 'invalid: @'],
    ['std::cerr << "invalid " << yytext << std::endl;', 'invalid @'],
    ['{ yyerror("first"); yyerror("second"); }', 'first'],
  ])('of %s', (action, message) => {
    expect(said(`"@" ${action}`, '[1 @]')).toEqual([message]);
  });

  it.each([
    'yyerror(buffer);',
    'yyerror("%s", yytext);',
    'unterminated("string literal");',
    'lex_error("Scanner", "no at");',
    '{ if (other()) yyerror("one"); else yyerror("two"); }',
    '{ if (other(yytext)) { yyerror("one"); return YYerror; } yyerror("two"); return YYUNDEF; }',
  ])('is not guessed from %s', (action) => {
    const { reports } = parse(project(`"@" ${action}`).parser('search'), '[1 @]');
    expect(reports.map(({ code }) => code === CODE)).toEqual([false]);
  });

  it('is chosen by a test of the match', () => {
    const rules = `"@"+ { if (yyleng > 1) yyerror("many"); else yyerror("one"); }`;
    expect(said(rules, '[1 @]')).toEqual(['one']);
    expect(said(rules, '[1 @@]')).toEqual(['many']);
  });

  it('is said only where the interpreter decides that it is', () => {
    const rules = `[a-z]+ { if (++words > 1) { yyerror("%s is one too many", yytext); return YYerror; } return STR; }`;
    expect(said(rules, '[a]', 'search', 'int words;')).toEqual([]);
    expect(said(rules, '[a bc]', 'search', 'int words;')).toEqual(['bc is one too many']);
  });

  it('stays short and on one line', () => {
    const rules = '"@"[^\\]]* yyerror("bad %s", yytext);';
    expect(said(rules, `[1 @${'x'.repeat(99)}]`)).toEqual([`bad @${'x'.repeat(39)}…`]);
    expect(said(rules, '[1 @x\ny]')).toEqual(['bad @x…']);
  });

  it('comes with the repair, for each error however far apart', () => {
    const { fixed } = parse(project(STRINGS).parser('search'), '["abc\n]');
    expect(fixed).toBe('["abc"\n]');
    const deep = `[ @ ${'(['.repeat(30_000)} 1 # ${'])'.repeat(30_000)} $ ]`;
    expect(said('. yyerror("no %s", yytext);', deep)).toEqual(['no @', 'no #', 'no $']);
  });

  it('is a note where the repair finds the mistake earlier', () => {
    const rules = '[a-z]+ return NUM;\n\\"[^"\\n]*\\" return STR;\n\\" yyerror("open string");';
    const { fixed, reports } = parse(project(rules).parser('search'), '[\nsome words"\n]');
    expect(fixed).toBe('[\n"some words"\n]');
    expect(reports[0].notes.map(({ message }) => message)).toContain('open string');
  });

  it('leaves a syntax error beside it its own words', () => {
    const { reports } = parse(project(UNIT).parser('stop'), '[ ] 12px');
    expect(reports[0]).toMatchObject({ start: 2, message: expect.not.stringContaining('unit') });
  });
});

describe('valid text', () => {
  it.each([
    '[a-z]+ { if (lookup(yytext)) yyerror("reserved"); return STR; }',
    '[a-z]+ { if (lookup(yytext)) { yyerror("reserved"); return YYerror; } return STR; }',
    '[a-z]+ { yyerror("warning: old spelling"); return STR; }',
    '[b-z]+ return STR;\n. yywarning("ignoring %s", yytext);',
  ])('is no error under %s', (rules) => {
    expect(parse(project(rules).parser('search'), '[abc]').reports).toEqual([]);
  });

  it('runs no C for the sake of a message', () => {
    expect(project(`${UNIT}\n${STRINGS}`).language!.scanner.steering).toBeUndefined();
  });
});
