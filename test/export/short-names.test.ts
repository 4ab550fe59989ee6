import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import {
  withArrows,
  withClassNames,
  withoutIdleMethods,
  withoutReads,
} from '../../scripts/prune-members';
import { runtimeNames } from '../../scripts/runtime-bundles';

/** Every string that the runtime can use as a key, by the types. */
function computedKeys() {
  const files = ['runtime', 'recovery', 'text'].flatMap((folder) => {
    const root = join('src/main/engine', folder);
    const names = readdirSync(root, { recursive: true, encoding: 'utf8' });
    return names.filter((name) => name.endsWith('.ts')).map((name) => join(root, name));
  });
  const options = {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    types: [],
  };
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const keys = new Set<string>();
  const addStrings = (node: ts.Node) => {
    const found = checker.getTypeAtLocation(node);
    const type = checker.getBaseConstraintOfType(found) ?? found;
    for (const it of type.isUnion() ? type.types : [type])
      if (it.isStringLiteral()) keys.add(it.value);
  };
  const visit = (node: ts.Node) => {
    if (ts.isElementAccessExpression(node)) addStrings(node.argumentExpression);
    if (ts.isComputedPropertyName(node)) addStrings(node.expression);
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword)
      addStrings(node.left);
    const isTable =
      ts.isObjectLiteralExpression(node) &&
      checker.getContextualType(node)?.getNonNullableType().getStringIndexType();
    if (isTable)
      for (const { name } of checker.getTypeAtLocation(node).getProperties()) keys.add(name);
    ts.forEachChild(node, visit);
  };
  // Prices go by name only in the generator and in traces.
  for (const file of files.filter((it) => !it.endsWith('item-names.ts')))
    visit(program.getSourceFile(file)!);
  return keys;
}

test('no name that can be computed is shortened', () => {
  const [keys, shortened] = [computedKeys(), runtimeNames()];
  expect([...keys]).toContain('warning');
  expect(Object.keys(shortened)).toContain('consumed');
  expect([...keys].filter((key) => Object.hasOwn(shortened, key))).toEqual([]);
});

test('pruning takes reads and idle methods, and leaves writes and namesakes', () => {
  const code = `(() => {
    class Run { used() { return 1; } idle() {} called() {} }
    function read(run) {
      const { trace, size } = run;
      run.trace = 2;
      return [trace, size, run.trace?.length, run.options.tokens, run.tokens, new Run().used()];
    }
    const run = { trace: 'a', size: 3, tokens: 4, options: { tokens: 5 } };
    return [read(run), Object.getOwnPropertyNames(Run.prototype)];
  })()`;
  const pruned = withoutIdleMethods(
    withoutReads(code, ['trace', 'options.tokens']),
    new Set(['called']),
  );
  expect((0, eval)(withArrows(pruned))).toEqual([
    [undefined, 3, undefined, undefined, 4, 1],
    ['constructor', 'used', 'called'],
  ]);
});

test('a member is renamed only if nothing but its own class reaches it', () => {
  const code = `class Base {
      constructor() { this.own = 1; this.seen = 2; this.inherited = 3; }
      sum() { const { own } = this; return own + { literal: 4, get() { return this.literal; } }.get(); }
    }
    class Derived extends Base { total() { return this.inherited + this.sum(); } }
    const made = new Derived();
    [made.total(), made.seen, Object.keys(made)];`;
  const renamed = withClassNames(
    `{${code}}`,
    new Set(['own', 'seen', 'inherited', 'literal', 'sum']),
  );
  expect((0, eval)(renamed)).toEqual([8, 2, ['e', 'seen', 'inherited']]);
});
