// The parser's and the lexer's automata, as `runtime/lr-tables.c` and `runtime/dfa.c` read them.
import { UNDEFINED } from '../../engine/runtime/ids';
import type { Language } from '../../engine/runtime/language';
import { actionOf, type LrTables } from '../../engine/runtime/lr-tables';
import { outcomeOf, sketch } from '../../engine/runtime/scanner/dfa';
import {
  DEAD,
  NO_MATCH,
  SKIP,
  type ScannerTables,
} from '../../engine/runtime/scanner/scanner-tables';
import { bitsOf, constants, integers, table } from './c-source';
import { commonest, packRows, type SparseRow } from './pack-rows';

export function lrTableData(tables: LrTables, language: Language): string {
  const terminalCount = language.terminals.length;
  const lookaheads: number[] = [];
  const offsets = new Map<string, number>();
  const states = Array.from(tables.accessingSymbols, (_, state) => {
    const all = Array.from({ length: tables.symbolCount }, (_, it) => actionOf(tables, state, it));
    const reduction = commonest(all.filter((action) => action < 0));
    const bits = bitsOf(terminalCount, (terminal) => reduction < 0 && all[terminal] === reduction);
    if (!offsets.has(bits.join())) offsets.set(bits.join(), lookaheads.push(...bits) - bits.length);
    const [actions, gotos]: SparseRow[] = [[], []];
    all.forEach((action, symbol) => {
      if (action === 0 || action === reduction) return;
      if (symbol < terminalCount) actions.push([symbol, symbol, action]);
      else gotos.push([symbol - terminalCount, symbol, action]);
    });
    return { rows: [actions, gotos], reduction, set: offsets.get(bits.join()) as number };
  });
  const width = Math.max(terminalCount, tables.symbolCount - terminalCount);
  const { bases, cells } = packRows(
    states.flatMap(({ rows }) => rows),
    width,
  );
  const rows = states.map(({ reduction, set }, state) => [
    bases[2 * state],
    bases[2 * state + 1],
    reduction,
    set,
  ]);
  return (
    table('LR_ROWS', rows) +
    table('LR_CELLS', cells) +
    integers('LOOKAHEADS', lookaheads, 'uint8_t') +
    integers('RULE_LEFTS', language.ruleLefts) +
    integers('RULE_LENGTHS', language.ruleLengths)
  );
}

/** Only the states that the first start condition reaches, numbered from the dead one and its start. */
export function dfaData(scanner: ScannerTables): string {
  const { transitions, classCount, firstDoomedState, conditions } = scanner;
  const numbers = new Map([[DEAD, 0]]);
  const reached = [DEAD, conditions[0].start];
  if (conditions[0].start !== DEAD) numbers.set(conditions[0].start, 1);
  const numberOf = (state: number): number => {
    if (state >= firstDoomedState) return 0;
    if (!numbers.has(state)) numbers.set(state, reached.push(state) - 1);
    return numbers.get(state) as number;
  };
  const targets: number[][] = [];
  for (const state of reached)
    targets.push(Array.from(transitions.subarray(state + 1, state + 1 + classCount), numberOf));
  const states = reached.map((state, number) => {
    const kind = outcomeOf(scanner, state);
    const outcome =
      transitions[state] === NO_MATCH || kind === SKIP ? kind : Math.max(kind, UNDEFINED);
    return { ...sparseRowOf(targets, number), outcome };
  });
  const { bases, cells } = packRows(
    states.map(({ row }) => row),
    classCount + 1,
  );
  return (
    constants({ SKIPS_BLANKS: sketch(scanner, ' ') === '' }) +
    table(
      'DFA_ROWS',
      states.map((it, state) => [bases[state], it.otherwise, it.outcome]),
    ) +
    table('DFA_CELLS', cells) +
    integers('RANGE_STARTS', scanner.rangeStarts, 'int32_t') +
    integers('RANGE_CLASSES', scanner.rangeClasses)
  );
}

/** A keyword's states differ in few classes from the state of any name, to which they mostly lead. */
function sparseRowOf(
  targets: readonly number[][],
  state: number,
): { row: SparseRow; otherwise: number } {
  const unlike = (other: (column: number) => number): SparseRow =>
    targets[state].flatMap((next, at): SparseRow =>
      next === other(at) ? [] : [[at + 1, at + 1, next]],
    );
  const modelOf = (it: number): number => commonest(targets[it].filter((next) => next !== 0));
  const [usual, model] = [commonest(targets[state]), modelOf(state)];
  const [plain, modelled] = [unlike(() => usual), unlike((at) => targets[model][at])];
  // A state that is its own model has a plain row, so no chain of models goes round.
  const isModelled =
    model !== 0 && model !== state && modelOf(model) === model && modelled.length < plain.length;
  return isModelled ? { row: modelled, otherwise: -model } : { row: plain, otherwise: usual };
}
