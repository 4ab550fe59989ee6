/** A small language whose lexer is a program. No keyword or operator has an alias. */

export const GRAMMAR = `%token K_LET K_IF K_THEN K_END PRINT NAME NUMBER STRING ASSIGN LE SECRET
%left LE
%left '+'
%%
program: %empty | program statement;
statement: K_LET NAME ASSIGN expr ';' | PRINT expr ';' | K_IF expr K_THEN program K_END
  | '@' SECRET ';';
expr: NAME | NUMBER | STRING | expr '+' expr | expr LE expr | '(' expr ')';
`;

/**
 * The body of a function of `text`, in Latin-1 so that offsets count bytes, which returns the lines
 * to print. `#` opens a comment.
 */
export const LEXING = String.raw`
const fixed = { let: 258, if: 259, then: 260, end: 261, print: 262, ':=': 266, '<=': 267, xyzzy: 268 };
const kindOf = (word) =>
  Object.hasOwn(fixed, word) ? fixed[word]
  : /^[a-z_]/i.test(word) ? 263
  : /^\d/.test(word) ? 264
  : /^"./.test(word) ? 265
  : word.charCodeAt(0);
return [...text.matchAll(/#.*|\w+|"[^"\n]*"|:=|<=|[^ \t\r\n]/g)]
  .filter(([word]) => word[0] !== '#')
  .map(({ 0: word, index }) => kindOf(word) + ' ' + index + ' ' + (index + word.length) + '\n')
  .join('');
`;

/** A script for Node. `first` runs before it prints. */
export const lexerScript = (first = '') => `const fs = require('node:fs');
const text = fs.readFileSync(0, 'latin1');
${first};
process.stdout.write((() => {${LEXING}})());
`;

export const commandFor = (script: string) => `"${process.execPath}" "${script}"`;

export const VALID = `# café, and a lone " in a comment
let total := 1 + (price + 20);
if total <= 100 then
  print "naïve 😀";
end
`;
