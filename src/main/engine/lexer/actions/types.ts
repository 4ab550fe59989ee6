/** What little the compiler needs of C's types: sizes, what a variable holds at first, and fields. */
import { constantOf } from '../../c/constants';
import { C_LIMITS } from '../../c/limits';
import type { CDefinitions, CExpression, CRecord, CType, CVariable } from '../../c/syntax';
import type { Shape } from '../../runtime/steering/program';
import { UNBOUNDED } from '../../runtime/steering/values';

/** An `object` has methods, or is of a type that we have not seen. */
export type Category =
  | 'pointer'
  | 'array'
  | 'char'
  | 'byte'
  | 'bool'
  | 'integer'
  | 'string'
  | 'list'
  | 'queue'
  | 'map'
  | 'record'
  | 'object';

const CATEGORIES: [RegExp, Category][] = [
  [/^(char|int8(_t)?)$/, 'char'],
  [/^(u_?char|uint8(_t)?)$/, 'byte'],
  [/^(bool|_Bool)$/, 'bool'],
  [/^(|(u_?)?(int|short|long)|float|double|\w*size_t|ptrdiff_t|u?int\d+(_t)?)$/, 'integer'],
  [/^(string|string_view)$/, 'string'],
  [/^(vector|stack|deque|list)$/, 'list'],
  [/^queue$/, 'queue'],
  [/^(unordered_)?(map|set)$/, 'map'],
  [/^pair$/, 'record'],
];

export const INT: CType = { name: 'int', layers: [] };
export const CHARS: CType = { name: 'char', layers: ['pointer'] };

export const LIMITS_OF_C: Record<string, number> = Object.fromEntries(
  Object.entries({ CHAR: 8, SHRT: 16, INT: 32, INT8: 8, INT16: 16, INT32: 32 }).flatMap(
    ([name, bits]) => [
      [`${name}_MIN`, -(2 ** (bits - 1))],
      [`${name}_MAX`, 2 ** (bits - 1) - 1],
      [`U${name}_MAX`, 2 ** bits - 1],
    ],
  ),
);

export class Types {
  /** The fields of all structs and classes; of several with one name, the first. */
  readonly fields = new Map<string, CVariable>();
  private depth = 0;

  constructor(
    private readonly definitions: readonly CDefinitions[],
    private readonly constantNamed: (name: string) => number | undefined,
  ) {
    for (const { fields } of definitions.flatMap(({ records }) => [...records.values()])) {
      for (const field of fields) {
        const { text } = field.token;
        const value = field.value ?? this.find(({ memberValues }) => memberValues.get(text));
        if (!this.fields.has(text)) this.fields.set(text, { ...field, value });
      }
    }
  }

  /** Without typedefs. */
  resolve(type: CType): CType {
    let resolved = type;
    for (let depth = 0; depth < C_LIMITS.nesting; depth++) {
      const named = this.find(({ typedefs }) => typedefs.get(resolved.name));
      if (!named || (named.name === resolved.name && depth > 0)) break;
      const isSelf = named.name === resolved.name;
      resolved = {
        ...named,
        layers: [...resolved.layers, ...named.layers],
        isReference: type.isReference,
      };
      if (isSelf) break;
    }
    const target = /^(shared|unique)_ptr$/.test(resolved.name)
      ? resolved.arguments?.[0]
      : undefined;
    return target
      ? { ...target, layers: [...resolved.layers, 'pointer', ...target.layers] }
      : resolved;
  }

  categoryOf(type: CType | undefined): Category {
    if (!type) return 'object';
    const { name, layers, isUnsigned } = this.resolve(type);
    if (layers.length > 0) return layers[0] === 'pointer' ? 'pointer' : 'array';
    if (isUnsigned && name === 'char') return 'byte';
    const record = this.recordOf(type);
    if (record) return record.hasMethods ? 'object' : 'record';
    return CATEGORIES.find(([names]) => names.test(name))?.[1] ?? 'object';
  }

  /** The bits of an integer that wraps around, negative if it is signed. An `int` or a `long` does not. */
  widthOf(type: CType | undefined): number | undefined {
    const category = this.categoryOf(type);
    if (category === 'byte') return 8;
    if (!type || category !== 'integer') return undefined;
    const { name, isUnsigned = name[0] === 'u' } = this.resolve(type);
    if (/short|16/.test(name)) return isUnsigned ? 16 : -16;
    return isUnsigned && /int$|32/.test(name) ? 32 : undefined;
  }

  isInt(type: CType): boolean {
    return (
      this.categoryOf(type) === 'integer' &&
      /^int(32(_t)?)?$/.test(this.resolve(type).name) &&
      !this.widthOf(type)
    );
  }

  isLong(type: CType | undefined): boolean {
    return !!type && this.categoryOf(type) === 'integer' && /long|64/.test(this.resolve(type).name);
  }

  pointsToNumbers(type: CType | undefined): boolean {
    return (
      this.categoryOf(type) === 'pointer' &&
      /^(char|byte|bool|integer)$/.test(this.categoryOf(this.itemOf(type)))
    );
  }

  recordOf(type: CType): CRecord | undefined {
    const { name } = this.resolve(type);
    return this.find(({ records }) => records.get(name));
  }

  /** What a pointer points to, or an array or a container holds. */
  itemOf(type: CType | undefined): CType | undefined {
    if (!type) return undefined;
    const resolved = this.resolve(type);
    if (resolved.layers.length > 0)
      return { ...resolved, layers: resolved.layers.slice(1), isReference: false };
    return this.categoryOf(type) === 'string'
      ? { name: 'char', layers: [] }
      : resolved.arguments?.at(-1);
  }

  fieldOf(type: CType | undefined, name: string): CVariable | undefined {
    const own = type && this.recordOf(type)?.fields.find(({ token }) => token.text === name);
    return own ?? this.fields.get(name);
  }

  /** An array whose size we cannot work out is not checked. */
  shapeOf(type: CType): Shape {
    const category = this.categoryOf(type);
    if (/^(string|list|queue|map|record)$/.test(category)) return category as Shape;
    if (category !== 'array')
      return this.recordOf(type) && category === 'object' ? 'outside' : 'number';
    const item = this.itemOf(type) ?? INT;
    const element = this.guarded(() => this.shapeOf(item)) ?? 'unknown';
    return { size: this.lengthOf(type) ?? UNBOUNDED, element, elementSize: this.sizeOf(item) ?? 1 };
  }

  /** Not the compiler's sizes, but in proportion to them wherever one is divided by another. */
  sizeOf(type: CType): number | undefined {
    const category = this.categoryOf(type);
    if (category !== 'array') return /^(char|byte|bool)$/.test(category) ? 1 : 4;
    const length = this.lengthOf(type);
    const size = this.guarded(() => this.sizeOf(this.itemOf(type) ?? INT));
    return length === undefined || size === undefined ? undefined : length * size;
  }

  constant(node: CExpression): number | undefined {
    return this.guarded(() =>
      constantOf(node, (leaf) =>
        leaf.type === 'name' ? this.constantNamed(leaf.token.text) : undefined,
      ),
    );
  }

  enumerator(name: string): number | undefined {
    const found = this.find(({ enumerators }) => enumerators.get(name));
    const base = found?.base ? this.constant(found.base) : 0;
    return found && base !== undefined ? base + found.offset : undefined;
  }

  private lengthOf(type: CType): number | undefined {
    const [layer] = this.resolve(type).layers;
    return typeof layer === 'object' && layer.size ? this.constant(layer.size) : undefined;
  }

  /** Definitions may refer to themselves. */
  private guarded<Result>(work: () => Result): Result | undefined {
    const result = ++this.depth < 32 ? work() : undefined;
    this.depth--;
    return result;
  }

  private find<Found>(look: (definitions: CDefinitions) => Found | undefined): Found | undefined {
    for (const definitions of this.definitions) {
      const found = look(definitions);
      if (found) return found;
    }
    return undefined;
  }
}
