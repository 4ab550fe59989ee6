// What two parsers read. A text is one terminal to the old parser and one to the new, so both read
// strings of such pairs. A new keyword adds the pair of an identifier and that keyword.

import { END, ERROR, FIRST_TERMINAL, type SymbolId, UNDEFINED } from '../runtime/ids';
import { SKIP } from '../runtime/scanner/scanner-tables';
import { compareScanners } from './compare-scanners';
import { steerAlike } from './compare-steering';
import { type Both, both, EACH, otherThan, type Side, type Which } from './side';

export interface Letter {
  terminals: Both<SymbolId>;
  /** A text that is read so, where a terminal's usual one may not be. */
  word?: string;
}

export interface Alphabet {
  /** The end of input, `error`, and then the most ordinary ones first. */
  letters: Letter[];
  /** Texts that one scanner skips, and the other may not. */
  oddBlanks: string[];
  /** Whether every text is a string of these letters, with the same blanks between. */
  isComplete: boolean;
}

/** An index into `letters`. */
export type LetterId = number;
export const END_LETTER: LetterId = 0;
export const ERROR_LETTER: LetterId = 1;

export function alphabetOf(sides: Both<Side>): Alphabet {
  const letters = new Map<string, Letter>();
  const add = (terminals: Both<SymbolId>, word?: string): void => {
    if (!letters.has(terminals.join())) letters.set(terminals.join(), { terminals, word });
  };
  add([END, END]);
  add([ERROR, ERROR]);

  // Without a lexer, a program is a list of tokens, whatever they would look like run together.
  const isScanned = sides.some(({ compilation: { sources } }) => sources.lexer && !sources.command);
  const { readings, cutAlike } = isScanned
    ? compareScanners(both((which) => sides[which].language.scanner))
    : { readings: [], cutAlike: true };
  const isSteered = sides.some(({ language }) => language.scanner.steering);
  const scanned = both((which) => new Set(readings.map(({ kinds }) => kinds[which])));
  const occurs = new Set(readings.map(({ kinds }) => kinds.join()));
  for (const pair of namesakes(sides)) {
    const isUnscanned = EACH.some((it) => pair[it] !== UNDEFINED && !scanned[it].has(pair[it]));
    // C may return any token that it names, and any character.
    const isCharacter = EACH.some((it) => sides[it].grammar.symbols[pair[it]].name.startsWith("'"));
    const mayBeMade = isSteered && (isCharacter || !pair.includes(UNDEFINED));
    if (mayBeMade || isUnscanned || occurs.has(pair.join())) add(pair);
  }

  const oddBlanks: string[] = [];
  let isComplete = cutAlike && (!isSteered || steerAlike(sides));
  for (const { kinds, word } of readings) {
    isComplete &&= !kinds.includes(undefined) && (kinds[0] === SKIP) === (kinds[1] === SKIP);
    if (kinds.includes(SKIP) && (kinds[0] !== kinds[1] || !cutAlike)) oddBlanks.push(word);
    const terminals = both((which) =>
      (kinds[which] ?? SKIP) === SKIP ? UNDEFINED : (kinds[which] as SymbolId),
    );
    if (terminals.includes(END) && terminals[0] !== terminals[1]) isComplete = false;
    else add(terminals, word);
  }
  letters.delete([UNDEFINED, UNDEFINED].join());
  return { letters: [...letters.values()], oddBlanks, isComplete };
}

/** Each terminal with the other side's of its name, or without a lexer of its spelling. */
function namesakes(sides: Both<Side>): Both<SymbolId>[] {
  const keys = sides.map(({ compilation: { sources }, grammar, language }) =>
    language.terminals.map(({ name, sample }, id) => {
      const { code } = grammar.symbols[id];
      const written = name.startsWith("'") && code !== undefined ? `'${code}` : name;
      return (sources.lexer ?? sources.command) ? written : (sample ?? written);
    }),
  );
  const pairsOf = (which: Which): Both<SymbolId>[] => {
    const others = new Map(keys[otherThan(which)].map((key, id) => [key, id]));
    return keys[which]
      .map((key, id) => both((it) => (it === which ? id : (others.get(key) ?? UNDEFINED))))
      .slice(FIRST_TERMINAL);
  };
  return EACH.flatMap(pairsOf);
}
