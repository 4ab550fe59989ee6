import { describe, expect, it } from 'vitest';
import { gradeCase } from '../../../../src/main/engine/bench/grading/grade';
import { PreferenceSearch } from '../../../../src/main/engine/bench/tuning/preference-search';
import { Compiler } from '../../../../src/main/engine/compile/compiler';
import { applyEdits } from '../../../../src/main/engine/text/range';
import { ASSIGNMENTS } from '../../../support/assignments';
import { parse, parserFor } from '../../../support/project';
import { assignments } from '../support';

function searchFor(program: string, intended?: string) {
  const source = { name: '', program, intended };
  const [report] = assignments.parser('models').parse(program, { explain: true }).reports;
  return {
    source,
    report,
    search: new PreferenceSearch(new Compiler(), assignments.sources, source, report),
  };
}

const parserWith = (spec: string) => parserFor({ ...ASSIGNMENTS, spec }, 'models');

describe('preferring a candidate', () => {
  it('gives only specs with which it wins', () => {
    const program = 'let a = 1 2; let b = 3;';
    const { report, search } = searchFor(program);
    const won = report.trace!.attempts.flatMap((attempt) =>
      attempt.candidates.flatMap((candidate) =>
        search.forCandidate(attempt, candidate).map(({ text }) => {
          expect(parse(parserWith(text), program).fixed).toBe(
            applyEdits(program, candidate.edits!),
          );
          return candidate.text;
        }),
      ),
    );
    expect(won).toEqual(expect.arrayContaining(['delete "2"', 'delete "1"']));
  });
});

describe('repairing as meant', () => {
  it.each([
    ['let a = 1 2; let b = 3;', 'let a = 1; let b = 3;', /^Move 0 2 3 4 above/],
    ['let a = 1 = = ; let b = 3;', 'let a = 1; let b = 3;', /^Add the model 0 3 4 5/],
    [
      'let a = (1 ; let = 3; let c = 4;',
      'let a = (1); let b = 3; let c = 4;',
      /^Add ";" to Key_Terminals/,
    ],
  ])('finds the edit for %s', (program, intended, title) => {
    const { source, search } = searchFor(program, intended);
    const [first] = [...search.forIntention()].flat();
    expect(gradeCase(assignments.parser('models'), source)).not.toBe('exact');
    expect(first.title).toMatch(title);
    expect(gradeCase(parserWith(first.text), source)).toBe('exact');
  });

  it('proposes nothing that the models can do without', () => {
    const { search } = searchFor('let a = 1 2; let b = 3;', 'let a = 1; let b = 3;');
    const titles = [...search.forIntention()].flat().map(({ title }) => title);
    expect(titles.filter((title) => /Key_Terminals|the model 0 2( 3)?,/.test(title))).toEqual([]);
  });

  it('proposes no model that makes up a name in place of the author’s', () => {
    const { source, search } = searchFor(
      'let total + 1 1; let b = 3;',
      'let total = 1; let b = 3;',
    );
    const proposed = [...search.forIntention()].flat();
    expect(proposed).not.toEqual([]);
    for (const { text } of proposed) {
      expect(parse(parserWith(text), source.program).fixed).toMatch(/^let total =/);
    }
  });

  it('finds none for a mistake that lies further back', () => {
    const { search } = searchFor(
      'let a = 1 + 2 + 3); let b = 3;',
      'let a = (1 + 2 + 3); let b = 3;',
    );
    expect([...search.forIntention()].flat()).toEqual([]);
  });
});
