// The token models of a profile: what comes after which clues in correct programs, and how often.
import { startRun } from '../../command/program-tokens';
import type { Phrase, Phrases, Role } from '../../recovery/search/config';
import { Layout } from '../../recovery/search/layout';
import {
  Column,
  FIRST_ROW,
  FIRST_WORD,
  NONE,
  Passage,
  RARE_WORD,
  ROW_WORDS,
} from '../../recovery/search/scoring/passage';
import { appendToken } from '../../recovery/search/scoring/usualness';
import { PROFILE_VIEWS, VIEW_NAMES, type View } from '../../recovery/search/scoring/views';
import type { Language } from '../../runtime/language';
import { scanInput } from '../../runtime/scan-input';

/** For each view and length, so that a profile stays small however much it has seen. */
const MOST_PHRASES = 2500;
/** A name in fewer programs says nothing of the language, and a profile does not give it away. */
const FEWEST_PROGRAMS = 2;

/** A program as the token models see it. */
export interface Reading {
  passage: Passage;
  /** By their hashes. */
  spellings: Map<number, string>;
}

export function readProgram(language: Language, roles: Role[], program: string): Reading {
  const run = startRun(language, program);
  scanInput(run);
  const text = { run, layout: new Layout(run), config: { roles } };
  const passage = new Passage(roles);
  const spellings = new Map<number, string>();
  for (let token = 0, row = FIRST_ROW; token <= run.endToken; token++) {
    row = appendToken(passage, text, row, token);
    const word = passage.cells[row * ROW_WORDS + Column.word];
    if (word >= FIRST_WORD && !spellings.has(word)) spellings.set(word, run.labelOf(token));
  }
  return { passage, spellings };
}

/** The hashes of the names that a profile may spell out, with their spellings. */
export function commonNames(readings: readonly Reading[]): Map<number, string> {
  const programs = new Map<number, number>();
  const all = readings.flatMap(({ spellings }) => [...spellings]);
  for (const [word] of all) programs.set(word, (programs.get(word) ?? 0) + 1);
  const fewest = Math.min(FEWEST_PROGRAMS, readings.length);
  return new Map(all.filter(([word]) => (programs.get(word) ?? 0) >= fewest));
}

export function countPhrases(readings: readonly Reading[]): Phrases {
  const common = commonNames(readings);
  const isRare = (value: number): boolean => value >= FIRST_WORD && !common.has(value);
  return Object.fromEntries(
    VIEW_NAMES.map((name) => [name, commonest(countFor(PROFILE_VIEWS[name], readings, isRare))]),
  );
}

/** By length, and then by the phrase written out. A phrase begins after the last rare name in it. */
function countFor(
  { clues, target }: View,
  readings: readonly Reading[],
  isRare: (value: number) => boolean,
): Map<string, number>[] {
  const counts = Array.from({ length: clues.length + 1 }, () => new Map<string, number>());
  for (const { passage } of readings) {
    for (let row = FIRST_ROW + 1; row < passage.count; row++) {
      const cell = (column: Column): number => passage.cells[row * ROW_WORDS + column];
      if (target === Column.word && cell(target) < FIRST_WORD) continue;
      if (target === Column.ending && cell(target) === NONE) continue;
      let key = `${isRare(cell(target)) ? RARE_WORD : cell(target)}`;
      let length = 0;
      for (; length < clues.length && !isRare(cell(clues[length])); length++) {
        key = `${cell(clues[length])} ${key}`;
      }
      counts[length].set(key, (counts[length].get(key) ?? 0) + 1);
    }
  }
  return counts;
}

/** A phrase that is left out gives its count to its end, which is shorter. */
function commonest(counts: Map<string, number>[]): Phrase[] {
  const phrases: Phrase[] = [];
  for (let length = counts.length - 1; length >= 0; length--) {
    const sorted = [...counts[length]].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
    sorted.forEach(([key, count], rank) => {
      const shorter = key.slice(key.indexOf(' ') + 1);
      if (rank < MOST_PHRASES) phrases.push([count, ...key.split(' ').map(Number)]);
      else counts[length - 1]?.set(shorter, (counts[length - 1].get(shorter) ?? 0) + count);
    });
  }
  return phrases;
}
