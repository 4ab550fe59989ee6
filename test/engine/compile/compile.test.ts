import { describe, expect, test } from 'vitest';
import { BuildError } from '../../../src/main/engine/compile/compilation';
import { Compiler } from '../../../src/main/engine/compile/compiler';
import { readManifest, updateManifest } from '../../../src/main/engine/compile/manifest';
import { compileTexts, exampleTexts } from '../../support/project';

describe('the manifest', () => {
  const faultOf = (text: string) => {
    const [{ code, start, end }] = readManifest(text).problems;
    return [code, text.slice(start, end)];
  };

  test('has its faults reported where they stand', () => {
    expect(faultOf('{"tables": "lalr2"}')).toEqual(['invalid-manifest', '"lalr2"']);
    expect(faultOf('{"files": {"lexer": 3}}')).toEqual(['invalid-manifest', '3']);
    expect(faultOf('{"tables": "lalr" "x": 1}')).toEqual(['invalid-json', '"x"']);
    expect(faultOf('{"tables": "lalr",\n}')).toEqual(['invalid-json', ',']);
    expect(faultOf('['.repeat(100_000))).toEqual(['invalid-json', '[']);
  });

  test.each([
    [[], 'the whole file must be an object'],
    [{ tables: 'lalr2' }, 'operator, precedence; did you mean "lalr"?'],
    [{ names: {} }, 'names.token is missing'],
    [{ tokens: { x: 1 } }, 'tokens.x must be a string or an object'],
    [{ tokens: { x: { escape: 'ab' } } }, 'tokens.x.escape must have at most 1 character'],
    [{ tokens: { x: { tokn: 'A' } } }, 'tokens.x.tokn is an unknown field'],
    [{ rewrite: [{ token: 'A', to: 'B', befor: 'C' }] }, 'did you mean "before"?'],
    [{ rewrite: [{ token: 'A' }] }, 'rewrite.0.to is missing'],
    [{ indentation: { indent: 'A', dedent: 'B', newlin: 'C' } }, 'did you mean "newline"?'],
    [{ indentation: { indent: 'A', dedent: 'B', brackets: ['('] } }, 'brackets.0 must be a list'],
    [{ indentation: { indent: 'A', dedent: 'B', brackets: [['(']] } }, 'at least 2 elements'],
    [{ variables: { depth: 1.5 } }, 'variables.depth must be a whole number or'],
    [{ unmatched: 'skp' }, 'must be one of error, skip; did you mean "skip"?'],
    [{ files: { lexer: true } }, 'files.lexer must be a string or false'],
    [{ valid: '*.sql' }, 'valid must be a list'],
    [{ stratgy: 'stop', mine: 1 }, 'stratgy is an unknown field; did you mean "strategy"?'],
    [{ strategies: { serch: {} } }, 'did you mean "search"?'],
    [{ strategies: { search: { budgit: 100 } } }, 'did you mean "budget"?'],
    [{ strategies: { search: { budget: 1 } } }, 'strategies.search.budget must be at least 100'],
  ])('%j is explained in plain words', (manifest, words) => {
    const { problems } = compileTexts({ grammar: "%%\ns: 'a';", manifest });
    expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
  });

  test('is refused if it is from a newer version, whatever else it holds', () => {
    expect(faultOf('{"version": 2, "tables": []}')).toEqual(['newer-manifest', '2']);
  });

  test('keeps unknown fields when one is set or removed', () => {
    const set = updateManifest('{ "mine": [1], "tables": "slr" }', ['strategy'], 'stop');
    const removed = updateManifest(set, ['tables'], undefined);
    expect(JSON.parse(removed)).toEqual({ mine: [1], strategy: 'stop' });
    expect(updateManifest(removed, ['strategies', 'panic'], undefined)).toBe(removed);
    expect(JSON.parse(updateManifest(undefined, ['tables'], 'lr1'))).toEqual({
      version: 1,
      tables: 'lr1',
    });
  });
});

test('the default strategy is the manifest’s, else models with a spec, else search', () => {
  const [{ grammar }, spec] = [exampleTexts('calc'), ''];
  expect(compileTexts({ grammar, spec, manifest: { strategy: 'stop' } }).strategy).toBe('stop');
  expect(compileTexts({ grammar, spec }).strategy).toBe('models');
  expect(compileTexts({ grammar }).strategy).toBe('search');
});

test('editing the spec builds no tables and no lexer', () => {
  const compiler = new Compiler();
  const version = (spec: string) =>
    compiler.compile({
      grammar: { name: 'g.y', text: "%%\ns: 'a';" },
      spec: { name: 's', text: spec },
    }).context;
  const [first, second] = [version('one'), version('two')];
  expect(second.tables.lr('lalr')).toBe(first.tables.lr('lalr'));
  expect(second.language).toBe(first.language);
});

test('a grammar with an error gives no parser, and names the error', () => {
  const compilation = compileTexts({ grammar: '%%\ns: nowhere ;' });
  expect(() => compilation.parser()).toThrow(BuildError);
  expect(compilation.problems).toMatchObject([{ file: 'grammar', severity: 'error', start: 6 }]);
});

test('a strategy that does not fit is a problem of the manifest', () => {
  const { problems } = compileTexts({
    ...exampleTexts('calc'),
    manifest: { strategy: 'least-cost' },
  });
  expect(problems).toMatchObject([{ file: 'manifest', code: 'unfit-strategy' }]);
  expect(problems[0].message).toContain('LL(1)');
});
