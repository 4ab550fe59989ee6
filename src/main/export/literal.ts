// Plain data as JavaScript source.

/** Rebuilds a typed array from `packArray`'s text. It goes into the exported file. */
export const UNPACK_SOURCE = `function unpack(Type, length, runs) {
  let array = new Type(length), at = 0;
  for (let run of runs.split(' ')) {
    let [value, count = 1] = run.split('*').map(Number);
    if (value) array.fill(value, at, at + count);
    at += count;
  }
  return array;
}`.replace(/\s*([^\w\s'])\s*/g, '$1');

/** Only printable ASCII comes out, and nothing that could end a comment or a script element. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]|[<>]|(?<=\*)\//g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** `names` replace the keys that they have. `share` may put a constant in place of each of an object's fields. */
export function literal(
  value: unknown,
  names: Record<string, string> = {},
  share = (source: string): string => source,
): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (typeof value === 'function') throw new Error('a strategy’s config must be plain data');
  if (typeof value === 'boolean') return value ? '!0' : '!1';
  if (value === null || typeof value !== 'object') return String(value);
  if (Array.isArray(value))
    return `[${Array.from(value, (item) => literal(item, names)).join(',')}]`;
  if (ArrayBuffer.isView(value)) return packArray(value as Int32Array);
  if (Object.getPrototypeOf(value) !== Object.prototype) {
    throw new Error(`a strategy’s config must be plain data, not a ${value.constructor?.name}`);
  }
  // In a literal, only a computed `__proto__` is an ordinary key.
  const key = (name: string): string =>
    /^[a-z]\w*$/i.test(name) ? name : `[${stringLiteral(name)}]`;
  const fields = Object.entries(value).map(
    ([name, field]) =>
      `${key(Object.hasOwn(names, name) ? names[name] : name)}:${share(literal(field, names))}`,
  );
  return `{${fields.join(',')}}`;
}

function packArray(array: Int32Array): string {
  const runs: string[] = [];
  for (let start = 0, end = 1; start < array.length; start = end++) {
    while (end < array.length && array[end] === array[start]) end++;
    runs.push(end - start > 1 ? `${array[start]}*${end - start}` : String(array[start]));
  }
  return `unpack(${array.constructor.name},${array.length},"${runs.join(' ')}")`;
}
