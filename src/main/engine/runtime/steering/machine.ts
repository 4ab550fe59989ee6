/**
 * Runs a program's routines. It does no I/O, counts its steps, and carries unknown values along:
 * where one decides a branch, it goes the way that the compiler thought likeliest.
 */
import { operate } from '../../text/arithmetic';
import { callMethod, itemOf, NAMES_ITEM, placeOfItem, withCharacter } from './containers';
import { LIBRARY } from './library';
import { Memory } from './memory';
import {
  type Branch,
  type Expression,
  type Instruction,
  type Program,
  RUN_LIMITS,
  type ScannerOperation,
  type Shape,
} from './program';
import { Block, bounded, charOf, Fault, Pointer, textOfChar, truthOf, type Value } from './values';

/** The scanner, as an action sees it. */
export interface Host {
  operate(name: ScannerOperation, values: Value[]): Value;
  /** Which way to go where a test cannot be known. */
  decide(branch: Branch, guess: boolean): boolean;
}

/** A guess that keeps a loop going is given up after so many. */
const MOST_GUESSES = 64;

export class Machine {
  private host?: Host;
  private locals = new Block('record');
  private depth = 0;

  constructor(
    readonly program: Program,
    readonly memory = new Memory(program),
  ) {}

  /** Undefined if the routine ends without `return`. Throws `Fault`. A host may run another. */
  run(routine: number, host: Host, characters = 0): Value | undefined {
    const { host: outer, locals, depth } = this;
    this.memory.steps = this.memory.budget + RUN_LIMITS.stepsPerCharacter * characters;
    this.host = host;
    try {
      return this.call(routine, []);
    } finally {
      [this.host, this.locals, this.depth] = [outer, locals, depth];
    }
  }

  private call(routine: number, values: Value[]): Value | undefined {
    const { instructions, isQuery } = this.program.routines[routine];
    if (++this.depth > RUN_LIMITS.callDepth) {
      throw new Fault(`recurses past the limit of ${RUN_LIMITS.callDepth} calls`, true);
    }
    const outer = this.locals;
    this.locals = Object.assign(new Block('record'), { items: values });
    this.locals.isTransient = this.locals.isForgotten = true;
    let result: Value | undefined;
    let guesses = 0;
    for (let at = 0; at < instructions.length;) {
      const instruction = instructions[at];
      const value = this.perform(instruction);
      at = instruction.next;
      if (instruction.op === 'do') continue;
      const truth = truthOf(value);
      if (instruction.op !== 'branch' || (truth === undefined && isQuery)) {
        result = instruction.op === 'return' ? value : null;
        break;
      }
      const guess = truth ?? instruction.guess === guesses++ < MOST_GUESSES;
      if (!(truth ?? this.host?.decide(instruction, guess))) at = instruction.otherwise;
    }
    this.locals = outer;
    this.depth--;
    return result;
  }

  private perform({ value, place }: Instruction): Value {
    try {
      this.memory.spend(1);
      return this.evaluate(value);
    } catch (error) {
      // Deep expressions in deep calls can exhaust the engine's own stack first.
      const fault = error instanceof RangeError ? new Fault('recurses too deeply') : error;
      if (fault instanceof Fault) fault.place ??= place;
      throw fault;
    }
  }

  private evaluate(node: Expression): Value {
    const { memory } = this;
    switch (node[0]) {
      case 'number':
        return node[1];
      case 'string':
        return memory.literal(node[1]);
      case 'symbol':
        return memory.symbol(node[1]);
      case 'outside':
        return memory.globals;
      case 'local':
        return decayed(this.locals.items[node[1]] ?? null);
      case 'global':
        return decayed(memory.load(memory.globals, node[1]));
      case 'member':
        return this.load(this.placeOf(node));
      case 'index':
        return this.item(this.evaluate(node[1]), this.evaluate(node[2]));
      case 'address':
        return this.placeOf(node[1]);
      case 'assign':
        return this.assign(node[1], node[2], this.evaluate(node[3]));
      case 'step': {
        const place = this.placeOf(node[2]);
        const old = this.load(place);
        if (place) memory.store(place.block, place.index, this.combine('+', old, node[1]));
        return old;
      }
      case 'binary':
        return this.combine(node[1], this.evaluate(node[2]), this.evaluate(node[3]));
      case 'not': {
        const truth = this.test(node[1]);
        return truth === undefined ? null : +!truth;
      }
      case 'and':
      case 'or': {
        const decisive = node[0] === 'or';
        const left = this.test(node[1]);
        const right = left === decisive ? left : this.test(node[2]);
        if (right === decisive) return +decisive;
        return left === undefined || right === undefined ? null : +right;
      }
      case 'choose': {
        const truth = this.test(node[1]);
        return truth === undefined ? null : this.evaluate(node[truth ? 2 : 3]);
      }
      case 'sequence':
        return this.values(node, 1).at(-1) ?? null;
      case 'call':
        return (
          this.call(
            node[1],
            this.values(node, 2).map((it) => memory.copy(it)),
          ) ?? null
        );
      case 'library':
        return this.callLibrary(node[1], this.values(node, 2));
      case 'method':
        return callMethod(memory, node[1], this.placeOf(node[2]), this.values(node, 3));
      case 'scanner':
        return this.host?.operate(node[1], this.values(node, 2)) ?? null;
      case 'new':
        return this.create(node[1], node.slice(2) as Expression[]);
      default:
        return null;
    }
  }

  protected callLibrary(name: string, values: Value[]): Value {
    return LIBRARY[name](this.memory, ...values);
  }

  protected combine(operator: string, a: Value, b: Value): Value {
    if (typeof a === 'number' && typeof b === 'number') return operate(operator, a, b) ?? null;
    if (a === null || b === null) return null;
    if (typeof a === 'string' || typeof b === 'string') return this.combineTexts(operator, a, b);
    const isEquality = operator === '==' || operator === '!=';
    if (a instanceof Block || b instanceof Block) {
      const areSymbols = [a, b].every((it) => it instanceof Block && it.shape === 'symbol');
      return areSymbols && isEquality ? +((a === b) === (operator === '==')) : null;
    }
    if (a instanceof Pointer && b instanceof Pointer) {
      if ([a.block, b.block].includes(this.memory.something.block)) return null;
      if (a.block === b.block) return operate(operator, a.index, b.index) ?? null;
      return isEquality ? +(operator === '!=') : null;
    }
    const [pointer, number] = (a instanceof Pointer ? [a, b] : [b, a]) as [Pointer, number];
    // A pointer that we hold is above the null pointer.
    if (isEquality || /^[<>]=?$/.test(operator))
      return number === 0 ? this.combine(operator, +(pointer === a), +(pointer === b)) : null;
    if (operator === '+') return pointer.plus(number);
    return operator === '-' && pointer === a ? pointer.plus(-number) : null;
  }

  private combineTexts(operator: string, a: Value, b: Value): Value {
    if (operator !== '+') return this.combine(operator, this.callLibrary('strcmp', [a, b]), 0);
    const [left, right] = [a, b].map((it) =>
      typeof it === 'number' ? textOfChar(it) : this.memory.textOf(it),
    );
    return left === null || right === null ? null : bounded(left + right);
  }

  private test(node: Expression): boolean | undefined {
    return truthOf(this.evaluate(node));
  }

  private values(node: Expression, from: number): Value[] {
    const values: Value[] = [];
    for (let at = from; at < node.length; at++) values.push(this.evaluate(node[at] as Expression));
    return values;
  }

  private load(place: Pointer | null): Value {
    return place && decayed(this.memory.load(place.block, place.index));
  }

  private item(array: Value, index: Value): Value {
    if (typeof array !== 'string') return this.load(this.placeIn(array, index));
    return typeof index === 'number' ? charOf(array.charCodeAt(index) || 0) : null;
  }

  private placeOf(node: Expression): Pointer | null {
    if (node[0] === 'local') return new Pointer(this.locals, node[1]);
    if (node[0] === 'global') return new Pointer(this.memory.globals, node[1]);
    if (node[0] === 'index') return this.placeIn(this.evaluate(node[1]), this.evaluate(node[2]));
    if (node[0] === 'method' && NAMES_ITEM.test(node[1])) {
      const container = this.evaluate(node[2]);
      if (container instanceof Block)
        return placeOfItem(this.memory, node[1], container, this.values(node, 3)[0]);
    }
    if (node[0] !== 'member') return temporary(this.evaluate(node));
    const record = this.recordAt(this.evaluate(node[2]));
    return record && new Pointer(record, node[1]);
  }

  private placeIn(array: Value, index: Value): Pointer | null {
    if (array instanceof Pointer) return typeof index === 'number' ? array.plus(index) : null;
    if (!(array instanceof Block)) return null;
    if (array !== this.memory.globals) return itemOf(this.memory, array, index);
    return index === 0 ? temporary(array) : null;
  }

  private recordAt(value: Value): Block | null {
    if (!(value instanceof Pointer)) {
      return value instanceof Block && value.shape === 'record' ? value : null;
    }
    const { block, index } = value;
    if (block === this.memory.something.block) return this.memory.globals;
    // Memory from `malloc` becomes a struct by being used as one.
    if (this.memory.load(block, index) === 0) this.memory.store(block, index, new Block('record'));
    const item = this.memory.load(block, index);
    return item instanceof Pointer ? null : this.recordAt(item);
  }

  private assign(operator: string, target: Expression, operand: Value): Value {
    const { memory } = this;
    let place: Pointer | null;
    if (target[0] === 'index') {
      const array = this.evaluate(target[1]);
      const index = this.evaluate(target[2]);
      if (typeof array === 'string') {
        const char = operator ? this.combine(operator, this.item(array, index), operand) : operand;
        this.assign('', target[1], withCharacter(array, index, char));
        return char;
      }
      place = this.placeIn(array, index);
      if (!place && array instanceof Pointer) memory.forget(array.block);
    } else {
      place = this.placeOf(target);
    }
    const value = operator ? this.combine(operator, this.load(place), operand) : operand;
    if (place) memory.store(place.block, place.index, memory.copy(value));
    return value;
  }

  private create(shape: Shape, items: readonly Expression[]): Value {
    const block = this.memory.fresh(shape);
    if (!(block instanceof Block) || block === this.memory.globals) return block;
    for (const item of items) {
      if (item[0] === 'item') block.items[item[1]] = this.memory.copy(this.evaluate(item[2]));
    }
    return block;
  }
}

function temporary(value: Value): Pointer {
  const block = Object.assign(new Block('record'), { items: [value], isTransient: true });
  return new Pointer(block, 0);
}

/** An array stands for the address of its first item. */
function decayed(value: Value): Value {
  return value instanceof Block && typeof value.shape === 'object' ? new Pointer(value, 0) : value;
}
