// Writes the C library's tables of characters from what this Node knows of Unicode. They are committed,
// so that an export has the same bytes whichever Node or Electron makes it.
// Run it with `npx tsx scripts/unicode-tables.ts`.
import { writeFileSync } from 'node:fs';
import { cellsOf } from '../src/main/cli/formats/gnu-columns';
import { integers } from '../src/main/export/c/c-source';

const CODE_POINTS = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));

/** In bounds. It is even, so that each block opens a range. */
const BLOCK = 32;

/** As `is_in` in `text/unicode.c` reads it. */
function set(name: string, has: (code: number) => boolean): string {
  const bounds = [...CODE_POINTS.keys()].filter((code) => code > 0 && has(code) !== has(code - 1));
  const [firsts, starts, steps]: number[][] = [[], [], []];
  bounds.forEach((bound, index) => {
    if (index % BLOCK === 0) {
      firsts.push(bound);
      starts.push(steps.length);
      return;
    }
    for (let rest = bound - bounds[index - 1]; rest > 0; rest >>= 7)
      steps.push((rest & 0x7f) | (rest > 0x7f ? 0x80 : 0));
  });
  return (
    integers(`${name}_FIRSTS`, firsts, 'int32_t') +
    integers(`${name}_STARTS`, [...starts, steps.length], 'int16_t') +
    integers(`${name}_STEPS`, steps, 'uint8_t')
  );
}

const cells = CODE_POINTS.map((character) => (character.isWellFormed() ? cellsOf(character) : 1));
const tables = [
  set('LETTERS', (code) => /\p{L}/u.test(CODE_POINTS[code])),
  set('NUMERALS', (code) => /\p{N}/u.test(CODE_POINTS[code])),
  set('NO_CELL', (code) => cells[code] === 0),
  set('TWO_CELLS', (code) => cells[code] === 2),
];

writeFileSync(
  'src/main/c-library/text/unicode-tables.c',
  `// Written by scripts/unicode-tables.ts, for Unicode ${process.versions.unicode}.
#pragma once
#include <stdint.h>

// clang-format off
${tables.join('')}// clang-format on
`,
);
