import fc from 'fast-check';
import { TOKEN_NAMES } from './random-lexers';

const pick = fc.constantFrom;
const token = pick(...TOKEN_NAMES);
const template = (parts: TemplateStringsArray, ...holes: fc.Arbitrary<string>[]) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));

const DEFINITIONS = String.raw`%{
#include <ctype.h>
enum mood { CALM, LOUD = 3, WILD };
static int n, m = 2, fuel = 6, home, stack[4], top;
static unsigned char small = 250;
static struct { int depth; char word[8]; } state = { 1, "ab" }, other = { 0 };
static const struct entry { const char *word; int token; } table[] = {
  { "ab", T1 }, { "c", T2 }, { "Abc", T3 },
};
#define COUNT (int) (sizeof table / sizeof *table)
#define CLAMP(x) ((x) % 7)
#define BOTH(a, b) do { a; b; } while (0)
#if defined(COUNT) && !defined MISSING
#define PASTE(k) T##k
#else
#define PASTE(k) T0
#endif
static int look_up(const char *text) {
  for (const struct entry *e = table; e < table + COUNT; e++)
    if (!strcmp(e->word, text)) return e->token;
  return T0;
}
static int sum(int k) { return k <= 0 ? 0 : k + sum(k - 1); }
static void bump(int *p) { *p = CLAMP(*p + 1); }
static int count(const char *s, char c) { int k = 0; while (*s) k += *s++ == c; return k; }
%}`;

const variable = pick('n', 'm', 'state.depth', 'other.depth', 'stack[top]');
const { number } = fc.letrec<{ number: string }>((tie) => ({
  number: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      variable,
      pick('0', '1', '2', 'LOUD', 'WILD', 'small', 'YY_START', '(int) yyleng', 'sum(m)'),
      pick("(yytext[0] == 'a')", "count(yytext, 'b')", '(int) strspn(yytext, "ab")'),
      pick('!strcmp(yytext, state.word)', '!strncasecmp(yytext, "AB", 2)', '!!isupper(*yytext)'),
      pick("(strchr(yytext, 'c') != NULL)", '!strcmp(yytext, "ab")', '!strcasecmp(yytext, "a")'),
    ),
    template`(${tie('number')} ${pick(...'+ - * & | ^ < >= == != && ||'.split(' '))} ${tie('number')})`,
    template`${pick('!', '-', '~')}(${tie('number')})`,
    template`(${tie('number')} ? ${tie('number')} : ${tie('number')})`,
  ),
}));

const result = fc.oneof(
  token,
  pick('look_up(yytext)', 'PASTE(4)'),
  template`${number} ? ${token} : ${token}`,
  template`T0 + (${number} & 3)`,
);
const { statement } = fc.letrec<{ statement: string }>((tie) => ({
  statement: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      template`${variable} = CLAMP(${number});`,
      template`${pick('bump(&', 'bump(&')}${variable});`,
      template`return ${result};`,
      pick('small = small + 3;', 'other = state;', 'top = (top + 1) % 4;', 'BOTH(n++, n %= 3);'),
      pick('strncpy(state.word, yytext, 7);', 'home = YY_START;', 'BEGIN(home);', 'BEGIN(0);'),
      pick('BEGIN(S);', 'BEGIN X;', 'yy_push_state(X);', 'yy_set_bol(n > 0);'),
      template`BEGIN(${number} ? S : INITIAL);`,
    ),
    template`if (${number}) { ${tie('statement')} } else { ${tie('statement')} }`,
    template`if (${number}) { ${tie('statement')} }`,
    template`switch (${number}) { case 0: ${tie('statement')} case 1: ${tie('statement')} break; default: ${tie('statement')} }`,
    template`for (int i = 0; i < yyleng; i++) { if (yytext[i] == 'b') continue; ${tie('statement')} }`,
  ),
}));

/** These end an action, since Flex does not keep `yytext` through them. Fuel makes them end. */
const LENGTHS = [
  'yyless(1 + (n & 7) % yyleng);',
  'if (fuel > 0) { fuel--; yyless(0); }',
  'if (yyleng > 1) yyless(yyleng - 1);',
];
const INPUT = [
  "if (fuel > 0) { fuel--; unput('c'); }",
  'if (fuel > 0) { fuel--; unput(yytext[yyleng - 1]); }',
  "if (yytext[yyleng - 1] != '\\n') { int c = input(); if (c == 'a') n = 1; else unput(c); }",
];
const WRAPPERS = [
  'int yylex(void) { static int last; int t; do t = scan(); while (t && t == last); return last = t; }',
  `int yylex(void) {
    static int held = -1;
    int t = held < 0 ? scan() : held;
    held = -1;
    if (t == T1 && (held = scan()) == T2) return T5;
    return t;
  }`,
  `int yylex(void) {
    static int queue[2], waiting;
    if (waiting) return queue[--waiting];
    int t = scan();
    if (t == T0) { BEGIN(S); n = 0; }
    if (t != T3) return t;
    queue[waiting++] = t;
    return T4;
  }`,
];

const pattern = pick('a', 'b+', '[a-c]+', '"ab"|c', '[A-Z][a-c]*', '.', '\\n', 'a/b', '[ab]{2}');

/** `hasEnds`: the tokens end where Flex's matches do. */
export const lexersWithActions = fc.noBias(
  fc.constantFrom('lengths', 'input', 'reject', 'more', 'wrapper').chain((family) => {
    const endings = {
      lengths: LENGTHS,
      input: INPUT,
      reject: ['if (m & 1) REJECT;', "if (*yytext == 'a') REJECT;"],
      more: ['if (n < 2) { yymore(); break; }'],
      wrapper: LENGTHS,
    }[family];
    const rule = template`${pick('', '', '<S>', '<X>', '<*>')}${pick('', '', '', '^')}${pattern} { ${statement} ${statement} ${pick('', '', ...endings)} ${fc.oneof(pick(''), template`return ${token};`)} }`;
    return fc
      .tuple(
        fc.array(rule, { minLength: 3, maxLength: 7 }),
        pick('', '', '  if (m == 1) { m = 2; return T5; }', '  if (n > 3) BEGIN(INITIAL);'),
        pick('', '', '%{\n#define YY_USER_ACTION top = yyleng % 4;\n%}'),
        family === 'wrapper' ? pick(...WRAPPERS) : pick(''),
      )
      .map(([rules, entry, userAction, wrapper]) => ({
        hasEnds: family !== 'input' && !wrapper,
        lexer: [
          ...['%option noyywrap stack', '%s S', '%x X', DEFINITIONS, userAction],
          wrapper && '%{\n#define YY_DECL static int scan(void)\n%}',
          ...['%%', entry, ...rules, '<*>.|\\n return YYUNDEF;', '%%', wrapper, ''],
        ].join('\n'),
      }));
  }),
);
