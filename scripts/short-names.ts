// Short names for the members of the runtime's classes and interfaces, which a minifier would otherwise
// keep. A name stays if it can be seen from outside the code: in the API, in the platform's objects,
// in the data that an export is given, in a string, or as a key of a table.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const LETTERS = 'etnrisoaclhdupfmgbvykwxETNRISOACLHDUPFMGBVYKWX';

/** The types of an export's data. */
const DATA = /^Language$|Config$/;

/** From each member of the types in `folders` to its short name. `api` is a text of declarations. */
export function shortNames(folders: readonly string[], api: string): Record<string, string> {
  const library = dirname(createRequire(import.meta.url).resolve('typescript'));
  const outside = [
    parsed('api.d.ts', api),
    ...filesIn(library, /^lib\.es[^/\\]*\.d\.ts$/).map((file) => parsed(file)),
  ];
  const files = folders.flatMap((folder) => filesIn(folder, /\.ts$/)).map((file) => parsed(file));
  const nodes = files.flatMap(descendants);
  const statements = files.flatMap((file) => [...file.statements]);
  const tables = statements.filter(ts.isVariableStatement).flatMap(descendants);
  const kept = new Set([
    ...namesOf(outside.flatMap(descendants).filter((it) => !ts.isParameter(it))),
    ...nodes
      .filter(ts.isStringLiteralLike)
      .filter((it) => !isOfSentence(it))
      .map(({ text }) => text),
    ...namesOf([...tables.filter(ts.isObjectLiteralElement), ...nodes.filter(ts.isEnumMember)]),
    ...namesOf(statements.filter((it) => it.getText().startsWith('declare')).flatMap(descendants)),
    ...wordsOfData(statements),
  ]);

  const uses = new Map<string, number>();
  for (const name of namesOf(nodes.filter(ts.isPropertyAccessExpression)))
    uses.set(name, (uses.get(name) ?? 0) + 1);
  const pairs = [...LETTERS].flatMap((first) => [...LETTERS].map((second) => first + second));
  const isProperty = (node: ts.Node): boolean =>
    isMember(node) || ts.isObjectLiteralElement(node) || ts.isPropertyAccessExpression(node);
  const taken = new Set(namesOf(nodes.filter(isProperty)));
  const free = [...LETTERS, ...pairs.filter((name) => !kept.has(name))].filter(
    (name) => !taken.has(name),
  );
  const commonestFirst = [...new Set(namesOf(nodes.filter(isMember)))]
    .filter((name) => !kept.has(name))
    .sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
  return Object.fromEntries(commonestFirst.map((name, index) => [name, free[index]]));
}

/** Every word in the types of the data, and in the types that those name. */
function wordsOfData(statements: readonly ts.Statement[]): Set<string> {
  const types = statements.filter(
    (it) => ts.isInterfaceDeclaration(it) || ts.isTypeAliasDeclaration(it),
  );
  const words = new Set(namesOf(types).filter((name) => DATA.test(name)));
  for (const word of words) {
    const parts = types.filter(({ name }) => name.text === word).flatMap(descendants);
    for (const { text } of parts.filter(ts.isIdentifier)) words.add(text);
  }
  return words;
}

/** Only a catalogue's own strings are ever compared with these. */
function isOfSentence({ parent }: ts.Node): boolean {
  return ts.isCallExpression(parent) && /^(sentence|fragment)$/.test(parent.expression.getText());
}

function isMember(node: ts.Node): boolean {
  return (
    ts.isTypeElement(node) ||
    ts.isClassElement(node) ||
    ts.isParameterPropertyDeclaration(node, node.parent)
  );
}

function namesOf(nodes: readonly ts.Node[]): string[] {
  return nodes.flatMap((node) => {
    const { name } = node as ts.NamedDeclaration;
    return name && ts.isIdentifier(name) ? name.text : [];
  });
}

function descendants(root: ts.Node): ts.Node[] {
  const all: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    all.push(node);
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(root, visit);
  return all;
}

function filesIn(folder: string, pattern: RegExp): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
}

function parsed(file: string, text = readFileSync(file, 'utf8')): ts.SourceFile {
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
}
