// Numbers as C declarations. A user's text goes in only as numbers, so none of it can become code.

const LINE_LENGTH = 100;
/** As the library's C has it. */
export const NO_SYMBOL = -1;

/** A row of numbers is a record, or a row of a table. */
export type Initializer = number | boolean | readonly Initializer[];

/** `missing-token.pair` and `missingTokenPair` give `MISSING_TOKEN_PAIR`. */
export function constantName(name: string): string {
  return name.replace(/(?<=[a-z])(?=[A-Z])|[-.]/g, '_').toUpperCase();
}

export function constants(values: Record<string, number | boolean>): string {
  return Object.entries(values)
    .map(([name, value]) => `#define ${name} ${Number(value) < 0 ? `(${value})` : Number(value)}\n`)
    .join('');
}

export function enumeration(names: readonly string[], type?: string): string {
  return type ? `typedef enum {${wrapped(names)}} ${type};\n` : `enum {${wrapped(names)}};\n`;
}

/** The members of a TypeScript enum that counts from 0. */
export function memberNames(members: object, prefix: string): string[] {
  const names = Object.keys(members).filter((key) => isNaN(Number(key)));
  return names.map((name) => `${prefix}_${constantName(name)}`);
}

export function record(type: string, name: string, fields: Initializer): string {
  return `static const ${type} ${name} = ${initializer(fields)};\n`;
}

/** C has no empty array, so one without rows gets a row of zeros. */
export function records(type: string, name: string, rows: readonly Initializer[]): string {
  const all = rows.length > 0 ? `{${wrapped(rows.map(initializer))}}` : '{0}';
  return `static const ${type} ${name}[${Math.max(1, rows.length)}] = ${all};\n`;
}

/** Of the narrowest type that holds them, unless one is given. */
export function integers(name: string, values: ArrayLike<number>, type?: string): string {
  const all = Array.from(values);
  return records(type ?? narrowest(all), name, all);
}

/** With no row or column, it gets one of zeros. */
export function table(
  name: string,
  rows: readonly (readonly number[])[],
  type?: string,
  width = rows[0].length,
): string {
  const all = rows.length > 0 && width > 0 ? wrapped(rows.map(initializer)) : '{0}';
  return `static const ${type ?? narrowest(rows.flat())} ${name}[][${Math.max(1, width)}] = {${all}};\n`;
}

/** As `has_bit` reads them. */
export function bitsOf(count: number, has: (index: number) => boolean): number[] {
  const bytes = new Array<number>(Math.ceil(count / 8)).fill(0);
  for (let index = 0; index < count; index++) if (has(index)) bytes[index >> 3] |= 1 << (index % 8);
  return bytes;
}

export function narrowest(values: readonly number[]): string {
  const fits = (bits: number): boolean => values.every((it) => Math.abs(it) < 2 ** (bits - 1));
  return fits(8) ? 'int8_t' : fits(16) ? 'int16_t' : 'int32_t';
}

function initializer(value: Initializer): string {
  return typeof value === 'object' ? `{${value.map(initializer).join()}}` : String(Number(value));
}

function wrapped(items: readonly string[]): string {
  const lines = [''];
  for (const item of items) {
    if (lines[lines.length - 1].length + item.length >= LINE_LENGTH) lines.push('');
    lines[lines.length - 1] += `${item},`;
  }
  return `\n${lines.join('\n')}\n`;
}

/** Numbers each different row once, as it first comes. */
export class DistinctRows {
  readonly rows: (readonly number[])[] = [];
  private readonly numbers = new Map<string, number>();

  numberOf(row: readonly number[]): number {
    const key = row.join();
    if (!this.numbers.has(key)) this.numbers.set(key, this.rows.push(row) - 1);
    return this.numbers.get(key) as number;
  }
}
