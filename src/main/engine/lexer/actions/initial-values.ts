/** Compiles initialisers. */
import {
  type CExpression,
  type CListItem,
  type CType,
  type CVariable,
  tokensOf,
} from '../../c/syntax';
import { FIRST, SECOND } from '../../runtime/steering/containers';
import { type Expression, RUN_LIMITS, type Shape } from '../../runtime/steering/program';
import { charOf } from '../../runtime/steering/values';
import { converted } from './assignments';
import { UNKNOWN } from './draft';
import type { ExpressionCompiler } from './expression-compiler';
import type { Binding } from './linker';
import { INT } from './types';

/** A variable's type, with the length that its initialiser gives to `[]`. */
export function withLength({ type, value }: CVariable): CType {
  const [layer, ...inner] = type.layers;
  if (typeof layer !== 'object' || layer.size || !value) return type;
  const isCounted = value.type === 'list' && value.items.every(({ designator }) => !designator);
  const length =
    value.type === 'string' ? value.value.length + 1 : isCounted ? value.items.length : 0;
  if (length === 0) return type;
  return { ...type, layers: [{ size: { ...value, type: 'number', value: length } }, ...inner] };
}

export function initialValue(
  compiler: ExpressionCompiler,
  type: CType,
  node?: CExpression,
): Expression {
  const { types } = compiler.linker;
  const shape = types.shapeOf(type);
  if (type.isReference) return node ? ['address', compiler.compile(node)] : UNKNOWN;
  if (node?.type === 'string' && typeof shape === 'object') {
    const chars = node.value
      .split('')
      .map((it): Expression => ['number', charOf(it.charCodeAt(0))]);
    return ['new', shape, ...chars.map((char, at): Expression => ['item', at, char])];
  }
  // `{ 0 }` needs no braces around its first part.
  const isCleared = node?.type === 'number' && node.value === 0;
  if (isCleared && (shape === 'record' || typeof shape === 'object')) return ['new', shape];
  if (node && node.type !== 'list') return converted(types, type, compiler.compile(node));
  const items = node?.items ?? [];
  if (shape === 'outside') return ['outside'];
  if (shape === 'record') return ['new', shape, ...fieldsOf(compiler, type, items)];
  if (shape === 'string' && items.length > 0) {
    return ['library', 'string', ...items.map(({ value }) => compiler.compile(value))];
  }
  if (shape === 'number') {
    const isObject = types.categoryOf(type) === 'object' && items.length > 1;
    return isObject
      ? ['outside']
      : items[0]
        ? initialValue(compiler, type, items[0].value)
        : ['number', 0];
  }
  const hasParentheses = node?.tokens[node.from].text === '(' && items.length > 0;
  if (hasParentheses) return constructed(compiler, type, items);
  // Where braces are left out, we cannot tell which item is which.
  const holdsLists =
    typeof shape === 'object' && (shape.element === 'record' || typeof shape.element === 'object');
  if (holdsLists && items.some((item) => isLoose(item, shape.element))) return UNKNOWN;
  return ['new', shape, ...itemsOf(compiler, type, items)];
}

/** An object whose constructor does nothing but give values to its fields, as a struct. */
export function construction(
  compiler: ExpressionCompiler,
  name: string,
  values: readonly CExpression[],
): Expression | undefined {
  const { linker, scopes } = compiler;
  const [made, other] = linker
    .callees(name, compiler.unit)
    .map(({ definition }) => definition)
    .filter(({ owner, parameters }) => owner === name && parameters.length === values.length);
  const items = made?.memberValues ?? [];
  // It could make another of its kind for ever.
  const makesMore = items.some(({ value }) =>
    tokensOf(value)
      .slice(1)
      .some(({ text }) => /^[({]$/.test(text)),
  );
  if (other || items.length === 0 || makesMore || made.body.some(({ type }) => type === 'name'))
    return undefined;
  const scope = new Map<string, Binding>();
  const given = made.parameters.map(({ token, type }, at): Expression => {
    const binding = { place: compiler.newLocal(), type: { ...type, isReference: false } };
    scope.set(token.text, binding);
    return ['assign', '', binding.place, initialValue(compiler, binding.type, values[at])];
  });
  scopes.push(scope);
  const fields = fieldsOf(compiler, { name, layers: [] }, items);
  scopes.pop();
  return ['sequence', ...given, ['new', 'record', ...fields]];
}

function itemsOf(
  compiler: ExpressionCompiler,
  type: CType,
  items: readonly CListItem[],
): Expression[] {
  const { types } = compiler.linker;
  const isMap = types.shapeOf(type) === 'map';
  let index = -1;
  return items.flatMap(({ designator, last, value }) => {
    const first =
      (typeof designator === 'object' ? types.constant(designator) : undefined) ?? index + 1;
    index = Math.min((last && types.constant(last)) ?? first, first + RUN_LIMITS.knownItems);
    const item = isMap
      ? entryOf(compiler, value)
      : initialValue(compiler, types.itemOf(type) ?? INT, value);
    return Array.from({ length: index + 1 - first }, (_, n): Expression => [
      'item',
      first + n,
      item,
    ]);
  });
}

/** A container that is made of a list, or of so many copies of one item. */
function constructed(
  compiler: ExpressionCompiler,
  type: CType,
  [{ value: first }, second, third]: readonly CListItem[],
): Expression {
  const { types } = compiler.linker;
  if (first.type === 'list' && !second) return initialValue(compiler, type, first);
  const count = types.constant(first);
  if (
    types.shapeOf(type) !== 'list' ||
    count === undefined ||
    count > RUN_LIMITS.knownItems ||
    third
  )
    return UNKNOWN;
  const item = initialValue(compiler, types.itemOf(type) ?? INT, second?.value);
  return [
    'new',
    'list',
    ...Array.from({ length: count }, (_, at): Expression => ['item', at, item]),
  ];
}

/** A constant that stands where a struct or an array should. */
function isLoose({ value }: CListItem, element: Shape): boolean {
  return value.type === 'string'
    ? element === 'record'
    : value.type === 'number' && value.value !== 0;
}

function fieldsOf(
  compiler: ExpressionCompiler,
  type: CType,
  items: readonly CListItem[],
): Expression[] {
  const { linker } = compiler;
  const fields = linker.types.recordOf(type)?.fields.filter(({ isStatic }) => !isStatic);
  if (!fields) return items.map(({ value }, at) => ['item', at, compiler.compile(value)]);
  const values = fields.map(({ value }) => value);
  let at = -1;
  for (const { designator, value } of items) {
    at = designator ? fields.findIndex(({ token }) => token.text === designator) : at + 1;
    values[at] = value;
  }
  return fields.flatMap((field, place): Expression[] => {
    const value = values[place];
    return value
      ? [['item', linker.field(field.token.text), initialValue(compiler, field.type, value)]]
      : [];
  });
}

function entryOf(compiler: ExpressionCompiler, node: CExpression): Expression {
  const [key, value] = node.type === 'list' ? node.items.map((item) => item.value) : [node];
  if (!key) return UNKNOWN;
  const first = compiler.compile(key);
  return [
    'new',
    'record',
    ['item', FIRST, first[0] === 'string' ? ['library', 'string', first] : first],
    ['item', SECOND, value ? compiler.compile(value) : ['number', 0]],
  ];
}
