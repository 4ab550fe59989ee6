/**
 * Where values may come from and go to, whatever the order of statements. Variables, fields, results
 * and `yytext` each have a key; what a pointer or an array holds shares the key of its variable.
 */
import { QUERIES, SECOND } from '../../runtime/steering/containers';
import type { Expression, NameId } from '../../runtime/steering/program';
import { addTo } from '../add-to';
import { type Draft, operandsOf, walk } from './draft';

export type Key = string;

/** An expression, and the routine in which it stands. */
export type Located = [node: Expression, routine: number];

export const nameKey = (id: NameId): Key => `n${id}`;
export const resultKey = (routine: number): Key => `r${routine}`;
export const localKey = (routine: number, index: number): Key => `l${routine}.${index}`;

export function nameOfKey(key: Key): NameId | undefined {
  return key[0] === 'n' ? Number(key.slice(1)) : undefined;
}

export function isLocalKey(key: Key, routine: number): boolean {
  return key.startsWith(`l${routine}.`);
}

/** By function, the range of the arguments through which it writes. */
const WRITES_THROUGH: [RegExp, number, number][] = [
  [/^(strcpy|strcat|memcpy|memset|sn?printf|forget)$/, 0, 1],
  [/^strtol$/, 1, 2],
  [/^sscanf$/, 2, Infinity],
];
/** Their result is their first argument, or points into it. */
const PASSES_ON =
  /^(char|wrap|something|known|realloc|strr?chr|strstr|strpbrk|strcpy|strcat|memcpy|hold|begin)$/;

/** The key that a node itself reads. */
export function keyOf(node: Expression, routine: number): Key | undefined {
  switch (node[0]) {
    case 'local':
      return localKey(routine, node[1]);
    case 'global':
    case 'member':
      return nameKey(node[1]);
    case 'call':
      return resultKey(node[1]);
    case 'scanner':
      return node[1] === 'text' || node[1] === 'length' ? `${node[1]}${routine}` : undefined;
    default:
      return undefined;
  }
}

/** The parts of an expression whose value it may have, or point into. */
export function originsOf(node: Expression): Expression[] {
  const operands = operandsOf(node);
  switch (node[0]) {
    case 'index':
    case 'address':
    case 'step':
    case 'method':
      return originsOf(operands[0]);
    case 'binary':
      return node[1] === '+' || node[1] === '-' ? originsOf(operands[0]) : [node];
    case 'assign':
      return originsOf(operands[node[1] ? 0 : 1]);
    case 'choose':
      return operands.slice(1).flatMap(originsOf);
    case 'sequence':
    case 'item':
      return operands.slice(-1).flatMap(originsOf);
    case 'new':
      return node[1] === 'record' ? [node] : [node, ...operands.flatMap(originsOf)];
    case 'library':
    case 'scanner':
      return PASSES_ON.test(node[1]) && operands[0] ? originsOf(operands[0]) : [node];
    default:
      return [node];
  }
}

export class Flows {
  /** By key, what is put there. */
  readonly sources = new Map<Key, Located[]>();
  /** What is put into the array or container that a key holds. Writes are not followed through it. */
  private readonly contents = new Map<Key, Located[]>();
  private readonly closures = new Map<string, Located[]>();

  constructor(drafts: readonly Draft[]) {
    for (const { id, instructions } of drafts) {
      for (const { op, value } of instructions) {
        if (op === 'return') addTo(this.sources, resultKey(id), [value, id]);
        walk(value, (node) => this.addSources(node, id));
      }
    }
  }

  /** All that an expression's value may have been copied from, however indirectly. */
  upstream(node: Expression, routine: number, withContents = true): Located[] {
    return originsOf(node).flatMap((origin): Located[] => {
      const key = keyOf(origin, routine);
      return key ? [[origin, routine], ...this.closure(key, withContents)] : [[origin, routine]];
    });
  }

  upstreamKeys(node: Expression, routine: number, withContents = true): Key[] {
    return this.upstream(node, routine, withContents).flatMap((origin) => keyOf(...origin) ?? []);
  }

  /** The keys that a node itself may change. */
  writtenBy(node: Expression, routine: number): Key[] {
    const place = placeWrittenBy(node);
    if (place) return this.keysOfPlace(place, routine);
    if (node[0] === 'scanner') return node[1] === 'setLength' ? [`length${routine}`] : [];
    return targetsOf(node).flatMap((target) => this.upstreamKeys(target, routine, false));
  }

  /** Whether a struct may be one of those that the program holds, as opposed to one outside. */
  mayBeRecord(node: Expression, routine: number): boolean {
    return this.upstream(node, routine).some(([[op, name]]) => op === 'new' || name === 'malloc');
  }

  private keysOfPlace(place: Expression, routine: number): Key[] {
    if (place[0] === 'index') return this.upstreamKeys(place[1], routine, false);
    if (place[0] === 'method') return this.upstreamKeys(place[2], routine, false);
    if (place[0] === 'member' && this.isLost(place, routine)) return [];
    const key = keyOf(place, routine);
    return key && place[0] !== 'call' ? [key] : [];
  }

  /** Whether a value is part of what other code returned, and so none of ours. */
  private isLost(node: Expression, routine: number, seen = new Set<Expression>()): boolean {
    if (seen.has(node)) return true;
    if (node[0] === 'member') return this.isLost(node[2], routine, seen.add(node));
    return this.upstream(node, routine).every(([origin, id]) =>
      origin[0] === 'member'
        ? this.isLost(origin, id, seen)
        : /^(unknown|local|call|number)$/.test(origin[0]),
    );
  }

  private closure(start: Key, withContents: boolean): Located[] {
    const known = this.closures.get(`${start} ${withContents}`);
    if (known) return known;
    const found: Located[] = [];
    const keys = new Set([start]);
    for (const key of keys) {
      const contents = (withContents && this.contents.get(key)) || [];
      for (const [source, routine] of [...(this.sources.get(key) ?? []), ...contents]) {
        for (const origin of originsOf(source)) {
          found.push([origin, routine]);
          keys.add(keyOf(origin, routine) ?? key);
        }
      }
    }
    this.closures.set(`${start} ${withContents}`, found);
    return found;
  }

  private addSources(node: Expression, routine: number): void {
    const add = (key: Key | undefined, value: Expression, to = this.sources): void => {
      if (key) addTo(to, key, [value, routine]);
    };
    const operands = operandsOf(node);
    const place = placeWrittenBy(node);
    if (node[0] === 'call') {
      operands.forEach((value, at) => add(localKey(node[1], at), value));
    } else if (node[0] === 'new' && node[1] === 'record') {
      for (const item of operands) if (item[0] === 'item') add(nameKey(item[1]), item[2]);
    } else if (place && !(node[0] === 'assign' && node[1])) {
      const to =
        /^(index|method)$/.test(place[0]) || node[0] === 'method' ? this.contents : this.sources;
      for (const target of originsOf(place)) {
        for (const value of operands.slice(1)) add(keyOf(target, routine), value, to);
      }
      // `map[key] = value` fills the field of an item.
      if (place[0] === 'index' && operands[1]?.[0] === 'number') add(nameKey(SECOND), operands[1]);
    }
  }
}

/** The arguments through which a library function writes. */
export function targetsOf(node: Expression): Expression[] {
  const writes = node[0] === 'library' && WRITES_THROUGH.find(([names]) => names.test(node[1]));
  return writes ? operandsOf(node).slice(writes[1], writes[2]) : [];
}

export function placeWrittenBy(node: Expression): Expression | undefined {
  const writes =
    node[0] === 'assign' || node[0] === 'step' || (node[0] === 'method' && !QUERIES.test(node[1]));
  return writes ? node[2] : undefined;
}
