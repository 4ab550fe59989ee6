import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BuildError } from '../../src/main/engine/compile/compilation';
import { compile } from '../../src/main/engine/compile/compiler';
import { STRATEGY_NAMES, type StrategyName } from '../../src/main/engine/compile/strategy-names';
import type { Parser } from '../../src/main/engine/runtime/standalone/api';
import { build } from '../../src/main/library/build';
import { readCases } from '../../src/main/project/cases';
import { loadProject } from '../../src/main/project/load-project';
import { emend } from '../support/cli';
import { intendedPrograms } from '../support/example-programs';
import { fuzzSettings } from '../support/fuzz';
import { exported } from '../support/exported';

const examples = readdirSync('grammars')
  .map((name) => join('grammars', name))
  .map((folder) => ({ folder, ...loadProject(folder) }))
  .sort((a, b) => a.sources.grammar.text.length - b.sources.grammar.text.length);

/** The shortest bundled example that uses a strategy, with its options, or else that it fits. */
function exampleFor(strategy: StrategyName) {
  const own = examples.filter(
    ({ sources }) => JSON.parse(sources.manifest!.text).strategy === strategy,
  );
  return [...own, ...examples].find(({ sources }) => {
    try {
      return compile(sources).prepare(strategy);
    } catch (error) {
      if (error instanceof BuildError) return false;
      throw error;
    }
  })!;
}

describe.each(STRATEGY_NAMES)('a parser exported with %s', (strategy) => {
  test('gives the diagnostics and the tree of the command line, without Node’s globals', () => {
    const { folder, casesFolder } = exampleFor(strategy);
    const files = readCases(casesFolder).map(({ name }) => join(casesFolder, name));
    const flags = ['--strategy', strategy];
    const { stdout } = emend(['parse', folder, ...files, ...flags, '--format', 'json', '--tree']);
    const printed = stdout.trim().split('\n');
    const { parse } = runInNewContext(exported(folder, ...flags).script);
    expect(stdout).toContain('"severity"');
    files.forEach((file, index) => {
      const { diagnostics, tree } = JSON.parse(printed[index]);
      const text = readFileSync(file, 'utf8');
      expect(JSON.parse(JSON.stringify(parse(text))), file).toEqual({
        diagnostics,
        tree,
        incomplete: expect.any(Boolean),
      });
      expect(JSON.stringify(parse(text, { tree: false }).diagnostics), file).toBe(
        JSON.stringify(diagnostics),
      );
    });
  });

  test('takes a caller’s tokens, reclassifies them, and runs actions', () => {
    const { folder, casesFolder } = exampleFor(strategy);
    const { parse } = exported(folder, '--strategy', strategy);
    const text = readCases(casesFolder).find(({ intended }) => intended)!.intended!;
    const { tree } = parse(text);
    const tokens = [];
    const cursor = tree.cursor();
    const start = cursor.name;
    do {
      const { kind, name, start, end } = cursor;
      if (kind === 'token') tokens.push({ type: name, start, end });
    } while (cursor.next());

    const [first, other] = [tokens[0], tokens.find(({ type }) => type !== tokens[0].type)!];
    const disguised = [{ ...first, type: other.type }, ...tokens.slice(1)];
    const result = parse(disguised, {
      text,
      classify: { [other.type]: (_, offset) => (offset === first.start ? first.type : undefined) },
      actions: { [start]: (_, range) => range.end },
    });
    expect(result.diagnostics).toEqual([]);
    expect(result.tree.toObject()).toEqual(tree.toObject());
    expect(result.value).toBe(tokens.at(-1)!.end);
  });
});

test.each([
  ['json', 'models'],
  ['json', 'search'],
  ['pascal', 'models'],
  ['pascal', 'search'],
  ['script', 'models'],
  ['c', 'search'],
] as const)('what the export of %s with %s leaves out changes no result', (example, strategy) => {
  const folder = join('grammars', example);
  const { parser } = build(compile(loadProject(folder).sources, { strategy }));
  const other = exported(folder, '--strategy', strategy);
  const slip = fc.tuple(
    fc.nat(),
    fc.nat(4),
    fc.constantFrom('', ...'",:;{}[]()\'#/*-1a é\n', '//', 'True', '<<<<<<<'),
  );
  const programs = fc.constantFrom(...intendedPrograms(example));
  const property = fc.property(programs, fc.array(slip, { maxLength: 3 }), (program, slips) => {
    const text = slips.reduce((it, [place, length, insert]) => {
      const at = place % (it.length + 1);
      return it.slice(0, at) + insert + it.slice(at + length);
    }, program);
    const seen = ({ parse, complete }: Parser) =>
      JSON.stringify([parse(text, { comments: true }), complete(text, text.length >> 1)]);
    expect(seen(other)).toBe(seen(parser!));
  });
  fc.assert(property, fuzzSettings(example === 'json' ? 400 : 60));
});

test.each([
  ['models', 30],
  ['search', 45],
])('the JSON parser with %s is under %d kB gzipped', (strategy, kilobytes) => {
  const { source } = exported('grammars/json', '--strategy', strategy);
  expect(gzipSync(source).length).toBeLessThan(1000 * kilobytes);
  expect(exported('grammars/json', '--strategy', strategy).source).toBe(source);
});
