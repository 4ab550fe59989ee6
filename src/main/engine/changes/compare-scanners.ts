// Runs two scanners' automata side by side, on every text at once.
import type { SymbolId } from '../runtime/ids';
import { classOf, outcomeOf } from '../runtime/scanner/dfa';
import {
  DEAD,
  FIRST_ACTION,
  NO_MATCH,
  type ScanAction,
  type ScannerTables,
} from '../runtime/scanner/scanner-tables';
import { type Both, both } from './side';

const MOST_STATE_PAIRS = 100_000;
/** Words are made of these where they can be, so that they read well. */
const READABLE = 'abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** What each scanner makes of a word: a terminal, `SKIP`, or nothing if it is no whole match. */
export interface WordReading {
  kinds: Both<SymbolId | undefined>;
  word: string;
}

export interface ScannerComparison {
  /** Each pair of kinds that occurs, with its shortest word. */
  readings: WordReading[];
  /** They cut every text into the same pieces, if no C has a say. */
  cutAlike: boolean;
}

export function compareScanners(scanners: Both<ScannerTables>): ScannerComparison {
  const [old, fresh] = scanners;
  const readings = new Map<string, WordReading>();
  const pending: { states: Both<number>; word: string }[] = [];
  const seen = new Set<number>();
  const pairedConditions = new Set<string>();
  // C names a start condition by its number, and may enter any.
  const isSteered = scanners.some(({ steering }) => steering?.program);
  let cutAlike =
    old.foldsLineEnds === fresh.foldsLineEnds &&
    (!isSteered || old.conditions.length === fresh.conditions.length);

  const reach = (states: Both<number>, word: string): void => {
    const key = states[0] * fresh.transitions.length + states[1];
    if (seen.has(key)) return;
    seen.add(key);
    pending.push({ states, word });
  };
  const read = (kinds: WordReading['kinds'], actions: Both<Effects>, word: string): void => {
    if (!readings.has(kinds.join())) readings.set(kinds.join(), { kinds, word });
    cutAlike &&= effectsKey(actions[0], isSteered) === effectsKey(actions[1], isSteered);
    const [heads, others] = actions.map((action) => innerStarts(action));
    heads.forEach((head, at) => reach([head, others[at] ?? DEAD], word));
    const [begun, twins] = actions.map((action) => conditionsBegun(action));
    begun.slice(0, twins.length).forEach((condition, at) => enter([condition, twins[at]]));
  };
  const enter = (numbers: Both<number>): void => {
    if (pairedConditions.size === pairedConditions.add(numbers.join()).size) return;
    const [condition, twin] = both((which) => scanners[which].conditions[numbers[which]]);
    reach([condition.start, twin.start], '');
    reach([condition.startOfLine, twin.startOfLine], '');
    const ends = [condition.atEnd ?? undefined, twin.atEnd ?? undefined] as const;
    if (ends[0] ?? ends[1]) read([ends[0]?.kind, ends[1]?.kind], ends, '');
  };

  const shared = isSteered ? Math.min(old.conditions.length, fresh.conditions.length) : 1;
  for (let number = 0; number < shared; number++) enter([number, number]);
  const characters = distinctCharacters(scanners);
  for (const { states, word } of pending) {
    if (seen.size > MOST_STATE_PAIRS) return { readings: [...readings.values()], cutAlike: false };
    const outcomes = both((which) => scanners[which].transitions[states[which]]);
    if (outcomes.some((outcome) => outcome !== NO_MATCH)) {
      read(
        both((which) =>
          outcomes[which] === NO_MATCH ? undefined : outcomeOf(scanners[which], states[which]),
        ),
        both((which) => scanners[which].actions[FIRST_ACTION - outcomes[which]]),
        word,
      );
    }
    for (const { classes, character } of characters) {
      const first = old.transitions[states[0] + classes[0]];
      const second = fresh.transitions[states[1] + classes[1]];
      if (first !== DEAD || second !== DEAD) reach([first, second], word + character);
    }
  }
  return { readings: [...readings.values()], cutAlike };
}

type Effects = ScanAction | undefined;

/** Without what `innerStarts` and `conditionsBegun` give, which are followed in their turn. */
function effectsKey(action: Effects, isSteered: boolean): string {
  const { cuts = [], moves = [], more = false, joins = false, includes, code } = action ?? {};
  return JSON.stringify([
    cuts.map((cut) => ('head' in cut ? 'head' : cut)),
    moves.map((move) => (typeof move === 'object' && !isSteered ? 'begin' : move)),
    [more, joins, includes],
    code && { ...code, guess: undefined, later: code.later?.length },
  ]);
}

/** Where the automaton starts again for trailing context, and for `REJECT`. */
function innerStarts(action: Effects): number[] {
  const heads = action?.cuts.flatMap((cut) => ('head' in cut ? cut.head : [])) ?? [];
  return [...heads, ...(action?.code?.later ?? [])];
}

function conditionsBegun(action: Effects): number[] {
  return action?.moves.flatMap((move) => (typeof move === 'object' ? move.begin : [])) ?? [];
}

/** One character for each pair of classes that has any. */
function distinctCharacters(
  scanners: Both<ScannerTables>,
): { classes: Both<number>; character: string }[] {
  const printable = Array.from({ length: 95 }, (_, at) => 126 - at);
  const codes = [
    ...Array.from(READABLE, (character) => character.charCodeAt(0)),
    ...printable,
    ...scanners.flatMap(({ rangeStarts }) => [...rangeStarts]),
  ];
  const distinct = new Map<string, { classes: Both<number>; character: string }>();
  for (const code of codes) {
    const classes = both((which) => classOf(scanners[which], code));
    if (!distinct.has(classes.join()))
      distinct.set(classes.join(), { classes, character: String.fromCodePoint(code) });
  }
  return [...distinct.values()];
}
