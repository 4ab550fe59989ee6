import { END } from '../../runtime/ids';
import type { ParseRun } from '../../runtime/parse-run';
import { classOf } from '../../runtime/scanner/dfa';
import { scanText } from '../../runtime/scanner/scanner';
import { quote } from '../../runtime/wording';
import { changesOf, methodOf } from './changes';
import { CharacterLattice } from './character-lattice';
import type { Written } from './derivation';
import { type EditKinds, EditSpace } from './edit-space';
import { END_OF_TEXT, LexerStates } from './lexer-states';
import type { Corrected, Units } from './units';

export interface CharacterTables {
  /** One character for each class that can be typed, the likeliest first. */
  alphabet: string[];
  /** By the number of a DFA state, as `LexerStates` describes. */
  overrunStates: Int32Array;
}

export function characterUnits(run: ParseRun, kinds: EditKinds, tables: CharacterTables): Units {
  const { scanner } = run.language;
  const characters = [...run.text];
  const classFor = (character: string): number => classOf(scanner, character.codePointAt(0) ?? 0);
  const samples = new Map(tables.alphabet.map((character) => [classFor(character), character]));
  return {
    name: 'character',
    length: characters.length,
    lattice(budget): CharacterLattice {
      const space = new EditSpace([...characters.map(classFor), END_OF_TEXT], kinds);
      const lexer = new LexerStates(scanner, tables.overrunStates);
      return new CharacterLattice(space, lexer, [...samples.keys()], budget);
    },
    correct(letters): Corrected {
      const typed = letters.map(({ letter, source }) => characters[source] ?? samples.get(letter));
      return correctCharacters(run, characters, letters, typed);
    },
  };
}

function correctCharacters(
  run: ParseRun,
  characters: readonly string[],
  letters: readonly Written[],
  typed: readonly string[],
): Corrected {
  const [offsets, newOffsets] = [characters, typed].map(offsetsOf);
  const changes = changesOf(letters, characters.length);
  const corrected = typed.join('');
  const scanned = scanText(run.language.scanner, corrected);

  // Where each code unit of the corrected text begins and ends in the original.
  const spans = letters.map(({ source }) => [offsets[source], offsets[source + 1]]);
  for (const { from, to, written, index } of changes) {
    spans.fill([offsets[from], offsets[to]], index, index + written.length);
  }
  const origins = typed.flatMap(({ length }, index) => Array<number[]>(length).fill(spans[index]));
  const { tokens } = run;
  tokens.count = 0;
  for (let token = 0; token < scanned.count; token++) {
    const [start, end] = [origins[scanned.starts[token]][0], origins[scanned.ends[token] - 1][1]];
    const text = corrected.slice(scanned.starts[token], scanned.ends[token]);
    run.consumed.push(tokens.push(scanned.kinds[token], start, end));
    if (text !== run.text.slice(start, end)) tokens.texts.set(token, text);
  }
  run.endToken = tokens.push(END, run.text.length, run.text.length);

  const reports: Corrected['reports'] = changes.map((change) => {
    const { from, to, written, index } = change;
    const [start, end] = [offsets[from], offsets[to]];
    const insert = typed.slice(index, index + written.length).join('');
    run.dropped.push({ start, end });
    const report = run.report({
      start,
      end,
      method: methodOf(change),
      repaired: true,
      message: describeEdit(run.text.slice(start, end), insert, characters.at(to)),
      edits: [{ start, end, insert }],
    });
    const ended = scanned.ends.subarray(0, scanned.count).filter((at) => at <= newOffsets[index]);
    return [report, ended.length];
  });
  return { reports, skips: [] };
}

function offsetsOf(characters: readonly string[]): number[] {
  const offsets = [0];
  characters.forEach(({ length }, index) => offsets.push(offsets[index] + length));
  return offsets;
}

function describeEdit(old: string, made: string, next: string | undefined): string {
  const name = (text: string): string => (text === ' ' ? 'blank' : quote(text));
  if (old === '') return `missing ${name(made)} before ${next ? name(next) : 'end of input'}`;
  return made === '' ? `extra ${name(old)}` : `${quote(old)} should be ${quote(made)}`;
}
