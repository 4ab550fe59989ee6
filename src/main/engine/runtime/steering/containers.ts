/** C++'s strings, stacks, vectors, queues, sets and maps. An iterator is a pointer to an item. */
import { LIBRARY } from './library';
import type { Memory } from './memory';
import { RUN_LIMITS } from './program';
import { Block, bounded, charOf, charsOf, Fault, Pointer, textOfChar, type Value } from './values';

/** The fields of a map's items. The compiler gives their names these numbers. */
export const [FIRST, SECOND] = [0, 1];

/** Methods that change nothing. Any other that we do not know makes its object unknown. */
export const QUERIES =
  /^(size|length|empty|top|back|front|at|c?begin|c?end|r?find|count|contains|c_str|data|substr|compare|(starts|ends)_with|find_\w+_of|capacity|reserve)$/;

export const NAMES_ITEM = /^(front|top|back|at)$/;

export function callMethod(
  memory: Memory,
  name: string,
  place: Pointer | null,
  values: Value[],
): Value {
  if (!place) return null;
  const object = memory.load(place.block, place.index);
  if (object instanceof Block) return onContainer(memory, name, object, values);
  const text = memory.textOf(object);
  if (QUERIES.test(name)) return text === null ? null : askText(memory, name, text, values);
  const changed = changeText(memory, name, text, values);
  memory.store(place.block, place.index, changed && bounded(changed));
  return changed;
}

/** A string after `text[index] = char`. */
export function withCharacter(text: string, index: Value, char: Value): string | null {
  if (typeof index !== 'number' || typeof char !== 'number' || !text[index]) return null;
  return text.slice(0, index) + textOfChar(char) + text.slice(index + 1);
}

function partOf(memory: Memory, [part, most = Infinity]: Value[]): string | null {
  if (typeof most !== 'number') return null;
  if (typeof part !== 'number') return memory.textOf(part, most);
  return most === Infinity ? textOfChar(part) : null;
}

function changeText(
  memory: Memory,
  name: string,
  text: string | null,
  values: Value[],
): string | null {
  if (name === 'clear') return '';
  if (name === 'pop_back') return text && text.slice(0, -1);
  if (name === 'erase' || name === 'resize') {
    const [from = 0, count = Infinity] = values;
    if (text === null || typeof from !== 'number' || typeof count !== 'number' || from < 0)
      return null;
    return text.slice(0, from) + text.slice(from + count);
  }
  const head = name === 'assign' ? '' : /^(append|push_back)$/.test(name) ? text : null;
  const part = values.length > 0 ? partOf(memory, values) : null;
  return head === null || part === null ? null : head + part;
}

function askText(memory: Memory, name: string, text: string, values: Value[]): Value {
  if (name === 'size' || name === 'length') return text.length;
  if (name === 'empty') return +!text;
  if (name === 'c_str' || name === 'data') return charsOf(text);
  const [first = 0, second] = values;
  const index = { front: 0, back: text.length - 1, at: first }[name];
  if (typeof index === 'number') return charOf(text.charCodeAt(index) || 0);
  if (second !== undefined && typeof second !== 'number') return null;
  if (name === 'substr') {
    return typeof first === 'number'
      ? text.slice(first).slice(0, (second ?? -1) < 0 ? undefined : second)
      : null;
  }
  const part = partOf(memory, [first]);
  if (part === null) return null;
  if (name === 'find') return text.indexOf(part, second);
  const search = /^find_(first|last)(_not)?_of$/.exec(name);
  if (search && second === undefined) {
    const fits = (char: string): boolean => part.includes(char) === !search[2];
    return text.split('')[search[1] === 'first' ? 'findIndex' : 'findLastIndex'](fits);
  }
  if (name === 'rfind') return text.lastIndexOf(part, second);
  if (name === 'starts_with') return +text.startsWith(part);
  if (name === 'ends_with') return +text.endsWith(part);
  return name === 'compare' ? LIBRARY.strcmp(memory, text, part) : null;
}

function onContainer(memory: Memory, name: string, block: Block, values: Value[]): Value {
  const { items, shape } = block;
  if (shape !== 'list' && shape !== 'queue' && shape !== 'map') return null;
  if (name === 'clear') {
    memory.touch(block);
    Object.assign(block, { items: [], isForgotten: false });
  } else if (block.isForgotten) {
    return null;
  } else if (QUERIES.test(name)) {
    return askContainer(memory, name, block, values[0] ?? null);
  } else if (shape === 'map' && /^(insert|emplace)$/.test(name)) {
    const pair = values[0] instanceof Block ? values[0].items : values;
    const place = itemOf(memory, block, pair[FIRST] ?? null);
    if (place) memory.store(place.block, SECOND, pair[SECOND] ?? 0);
  } else if (/^(push|emplace)(_back|_front)?$/.test(name) && items.length < RUN_LIMITS.knownItems) {
    memory.touch(block);
    items[name.endsWith('front') ? 'unshift' : 'push'](
      values.length === 1 ? memory.copy(values[0]) : null,
    );
  } else if (/^pop(_back|_front)?$/.test(name)) {
    if (items.length === 0) throw new Fault('pops an empty container');
    memory.touch(block);
    items[name === 'pop_front' || shape === 'queue' ? 'shift' : 'pop']();
  } else {
    memory.forget(block);
  }
  return null;
}

function askContainer(memory: Memory, name: string, block: Block, key: Value): Value {
  const size = block.items.length;
  if (name === 'size') return size;
  if (name === 'empty') return +!size;
  if (/begin$|end$/.test(name)) return new Pointer(block, name.endsWith('end') ? size : 0);
  if (NAMES_ITEM.test(name)) {
    const place = placeOfItem(memory, name, block, key);
    return place && memory.load(place.block, place.index);
  }
  const index = block.shape === 'map' ? indexOf(memory, block, key) : null;
  if (index === null) return null;
  return name === 'find' ? new Pointer(block, index) : +(index < size);
}

export function placeOfItem(
  memory: Memory,
  name: string,
  block: Block,
  key: Value = null,
): Pointer | null {
  return itemOf(memory, block, name === 'at' ? key : name === 'front' ? 0 : block.items.length - 1);
}

/** `container[key]`, which adds a missing key to a map. */
export function itemOf(memory: Memory, block: Block, key: Value): Pointer | null {
  if (block.isForgotten || block.shape === 'record' || block.shape === 'symbol') return null;
  if (block.shape !== 'map') return typeof key === 'number' ? new Pointer(block, key) : null;
  const index = indexOf(memory, block, key);
  if (index === null || index >= RUN_LIMITS.knownItems) {
    memory.forget(block);
    return null;
  }
  if (index === block.items.length) {
    memory.touch(block);
    block.items.push(Object.assign(new Block('record'), { items: [keyOf(memory, key), 0] }));
  }
  return new Pointer(block.items[index] as Block, SECOND);
}

/** The number of items, if the key is not among them. */
function indexOf(memory: Memory, { items }: Block, key: Value): number | null {
  const sought = keyOf(memory, key);
  if (sought === null) return null;
  memory.spend(items.length / 16);
  const index = items.findIndex((item) => item instanceof Block && item.items[FIRST] === sought);
  return index < 0 ? items.length : index;
}

function keyOf(memory: Memory, key: Value): Value {
  return typeof key === 'number' ? key : memory.textOf(key);
}
