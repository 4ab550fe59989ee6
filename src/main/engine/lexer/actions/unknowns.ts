/** Finds, without running anything, the values that may not be known when the program runs. */
import type { Expression, Instruction, NameId } from '../../runtime/steering/program';
import { addTo } from '../add-to';
import { nodesOf, operandsOf } from './draft';
import {
  type Flows,
  type Key,
  keyOf,
  localKey,
  type Located,
  nameKey,
  nameOfKey,
  placeWrittenBy,
  resultKey,
  targetsOf,
} from './flows';

/** What is outside cannot be tested, but its fields can be known. */
const [KNOWN, OUTSIDE, UNKNOWN] = [0, 1, 2];

export class Unknowns {
  private readonly levels = new Map<Key, number>();
  /** By key, the expressions that may make it unknown. */
  private readonly causes = new Map<Key, Located[]>();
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
      this.causes.clear();
      for (const [id, { instructions, isQuery }] of routines) {
        for (const node of nodes.get(id) ?? []) this.spread(node, id);
        for (const { op, value } of instructions) {
          if (op === 'return') this.raise(resultKey(id), [value], id);
          if (op === 'branch' && isQuery && this.mayBeUnknown(value, id))
            this.raise(resultKey(id), [value], id, UNKNOWN);
        }
      }
    }
  }

  mayBeUnknown(node: Expression, routine: number): boolean {
    return this.levelOf(node, routine) > KNOWN;
  }

  /** The variables that other code sets, of those on which an expression depends. */
  optionsIn(node: Expression, routine: number): NameId[] {
    const keys = new Set(this.unknownKeysIn(node, routine));
    for (const key of keys) {
      for (const cause of this.causes.get(key) ?? []) {
        for (const next of this.unknownKeysIn(...cause)) keys.add(next);
      }
    }
    return [...keys].flatMap((key) => nameOfKey(key) ?? []).filter((id) => this.options.has(id));
  }

  private unknownKeysIn(node: Expression, routine: number): Key[] {
    if (!this.mayBeUnknown(node, routine)) return [];
    const key = keyOf(node, routine);
    return key ? [key] : operandsOf(node).flatMap((it) => this.unknownKeysIn(it, routine));
  }

  private spread(node: Expression, routine: number): void {
    const operands = operandsOf(node);
    if (node[0] === 'call') {
      return operands.forEach((value, at) => this.raise(localKey(node[1], at), [value], routine));
    }
    if (node[0] === 'new' && node[1] === 'record') {
      for (const item of operands) this.raise(nameKey(item[1] as NameId), [item], routine);
    }
    const targets = placeWrittenBy(node) ? [operands[0]] : targetsOf(node);
    const values = targets.length > 0 ? operands.filter((it) => !targets.includes(it)) : [];
    const level = node[1] === 'forget' ? UNKNOWN : this.highestOf(values, routine);
    for (const key of level > KNOWN ? this.flows.writtenBy(node, routine) : []) {
      if (!this.stated(key, routine)) this.raise(key, values, routine, level);
    }
  }

  private raise(
    key: Key,
    causes: readonly Expression[],
    routine: number,
    level: number = this.highestOf(causes, routine),
  ): void {
    if (level > KNOWN) for (const cause of causes) addTo(this.causes, key, [cause, routine]);
    if (level <= (this.levels.get(key) ?? KNOWN)) return;
    this.levels.set(key, level);
    this.hasGrown = true;
  }

  private highestOf(nodes: readonly Expression[], routine: number): number {
    return nodes.reduce((most, it) => Math.max(most, this.levelOf(it, routine)), KNOWN);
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
        return node[1] === 'record' ? KNOWN : this.highestOf(operands, routine);
      default:
        if (node[0] === 'library' && /^(something|known)$/.test(node[1])) return KNOWN;
        return Math.max(own, ...operands.map(of));
    }
  }
}
