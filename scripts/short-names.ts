// Short names for the members of the runtime's classes and interfaces, which a minifier would otherwise
// keep. A name stays if it can be seen from outside the code: in the API, in the platform's objects,
// or as a key that is a string. An export writes its data with the same names. This reads syntax alone,
// which is quick; a test asks the type checker whether it missed a key.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const LETTERS = 'etnrisoaclhdupfmgbvykwxETNRISOACLHDUPFMGBVYKWX';
/** No short name is one of these alone. `withClassNames` gives them out. */
export const CLASS_LETTERS = 'etnrisoa';

/** The shortest names go to what the default export uses most. */
const COMMON = /[\\/]search[\\/]|runtime[\\/](?!steering|textless|sources|ll|precedence)/;

/** From each member of the types in `folders` to its short name. `api` is a text of declarations. */
export function shortNames(folders: readonly string[], api: string): Record<string, string> {
  const library = dirname(createRequire(import.meta.url).resolve('typescript'));
  const outside = [
    parsed('api.d.ts', api),
    ...filesIn(library, /^lib\.es(5|20\d\d)(?!\.intl)[^/\\]*\.d\.ts$/).map((file) => parsed(file)),
  ];
  const files = folders.flatMap((folder) => filesIn(folder, /\.ts$/)).map((file) => parsed(file));
  const nodes = files.flatMap(descendants);
  const statements = files.flatMap((file) => [...file.statements]);
  const tables = tablesAmong(nodes).flatMap(descendants);
  const kept = new Set([
    ...namesOf(outside.flatMap(descendants).filter((it) => !ts.isParameter(it))),
    ...nodes.flatMap(keysIn),
    ...namesOf(tables.filter(ts.isObjectLiteralElement)),
    ...namesOf(statements.filter((it) => it.getText().startsWith('declare')).flatMap(descendants)),
  ]);

  const uses = new Map<string, number>();
  const common = files.filter(({ fileName }) => COMMON.test(fileName)).flatMap(descendants);
  const isUse = (node: ts.Node): boolean =>
    ts.isPropertyAccessExpression(node) || ts.isBindingElement(node);
  for (const name of namesOf(common.filter(isUse))) uses.set(name, (uses.get(name) ?? 0) + 1);
  const pairs = [...LETTERS].flatMap((first) => [...LETTERS].map((second) => first + second));
  const isProperty = (node: ts.Node): boolean =>
    isMember(node) || ts.isObjectLiteralElement(node) || ts.isPropertyAccessExpression(node);
  const taken = new Set(namesOf(nodes.filter(isProperty)));
  const free = [...LETTERS, ...pairs.filter((name) => !kept.has(name))].filter(
    (name) => !taken.has(name) && !(name.length === 1 && CLASS_LETTERS.includes(name)),
  );
  const commonestFirst = [...new Set(namesOf(nodes.filter(isMember)))]
    .filter((name) => !kept.has(name))
    .sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
  return Object.fromEntries(commonestFirst.map((name, index) => [name, free[index]]));
}

/** The strings that are written where a key is taken, and the names of a catalogue's sentences. */
function keysIn(node: ts.Node): string[] {
  const isTest = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword;
  const isSentence =
    ts.isCallExpression(node) && /^(sentence|fragment)$/.test(node.expression.getText());
  const key = isTest
    ? node.left
    : isSentence
      ? node.arguments[0]
      : ts.isElementAccessExpression(node) && node.argumentExpression;
  return key
    ? [key, ...descendants(key)].filter(ts.isStringLiteralLike).map(({ text }) => text)
    : [];
}

/** The constants that are looked up by a key, or gone through. */
function tablesAmong(nodes: readonly ts.Node[]): ts.Node[] {
  const names = nodes.flatMap((node) => {
    if (ts.isElementAccessExpression(node)) return node.expression.getText();
    const isWalk = ts.isCallExpression(node) && node.expression.getText().startsWith('Object.');
    return isWalk ? node.arguments[0].getText() : [];
  });
  const wanted = new Set(names);
  const isTable = ({ name, type, initializer }: ts.VariableDeclaration): boolean =>
    /^Record</.test(type?.getText() ?? '') ||
    (wanted.has(name.getText()) && !!initializer?.getText().startsWith('{'));
  return nodes.filter(ts.isVariableDeclaration).filter(isTable);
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
