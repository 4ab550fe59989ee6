/** Finds, without running anything, the values that may not be known when the program runs. */
import type { Expression, Instruction, NameId } from '../../runtime/steering/program';
import { nodesOf, operandsOf } from './draft';
import {
  type Flows,
  type Key,
  keyOf,
  localKey,
  nameKey,
  nameOfKey,
  placeWrittenBy,
  resultKey,
} from './flows';

/** What is outside cannot be tested, but its fields can be known. */
const [KNOWN, OUTSIDE, UNKNOWN] = [0, 1, 2];

export class Unknowns {
  private readonly levels = new Map<Key, number>();
  private hasGrown = true;

  constructor(
    routines: ReadonlyMap<number, { instructions: readonly Instruction[]; isQuery?: boolean }>,
    private readonly flows: Flows,
    private readonly options: ReadonlySet<NameId>,
    /** What the manifest sets after the driver has. */
    private readonly stated: (key: Key, routine: number) => boolean,
  ) {
    for (const id of options) this.levels.set(nameKey(id), OUTSIDE);
    const nodes = new Map(
      [...routines].map(([id, { instructions }]) => [id, nodesOf(instructions)]),
    );
    while (this.hasGrown) {
      this.hasGrown = false;
      for (const [id, { instructions, isQuery }] of routines) {
        for (const node of nodes.get(id) ?? []) this.spread(node, id);
        for (const { op, value } of instructions) {
          if (op === 'return') this.raise(resultKey(id), this.levelOf(value, id));
          if (op === 'branch' && isQuery && this.mayBeUnknown(value, id))
            this.raise(resultKey(id), UNKNOWN);
        }
      }
    }
  }

  mayBeUnknown(node: Expression, routine: number): boolean {
    return this.levelOf(node, routine) > KNOWN;
  }

  /** The variables that other code sets, of those on which an expression depends. */
  optionsIn(node: Expression, routine: number): NameId[] {
    const isLeaf = node[0] === 'member' || node[0] === 'call' || operandsOf(node).length === 0;
    const keys = isLeaf ? this.flows.upstreamKeys(node, routine) : [];
    const own = keys.flatMap((key) => nameOfKey(key) ?? []).filter((id) => this.options.has(id));
    return isLeaf ? own : operandsOf(node).flatMap((operand) => this.optionsIn(operand, routine));
  }

  private spread(node: Expression, routine: number): void {
    const operands = operandsOf(node);
    if (node[0] === 'call') {
      return operands.forEach((value, at) =>
        this.raise(localKey(node[1], at), this.levelOf(value, routine)),
      );
    }
    if (node[0] === 'new' && node[1] === 'record') {
      for (const item of operands)
        this.raise(nameKey(item[1] as NameId), this.levelOf(item, routine));
    }
    const values = placeWrittenBy(node) || node[0] === 'library' ? operands.slice(1) : [];
    const level =
      node[1] === 'forget'
        ? UNKNOWN
        : Math.max(KNOWN, ...values.map((it) => this.levelOf(it, routine)));
    for (const key of level > KNOWN ? this.flows.writtenBy(node, routine) : []) {
      if (!this.stated(key, routine)) this.raise(key, level);
    }
  }

  private raise(key: Key, level: number): void {
    if (level <= (this.levels.get(key) ?? KNOWN)) return;
    this.levels.set(key, level);
    this.hasGrown = true;
  }

  private levelOf(node: Expression, routine: number): number {
    const own = this.levels.get(keyOf(node, routine) ?? '') ?? KNOWN;
    const of = (operand: Expression): number => this.levelOf(operand, routine);
    const operands = operandsOf(node);
    switch (node[0]) {
      case 'unknown':
        return UNKNOWN;
      case 'binary':
        // A constant from a header that we lack has no size.
        if (!/^[=!]=$/.test(node[1]) && operands.some(([op]) => op === 'symbol')) return UNKNOWN;
        return Math.max(...operands.map(of));
      case 'outside':
        return OUTSIDE;
      case 'call':
        return own;
      case 'member':
        return of(node[2]) === UNKNOWN ? UNKNOWN : own;
      case 'sequence':
      case 'assign':
        return Math.max(...operands.slice(node[0] === 'assign' && node[1] ? 0 : -1).map(of));
      case 'scanner':
        return node[1] === 'guess' ? UNKNOWN : node[1] === 'hold' ? of(node[2]) : KNOWN;
      case 'new':
        return node[1] === 'record'
          ? KNOWN
          : operands.reduce((most, it) => Math.max(most, of(it)), KNOWN);
      default:
        if (node[0] === 'library' && /^(something|known)$/.test(node[1])) return KNOWN;
        return Math.max(own, ...operands.map(of));
    }
  }
}
