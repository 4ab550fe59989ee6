import { integers } from './c-source';

/** The id of no text and of no list. */
const ABSENT = 0;

/** All the texts and lists of a library, each held once. `runtime/language.c` reads them. */
export class Pools {
  private readonly units = [0, 0];
  private readonly numbers = [0];
  private readonly texts = new Map<string, number>();
  private readonly lists = new Map<string, number>();

  text(text: string | null | undefined): number {
    if (text === null || text === undefined) return ABSENT;
    const known = this.texts.get(text);
    if (known) return known;
    const id = this.units.length;
    this.units.push(text.length >>> 16, text.length & 0xffff);
    for (let at = 0; at < text.length; at++) this.units.push(text.charCodeAt(at));
    this.texts.set(text, id);
    return id;
  }

  list(values: readonly number[] | Int32Array | undefined): number {
    if (!values) return ABSENT;
    const key = values.join();
    const known = this.lists.get(key);
    if (known) return known;
    const id = this.numbers.push(values.length) - 1;
    for (const value of values) this.numbers.push(value);
    this.lists.set(key, id);
    return id;
  }

  listOfTexts(texts: readonly string[]): number {
    return this.list(texts.map((text) => this.text(text)));
  }

  /** A terminal and a text for each. */
  pieces(pieces: readonly (readonly [number, string])[]): number[] {
    return pieces.flatMap(([terminal, text]) => [terminal, this.text(text)]);
  }

  /** Call it last. */
  declarations(): string {
    return integers('TEXTS', this.units, 'Unit') + integers('LISTS', this.numbers, 'int32_t');
  }
}

/** The declarations that stand in place of each `#include "generated/NAME.h"`. */
export type Sections = Record<string, string>;
