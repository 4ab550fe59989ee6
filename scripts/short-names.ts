// Short names for the members of the runtime's classes, which a minifier would otherwise keep. Only a
// name that nothing else has is shortened, so the API, the data and the language's own objects keep theirs.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const LETTERS = 'etnrisoaclhdupfmgbvykwxETNRISOACLHDUPFMGBVYKWX';

/** From each member of the classes in `folders` to its short name. `api` is a file of declarations. */
export function shortNames(folders: readonly string[], api: string): Record<string, string> {
  const library = dirname(createRequire(import.meta.url).resolve('typescript'));
  const declarations = [api, ...filesIn(library, /^lib\.es[^/\\]*\.d\.ts$/)].map(read).join('\n');
  const taken = new Set(declarations.replace(/\/\*[^]*?\*\//g, '').match(/[\w$]+/g));
  const members = new Set<string>();
  const uses = new Map<string, number>();
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteralLike(node)) taken.add(node.text);
    if (ts.isIdentifier(node) && (node.parent as ts.NamedDeclaration).name === node) {
      const { parent, text } = node;
      uses.set(text, (uses.get(text) ?? 0) + 1);
      if (isMember(parent)) members.add(text);
      else if (isOtherProperty(parent)) taken.add(text);
    }
    ts.forEachChild(node, visit);
  };
  for (const file of folders.flatMap((folder) => filesIn(folder, /\.ts$/))) {
    visit(ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true));
  }
  const pairs = [...LETTERS].flatMap((first) => [...LETTERS].map((second) => first + second));
  const free = [...LETTERS, ...pairs].filter((name) => !taken.has(name) && !members.has(name));
  const commonestFirst = [...members]
    .filter((name) => !taken.has(name))
    .sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
  return Object.fromEntries(commonestFirst.map((name, index) => [name, free[index]]));
}

function isMember(node: ts.Node): boolean {
  return ts.isClassLike(node.parent)
    ? ts.isClassElement(node)
    : ts.isParameterPropertyDeclaration(node, node.parent);
}

function isOtherProperty(node: ts.Node): boolean {
  return ts.isTypeElement(node) || ts.isObjectLiteralElement(node) || ts.isEnumMember(node);
}

function filesIn(folder: string, pattern: RegExp): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
}

function read(file: string): string {
  return readFileSync(file, 'utf8');
}
