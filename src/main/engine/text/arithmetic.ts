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
      return a === 1 || (a >= 0 && Number.isSafeInteger(a * 2 ** b)) ? a * 2 ** b : a << b;
    case '>>':
      return Math.floor(a / 2 ** b);
    case '&':
      return onBits(a, b, (x, y) => x & y);
    case '|':
      return onBits(a, b, (x, y) => x | y);
    case '^':
      return onBits(a, b, (x, y) => x ^ y);
    default:
      return undefined;
  }
}

/** A number cut to so many bits. A negative width is that of a signed type. */
export function wrap(value: number, width: number): number {
  const spare = 32 - Math.abs(width);
  return width < 0 ? (value << spare) >> spare : (value << spare) >>> spare;
}

/** JavaScript's own operators stop at 32 bits. */
function onBits(a: number, b: number, combine: (a: number, b: number) => number): number {
  const high = combine(Math.floor(a / 2 ** 32), Math.floor(b / 2 ** 32));
  return high * 2 ** 32 + (combine(a, b) >>> 0);
}
