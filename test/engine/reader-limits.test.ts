import { expect, test } from 'vitest';
import { compileTexts, type Texts } from '../support/project';

const series = (count: number, item: (n: number) => string, separator = '\n') =>
  Array.from({ length: count }, (_, n) => item(n)).join(separator);

function refusal(texts: Texts) {
  const errors = compileTexts(texts).problems.filter(({ severity }) => severity === 'error');
  return errors.map(({ code, message }) => `${code}: ${/limit of (.*)/.exec(message)?.[1]}`);
}

test.each([
  ['100,000 states', '%%\n(a|b)*a(a|b){30} ;'],
  ['30,000,000 construction steps', '%%\n(a?){5000}a{5000} ;'],
  ['10,000 copies', '%%\na{10001} ;'],
  ['400,000 parts', '%%\n((a{1000}){1000}){1000} ;'],
  ['400,000 parts', `D0 a\n${series(60, (n) => `D${n + 1} {D${n}}{D${n}}`)}\n%%\n{D60} ;`],
  [
    '1,000,000 characters',
    `%option lex-compat\nD0 a\n${series(60, (n) => `D${n + 1} {D${n}}{D${n}}`)}\n%%\n{D60} ;`,
  ],
  ['200 levels of nesting', `%%\n${'('.repeat(100_000)}a${')'.repeat(100_000)} ;`],
  ['200 levels of nesting', `%%\na${'*'.repeat(100_000)} ;`],
  ['200 levels of nesting', `D0 a\n${series(999, (n) => `D${n + 1} {D${n}}`)}\n%%\n{D999} ;`],
  ['200 levels of nesting', `%%\na ${'{'.repeat(20_000)}${'}'.repeat(20_000)}`],
  ['200 operators', `%%\n[a]${'{+}[b]'.repeat(201)} ;`],
  ['4,096 separate ranges', `%%\n[\\xf0-\\xf7]${'[\\x80-\\xbe]'.repeat(3)} ;`],
  ['5,000 statements', `%%\na ${'BEGIN(0);'.repeat(5_002)}`],
  ['200 levels of nesting', `%%\na return ${'!'.repeat(20_000)}x;`],
  ['200 levels of nesting', `%%\na return x${'+x'.repeat(20_000)};`],
  ['3,000,000 tokens', `%{\n${series(60, (n) => `#define M${n + 1} M${n} M${n}`)}\n%}\n%%\na M60;`],
  ['3,000,000 steps to read its patterns', '%%\n(a|b)*a(a|b){30} "A"'],
  ['200 levels of nesting', `%%\n${'('.repeat(100_000)}a${')'.repeat(100_000)} "A"`],
  ['200 levels of nesting', `%grmtools{}\n%%\n${'['.repeat(100_000)}a${']'.repeat(100_000)} "A"`],
  ['3,000,000 steps to read its patterns', `%%\n${'[\\w&&a]'.repeat(100_000)} "A"`],
  ['10,000 rules', `%%\n${'a\n'.repeat(10_001)}`],
  ['2,000 definitions', `${series(2001, (n) => `D${n} a`)}\n%%`],
  ['1,000 start conditions', `%x ${series(1001, (n) => `S${n}`, ' ')}\n%%`],
  ['1,000,000 characters', ' '.repeat(1_000_001)],
])('a lexer is refused at %s (%#)', (limit, lexer) => {
  expect(refusal({ grammar: '%%\ns: ;', lexer })).toEqual([`limit: ${limit}`]);
});

/** Its LR(0) automaton has a state for each subset of the nonterminals. */
const EXPLOSIVE = `%%\ns: ${series(18, (n) => `x${n}`, '|')};${series(
  18,
  (n) => `x${n}: "b${n}" ${series(18, (m) => (m === n ? '' : `| "a${m}" x${n}`), ' ')};`,
)}`;

test.each([
  ['60,000,000 steps', EXPLOSIVE],
  ['500,000 conflicts', `%%\ne: 'n' ${series(900, (n) => `| e "t${n}" e`)}`],
  ['30,000 rules', `%%\ns: ${'|'.repeat(30_000)}`],
  ['20,000 symbols', `%%\ns: ${series(20_000, (n) => `"t${n}"`)}`],
  ['300,000 words', `%%\ns: ${'{}'.repeat(300_000)}`],
  ['4,000,000 characters', ' '.repeat(4_000_001)],
])('a grammar is refused at %s', (limit, grammar) => {
  expect(refusal({ grammar })).toEqual([`limit: ${limit}`]);
});

test('an action in a grammar may nest to any depth', () => {
  expect(refusal({ grammar: `%%\ns: ${'{'.repeat(200_000)}${'}'.repeat(200_000)}` })).toEqual([]);
});
