/** The usual string, character and number functions of C. Unknown arguments give unknown results. */
import { wrap } from '../../text/arithmetic';
import { format, readFormatted } from './formats';
import type { Memory } from './memory';
import { arrayOf, Block, bounded, charOf, charsOf, Pointer, UNBOUNDED, type Value } from './values';

type LibraryFunction = (memory: Memory, ...values: Value[]) => Value;

const CHARACTER_CLASSES = {
  isalnum: /[\da-z]/i,
  isalpha: /[a-z]/i,
  isascii: /[^]/,
  isblank: /[ \t]/,
  iscntrl: /[^ -~]/,
  isdigit: /\d/,
  isgraph: /[!-~]/,
  islower: /[a-z]/,
  isprint: /[ -~]/,
  ispunct: /[!-/:-@[-`{-~]/,
  isspace: /[\t-\r ]/,
  isupper: /[A-Z]/,
  isxdigit: /[\da-f]/i,
};

function onNumbers(compute: (...numbers: number[]) => number): LibraryFunction {
  return (_, ...values) =>
    values.every((value) => typeof value === 'number') ? compute(...values) : null;
}

/** Of the first two arguments, or of as many characters of them as the third says. */
function onTexts(compute: (a: string, b: string, first: Value) => Value): LibraryFunction {
  return (memory, first, second, most = Infinity) => {
    if (typeof most !== 'number') return null;
    const [a, b] = [memory.textOf(first, most), memory.textOf(second, most)];
    return a === null || b === null ? null : compute(a, b, first);
  };
}

function at(start: Value, index: number): Value {
  return index < 0 ? 0 : start instanceof Pointer ? start.plus(index) : null;
}

function span(text: string, set: string, isInside: boolean): number {
  let length = 0;
  while (length < text.length && set.includes(text[length]) === isInside) length++;
  return length;
}

const compare = (a: string, b: string): number => +(a > b) - +(a < b);
const lower = (text: string): string => text.replace(/[A-Z]+/g, (it) => it.toLowerCase());

/** Of a character, or of a whole C++ string. */
function inCase(change: (text: string) => string): LibraryFunction {
  return (_, value) => {
    if (typeof value !== 'number') return typeof value === 'string' ? change(value) : null;
    return value > 0 && value < 128 ? change(String.fromCharCode(value)).charCodeAt(0) : value;
  };
}

function findCharacter(isLast: boolean): LibraryFunction {
  return (memory, start, char, most = Infinity) => {
    const text = typeof most === 'number' ? memory.textOf(start, most) : null;
    if (text === null || typeof char !== 'number') return null;
    if (char === 0) return at(start, text.length < (most as number) ? text.length : -1);
    const chars = charsOf(text).block.items;
    return at(start, isLast ? chars.lastIndexOf(char) : chars.indexOf(char));
  };
}

function write(memory: Memory, target: Value, text: string | null, isEnded: boolean): Value {
  if (!(target instanceof Pointer)) return target;
  const { block, index } = target;
  if (text === null) {
    memory.forget(block);
    return target;
  }
  for (let n = 0; n < text.length + +isEnded; n++) {
    memory.store(block, index + n, charOf(text.charCodeAt(n) || 0));
  }
  // What lies beyond the end would only make equal states differ.
  if (isEnded && !block.isForgotten && block.items.length > index + text.length + 1) {
    memory.touch(block);
    block.items.length = index + text.length + 1;
  }
  return target;
}

const copyText: LibraryFunction = (memory, target, source, most = Infinity) => {
  const text = typeof most === 'number' ? memory.textOf(source, most) : null;
  return write(memory, target, text, text !== null && text.length < (most as number));
};

/** Sets as many items as `bytes` holds. */
function fill(memory: Memory, target: Value, bytes: Value, item: (n: number) => Value): Value {
  if (!(target instanceof Pointer)) return target;
  const { block, index } = target;
  if (typeof bytes !== 'number') return write(memory, target, null, false);
  const count = typeof block.shape === 'object' ? bytes / block.shape.elementSize : 1;
  memory.spend(count / 16);
  const items = Array.from({ length: Math.ceil(count) }, (_, n) => item(n));
  items.forEach((value, n) => memory.store(block, index + n, value));
  return target;
}

const toInteger: LibraryFunction = (memory, start, end = 0, base = 10) => {
  const text = memory.textOf(start);
  if (text === null || typeof base !== 'number') return null;
  const [lead, sign, hex] = /^\s*([-+]?)(0x(?=[\da-f]))?/i.exec(text) ?? [''];
  const isHex = hex !== undefined && base % 16 === 0;
  let length = lead.length - (hex && !isHex ? 2 : 0);
  const radix = isHex ? 16 : base || (text[length] === '0' ? 8 : 10);
  const first = length;
  while (parseInt(text[length], 36) < radix) length++;
  if (end instanceof Pointer)
    memory.store(end.block, end.index, at(start, length > first ? length : 0));
  const value = parseInt(sign + text.slice(first, length), radix) || 0;
  return Number.isSafeInteger(value) ? value : null;
};

export const LIBRARY: Record<string, LibraryFunction> = {
  ...Object.fromEntries(
    Object.entries(CHARACTER_CLASSES).map(([name, members]) => [
      name,
      onNumbers((char) => +(char >= 0 && char < 128 && members.test(String.fromCharCode(char)))),
    ]),
  ),
  tolower: inCase(lower),
  toupper: inCase((text) => text.replace(/[a-z]+/g, (it) => it.toUpperCase())),
  abs: onNumbers(Math.abs),
  min: onNumbers(Math.min),
  max: onNumbers(Math.max),
  strtol: toInteger,

  strlen: (memory, text) => memory.textOf(text)?.length ?? null,
  strcmp: onTexts(compare),
  strcasecmp: onTexts((a, b) => compare(lower(a), lower(b))),
  strstr: onTexts((text, part, start) => at(start, text.indexOf(part))),
  strspn: onTexts((text, set) => span(text, set, true)),
  strcspn: onTexts((text, set) => span(text, set, false)),
  strpbrk: onTexts((text, set, start) => {
    const index = span(text, set, false);
    return at(start, index < text.length ? index : -1);
  }),
  strchr: findCharacter(false),
  strrchr: findCharacter(true),

  strcpy: copyText,
  strcat(memory, target, source, most = Infinity) {
    const head = memory.textOf(target);
    const tail = typeof most === 'number' ? memory.textOf(source, most) : null;
    return write(memory, target, head === null || tail === null ? null : head + tail, true);
  },
  snprintf(memory, target, size, ...values) {
    const text = format(memory, values);
    const isKnown = text !== null && typeof size === 'number';
    if (size !== 0) write(memory, target, isKnown ? text.slice(0, size - 1) : null, true);
    return text?.length ?? null;
  },
  sprintf: (memory, target, ...values) => LIBRARY.snprintf(memory, target, Infinity, ...values),
  sscanf(memory, source, pattern, ...targets) {
    const text = memory.textOf(source);
    const values = text === null ? null : readFormatted(text, memory.textOf(pattern) ?? '');
    targets.forEach((target, n) => {
      const value = values?.[n];
      if (!values) LIBRARY.forget(memory, target);
      else if (typeof value === 'string') write(memory, target, value, true);
      else if (value !== undefined && target instanceof Pointer)
        memory.store(target.block, target.index, value);
    });
    return values?.length ?? null;
  },
  memcpy: (memory, target, source, bytes) =>
    source instanceof Pointer
      ? fill(memory, target, bytes, (n) => memory.copy(memory.load(source.block, source.index + n)))
      : write(memory, target, null, false),
  memset(memory, target, value, bytes) {
    if (!(target instanceof Pointer)) return target;
    const { block, index } = target;
    if (
      value === 0 &&
      index === 0 &&
      typeof block.shape === 'object' &&
      block.shape.size * block.shape.elementSize === bytes
    ) {
      memory.touch(block);
      Object.assign(block, { items: [], isForgotten: false });
      return target;
    }
    return fill(memory, target, bytes, (n) => {
      const old = block.items[index + n];
      if (!(old instanceof Block)) return value;
      return old === memory.globals ? old : new Block(old.shape);
    });
  },
  strdup(memory, source, most = Infinity) {
    const text = typeof most === 'number' ? memory.textOf(source, most) : null;
    return text === null || bounded(text) === null ? memory.something : charsOf(text);
  },
  // What size is asked for is not followed, so that it does not become state.
  malloc: () => new Pointer(arrayOf(UNBOUNDED), 0),
  realloc: (memory, old) => (old === 0 ? LIBRARY.malloc(memory) : old),

  // The rest are no functions of C, but what the compiler makes of casts and of other code.
  char: onNumbers((value) => (value < -128 ? value : (value << 24) >> 24)),
  wrap: (_, value, width) => (typeof value === 'number' ? wrap(value, width as number) : value),
  string(memory, source, most = Infinity) {
    const text = typeof most === 'number' ? memory.textOf(source, most) : null;
    return text && bounded(text);
  },
  /** Other code is not taken to return a null pointer. */
  something: (memory, value) => value ?? memory.something,
  known: (_, value, fallback) => (value === null || value instanceof Block ? fallback : value),
  /** Other code got this address. */
  forget(memory, target) {
    if (!(target instanceof Pointer)) return null;
    const { block, index } = target;
    const item = block.items[index];
    if (typeof block.shape === 'object') memory.forget(block);
    else if (item instanceof Block) memory.forget(item);
    else memory.store(block, index, null);
    return null;
  },
};
