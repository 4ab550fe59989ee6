import { describe, expect, it } from 'vitest';
import {
  intendedWith,
  isMeant,
  traceError,
  wasMeant,
} from '../../../../src/main/engine/bench/grading/meant-repair';
import { STRATEGIES } from '../../../../src/main/engine/compile/catalogue';
import { STRATEGY_NAMES } from '../../../../src/main/engine/compile/strategy-names';
import { findTerminal } from '../../../../src/main/engine/runtime/find-terminal';
import { ONE_CHARACTER_TOKENS, parserFor } from '../../../support/project';
import { assignments, LINES } from '../support';

const parser = assignments.parser('models');
const NAME = parser.language.terminals[findTerminal(parser.language, 'ID')!].sample;
const edit = (start: number, end: number, insert: string) => ({ edits: [{ start, end, insert }] });

function errorOf(program: string, intended?: string, index = 0) {
  const { reports } = parser.parse(program, { explain: true });
  return { parser, source: { name: '', program, intended }, reports, index };
}

describe('a repair that was meant', () => {
  const error = errorOf('let a = (1 let b = 2;', 'let a = (1); let b = 2;');

  it('may mend all of an error, or a part', () => {
    expect(isMeant(error, edit(10, 10, ');'))).toBe(true);
    expect(isMeant(error, edit(10, 10, ')'))).toBe(true);
  });

  it('does nothing besides', () => {
    expect(isMeant(error, edit(10, 10, ') +'))).toBe(false);
    expect(isMeant(error, edit(8, 10, '1;'))).toBe(false);
    expect(isMeant(error, { edits: [] })).toBe(false);
  });

  it('may make up any name', () => {
    const nameless = errorOf('let = 1;', 'let total = 1;');
    const inserted = [findTerminal(parser.language, 'ID')!];
    expect(isMeant(nameless, { ...edit(3, 3, ` ${NAME}`), inserted })).toBe(true);
    expect(isMeant(nameless, edit(3, 3, ` ${NAME}`))).toBe(false);
  });

  it('makes up no name in place of one that the author kept', () => {
    const inserted = ['ID', "'='"].map((name) => findTerminal(parser.language, name)!);
    const isMeantIn = (program: string, intended: string) =>
      isMeant(errorOf(program, intended), { ...edit(4, 11, `${NAME} =`), inserted });
    expect(isMeantIn('let total + 1;', 'let total = 1;')).toBe(false);
    expect(isMeantIn('let = total 1;', 'let total = 1;')).toBe(false);
    expect(isMeantIn('let total + 1;', 'let other = 1;')).toBe(true);
  });

  it('may leave a blank line, or add the last line break', () => {
    const parser = parserFor(LINES, 'search');
    const isMended = (program: string, intended: string) =>
      wasMeant(traceError(parser, { name: '', program, intended }));
    expect(isMended('a = 1\n)\nb = 2\n', 'a = 1\nb = 2\n')).toBe(true);
    expect(isMended('a = 1', 'a = 1\n')).toBe(true);
    expect(isMended('a = 1', 'a = (1)\n')).toBe(true);
  });

  it('may be shared by the scanner and the parser', () => {
    const [program, intended] = ['let a = 1 ? let b = 2;', 'let a = 1; let b = 2;'];
    expect([0, 1].map((index) => wasMeant(errorOf(program, intended, index)))).toEqual([
      true,
      true,
    ]);
  });
});

describe('the report to explain', () => {
  const program = 'let a = 1 let b = 2 + 3; let c = 4 5; let d = 6;';

  it('is the nearest to a place', () => {
    expect(traceError(parser, { name: '', program }, 30).index).toBe(1);
    expect(traceError(parser, { name: '', program: 'let a = 1;' }, 30).index).toBe(-1);
    expect(traceError(parser, { name: '', program: 'let a = 1;' }).index).toBe(-1);
  });

  it('is else the first whose repair was not meant', () => {
    const intended = 'let a = 1; let b = 2 + 3; let c = 4; let d = 6;';
    expect(traceError(parser, { name: '', program, intended }).index).toBe(1);
  });

  it('has its trace among many errors of both kinds, and later ones are spared theirs', () => {
    const many = 'let a = 1 2; let b ? = 3;\n'.repeat(100);
    const { reports, index } = traceError(parser, { name: '', program: many }, 26 * 30 + 10);
    expect(reports).toHaveLength(200);
    expect([index, reports[index].method]).toEqual([60, 'local']);
    expect(reports.map(({ trace }) => trace !== undefined).indexOf(false)).toBe(61);
  });

  it.each(STRATEGY_NAMES)('has the trace of a whole parse under %s', (strategy) => {
    const isTopDown = STRATEGIES.find(({ name }) => name === strategy)!.driver === 'll';
    const sum = isTopDown
      ? "sum: term more ; more: %empty | '+' sum ;"
      : "sum: sum '+' term | term ;";
    const grammar = `%%\n${sum}\nterm: 'a' | '(' inner ')' ;\ninner: sum ;\n`;
    const parser = parserFor({ grammar, lexer: ONE_CHARACTER_TOKENS }, strategy);
    const program = `${'a + + a + a + ( a a ) + a + '.repeat(3)}a`;
    const { reports } = parser.parse(program, { explain: true });
    expect(reports[0].trace).toBeDefined();
    for (const { start } of reports) {
      const error = traceError(parser, { name: '', program }, start);
      expect(error.reports[error.index]).toEqual(reports[error.index]);
    }
  });

  it('gives an intended program with another candidate and the other repairs', () => {
    expect(intendedWith(errorOf(program), edit(9, 9, ' + 0;'))).toBe(
      'let a = 1 + 0; let b = 2 + 3; let c = 4 + 5; let d = 6;',
    );
  });
});
