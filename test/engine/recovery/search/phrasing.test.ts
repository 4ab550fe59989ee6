import { expect, test } from 'vitest';
import { parse, parserFor } from '../../../support/project';

test('a made-up token is named without the prefix that marks token names', () => {
  const grammar = "%token TOK_INTEGER\n%%\ns: '=' TOK_INTEGER ';';";
  const lexer = '%%\n[0-9]+ return TOK_INTEGER;\n. return yytext[0];\n';
  const [{ message }] = parse(parserFor({ grammar, lexer }, 'search'), '=;').reports;
  expect(message).toContain('expected an integer ');
});
