import { operate } from '../text/arithmetic';
import type { CExpression } from './syntax';

/** The value of a constant expression. `leaf` gives those of names and of `sizeof`. */
export function constantOf(
  node: CExpression,
  leaf: (node: CExpression) => number | undefined,
): number | undefined {
  const of = (part: CExpression): number | undefined => constantOf(part, leaf);
  switch (node.type) {
    case 'number':
      return node.value;
    case 'character':
      return node.value.codePointAt(0);
    case 'cast':
      return of(node.operand);
    case 'conditional': {
      const test = of(node.test);
      return test === undefined ? undefined : of(test ? node.yes : node.no);
    }
    case 'prefix': {
      const value = of(node.operand);
      if (value === undefined) return undefined;
      return { '-': -value, '+': value, '!': +!value, '~': ~value }[node.operator];
    }
    case 'binary': {
      const [left, right] = [of(node.left), of(node.right)];
      if (left === undefined || right === undefined) return undefined;
      if (node.operator === '&&') return +!!(left && right);
      return node.operator === '||' ? +!!(left || right) : operate(node.operator, left, right);
    }
    default:
      return leaf(node);
  }
}
