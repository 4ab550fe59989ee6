// The edits of a spec that tuning tries, in groups of which at most one is made.
import { shapeOf } from '../../recovery/models/model-shape';
import { type ModelList, type RecoverySpec, SPELLING } from '../../recovery/models/spec';
import type { SymbolId } from '../../runtime/ids';
import { findTerminal } from '../../runtime/find-terminal';
import { insertableTerminals, type Language } from '../../runtime/language';
import type { SpecChange } from '../../spec/edit-spec';
import { GALLERY } from '../../spec/gallery';
import { specName } from '../../spec/resolve-sets';
import type { SetKey, SpecSyntax } from '../../spec/syntax';
import { commonest, type TerminalHabits } from './terminal-habits';

export type Move = SpecChange[];

export interface MoveGroup {
  /** On a tie, the earlier one is made. */
  moves: Move[];
  /** Extreme moves. A case whose grade none of them changes is not tried on the others. */
  probes?: Move[];
}

export interface SoundSpec {
  syntax: SpecSyntax;
  spec: RecoverySpec;
}

/** A group depends on the spec as the groups before it have left it. */
export type GroupMaker = (current: SoundSpec) => MoveGroup;

/** How many of the commonest terminals a set may leave free. */
const FREE_TERMINALS = [1, 2, 3, 5, 8, 12];
const TERMINALS_TRIED = 16;
const TAIL_LENGTHS = [1, 2, 3, 4, 5];
const VALIDATION_LENGTHS = [1, 2, 3, 4];
const LAST_SYMBOL = 9;

export function moveGroups(
  language: Language,
  habits: TerminalHabits,
  start: RecoverySpec,
): GroupMaker[] {
  const toggles = (key: SetKey, counts: Map<SymbolId, number>): GroupMaker[] =>
    commonest(counts, TERMINALS_TRIED).map((terminal) => toggle(language, key, terminal));
  const fixed = [...habits.used].filter(([terminal]) => language.terminals[terminal].text !== null);
  const modelGroups = (list: ModelList): GroupMaker[] => {
    const pool = [...start[list].models.map(({ items }) => items), ...GALLERY[list]];
    const byEdit = new Map(pool.map((items) => [editOf(items, list), items]));
    return [...byEdit.values()].flatMap((items) => [place(list, items), tail(list, items)]);
  };
  return [
    allBut(language, 'Parser.Dont_Insert', habits.missing),
    allBut(language, 'Parser.Dont_Delete', habits.extra),
    ...modelGroups('parser'),
    ...toggles('Parser.Dont_Insert', habits.missing),
    ...toggles('Parser.Dont_Delete', habits.extra),
    ...toggles('Parser.Key_Terminals', new Map(fixed)),
    (): MoveGroup => ({
      moves: VALIDATION_LENGTHS.map((value) => [
        { kind: 'set-number', key: 'Parser.Validation_Length', value },
      ]),
    }),
    ...modelGroups('scanner'),
  ];
}

/** By terminal, its name as the spec has it. */
function membersOf(
  language: Language,
  syntax: SpecSyntax,
  key: SetKey,
): Map<SymbolId | undefined, string> {
  const names = (syntax.entries[key]?.members ?? []).map(({ first }) => String(first.value));
  return new Map(names.map((name) => [findTerminal(language, name), name]));
}

/**
 * Puts all but the commonest terminals in a set. One at a time would get nowhere: with one wrong
 * candidate out of the way, the next takes its place.
 */
function allBut(language: Language, key: SetKey, counts: Map<SymbolId, number>): GroupMaker {
  return ({ syntax }) => {
    const members = membersOf(language, syntax, key);
    const moves = FREE_TERMINALS.toReversed().map((number): Move => {
      const free = commonest(counts, number);
      const add = insertableTerminals(language)
        .filter((terminal) => !free.includes(terminal) && !members.has(terminal))
        .map((terminal) => specName(language, terminal));
      const remove = free.flatMap((terminal) => members.get(terminal) ?? []);
      return [{ kind: 'change-set', key, add, remove }];
    });
    return { moves };
  };
}

function toggle(language: Language, key: SetKey, terminal: SymbolId): GroupMaker {
  return ({ syntax }) => {
    const name = membersOf(language, syntax, key).get(terminal);
    const change =
      name === undefined ? { add: [specName(language, terminal)] } : { remove: [name] };
    return { moves: [[{ kind: 'change-set', key, ...change }]] };
  };
}

/** Two models have the same edit if they differ only in how far they validate it. */
function editOf(items: readonly number[], list: ModelList): string {
  const { headLength, resume } = shapeOf(items, list);
  return `${items.slice(0, headLength).join()} ${resume}`;
}

function indexOf({ spec }: SoundSpec, list: ModelList, items: readonly number[]): number {
  return spec[list].models.findIndex((model) => editOf(model.items, list) === editOf(items, list));
}

/** Puts a model at any place, or switches it off: removing it would lose its message and comments. */
function place(list: ModelList, items: number[]): GroupMaker {
  return (current) => {
    const { models } = current.spec[list];
    const index = indexOf(current, list, items);
    const switched = (isOff: boolean): Move =>
      index < 0 || models[index].isOff === isOff
        ? []
        : [{ kind: 'switch-model', list, index, isOff }];
    const at = (to: number): Move =>
      index < 0
        ? [{ kind: 'add-model', list, index: to, items }]
        : [...switched(false), { kind: 'move-model', list, index, to }];
    const home = index < 0 ? models.length : index;
    const places = [...Array(models.length + Number(index < 0)).keys()];
    places.sort((a, b) => Math.abs(a - home) - Math.abs(b - home) || a - b);
    // Before respelling, a model that replaces a token would shadow it.
    const first = models.findIndex((model) => !model.items.includes(SPELLING));
    return {
      moves: [...places.map(at), switched(true)],
      probes: [at(Math.max(0, first)), switched(true)],
    };
  };
}

/** Changes how many symbols validate a model. */
function tail(list: ModelList, edit: number[]): GroupMaker {
  return (current) => {
    const index = indexOf(current, list, edit);
    if (index < 0 || current.spec[list].models[index].isOff) return { moves: [] };
    const { items, headLength, resume } = shapeOf(current.spec[list].models[index].items, list);
    const moves = TAIL_LENGTHS.filter((length) => resume + length - 1 <= LAST_SYMBOL).map(
      (length): Move => {
        const symbols = Array.from({ length }, (_, ahead) => resume + ahead);
        return [
          { kind: 'change-model', list, index, items: [...items.slice(0, headLength), ...symbols] },
        ];
      },
    );
    return { moves, probes: [moves[0], moves[moves.length - 1]] };
  };
}
