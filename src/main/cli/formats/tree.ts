import type { SyntaxTree } from '../../engine/runtime/syntax-tree';
import { colors, toJson, visibleLine } from '../terminal';
import { tokenWord } from './tokens';

/** Deeper nodes show their depth as a number, or a deep tree's text would be quadratic. */
const DEEPEST_INDENT = 40;

export function* treeLines(tree: SyntaxTree): Generator<string> {
  const { language } = tree;
  const terminals = new Map(language.terminals.map(({ name }, id) => [name, id]));
  const cursor = tree.cursor();
  do {
    const { depth, kind, name, isLeaf } = cursor;
    const words = [visibleLine(name)];
    if (isLeaf) words.push(tokenWord(language, terminals.get(name), cursor.text));
    if (kind !== 'rule' && kind !== 'token') words.push(colors.yellow(`(${kind})`));
    const indent = '  '.repeat(Math.min(depth, DEEPEST_INDENT));
    yield indent + (depth > DEEPEST_INDENT ? `[${depth}] ` : '') + words.join(' ');
  } while (cursor.next());
}

/** The JSON of `tree.toObject()`. `JSON.stringify` would recurse on its depth. */
export function treeJson(tree: SyntaxTree): string {
  const cursor = tree.cursor();
  const parts: string[] = [];
  for (;;) {
    const { kind, name, start, end, isLeaf } = cursor;
    const node = { kind, name, start, end };
    if (isLeaf) parts.push(toJson({ ...node, text: cursor.text }));
    else parts.push(toJson(node).slice(0, -1), ',"children":[');
    if (cursor.firstChild()) continue;
    if (!isLeaf) parts.push(']}');
    while (!cursor.nextSibling()) {
      if (!cursor.parent()) return parts.join('');
      parts.push(']}');
    }
    parts.push(',');
  }
}
