import { expect, test } from 'vitest';
import { applyEdits } from '../../../src/main/engine/text/range';
import { compileTexts, exampleTexts, type Texts } from '../../support/project';
import { tokensOf } from '../../support/reader-cases';

const unreturned = (texts: Texts) =>
  compileTexts(texts).problems.filter(({ code }) => code === 'token-not-returned');

/** `tokens` are declarations, such as `IF "if"`, and the last is the one that is missing. */
function fixesFor(tokens: string[], lexer: string) {
  const used = tokens.map((token) => token.split(' ')[0]);
  const grammar = `${tokens.map((it) => `%token ${it}\n`).join('')}%%\ns: ${used.join(' | ')};\n`;
  const [problem, ...others] = unreturned({ grammar, lexer });
  expect(others).toEqual([]);
  return { grammar, name: used.at(-1), fixes: problem.fixes ?? [] };
}

/** A line with `+` is the one that the fix adds, and a line with `-` one that it removes. */
test.each([
  ['before names', ['ID', 'WHILE'], 'while', '+"while" return WHILE;\n[a-z]+ return ID;\n'],
  [
    'among the keywords, aligned',
    ['IF', 'ID', 'K_DO "do"'],
    'do',
    'if      { count(); return(IF); }\n+do      { return(K_DO); }\n[a-z]+  { return(ID); }\n',
  ],
  [
    'with what all actions do',
    ['IF', 'OR', 'ID', 'DO'],
    'DO',
    '"IF"\t\t{ see(); return IF; }\n"OR"\t\t{ see(); return OR; }\n+"DO"\t\t{ see(); return DO; }\n[A-Z]+ return ID;\n',
  ],
  ['in both cases', ['IF', 'DO'], 'dO', '[Ii][Ff] return IF;\n+[Dd][Oo] return DO;\n'],
  [
    'in C++',
    ['IF', 'LE "<="'],
    '<=',
    '"if" return yy::parser::make_IF(loc);\n+"<=" return yy::parser::make_LE(loc);\n. throw 1;\n',
  ],
  ['a character', ['IF', `'"'`], '"', `if { return IF; }\n+"\\"" { return '"'; }\n. ;\n`],
  ['a mark by its name', ['IF', 'SEMICOLON'], ';', 'if return IF;\n+";" return SEMICOLON;\n'],
  [
    'names, after the keywords',
    ['IF', "'+'", 'IDENT'],
    'x',
    'if return IF;\n+[A-Za-z_][A-Za-z0-9_]* return IDENT;\n. return yytext[0];\n',
  ],
  ['numbers', ['NUM "number"'], '42', '" " ;\n+[0-9]+ return NUM;\n'],
  [
    'not between rules that share an action',
    ['ID', 'DO'],
    'do',
    '+"do" return DO;\n[A-Z]+ |\n[a-z]+ return ID;\n',
  ],
  [
    'in a scope',
    ['IF', 'ID', 'DO'],
    'do',
    '<INITIAL>{\n  if return IF;\n+  do return DO;\n  [a-z]+ return ID;\n}\n',
  ],
  [
    'by moving a rule that comes too late',
    ['ID', 'DO'],
    'do',
    '+do return DO; /* loop */\n[a-z]+ return ID;\n-do return DO; /* loop */\n',
  ],
  ['for grmtools', ['ID', 'POW "**"'], '**', '[a-z]+ "ID"\n+\\*\\* "POW"\n'],
])('a rule is added %s', (_, tokens, text, lines) => {
  for (const lineEnd of ['\n', '\r\n']) {
    const version = (other: RegExp) =>
      `%%\n${lines}`.replace(other, '').replace(/^[+-]/gm, '').replaceAll('\n', lineEnd);
    const [before, after] = [version(/^\+.*\n/gm), version(/^-.*\n/gm)];
    const { grammar, name, fixes } = fixesFor(tokens, before);
    expect(fixes[0].file).toBe('lexer');
    expect(applyEdits(before, fixes[0].edits)).toBe(after);
    expect(unreturned({ grammar, lexer: after })).toEqual([]);
    const { language } = compileTexts({ grammar, lexer: after });
    expect(tokensOf(language!, text)).toEqual([{ name, text }]);
  }
});

test('a last line without its end gets one', () => {
  const lexer = '%%\nif return IF;';
  const { fixes } = fixesFor(['IF', 'DO'], lexer);
  expect(applyEdits(lexer, fixes[0].edits)).toBe(`${lexer}\ndo return DO;\n`);
});

test.each([
  ['its text is another token’s', ['ADD', 'PLUS'], '"+" return ADD;'],
  ['another rule has the names', ['WORD', 'ID'], '[a-z]+ return WORD;'],
  ['C has no name for it', ['IF', '"then"'], 'if return IF;'],
])('there is no fix if %s', (_, tokens, rules) => {
  expect(fixesFor(tokens, `%%\n${rules}\n`).fixes).toEqual([]);
});

test('each keyword of Pascal comes back after its rule is deleted', () => {
  const { grammar, lexer = '' } = exampleTexts('pascal');
  const rules = [...lexer.matchAll(/^"?([a-z]+)"?\s.*return \w+;.*\n/gim)];
  expect(rules.length).toBeGreaterThan(30);
  for (const [rule, word] of rules.filter((_, at) => at % 6 === 0)) {
    const without = lexer.replace(rule, '');
    const [{ fixes }] = unreturned({ grammar, lexer: without });
    const mended = compileTexts({ grammar, lexer: applyEdits(without, fixes![0].edits) });
    expect(rule).toContain(`return ${tokensOf(mended.language!, word)[0].name};`);
  }
});
