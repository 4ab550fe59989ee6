import { type CharSet, codeOf, membersOf, single, sizeOf, union, withBothCases } from './char-set';

/** A regular expression. Definitions are shared, so `size` says what expanding them would cost. */
export type Pattern = { size: number; depth: number } & (
  | {
      type: 'set';
      set: CharSet;
      /** The character as written, where the set is its two cases. */
      written?: string;
      /** It was written with escapes above 127, which Flex reads as bytes. */
      isBytes?: boolean;
    }
  /** One with an assertion is empty. Only `firstMatchOf` heeds that, laziness and the order of a choice. */
  | { type: 'sequence'; items: Pattern[]; assertion?: Assertion }
  | { type: 'choice'; items: Pattern[] }
  | { type: 'repeat'; item: Pattern; min: number; max: number; isLazy: boolean }
  /** Those matches of `item` that a deterministic automaton accepts from its first state. */
  | { type: 'narrowed'; item: Pattern; states: NarrowedState[] }
  /** Anything, up to and including the first occurrence of a text. */
  | { type: 'through'; text: string }
);

/** A test of the characters around a place: `set` holds those that end a line, or make up a word. */
export interface Assertion {
  kind: 'start' | 'end' | 'boundary' | 'no-boundary';
  set: CharSet;
}

export interface NarrowedState {
  accepts: boolean;
  edges: { set: CharSet; target: number }[];
}

export interface RulePattern {
  atLineStart: boolean;
  head: Pattern;
  /** Trailing context. */
  tail?: Pattern;
}

export function oneOf(set: CharSet, isBytes = false): Pattern {
  return { type: 'set', set, isBytes, size: 1 + (set.length >> 3), depth: 0 };
}

export function character(written: string, ignoresCase: boolean): Pattern {
  const set = single(codeOf(written));
  return { type: 'set', set: ignoresCase ? withBothCases(set) : set, written, size: 1, depth: 0 };
}

export function literal(text: string, ignoresCase = false): Pattern {
  return sequence([...text].map((written) => character(written, ignoresCase)));
}

export function sequence(items: Pattern[]): Pattern {
  return items.length === 1 ? items[0] : { type: 'sequence', items, ...measure(items) };
}

export function choice(items: Pattern[]): Pattern {
  return items.length === 1 ? items[0] : { type: 'choice', items, ...measure(items) };
}

export function repeat(item: Pattern, min: number, max: number, isLazy = false): Pattern {
  const size = (item.size + 1) * Math.max(1, max === Infinity ? min : max);
  return { type: 'repeat', item, min, max, isLazy, size, depth: item.depth + 1 };
}

export function assertion(kind: Assertion['kind'], set: CharSet): Pattern {
  return { type: 'sequence', items: [], assertion: { kind, set }, size: 1, depth: 0 };
}

export function narrowed(item: Pattern, states: NarrowedState[]): Pattern {
  const size = states.reduce((sum, { edges }) => sum + 1 + edges.length, 0);
  return { type: 'narrowed', item, states, size, depth: item.depth + 1 };
}

export function through(text: string): Pattern {
  return { type: 'through', text, size: text.length ** 2, depth: 0 };
}

function measure(items: Pattern[]): { size: number; depth: number } {
  return {
    size: items.reduce((sum, item) => sum + item.size, 1),
    depth: items.reduce((deepest, item) => Math.max(deepest, item.depth), 0) + 1,
  };
}

/** The fewest and the most characters in a match. */
export function lengthsOf(pattern: Pattern): [min: number, max: number] {
  switch (pattern.type) {
    case 'set':
      return [1, 1];
    case 'through':
      return [[...pattern.text].length, Infinity];
    case 'narrowed':
      return lengthsOf(pattern.item);
    case 'sequence':
      return pattern.items.map(lengthsOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case 'choice':
      return pattern.items
        .map(lengthsOf)
        .reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
    case 'repeat': {
      const [min, max] = lengthsOf(pattern.item);
      return [min * pattern.min, max && pattern.max && max * pattern.max];
    }
  }
}

/** The characters with which a match can begin. */
export function firstCharacters(pattern: Pattern): CharSet {
  switch (pattern.type) {
    case 'set':
      return pattern.set;
    case 'through':
      return [];
    case 'choice':
      return union(pattern.items.map(firstCharacters));
    case 'repeat':
    case 'narrowed':
      return firstCharacters(pattern.item);
    case 'sequence': {
      const solid = pattern.items.findIndex((item) => lengthsOf(item)[0] > 0);
      return union(pattern.items.slice(0, solid + 1 || undefined).map(firstCharacters));
    }
  }
}

/** Fewer characters than this are a choice; more are "anything else". */
const WIDE_CLASS = 100_000;

/** Whether it is `.` or the like: one character, of nearly any kind. */
export function isCatchAll(pattern: Pattern): boolean {
  return lengthsOf(pattern)[1] === 1 && sizeOf(firstCharacters(pattern)) >= WIDE_CLASS;
}

/** Whether every match holds a character. */
export function requires(pattern: Pattern, codePoint: number): boolean {
  switch (pattern.type) {
    case 'set':
      return sizeOf(pattern.set) === 1 && pattern.set[0] === codePoint;
    case 'through':
      return false;
    case 'narrowed':
      return requires(pattern.item, codePoint);
    case 'sequence':
      return pattern.items.some((item) => requires(item, codePoint));
    case 'choice':
      return pattern.items.every((item) => requires(item, codePoint));
    case 'repeat':
      return pattern.min > 0 && requires(pattern.item, codePoint);
  }
}

const FEW = 16;

/** Every text that matches, the two cases of a letter counting as one; null if there are many. */
export function spellingsOf(pattern: Pattern): string[] | null {
  switch (pattern.type) {
    case 'set': {
      if (pattern.written !== undefined) return [pattern.written];
      if (sizeOf(pattern.set) > FEW) return null;
      const all = [...membersOf(pattern.set)].map((code) => String.fromCodePoint(code));
      return all.filter((one) => one === one.toLowerCase() || !all.includes(one.toLowerCase()));
    }
    case 'through':
      return null;
    case 'narrowed':
      return spellingsOf(pattern.item);
    case 'sequence':
      return pattern.items.map(spellingsOf).reduce(product, ['']);
    case 'choice':
      return pattern.items.map(spellingsOf).reduce(sum);
    case 'repeat': {
      if (pattern.max - pattern.min > FEW) return null;
      const item = spellingsOf(pattern.item);
      let power: string[] | null = [''];
      let all: string[] | null = [];
      for (let n = 0; n <= pattern.max; n++, power = product(power, item)) {
        if (n >= pattern.min) all = sum(all, power);
      }
      return all;
    }
  }
}

function product(a: string[] | null, b: string[] | null): string[] | null {
  return a && b && a.length * b.length <= FEW ? a.flatMap((x) => b.map((y) => x + y)) : null;
}

function sum(a: string[] | null, b: string[] | null): string[] | null {
  return a && b && a.length + b.length <= FEW ? [...a, ...b] : null;
}
