import { describe, expect, it } from 'vitest';
import { CaseNames, portabilityFault, portableName } from '../../../../src/common/case-names';
import {
  type CaseFilter,
  listCases,
  type SortKey,
} from '../../../../src/main/engine/bench/cases/case-list';
import { commonestExtension } from '../../../../src/main/engine/bench/cases/case-names';
import { compareResults } from '../../../../src/main/engine/bench/grading/compare-results';
import { winnerOf } from '../../../../src/main/engine/bench/grading/totals';
import { replay } from '../support';

describe('the list of cases', () => {
  const cases = [
    { name: 'a', program: 'let a = 1;', intended: 'let a = 1;' },
    { name: 'b', program: 'let a = 1 let b = 2;', intended: 'let a = 1; let b = 2;' },
    { name: 'c', program: 'let a ? = 1;', intended: 'let a = 2;' },
  ].map((source) => {
    const result = replay(source);
    return { result, comparison: compareResults(replay(source, 'stop'), result) };
  });
  const names = (filter: CaseFilter, sort: SortKey = 'name') =>
    listCases(cases, filter, sort)
      .map(({ result }) => result.name)
      .join('');

  it('holds those that meet every part of a filter', () => {
    expect(names({ grade: 'exact' })).toBe('ab');
    expect(names({ grade: 'exact', change: 'better' })).toBe('b');
    expect(names({ text: 'BEFORE missing' })).toBe('b');
    expect(names({ level: 'lexical' })).toBe('c');
    expect(names({ winner: winnerOf(cases[1].result.reports[0]) })).toBe('b');
  });

  it('starts with what needs attention', () => {
    expect([names({}, 'change'), names({}, 'grade'), names({}, 'diagnostics')]).toEqual([
      'bca',
      'cab',
      'bca',
    ]);
  });
});

describe('the names of new cases', () => {
  it('differ from all others by more than case', () => {
    const names = new CaseNames(['A.pas', 'x.y/b']);
    expect(['a.pas', 'a.pas', 'x.y/b'].map((name) => names.take(name))).toEqual([
      'a-2.pas',
      'a-3.pas',
      'x.y/b-2',
    ]);
  });

  it('never make a file and a folder of one name', () => {
    const names = new CaseNames(['slips', 'old/a']);
    expect([names.take('slips/a.c'), names.take('old')]).toEqual(['slips-a.c', 'old-2']);
  });

  it.each(['CON', 'x/nul.c', 'Com1 .txt', 'a:b', 'a?', 'a\tb', 'a.', 'a /b', 'é'.repeat(121)])(
    'cannot be %j, which is mended where nobody typed it',
    (name) => {
      expect(portabilityFault(name)).toBeDefined();
      expect(portabilityFault(portableName(name))).toBeUndefined();
    },
  );

  it('stay sound when they are numbered, and keep their extension when they are cut', () => {
    const longest = `${'a'.repeat(239)}.c`;
    expect([longest, 'console.c', 'a b/é.c'].map(portabilityFault)).toEqual(
      Array(3).fill(undefined),
    );
    expect(new CaseNames([longest]).take(longest)).toMatch(/^a{1,237}-2\.c$/);
    expect(portableName(`a${longest}`)).toMatch(/^a{1,239}\.c$/);
  });

  it('take the extension that most have', () => {
    expect(commonestExtension(['labels.json', 'a.pas', 'b.c/b.pas'])).toBe('.pas');
  });
});
