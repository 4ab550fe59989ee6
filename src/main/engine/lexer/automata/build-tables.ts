import { FIRST_TERMINAL, UNDEFINED } from '../../runtime/ids';
import {
  DIRECT_CODES,
  FIRST_ACTION,
  NO_MATCH,
  type ScanAction,
  type ScanCut,
  type ScannerTables,
  SKIP,
} from '../../runtime/scanner/scanner-tables';
import { type Alphabet, alphabetOf } from './alphabet';
import { type CharSet, single } from './char-set';
import { minimize, statesLeadingTo } from './minimize';
import { Nfa } from './nfa';
import { lengthsOf, requires, type RulePattern } from './pattern';
import { determinize, type Dfa } from './subset-construction';

/** A rule whose action is known. Of two that match the same text, the earlier wins. */
export interface ScanRule extends RulePattern {
  /** Restricts the first character of a match. */
  first?: CharSet;
  conditions: readonly number[];
  action: ScanAction;
  /** Other tokens that its C may return. */
  kinds?: readonly number[];
  /** If its C may reject the match, how many of the next rules are parts of the same one. */
  rejectsWith?: number;
}

export interface ConditionPlan {
  isExclusive: boolean;
  atEnd: ScanAction | null;
}

export interface Automaton {
  tables: ScannerTables;
  /** Per rule: its outcome in the tables, whether any text gets it, and a rule that beats it. */
  rules: { outcome: number; canMatch: boolean; beatenBy?: number }[];
}

const LF = 10;
const CR = 13;

export function buildTables(rules: ScanRule[], conditions: ConditionPlan[]): Automaton {
  const nfa = new Nfa();
  const lineEnds = [nfa.labelOf(single(LF)), nfa.labelOf(single(CR))];
  const actions: ScanAction[] = [];
  const outcomeOfAction = new Map<string, number>();

  const starts = rules.map((rule, index) => nfa.addRule(index, rule.head, rule.tail, rule.first));
  const entriesFrom = (first: number): number[][] => {
    const found = conditions.flatMap((): number[][] => [[], []]);
    rules.forEach(({ atLineStart, conditions: where }, index) => {
      for (const condition of index < first ? [] : where) {
        if (!atLineStart) found[2 * condition].push(starts[index]);
        found[2 * condition + 1].push(starts[index]);
      }
    });
    return found;
  };
  // Two entries for each condition, the second at the start of a line; then those that actions need.
  const entries = entriesFrom(0);
  const laterEntries = new Map<string, number[]>();

  const facts = rules.map((rule, index): Automaton['rules'][number] => {
    const addHead = (): number => entries.push([nfa.addRule(rules.length, rule.head)]) - 1;
    const action = { ...rule.action, cuts: [...contextCuts(rule, addHead), ...rule.action.cuts] };
    if (action.code && rule.rejectsWith !== undefined) {
      const first = index + 1 + rule.rejectsWith;
      const key = `${first} ${rule.conditions.join()}`;
      const later =
        laterEntries.get(key) ??
        entriesFrom(first).map(
          (it, at) => entries.push(rule.conditions.includes(at >> 1) ? it : []) - 1,
        );
      laterEntries.set(key, later);
      action.code = { ...action.code, later };
    }
    if (isPlain(action)) return { outcome: action.kind, canMatch: false };
    const key = JSON.stringify(action);
    const outcome = outcomeOfAction.get(key) ?? FIRST_ACTION - (actions.push(action) - 1);
    outcomeOfAction.set(key, outcome);
    return { outcome, canMatch: false };
  });

  const alphabet = alphabetOf(nfa.sets);
  const { matches, ...subsets } = determinize(nfa, alphabet, entries);
  const outcomes = matches.map(([winner, ...losers]) => {
    if (winner === undefined) return NO_MATCH;
    if (winner === rules.length) return SKIP;
    facts[winner].canMatch = true;
    for (const loser of losers) facts[loser].beatenBy ??= winner;
    return facts[winner].outcome;
  });
  const dfa = { ...subsets, outcomes };
  const foldsLineEnds = !needsCarriageReturn(rules);
  const [[lineFeed], [carriageReturn]] = lineEnds.map((label) => alphabet.classesOfSet[label]);
  if (foldsLineEnds) foldLineEnds(dfa, lineFeed, carriageReturn);
  const tables = { ...pack(minimize(dfa), alphabet, conditions, actions), foldsLineEnds };
  return { tables, rules: facts };
}

function isPlain({ kind, cuts, moves, more, joins, includes, code }: ScanAction): boolean {
  return (
    (kind === SKIP || kind >= FIRST_TERMINAL) &&
    cuts.length + moves.length === 0 &&
    !more &&
    !joins &&
    !includes &&
    !code
  );
}

function contextCuts({ head, tail }: RulePattern, addHead: () => number): ScanCut[] {
  if (!tail) return [];
  const [headMin, headMax] = lengthsOf(head);
  const [tailMin, tailMax] = lengthsOf(tail);
  if (headMin === headMax) return [{ keep: headMin }];
  return [tailMin === tailMax ? { drop: tailMin } : { head: addHead() }];
}

/** Whether some token cannot be written without a CR. */
function needsCarriageReturn(rules: ScanRule[]): boolean {
  const needs = ({ head, first }: ScanRule): boolean =>
    requires(head, CR) || first?.join() === single(CR).join();
  const without = new Set(rules.filter((rule) => !needs(rule)).map((rule) => rule.action.kind));
  return rules.some(({ action }) => action.kind >= FIRST_TERMINAL && !without.has(action.kind));
}

/** A CR goes where an LF does, but to a twin of that state which lets one LF pass. */
function foldLineEnds({ rows, outcomes }: Dfa, lineFeed: number, carriageReturn: number): void {
  const targets = [...new Set(rows.map((row) => row[lineFeed]))].filter((state) => state !== 0);
  const twins = new Map(targets.map((state, i) => [state, rows.length + i]));
  for (const row of rows) row[carriageReturn] = twins.get(row[lineFeed]) ?? 0;
  for (const state of targets) {
    rows.push(rows[state].with(lineFeed, state));
    outcomes.push(outcomes[state]);
  }
}

function pack(
  dfa: Dfa,
  alphabet: Alphabet,
  conditions: ConditionPlan[],
  actions: ScanAction[],
): Omit<ScannerTables, 'foldsLineEnds'> {
  const hopeful = statesLeadingTo(
    dfa,
    (outcome) => outcome !== NO_MATCH && actions[FIRST_ACTION - outcome]?.kind !== UNDEFINED,
  ).add(0);
  const states = [...dfa.rows.keys()];
  const order = [...states.filter((s) => hopeful.has(s)), ...states.filter((s) => !hopeful.has(s))];
  const { columns, classOfOld } = distinctColumns(dfa);
  const width = columns.length + 1;
  const offsets = new Int32Array(order.length);
  order.forEach((state, i) => (offsets[state] = i * width));

  const transitions = new Int32Array(order.length * width);
  dfa.rows.forEach((row, state) => {
    const offset = offsets[state];
    transitions[offset] = dfa.outcomes[state];
    for (let c = 1; c < width; c++) transitions[offset + c] = offsets[row[columns[c - 1]]];
  });
  const classes = alphabet.rangeClasses.map((old) => classOfOld[old]);
  const startsRange = (_: number, i: number): boolean => classes[i] !== classes[i - 1];
  const ranges = {
    rangeStarts: Int32Array.from(alphabet.rangeStarts.filter(startsRange)),
    rangeClasses: Int32Array.from(classes.filter(startsRange)),
  };
  const directClasses = new Int32Array(DIRECT_CODES);
  ranges.rangeStarts.forEach((start, i) => directClasses.fill(ranges.rangeClasses[i], start));
  const startOf = (entry: number): number => offsets[dfa.starts[entry]];

  return {
    classCount: columns.length,
    directClasses,
    ...ranges,
    transitions,
    firstDoomedState: hopeful.size * width,
    conditions: conditions.map((condition, i) => ({
      ...condition,
      start: startOf(2 * i),
      startOfLine: startOf(2 * i + 1),
    })),
    actions: actions.map((action) => ({
      ...action,
      ...(action.code?.later && {
        code: { ...action.code, later: action.code.later.map(startOf) },
      }),
      cuts: action.cuts.map((cut) => ('head' in cut ? { head: startOf(cut.head) } : cut)),
    })),
  };
}

/** Merges the classes that the minimal automaton does not tell apart; new ones count from 1. */
function distinctColumns({ rows }: Dfa): { columns: number[]; classOfOld: number[] } {
  const hashes = new Int32Array(rows[0].length);
  for (const row of rows) {
    for (let c = 0; c < row.length; c++) hashes[c] = Math.imul(hashes[c], 31) + row[c];
  }
  const columns: number[] = [];
  const classOfOld = Array.from(hashes, (hash, old) => {
    const same = columns.findIndex(
      (c) => hashes[c] === hash && rows.every((row) => row[c] === row[old]),
    );
    return same >= 0 ? same + 1 : columns.push(old);
  });
  return { columns, classOfOld };
}
