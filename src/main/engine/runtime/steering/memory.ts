/** The variables of a program, which can be written out as one string and brought back. */
import { RUN_LIMITS, type Program, type Shape } from './program';
import {
  arrayOf,
  Block,
  charsOf,
  Fault,
  Pointer,
  textOfChar,
  UNBOUNDED,
  type Value,
} from './values';

/** A value that is a block or a pointer is an array: the block's number, and the index. */
type Saved = number | string | null | number[];
type SavedBlock = [id: number, shape: Block['shape'] | 0, isForgotten: number, ...items: Saved[]];

export class Memory {
  /** The global variables, and the fields of whatever is outside. */
  readonly globals = new Block('record');
  /** Points to something that other code made. */
  readonly something = new Pointer(arrayOf(UNBOUNDED), 0);
  /** The steps that an action gets, and what is left of them. */
  budget: number = RUN_LIMITS.steps;
  steps = 0;
  private readonly constants = new Map<string, Block>();
  /** The blocks that were there at the start, and each as it was then. */
  private readonly blocks: Block[] = [];
  private readonly starts: Pick<Block, 'items' | 'isForgotten'>[] = [];
  private readonly touched = new Set<Block>();
  private saved: string | undefined = '';

  constructor(private readonly program: Program) {
    this.globals.isForgotten = this.something.block.isForgotten = true;
  }

  spend(steps: number): void {
    if ((this.steps -= steps) < 0) {
      throw new Fault(`does not end within the limit of ${RUN_LIMITS.steps} steps`, true);
    }
  }

  literal(text: string): Pointer {
    return new Pointer(
      this.constant(`"${text}`, () => charsOf(text).block),
      0,
    );
  }

  symbol(name: string): Block {
    return this.constant(name, () => new Block('symbol'));
  }

  fresh(shape: Shape = 'number'): Value {
    if (shape === 'number') return 0;
    if (shape === 'unknown') return null;
    if (shape === 'outside') return this.globals;
    return shape === 'string' ? '' : new Block(shape);
  }

  load(block: Block, index: number): Value {
    const item = block.items[index];
    if (item !== undefined) return item;
    const { shape } = block;
    if (!this.holds(block, index, 'reads')) return null;
    // What nothing here sets belongs to other code.
    if (block.isForgotten) return block === this.globals ? block : null;
    const value = this.fresh(
      typeof shape === 'object' ? shape.element : this.program.fields[index],
    );
    if (value instanceof Block && value !== this.globals) this.store(block, index, value);
    return value;
  }

  store(block: Block, index: number, value: Value): void {
    if (!this.holds(block, index, 'writes')) return;
    if (block === this.something.block || block.items[index] === value) return;
    const isTooFar = index >= RUN_LIMITS.knownItems && block.shape !== 'record';
    if (isTooFar && !block.isTransient && this.starts.length > 0) return this.forget(block);
    this.touch(block);
    block.items[index] = value;
    if (value instanceof Pointer && !block.isTransient) value.block.isTransient = false;
  }

  forget(block: Block): void {
    if (block === this.globals || (block.isForgotten && block.items.length === 0)) return;
    this.touch(block);
    block.items = [];
    block.isForgotten = true;
  }

  /** Call it before changing a block. */
  touch(block: Block): void {
    if (!block.isTransient) this.saved = undefined;
    if (block.id >= 0) this.touched.add(block);
  }

  /** Structs and containers are values: assigning one copies it. */
  copy(value: Value): Value {
    if (!(value instanceof Block) || value === this.globals || value.shape === 'symbol')
      return value;
    const copy = new Block(value.shape);
    this.spend(value.items.length / 16 + 1);
    copy.items = value.items.map((item) => this.copy(item ?? null));
    copy.isForgotten = value.isForgotten;
    return copy;
  }

  /** A C or C++ string, or its first `most` characters. */
  textOf(value: Value, most = Infinity): string | null {
    if (typeof value === 'string') return value.slice(0, most);
    if (!(value instanceof Pointer)) return null;
    let text = '';
    for (let at = value.index; text.length < most; at++) {
      const char = this.load(value.block, at);
      if (typeof char !== 'number') return null;
      if (char === 0) break;
      text += textOfChar(char);
    }
    this.spend(text.length / 16);
    return text;
  }

  /** Makes what the variables hold now their start values. */
  seal(): void {
    const { blocks, starts } = this;
    this.register(this.globals);
    this.register(this.something.block);
    for (let at = 0; at < blocks.length; at++) {
      blocks[at].items.forEach((item) => {
        const block = item instanceof Pointer ? item.block : item;
        if (block instanceof Block) this.register(block);
      });
    }
    blocks.forEach(
      ({ items, isForgotten }, at) => (starts[at] = { items: items.slice(), isForgotten }),
    );
    this.touched.clear();
    this.saved = '';
  }

  /** Equal for equal values, and empty for the start values. */
  save(): string {
    if (this.saved !== undefined) return this.saved;
    const changed = [...this.touched].filter((block) => this.hasChanged(block));
    const numbers = new Map(changed.sort((a, b) => a.id - b.id).map((block) => [block, block.id]));
    const numberOf = (block: Block): number => {
      if (block.id < 0 && !numbers.has(block)) numbers.set(block, -1 - numbers.size);
      return numbers.get(block) ?? block.id;
    };
    const savedOf = (item: Value): Saved => {
      if (item instanceof Pointer) return [numberOf(item.block), item.index];
      return item instanceof Block ? [numberOf(item)] : item;
    };
    const all: SavedBlock[] = [];
    for (const [block, id] of numbers) {
      const entry: SavedBlock = [id, id < 0 ? block.shape : 0, +block.isForgotten];
      block.items.forEach((item, index) => entry.push(index, savedOf(item ?? null)));
      all.push(entry);
    }
    return (this.saved = all.length > 0 ? JSON.stringify(all) : '');
  }

  restore(saved: string): void {
    if (saved === this.saved) return;
    for (const block of this.touched) {
      const { items, isForgotten } = this.starts[block.id];
      Object.assign(block, { items: items.slice(), isForgotten });
    }
    this.touched.clear();
    const all: SavedBlock[] = saved ? JSON.parse(saved) : [];
    const made = new Map(
      all.map(([id, shape]) => [id, shape ? new Block(shape) : this.blocks[id]]),
    );
    const blockOf = (id: number): Block => made.get(id) ?? this.blocks[id];
    for (const [id, , isForgotten, ...items] of all) {
      const block = Object.assign(blockOf(id), {
        items: [] as Value[],
        isForgotten: !!isForgotten,
      });
      this.touch(block);
      for (let at = 0; at < items.length; at += 2) {
        const item = items[at + 1];
        block.items[items[at] as number] = !Array.isArray(item)
          ? item
          : item.length > 1
            ? new Pointer(blockOf(item[0]), item[1])
            : blockOf(item[0]);
      }
    }
    this.saved = saved;
  }

  private hasChanged({ id, items, isForgotten }: Block): boolean {
    const start = this.starts[id];
    const differs = (item: Value | undefined, at: number): boolean => item !== start.items[at];
    return (
      isForgotten !== start.isForgotten ||
      items.length !== start.items.length ||
      items.some(differs)
    );
  }

  private constant(key: string, make: () => Block): Block {
    let block = this.constants.get(key);
    if (!block) {
      this.constants.set(key, (block = make()));
      this.register(block);
      if (this.starts.length > 0) this.starts[block.id] = { ...block, items: block.items.slice() };
    }
    return block;
  }

  private register(block: Block): void {
    if (block.id < 0) block.id = this.blocks.push(block) - 1;
    block.isTransient = false;
  }

  /** Only where the size is known is it a fault to miss. */
  private holds({ shape, items, isForgotten }: Block, index: number, verb: string): boolean {
    if (shape === 'record' || (isForgotten && typeof shape === 'string')) return true;
    const size = typeof shape === 'object' ? shape.size : items.length;
    if (index >= 0 && index < size) return true;
    if (size === UNBOUNDED) return false;
    throw new Fault(`${verb} item ${index} of an array of ${size}`);
  }
}
