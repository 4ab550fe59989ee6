// Writes the C library's tables of characters from what this Node knows of Unicode. They are committed,
// so that an export has the same bytes whichever Node or Electron makes it.
// Run it with `npx tsx scripts/unicode-tables.ts`.
import { writeFileSync } from 'node:fs';
import { cellsOf } from '../src/main/cli/formats/gnu-columns';
import { integers, records } from '../src/main/export/c/c-source';

const CODE_POINTS = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));

function set(name: string, has: (code: number) => boolean): string {
  const bounds = [...CODE_POINTS.keys()].filter((code) => code > 0 && has(code) !== has(code - 1));
  return integers(name, bounds, 'int32_t');
}

/** Only what stays one code point. */
function caseRuns(name: string, convert: (character: string) => string): string {
  const runs: [first: number, shift: number, span: number, step: number][] = [];
  CODE_POINTS.forEach((character, code) => {
    const [converted, ...more] = convert(character);
    const shift = (converted.codePointAt(0) as number) - code;
    if (shift === 0 || more.length > 0) return;
    const last = runs.at(-1);
    const gap = last ? code - last[0] - last[2] : Infinity;
    if (last?.[1] === shift && (last[2] === 0 ? gap <= 2 : gap === last[3]))
      [last[2], last[3]] = [last[2] + gap, gap];
    else runs.push([code, shift, 0, 1]);
  });
  return records('CaseRun', name, runs);
}

const cells = CODE_POINTS.map((character) => (character.isWellFormed() ? cellsOf(character) : 1));
const tables = [
  set('LETTERS', (code) => /\p{L}/u.test(CODE_POINTS[code])),
  set('NUMERALS', (code) => /\p{N}/u.test(CODE_POINTS[code])),
  set('NO_CELL', (code) => cells[code] === 0),
  set('TWO_CELLS', (code) => cells[code] === 2),
  caseRuns('TO_LOWER', (character) => character.toLowerCase()),
  caseRuns('TO_UPPER', (character) => character.toUpperCase()),
];

writeFileSync(
  'src/main/c-library/text/unicode-tables.c',
  `// Written by scripts/unicode-tables.ts, for Unicode ${process.versions.unicode}.
#pragma once
#include <stdint.h>

// From \`first\` up to \`span\` after it, every \`step\`th code point has its other case \`shift\` away.
typedef struct {
  int32_t first, shift;
  int16_t span, step;
} CaseRun;

// clang-format off
${tables.join('')}// clang-format on
`,
);
