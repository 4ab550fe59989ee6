import { integers, narrowest } from './c-source';

/** The id of no text and of no list. */
const ABSENT = 0;
const ASCII = 0x80;
/** No letter past this has a case. */
const LAST_CASED = 0x1f000;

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
    return (
      `typedef ${narrowest([this.units.length])} TextId;\n` +
      `typedef ${narrowest([this.numbers.length])} ListId;\n` +
      integers('TEXTS', this.units, 'Unit') +
      integers('LISTS', this.numbers, 'int32_t') +
      caseData([...this.texts.keys()].join('\n'))
    );
  }
}

/** The declarations that stand in place of each `#include "generated/NAME.h"`. */
export type Sections = Record<string, string>;

/** The letters past ASCII whose lower case a text has, and the capitals of those that it has. */
function caseData(text: string): string {
  const own = new Set(text + text.toLowerCase());
  const characters = Array.from({ length: LAST_CASED - ASCII }, (_, at) =>
    String.fromCodePoint(ASCII + at),
  );
  const pairs = (
    name: string,
    other: string,
    convert: (it: string) => string,
    isWanted: (it: string) => boolean,
  ): string => {
    const wanted = characters.filter(
      (it) => isWanted(it) && convert(it) !== it && [...convert(it)].length === 1,
    );
    const codes = (all: string[]): number[] => all.map((it) => it.codePointAt(0) as number);
    return (
      integers(name, codes(wanted), 'int32_t') +
      integers(other, codes(wanted.map(convert)), 'int32_t')
    );
  };
  return (
    pairs(
      'CAPITALS',
      'CAPITALS_LOWERED',
      (it) => it.toLowerCase(),
      (it) => own.has(it.toLowerCase()),
    ) +
    pairs(
      'SMALL_LETTERS',
      'SMALL_LETTERS_RAISED',
      (it) => it.toUpperCase(),
      (it) => own.has(it),
    )
  );
}
