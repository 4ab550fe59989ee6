// The published types come from the source: those that a module exports, with all that they name, as
// one file. It reads syntax alone, which is quick, so a published function states its whole type.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import type { Plugin } from 'vite';

const SUFFIX = '?declarations';

/** `import types from './module.ts?declarations'` gives `declarationsOf` it. `emitted` are files of the build. */
export function declarations(emitted: Record<string, string>): Plugin {
  return {
    name: 'declarations',
    enforce: 'pre',
    load(id): string | undefined {
      if (!id.endsWith(SUFFIX)) return undefined;
      return `export default ${JSON.stringify(declarationsOf(id.slice(0, -SUFFIX.length)))};`;
    },
    generateBundle(): void {
      for (const [fileName, entry] of Object.entries(emitted)) {
        const source = Object.values(declarationsOf(resolve(entry))).join('\n\n');
        this.emitFile({ type: 'asset', fileName, source: `${source}\n\nexport {};\n` });
      }
    },
  };
}

/** By name, with its comment. A constant that a type names is declared, but not exported. */
export function declarationsOf(entry: string): Record<string, string> {
  const files = new Map<string, ts.SourceFile>();
  const parsed = (path: string): ts.SourceFile => {
    const text = (): string => readFileSync(path, 'utf8');
    const file = files.get(path) ?? ts.createSourceFile(path, text(), ts.ScriptTarget.Latest, true);
    files.set(path, file);
    return file;
  };
  /** Nothing for a name of the language's own, or a type parameter. */
  const lookUp = (file: ts.SourceFile, name: string): ts.Statement | undefined => {
    const own = file.statements.find((statement) => nameOf(statement) === name);
    const path = importedFrom(file, name);
    return own ?? (path === undefined ? undefined : lookUp(parsed(path), name));
  };

  const found = new Set<ts.Statement>(parsed(entry).statements.filter(isExported));
  const texts: Record<string, string> = {};
  for (const statement of found) {
    const name = nameOf(statement);
    if (name === undefined || Object.hasOwn(texts, name)) {
      throw new Error(`${entry} cannot publish ${name ?? statement.getText()} under one name`);
    }
    texts[name] = declared(statement);
    for (const used of namesUsedBy(statement)) {
      found.add(lookUp(statement.getSourceFile(), used) ?? statement);
    }
  }
  return texts;
}

function isExported(statement: ts.Statement): boolean {
  return statement.getText().startsWith('export');
}

function nameOf(statement: ts.Statement): string | undefined {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations[0].name.getText();
  const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
  return isType || ts.isFunctionDeclaration(statement) ? statement.name?.text : undefined;
}

function importedFrom(file: ts.SourceFile, name: string): string | undefined {
  const statement = file.statements.filter(ts.isImportDeclaration).find(({ importClause }) => {
    const names = importClause?.namedBindings;
    return names && ts.isNamedImports(names) && names.elements.some((it) => it.name.text === name);
  });
  if (!statement) return undefined;
  const path = resolve(dirname(file.fileName), statement.moduleSpecifier.getText().slice(1, -1));
  return [`${path}.ts`, `${path}/index.ts`].find(existsSync) ?? path;
}

/** In its signature, not in its body. */
function namesUsedBy(statement: ts.Statement): string[] {
  const names: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isTypeReferenceNode(node)) names.push(node.typeName.getText());
    if (ts.isExpressionWithTypeArguments(node)) names.push(node.expression.getText());
    if (ts.isTypeQueryNode(node)) names.push(node.exprName.getText());
    if (ts.isSpreadElement(node)) names.push(node.expression.getText());
    if (!ts.isBlock(node)) ts.forEachChild(node, visit);
  };
  visit(statement);
  return names;
}

function declared(statement: ts.Statement): string {
  const comment = ts.getJSDocCommentsAndTags(statement).at(-1)?.getText();
  const signature = (): string => {
    if (ts.isVariableStatement(statement)) return constantList(statement);
    if (!ts.isFunctionDeclaration(statement))
      return statement.getText().replace(/^(export )?/, 'export ');
    const parameters = statement.parameters.map(({ name, type, initializer, questionToken }) => {
      return `${name.getText()}${initializer || questionToken ? '?' : ''}: ${type?.getText()}`;
    });
    return `export function ${nameOf(statement)}(${parameters.join(', ')}): ${statement.type?.getText()};`;
  };
  return [comment, signature()]
    .filter(Boolean)
    .join('\n')
    .replace(/^ *\/\/ eslint.*\n/gm, '');
}

/** `const NAMES = [...] as const`, whose elements are their own types. */
function constantList(statement: ts.VariableStatement): string {
  const [{ name, initializer }] = statement.declarationList.declarations;
  if (!initializer || !ts.isAsExpression(initializer))
    throw new Error(`cannot publish ${name.getText()}`);
  const elements = initializer.expression.getText().replaceAll('...', '...typeof ');
  return `declare const ${name.getText()}: readonly ${elements};`;
}
