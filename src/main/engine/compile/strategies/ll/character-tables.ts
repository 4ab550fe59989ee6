import type { CharacterTables } from '../../../recovery/min-distance/character-units';
import { classMembers, classOf } from '../../../runtime/scanner/dfa';
import { DEAD, NO_MATCH, type ScannerTables } from '../../../runtime/scanner/scanner-tables';
import { UnfitError } from '../../strategy-definition';

const LIKELIEST = ' ;,)]}abcdefghijklmnopqrstuvwxyz1';

/** Throws an `UnfitError` for a lexer that is more than its DFA. */
export function characterTables(scanner: ScannerTables): CharacterTables {
  const [{ start, startOfLine }] = scanner.conditions;
  const isPlain = scanner.actions.every(
    ({ cuts, moves, more }) => cuts.length + moves.length === 0 && !more,
  );
  if (!isPlain || start !== startOfLine) {
    throw new UnfitError(
      'min-distance cannot edit characters for a lexer with start conditions, ^, trailing context, yyless or yymore',
      ['unit'],
    );
  }
  const { indentation, firstToken, wrapper } = scanner.steering ?? {};
  if ((indentation ?? firstToken ?? wrapper) !== undefined) {
    throw new UnfitError(
      'min-distance cannot edit characters where indentation, a first token or a wrapper adds tokens',
      ['unit'],
    );
  }
  return { alphabet: alphabetOf(scanner), overrunStates: mergeOverruns(scanner) };
}

function alphabetOf(scanner: ScannerTables): string[] {
  const samples = new Map<number, string>();
  for (const character of LIKELIEST) {
    const found = classOf(scanner, character.charCodeAt(0));
    if (!samples.has(found)) samples.set(found, character);
  }
  for (let wanted = 1; wanted <= scanner.classCount; wanted++) {
    for (const codePoint of samples.has(wanted) ? [] : classMembers(scanner, wanted)) {
      const character = String.fromCodePoint(codePoint);
      if (/[^\n\t\P{C}]/u.test(character)) continue;
      samples.set(wanted, character);
      break;
    }
  }
  return [...samples.values()];
}

/**
 * Maps each state to the first from which the same non-empty texts lead to a match, by Moore's
 * refinement. Then what may follow a keyword and what may follow a name is one case, not dozens.
 */
function mergeOverruns({ transitions, classCount }: ScannerTables): Int32Array {
  const width = classCount + 1;
  let blocks = new Int32Array(transitions.length / width).fill(DEAD);
  for (let blockCount = 1; ;) {
    const firsts = new Map<string, number>();
    const before = blocks;
    blocks = before.map((_, number) => {
      const state = number * width;
      const signature = transitions
        .subarray(state + 1, state + width)
        .map((next) => 2 * before[next / width] + Number(transitions[next] !== NO_MATCH))
        .join();
      if (!firsts.has(signature)) firsts.set(signature, state);
      return firsts.get(signature) ?? state;
    });
    if (firsts.size === blockCount) return blocks;
    blockCount = firsts.size;
  }
}
