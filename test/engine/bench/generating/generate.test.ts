import { describe, expect, it } from 'vitest';
import { ErrorStates } from '../../../../src/main/engine/bench/generating/error-states';
import { intentionOf } from '../../../../src/main/engine/bench/grading/grade';
import { generatePrograms } from '../../../../src/main/engine/bench/generating/sentences';
import { SLIP_KINDS } from '../../../../src/main/engine/bench/generating/slip-kinds';
import { makeSlips } from '../../../../src/main/engine/bench/generating/slips';
import {
  compileTexts,
  exampleTexts,
  ONE_CHARACTER_TOKENS,
  type Texts,
} from '../../../support/project';
import { SETTINGS } from '../../../support/settings';
import { assignments } from '../support';

const tiny = (rules: string, declarations = '') =>
  compileTexts({ grammar: `${declarations}\n%%\n${rules}\n`, lexer: ONE_CHARACTER_TOKENS });

describe.each(['pascal', 'algol', 'json', 'calc'])('the %s example', (name) => {
  const project = compileTexts(exampleTexts(name));
  const reportsOf = (text: string) => project.parser('stop').parse(text).reports;

  it('gives slips that are errors, in programs that were valid', () => {
    const cases = makeSlips(project.context, { count: 120, seed: 3 });
    expect(new Set(cases.map(({ program }) => program)).size).toBe(120);
    for (const source of cases) {
      expect(reportsOf(source.program)).toHaveLength(1);
      expect(reportsOf(source.intended!)).toEqual([]);
      expect(intentionOf(project.language!, source)!.errors).toBeGreaterThan(0);
    }
  });

  it('has a program for each state in which an error can be detected', () => {
    const found = new ErrorStates(project.context);
    for (const state of found.states) {
      expect(reportsOf(found.programFor(state)!.program)[0].state).toBe(state);
    }
    for (const { program } of makeSlips(project.context, { count: 120, seed: 4 })) {
      expect(found.states).toContain(reportsOf(program)[0].state);
    }
  });
});

describe('slips', () => {
  it('depend on the seed alone', () => {
    const make = (seed: number) => makeSlips(assignments.context, { count: 9, seed });
    expect(make(1)).toEqual(make(1));
    expect(make(1).map(({ program }) => program)).not.toEqual(
      make(2).map(({ program }) => program),
    );
  });

  it('are as many as were asked for, though some are known', () => {
    const make = (known?: string[]) =>
      makeSlips(assignments.context, { count: 9, seed: 1, known }).map(({ program }) => program);
    const known = make().slice(0, 4);
    const others = make(known);
    expect(others).toHaveLength(9);
    expect(others.filter((program) => known.includes(program))).toEqual([]);
  });

  it('go on where the same seed left off, however many it made', () => {
    const programs = generatePrograms(assignments.context, { count: 200, seed: 1 });
    const make = (count: number, known?: string[]) =>
      makeSlips(assignments.context, { count, seed: 1, programs, known }).map((it) => it.program);
    const all = make(320);
    expect(all).toHaveLength(320);
    expect(make(20, all.slice(0, 300))).toEqual(all.slice(300));
  });

  it('come in every kind', () => {
    const cases = makeSlips(compileTexts(exampleTexts('pascal')).context, { count: 300, seed: 1 });
    for (const { name } of SLIP_KINDS)
      expect(cases.some((one) => one.name.includes(name))).toBe(true);
  });

  it('keep the layout of the given programs, and pass over invalid ones', () => {
    const valid = 'let a = 1;\n\n    let b = (2 + a);\n';
    const cases = makeSlips(assignments.context, { count: 20, seed: 1, programs: ['let', valid] });
    expect(cases).toHaveLength(20);
    for (const { program, intended } of cases) {
      expect(intended).toBe(valid);
      expect(program).toMatch(/^.+\n\n {4}\S.+\n$/);
    }
  });

  it('end when the programs have no more to give', () => {
    const { context } = tiny("s: %empty | s 'a' ;");
    expect(makeSlips(context, { count: 1000, seed: 1, programs: [''] })).toEqual([]);
  });
});

describe('generated programs', () => {
  it('are all that a finite language has', () => {
    const programs = generatePrograms(tiny("s: 'a' | 'b' 'c' ;").context, { count: 9, seed: 1 });
    expect(programs.sort()).toEqual(['a\n', 'b c\n']);
  });

  it('avoid error rules, and what precedence forbids', () => {
    const { context } = tiny("e: e '<' e | 'n' | error ;", "%nonassoc '<'");
    expect(generatePrograms(context, { count: 9, seed: 1, size: 4 }).sort()).toEqual([
      'n\n',
      'n < n\n',
    ]);
  });
});

describe('the states that can detect an error', () => {
  const programsOf = (texts: Texts) => {
    const found = new ErrorStates(compileTexts(texts).context);
    return found.states.map((state) => found.programFor(state));
  };

  it('include those inside a string that is made of several tokens', () => {
    const programs = programsOf(SETTINGS);
    expect(programs.filter((made) => !made?.intended)).toEqual([]);
    expect(programs.map((made) => made?.intended)).toContain('set x = ""\n');
  });

  it('include those after a token that takes in the blank that must follow it', () => {
    const lexer = '%option nodefault\n%%\n[a-z_]+" "* return ID;\n';
    const programs = programsOf({ grammar: '%token ID\n%%\ns: ID ID ;', lexer });
    expect(programs.map((made) => made?.intended)).toEqual(programs.map(() => expect.any(String)));
  });

  it('include those inside a block that its indentation makes', () => {
    const manifest = { indentation: { indent: 'INDENT', dedent: 'DEDENT', newline: 'NEWLINE' } };
    const programs = programsOf({ ...exampleTexts('script'), manifest });
    expect(programs.filter((made) => !made?.intended)).toEqual([]);
    expect(programs.map((made) => made?.intended)).toContain('while 1 :\n  return\n');
  });

  it('come with the shortest way there and on', () => {
    const found = new ErrorStates(assignments.context);
    const programs = found.states.map((state) => found.programFor(state));
    expect(programs).toContainEqual({ program: 'let x = ();\n', intended: 'let x = (x);\n' });
  });

  it('leave out a state that a conflict keeps the parser from', () => {
    const found = new ErrorStates(tiny("s: a 'x' 'y' | b 'x' 'z' ; a: 'n' ; b: 'n' ;").context);
    expect(found.states.map((state) => found.prefixOf(state).length).sort()).toEqual([0, 1, 2, 3]);
  });
});
