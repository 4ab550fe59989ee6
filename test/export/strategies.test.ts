import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { runtimeNames } from '../../scripts/runtime-bundles';
import { BuildError } from '../../src/main/engine/compile/compilation';
import { compile } from '../../src/main/engine/compile/compiler';
import { STRATEGY_NAMES, type StrategyName } from '../../src/main/engine/compile/strategy-names';
import { readCases } from '../../src/main/project/cases';
import { loadProject } from '../../src/main/project/load-project';
import { emend } from '../support/cli';
import { exported } from '../support/exported';

const examples = readdirSync('grammars')
  .map((name) => join('grammars', name))
  .map((folder) => ({ folder, ...loadProject(folder) }))
  .sort((a, b) => a.sources.grammar.text.length - b.sources.grammar.text.length);

/** The bundled example with the shortest grammar that a strategy fits. */
function exampleFor(strategy: StrategyName) {
  return examples.find(({ sources }) => {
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

test(
  'no key of an export’s data is a name that its code has shortened',
  { timeout: 60_000 },
  () => {
    const keys = new Set<string>();
    const collect = (value: unknown) => {
      if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
      for (const [key, field] of Object.entries(value)) {
        keys.add(key);
        collect(field);
      }
    };
    for (const { sources } of examples) {
      const compilation = compile(sources);
      const { config, names } = compilation.prepare('search');
      collect([compilation.context.language, config, names]);
    }
    for (const name of STRATEGY_NAMES)
      collect(compile(exampleFor(name).sources).prepare(name).config);
    const shortened = runtimeNames();
    expect(Object.keys(shortened)).toContain('consumed');
    expect([...keys].filter((key) => Object.hasOwn(shortened, key))).toEqual([]);
  },
);

test.each([
  ['models', 30],
  ['search', 45],
])('the JSON parser with %s is under %d kB gzipped', (strategy, kilobytes) => {
  const { source } = exported('grammars/json', '--strategy', strategy);
  expect(gzipSync(source).length).toBeLessThan(1000 * kilobytes);
  expect(exported('grammars/json', '--strategy', strategy).source).toBe(source);
});
