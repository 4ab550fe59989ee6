/** Compiles initialisers. */
import type { CExpression, CListItem, CType, CVariable } from '../../c/syntax';
import { FIRST, SECOND } from '../../runtime/steering/containers';
import type { Expression } from '../../runtime/steering/program';
import { charOf } from '../../runtime/steering/values';
import { UNKNOWN } from './draft';
import type { ExpressionCompiler } from './expression-compiler';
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
  if (node && node.type !== 'list') return compiler.converted(type, compiler.compile(node));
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
  let index = -1;
  const values = items.map(({ designator, value }): Expression => {
    index = (typeof designator === 'object' ? types.constant(designator) : undefined) ?? index + 1;
    const item =
      shape === 'map'
        ? entryOf(compiler, value)
        : initialValue(compiler, types.itemOf(type) ?? INT, value);
    return ['item', index, item];
  });
  // Where braces are left out, or a size is given, we cannot tell which item is which.
  const hasParentheses = node?.tokens[node.from].text === '(' && items.length > 0;
  const isFlat = typeof shape === 'object' && shape.element === 'record' && items.some(isConstant);
  return hasParentheses || isFlat ? UNKNOWN : ['new', shape, ...values];
}

function isConstant({ value }: CListItem): boolean {
  return value.type === 'string' || (value.type === 'number' && value.value !== 0);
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
