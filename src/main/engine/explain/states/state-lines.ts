// What a state's box says in a graph: its items, what it reduces on, and its conflicts.
import { formatItem, formatNames } from '../../grammar/format';
import type { Grammar } from '../../grammar/grammar';
import type { StateId, SymbolId } from '../../runtime/ids';
import type { Automaton, Item } from '../../tables/automaton';
import { closureOf } from '../../tables/closure';
import { count } from '../../text/count';
import { briefItem } from './brief-item';
import { byDistinction } from './distinctive-items';
import { choicesIn } from './entries';

export interface StateLine {
  text: string;
  /** `conflict` is an item that takes part in one, or the line that names their tokens. */
  kind: 'item' | 'conflict' | 'reduction' | 'omission';
}

/** How much a box may hold. Every item that reduces is always there. */
export interface BoxLimits {
  /** Characters in a line. */
  width: number;
  /** Items that shift a token in conflict. */
  contestedShifts: number;
}

/** Of the items that neither reduce nor conflict. */
const MOST_PLAIN_ITEMS = 4;

/** The distinctive item, those that reduce, those that conflict, and then a few of the others. */
export function stateLines(automaton: Automaton, state: StateId, limits: BoxLimits): StateLine[] {
  const { grammar } = automaton;
  const { kernel, reductions, errors } = automaton.states[state];
  const conflicts = [...choicesIn(automaton, state).values()].flatMap(({ list, index }) =>
    list === 'conflicts' ? [automaton.conflicts[index]] : [],
  );
  const contestedRules = new Set(conflicts.flatMap(({ rules }) => rules));
  const contestedShifts = new Set(conflicts.flatMap((it) => (it.canShift ? [it.terminal] : [])));
  const nextOf = ({ rule, dot }: Item): SymbolId | undefined => grammar.rules[rule].right.at(dot);

  function linesOf(item: Item): StateLine[] {
    const next = nextOf(item);
    const isContested =
      next === undefined ? contestedRules.has(item.rule) : contestedShifts.has(next);
    const text =
      limits.width < Infinity ? briefItem(grammar, item, limits.width) : formatItem(grammar, item);
    const line: StateLine = isContested
      ? { text: `! ${text}`, kind: 'conflict' }
      : { text, kind: 'item' };
    if (next !== undefined) return [line];
    const lookaheads = reductions.find(({ rule }) => rule === item.rule)?.lookaheads.members();
    const terminals = lookaheads?.filter((terminal) => !errors.includes(terminal)) ?? [];
    return [
      line,
      { text: `  ${reductionText(grammar, item, terminals, limits.width)}`, kind: 'reduction' },
    ];
  }

  const [distinctive, ...others] = byDistinction(automaton, state);
  // Most states have nothing to show from their closure, which is dear in a large grammar.
  const hasEmptyRule = reductions.some(({ rule }) => grammar.rules[rule].right.length === 0);
  const predicted =
    hasEmptyRule || contestedShifts.size > 0 ? closureOf(grammar, kernel).slice(kernel.length) : [];
  const shiftsContested = (item: Item): boolean => contestedShifts.has(nextOf(item) ?? -1);
  const reducing = [...others, ...predicted].filter((item) => nextOf(item) === undefined);
  const shifting = [...others, ...predicted].filter(shiftsContested);
  const plain = others.filter((item) => nextOf(item) !== undefined && !shiftsContested(item));

  function capped(items: Item[], most: number, suffix: string): StateLine[] {
    if (items.length <= most) return items.flatMap(linesOf);
    const text = `and ${items.length - most + 1} more${suffix}`;
    return [...items.slice(0, most - 1).flatMap(linesOf), { text, kind: 'omission' }];
  }

  const tokens = formatNames(
    grammar,
    conflicts.map(({ terminal }) => terminal),
  );
  return [
    ...[distinctive, ...reducing].flatMap(linesOf),
    ...capped(shifting, limits.contestedShifts, ' in conflict'),
    ...capped(plain, MOST_PLAIN_ITEMS - 1, ''),
    ...(tokens ? [{ text: `! conflict on ${tokens}`, kind: 'conflict' as const }] : []),
  ];
}

function reductionText(
  grammar: Grammar,
  { rule }: Item,
  terminals: SymbolId[],
  width: number,
): string {
  if (rule === 0) return 'accept';
  if (terminals.length === 0) return 'never reduced';
  const on = (tokens: string): string => `reduce by rule ${rule} on ${tokens}`;
  const named = on(formatNames(grammar, terminals));
  return named.length <= width ? named : on(count(terminals.length, 'token'));
}
