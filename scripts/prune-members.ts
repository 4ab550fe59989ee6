// What a bundler cannot tell of members: that an option is never given, that a method is never called, or
// that no other class uses a name.
import { type ESTree, parseSync } from 'vite';
import { CLASS_LETTERS } from './short-names';

type Node = ESTree.Node;
type Replacement = [range: { start: number; end: number }, text: string];

/**
 * Puts `undefined` for each read of some members, so that a minifier drops what depends on them. Each is
 * a name, or has the name of its object before it, as in `options.explain`. As a list, one is
 * empty; as a method, it is not called.
 */
export function withoutReads(code: string, members: readonly string[]): string {
  const isAbsent = (object: Node, key: Node): boolean => {
    const owner = nameOf(object.type === 'MemberExpression' ? object.property : object);
    return [nameOf(key), `${owner}.${nameOf(key)}`].some((it) => members.includes(it));
  };
  const isRead = (node: Node): boolean =>
    node.type === 'MemberExpression' && !node.computed && isAbsent(node.object, node.property);
  const replacements = nodesOf(code).flatMap(([node, parent]): Replacement[] => {
    if (node.type === 'ForOfStatement' && isRead(node.right)) return [[node, ';']];
    const isMeasured =
      node.type === 'MemberExpression' && !node.optional && nameOf(node.property) === 'length';
    if (isMeasured && isRead(node.object)) return [[node, '0']];
    const isGone = isRead(node.type === 'CallExpression' ? node.callee : node);
    if (isGone && !isTarget(node, parent)) return [[node, '(void 0)']];
    if (node.type !== 'VariableDeclarator' || node.id.type !== 'ObjectPattern' || !node.init)
      return [];
    const { id, init, end } = node;
    const absent = id.properties.flatMap((it) =>
      it.type === 'Property' && it.value.type === 'Identifier' && isAbsent(init, it.key) ? it : [],
    );
    const others = id.properties.filter((it) => !absent.some((other) => other === it));
    const pattern = `{ ${others.map((it) => code.slice(it.start, it.end)).join()} }`;
    const constants = absent.map(({ value }) => `, ${nameOf(value)} = void 0`).join('');
    return constants
      ? [
          [id, pattern],
          [{ start: end, end }, constants],
        ]
      : [];
  });
  return replaced(code, replacements);
}

/** The names that a script reads as members, or has as strings. */
export function membersRead(code: string): Set<string> {
  const names = nodesOf(code).flatMap(([node, parent]) => {
    if (node.type === 'MemberExpression' && !node.computed) return nameOf(node.property);
    if (node.type === 'Property' && parent?.type === 'ObjectPattern') return nameOf(node.key);
    return node.type === 'Literal' ? String(node.value) : [];
  });
  return new Set(names);
}

/** Drops the methods whose names neither the script nor its users read. */
export function withoutIdleMethods(code: string, used: ReadonlySet<string>): string {
  const read = membersRead(code);
  const isIdle = (name: string): boolean => !read.has(name) && !used.has(name);
  const idle = nodesOf(code).filter(
    ([node]) =>
      node.type === 'MethodDefinition' &&
      node.kind !== 'constructor' &&
      !node.computed &&
      isIdle(nameOf(node.key)),
  );
  return replaced(
    code,
    idle.map(([node]) => [node, '']),
  );
}

/**
 * A member that is only ever reached through `this` needs a name of its own only in its class. Of the
 * `candidates`, such members get the same few names in every class.
 */
export function withClassNames(code: string, candidates: ReadonlySet<string>): string {
  const nodes = nodesOf(code);
  const parents = new Map(nodes.map(([node, parent]) => [node, parent]));
  /** The class that `this` is of, unless it has a base, which shares its members. */
  const classOf = (inner: Node): Node | undefined => {
    let node: Node | undefined = inner;
    while (node && !/^(Function|MethodDefinition)/.test(node.type)) node = parents.get(node);
    const method = node?.type === 'MethodDefinition' ? node : node && parents.get(node);
    const owner = method?.type === 'MethodDefinition' && parents.get(parents.get(method) as Node);
    return owner && !(owner as ESTree.Class).superClass ? owner : undefined;
  };
  const uses = nodes.flatMap(([node, parent]) => {
    const key = node.type === 'MemberExpression' ? node.property : 'key' in node && node.key;
    if (!key || ('computed' in node && node.computed) || !candidates.has(nameOf(key))) return [];
    const taker = parent?.type === 'ObjectPattern' ? parents.get(parent) : undefined;
    const object =
      node.type === 'MemberExpression'
        ? node.object
        : taker?.type === 'VariableDeclarator'
          ? taker.init
          : undefined;
    const isOwn = node.type === 'MethodDefinition' || object?.type === 'ThisExpression';
    const value = 'shorthand' in node && node.shorthand ? `:${nameOf(key)}` : '';
    return { key, name: nameOf(key), value, owner: isOwn ? classOf(node) : undefined };
  });
  const shared = new Set(uses.filter(({ owner }) => !owner).map(({ name }) => name));
  const own = uses.filter(({ name }) => !shared.has(name));
  const replacements = own.map(({ key, name, value, owner }): Replacement => {
    const index = [...new Set(own.filter((it) => it.owner === owner).map((it) => it.name))].indexOf(
      name,
    );
    const { length } = CLASS_LETTERS;
    return [key, `${CLASS_LETTERS[index % length]}${Math.floor(index / length) || ''}${value}`];
  });
  return replaced(code, replacements);
}

/** Arrows at the top of a bundle compress better. No module calls a function before it is declared. */
export function withArrows(code: string): string {
  const nodes = nodesOf(code);
  const top = nodes.find(([node]) => node.type === 'BlockStatement')?.[0];
  const replacements = nodes.flatMap(([node, parent]): Replacement[] => {
    if (parent !== top || node.type !== 'FunctionDeclaration' || node.generator) return [];
    const { id, body, end } = node;
    if (!id || !body) return [];
    const signature = `const ${id.name} = ${code.slice(id.end, body.start)} =>`;
    return [[node, `${signature} ${code.slice(body.start, end)};`]];
  });
  return replaced(code, replacements);
}

function nameOf(key: Node): string {
  return key.type === 'Identifier' ? key.name : '';
}

function isTarget(node: Node, parent?: Node): boolean {
  if (parent?.type === 'AssignmentExpression') return parent.left === node;
  return parent?.type === 'UnaryExpression' && parent.operator === 'delete';
}

/** Each with its parent, outer ones first. */
function nodesOf(code: string): [Node, Node?][] {
  const nodes: [Node, Node?][] = [[parseSync('bundle.js', code).program]];
  for (const [node] of nodes) {
    for (const child of Object.values(node).flat()) if (child?.type) nodes.push([child, node]);
  }
  return nodes;
}

/** What lies inside a replaced node goes with it. */
function replaced(code: string, replacements: Replacement[]): string {
  let [result, passed] = ['', 0];
  for (const [{ start, end }, text] of replacements.sort(([a], [b]) => a.start - b.start)) {
    if (start < passed) continue;
    result += code.slice(passed, start) + text;
    passed = end;
  }
  return result + code.slice(passed);
}
