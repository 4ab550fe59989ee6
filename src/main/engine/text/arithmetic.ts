/** C's binary operators on integers. Undefined for a division by zero. */
export function operate(operator: string, a: number, b: number): number | undefined {
  switch (operator) {
    case '==':
      return +(a === b);
    case '!=':
      return +(a !== b);
    case '<':
      return +(a < b);
    case '>':
      return +(a > b);
    case '<=':
      return +(a <= b);
    case '>=':
      return +(a >= b);
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return Number.isSafeInteger(a * b) ? a * b : Math.imul(a, b);
    case '/':
      return b === 0 ? undefined : Math.trunc(a / b);
    case '%':
      return b === 0 ? undefined : a % b;
    case '<<':
      return b < 31 && a >= 0 && a < 2 ** 22 ? a * 2 ** b : a << b;
    case '>>':
      return Math.floor(a / 2 ** b);
    case '&':
      return a < 0 && b < 0 ? a & b : (a & b) >>> 0;
    case '|':
      return a < 0 || b < 0 ? a | b : (a | b) >>> 0;
    case '^':
      return a < 0 !== b < 0 ? a ^ b : (a ^ b) >>> 0;
    default:
      return undefined;
  }
}
