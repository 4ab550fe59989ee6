/** Compiles calls of C's and C++'s own libraries. Each gives undefined for any other call. */
import { type CExpression, tokensOf } from '../../c/syntax';
import { isPlainFormat } from '../../runtime/steering/formats';
import { LIBRARY } from '../../runtime/steering/library';
import type { Expression } from '../../runtime/steering/program';
import { UNKNOWN } from './draft';
import type { ExpressionCompiler } from './expression-compiler';
import { construction, initialValue } from './initial-values';

type Call = CExpression & { type: 'call' };

/** Other names of library functions, with the arguments that they take. */
const OF_C: [RegExp, string, number[]][] = [
  [/^(strncmp|memcmp)$/, 'strcmp', [0, 1, 2]],
  [/^\w*str(casecmp|icmp)$/, 'strcasecmp', [0, 1]],
  [/^\w*str(ncasecmp|nicmp)$/, 'strcasecmp', [0, 1, 2]],
  [/^str[nl]cpy$/, 'strcpy', [0, 1, 2]],
  [/^strncat$/, 'strcat', [0, 1, 2]],
  [/^memmove$/, 'memcpy', [0, 1, 2]],
  [/^memchr$/, 'strchr', [0, 1, 2]],
  [/^\w*strdup$/, 'strdup', [0]],
  [/^\w*strndup$/, 'strdup', [0, 1]],
  [/^(ato(i|l|ll)|sto(i|l|ll|ul))$/, 'strtol', [0]],
  [/^strto(ul|ll|ull)$/, 'strtol', [0, 1, 2]],
  [/^([xp]?[mc]?alloc0?|make_shared|make_unique)$/, 'malloc', []],
  [/^x?re[p]?alloc$/, 'realloc', [0]],
  [/^string(_view)?$/, 'string', [0, 1]],
];
const NOT_IN_C = /^(char|wrap|something|known|forget)$/;
const CONTAINER_METHOD = /^(push|pop|top|(push|pop|emplace)_back|back|empty|size|clear)$/;
const CHANGES_RANGE =
  /^(transform|remove|replace|reverse|rotate|fill|for_each|unique|\w*sort)(_if)?$/;

export function libraryCall(
  compiler: ExpressionCompiler,
  { values }: Call,
  name: string,
): Expression | undefined {
  const plain = name.replace(/^(c_|g_ascii_)(?=is|to)/, '');
  const [, known = plain, places = [...values.keys()]] =
    OF_C.find(([names]) => names.test(name)) ?? [];
  if (!Object.hasOwn(LIBRARY, known) || NOT_IN_C.test(known)) return undefined;
  const format = values[known === 'snprintf' ? 2 : 1];
  if (
    /printf|scanf/.test(known) &&
    !(format?.type === 'string' && isPlainFormat(format.value, known === 'sscanf'))
  )
    return undefined;
  // A constructor is not followed.
  if (name.startsWith('make_') && values.length > 0) return undefined;
  // What a grammar's actions allocate is their tree.
  if (known === 'malloc' && compiler.unit !== compiler.linker.units.lexer) return UNKNOWN;
  const given = places.flatMap((place) => (values[place] ? [compiler.compile(values[place])] : []));
  if (given.length === 0 && known !== 'malloc')
    return known === 'string' ? ['new', 'string'] : UNKNOWN;
  return ['library', known, ...given];
}

export function methodCall(
  compiler: ExpressionCompiler,
  node: Call,
  { object, name }: CExpression & { type: 'member' },
): Expression | undefined {
  const { types } = compiler.linker;
  const declared = compiler.typeOf(object);
  const isPointer = types.categoryOf(declared) === 'pointer';
  const type = isPointer ? types.itemOf(declared) : declared;
  const isKnown = /^(string|list|queue|map)$/.test(types.categoryOf(type));
  if (!isKnown && !((!type || type.name === 'auto') && CONTAINER_METHOD.test(name)))
    return undefined;
  // Our iterators are pointers, which only count upwards.
  if (/^c?r(begin|end)$/.test(name)) return UNKNOWN;
  const place = compiler.compile(object);
  const item = /^(push|emplace)(_|$)/.test(name) ? types.itemOf(type) : undefined;
  const isStruct = item && types.categoryOf(item) === 'record' && types.categoryOf(type) !== 'map';
  const isPush = name.startsWith('push');
  const made = isStruct
    ? initialValue(compiler, item, isPush ? node.values[0] : asList(node))
    : item && !isPush && construction(compiler, types.resolve(item).name, node.values);
  const given = made ? [made] : node.values.map((value) => compiler.compile(value));
  return ['method', name, isPointer ? ['index', place, ['number', 0]] : place, ...given];
}

/** Of the algorithms that change a container, only a change of case is followed. */
export function algorithmCall(
  compiler: ExpressionCompiler,
  { values }: Call,
  name: string,
): Expression | undefined {
  if (name === 'swap' && values.length === 2) {
    const [a, b] = values.map((value) => compiler.compile(value));
    const old = compiler.newLocal();
    return ['sequence', ['assign', '', old, a], ['assign', '', a, b], ['assign', '', b, old]];
  }
  const [source, , output] = values.map(containerAtStart);
  if (!CHANGES_RANGE.test(name) || !source) return undefined;
  const target = compiler.compile((name === 'transform' && output) || source);
  const change = tokensOf(values[values.length - 1]).find(({ text }) =>
    /^to(low|upp)er$/.test(text),
  );
  return name === 'transform' && output && change
    ? ['assign', '', target, ['library', change.text, compiler.compile(source)]]
    : ['library', 'forget', ['address', target]];
}

/** The `x` of `x.begin()` or of `back_inserter(x)`. */
function containerAtStart(node: CExpression): CExpression | undefined {
  if (node.type !== 'call') return undefined;
  const { callee, values } = node;
  if (callee.type === 'member') return /^c?begin$/.test(callee.name) ? callee.object : undefined;
  return callee.type === 'name' && /^(begin|back_inserter)$/.test(callee.token.text)
    ? values[0]
    : undefined;
}

/** A call's arguments, as if they stood in braces. */
export function asList(node: Call): CExpression {
  return { ...node, type: 'list', items: node.values.map((value) => ({ value })) };
}
