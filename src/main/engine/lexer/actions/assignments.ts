/** Compiles what changes a variable, and what its type makes of a value. */
import { type CExpression, type CType, tokensOf } from '../../c/syntax';
import { compact } from '../../c/tokens';
import type { Expression } from '../../runtime/steering/program';
import { wrap } from '../../text/arithmetic';
import { folded, walk } from './draft';
import type { ExpressionCompiler } from './expression-compiler';
import { initialValue } from './initial-values';
import type { Types } from './types';

type Node<Type> = CExpression & { type: Type };

export function compileAssignment(
  compiler: ExpressionCompiler,
  { operator, left, right }: Node<'assignment'>,
): Expression {
  const { linker } = compiler;
  const place = compiler.compile(left);
  const type = compiler.typeOf(left);
  // Memory here has no size, so the tests of whether more is needed can be sliced away.
  const [first] =
    right.type === 'call' && /re[p]?alloc/.test(compact(tokensOf(right.callee)))
      ? right.values
      : [];
  if (first && compact(tokensOf(first)) === compact(tokensOf(left))) {
    if (!hasEffects(place)) compiler.grown.push(place);
    return place;
  }
  if (operator || isLength(place))
    return changed(linker.types, type, operator, place, compiler.compile(right));
  const value = type
    ? initialValue(compiler, { ...type, isReference: false }, right)
    : compiler.compile(right);
  const isPointer =
    (left.type === 'name' && compiler.variable(left.token.text)?.isPointer) ||
    linker.types.categoryOf(type) === 'pointer';
  const isKept =
    isPointer && place[0] !== 'local' && (right.type === 'call' || right.type === 'opaque');
  // What the manifest states holds until the C is known to change it.
  const name = place[0] === 'global' || place[0] === 'member' ? linker.names[place[1]].text : '';
  if (linker.stated.has(name)) return ['assign', '', place, ['library', 'known', value, place]];
  const mirror = compiler.mirrorOf(place);
  if (mirror) return ['assign', '', place, ['assign', '', mirror, value]];
  return assigned(place, isKept ? ['library', 'something', value] : value);
}

/** What is outside is given its fields one by one. */
export function assigned(place: Expression, value: Expression): Expression {
  if (place[0] !== 'outside' || value[0] !== 'new' || value[1] !== 'record')
    return ['assign', '', place, value];
  const items = value.slice(2) as (Expression & ['item', number, Expression])[];
  return [
    'sequence',
    ...items.map(([, id, item]): Expression => ['assign', '', ['global', id], item]),
  ];
}

/** `++` and `--`. */
export function compileStep(
  compiler: ExpressionCompiler,
  node: Node<'prefix' | 'postfix'>,
): Expression {
  const { types } = compiler.linker;
  const [place, type] = [compiler.compile(node.operand), compiler.typeOf(node.operand)];
  const by = node.operator === '++' ? 1 : -1;
  const change = changed(types, type, '+', place, ['number', by]);
  if (node.type === 'prefix') return change;
  if (change[0] === 'assign' && change[1]) return ['step', by, place];
  return converted(types, type, folded('-', change, ['number', by]));
}

/** A value as a variable of some type holds it. */
export function converted(types: Types, type: CType | undefined, value: Expression): Expression {
  const category = types.categoryOf(type);
  if (category === 'bool')
    return value[0] === 'number' ? ['number', +!!value[1]] : ['not', ['not', value]];
  if (value[0] === 'number' && value[1] >= 0 && value[1] < 128) return value;
  if (category === 'char' || category === 'string') return ['library', category, value];
  const width = types.widthOf(type);
  return width ? wrapped(value, width) : value;
}

export function wrapped(value: Expression, width: number): Expression {
  return value[0] === 'number'
    ? ['number', wrap(value[1], width)]
    : ['library', 'wrap', value, ['number', width]];
}

function changed(
  types: Types,
  type: CType | undefined,
  operator: string,
  place: Expression,
  value: Expression,
): Expression {
  const result: Expression = operator ? ['binary', operator, place, value] : value;
  if (isLength(place)) return ['scanner', 'setLength', result];
  return types.widthOf(type) && !hasEffects(place)
    ? ['assign', '', place, converted(types, type, result)]
    : ['assign', operator, place, value];
}

function isLength([op, name]: Expression): boolean {
  return op === 'scanner' && name === 'length';
}

function hasEffects(place: Expression): boolean {
  let found = false;
  walk(place, ([op]) => (found ||= /^(assign|step|call|scanner)$/.test(op)));
  return found;
}
