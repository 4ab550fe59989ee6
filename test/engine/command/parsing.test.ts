import { describe, expect, test } from 'vitest';
import { repairedText, replayCase } from '../../../src/main/engine/bench/cases/replay';
import { makeSlips } from '../../../src/main/engine/bench/generating/slips';
import { fitOf } from '../../../src/main/engine/bench/grading/compare-strategies';
import {
  type LexerCommand,
  LexerCommandError,
} from '../../../src/main/engine/command/lexer-command';
import { readTokenLines } from '../../../src/main/engine/command/read-token-lines';
import { compile } from '../../../src/main/engine/compile/compiler';
import type { ProjectSources } from '../../../src/main/engine/compile/sources';
import { STRATEGY_NAMES } from '../../../src/main/engine/compile/strategy-names';
import { traitsOf } from '../../../src/main/engine/editor/program/describe-language';
import {
  ProgramLanguage,
  ProgramService,
} from '../../../src/main/engine/editor/program/program-service';
import { TOKEN_CLASSES } from '../../../src/main/engine/editor/token-classes';
import type { TokenList } from '../../../src/main/engine/runtime/token-list';
import { GRAMMAR, LEXING, VALID } from '../../support/hand-lexed';

const lex = new Function('text', LEXING) as (bytes: string) => string;

function compiled(print = lex, more: Partial<ProjectSources> = {}) {
  const command: LexerCommand = {
    identity: 'test',
    scan: (text) => readTokenLines(print(Buffer.from(text).toString('latin1')), text) as TokenList,
  };
  return compile({ grammar: { name: 'g.y', text: GRAMMAR }, command, ...more });
}

const spellingsOf = (compilation = compiled()) =>
  Object.fromEntries(
    compilation.context.language.terminals
      .slice(3)
      .map(({ name, text, sample }) => [name, text ?? (sample && `like ${sample}`)]),
  );

describe('spellings', () => {
  test('are those that the command confirms', () => {
    expect(spellingsOf()).toMatchObject({
      K_LET: 'let',
      PRINT: 'print',
      ASSIGN: ':=',
      LE: '<=',
      "';'": ';',
      NAME: 'like __missing__',
      NUMBER: 'like 0',
      STRING: 'like "?"',
      SECRET: null,
    });
  });

  test('are the same if the lexer gives up at a stray character', () => {
    const strict = (text: string) => {
      if (/[$`'\\]/.test(text)) throw new LexerCommandError('stray', true);
      return lex(text);
    };
    expect(spellingsOf(compiled(strict))).toEqual(spellingsOf());
  });

  test('are not taken from a word that another has turned into a special token', () => {
    const tagging = (text: string) => lex(text).replace(/^(259 .*\n)263/gm, '$1268');
    expect(spellingsOf(compiled(tagging))).toEqual(spellingsOf());
  });

  test('a token with none is expected but never written, until it has an alias', () => {
    const [report] = compiled().parser().parse('@ ;').reports;
    expect(report.expected).toEqual([13]);
    expect(report.edits.map(({ insert }) => insert).join()).not.toMatch(/secret/i);
    const grammar = { name: 'g.y', text: GRAMMAR.replace('SECRET', 'SECRET "xyzzy"') };
    const { reports } = compiled(lex, { grammar }).parser().parse('@ ;');
    expect(repairedText('@ ;', reports)).toBe('@xyzzy ;');
  });
});

test.each([
  ['if a print b; end', 'if a then print b; end'],
  ['lett a := 1;', 'let a := 1;'],
  ['let a 1;', 'let a := 1;'],
  ['print "é" é;', 'print "é" ;'],
])('%s is repaired', (program, intended) => {
  const result = replayCase(compiled().parser(), { name: 'case', program, intended });
  expect(repairedText(program, result.reports)).toBe(intended);
  expect(result.grade).toBe('exact');
});

test('every strategy takes valid text, and what it calls repaired parses', () => {
  const compilation = compiled();
  const slips = [
    ...makeSlips(compilation.context, { count: 40, seed: 1, programs: [VALID] }),
    ...makeSlips(compilation.context, { count: 20, seed: 1 }),
  ];
  expect(slips).toHaveLength(60);
  const parsers = STRATEGY_NAMES.flatMap((name) => fitOf(compilation, name).parser ?? []);
  expect(parsers.length).toBeGreaterThan(7);
  for (const parser of parsers) {
    expect(parser.parse(VALID).reports).toEqual([]);
    for (const { program } of slips) {
      const { reports } = parser.parse(program, { tree: true, explain: true, alternatives: true });
      expect(reports).not.toEqual([]);
      if (!reports.every(({ repaired }) => repaired)) continue;
      const text = repairedText(program, reports);
      expect(parser.parse(text).reports, text).toEqual([]);
    }
  }
});

test('a Flex file and what the manifest says of it give way to the command', () => {
  const compilation = compiled(lex, {
    lexer: { name: 'g.l', text: '%%\n[ broken' },
    manifest: { name: 'emend.json', text: '{ "firstToken": "LE", "lineMarkers": true }' },
  });
  expect(compilation.problems).toEqual([]);
  expect(compilation.parser().parse(VALID).reports).toEqual([]);
});

test('no slip is made that the command refuses', () => {
  const strict = (text: string) => {
    if (text.includes(',')) throw new LexerCommandError('stray', true);
    return lex(text);
  };
  const programs = ['let a := 1; print a + (2);'];
  const slips = (print: typeof lex) =>
    makeSlips(compiled(print).context, { count: 30, seed: 1, programs });
  expect(slips(lex).some(({ program }) => program.includes(','))).toBe(true);
  expect(slips(strict)).toHaveLength(30);
});

test('a catalogue’s examples are scanned by the command, even one that refuses stray text', () => {
  const strict = (text: string) => {
    if (/[^\n -~]/.test(text)) throw new LexerCommandError('stray', true);
    return lex(text);
  };
  const text = `version: 1
[error]
after: let total
message: give it a value
[mistake]
example: let a = "x"; # no token
meant: let a := "x";
message: assign with :=
`;
  const compilation = compiled(strict, { messages: { name: 'g.messages', text } });
  expect(compilation.problems).toEqual([]);
  const { reports } = compilation.parser().parse('let b = 2; print b; let c;');
  expect(reports.map(({ message }) => message)).toEqual(['assign with :=', 'give it a value']);
});

test('a program is coloured by the command’s tokens', () => {
  const compilation = compiled();
  const language = new ProgramLanguage(compilation.parser(), traitsOf(compilation));
  const text = 'print "let" x # if';
  const words = new ProgramService(language, text).tokens();
  const coloured = [];
  for (let at = 0; at < words.length; at += 3) {
    coloured.push([text.slice(words[at], words[at + 1]), TOKEN_CLASSES[words[at + 2]]]);
  }
  expect(coloured).toEqual([
    ['print', 'keyword'],
    ['"let"', 'string'],
    ['x', 'variable'],
    ['# if', 'comment'],
  ]);
});
