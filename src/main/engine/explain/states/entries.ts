import { formatRule } from '../../grammar/format';
import type { RuleId, StateId, SymbolId } from '../../runtime/ids';
import type { Automaton } from '../../tables/automaton';
import { targetOf } from '../../tables/lr0';
import type { Range } from '../../text/range';
import type { ChoiceReference } from '../choices';
import { actionsOn } from '../state-actions';

export interface EntryAction {
  kind: 'shift' | 'goto' | 'reduce' | 'accept' | 'error';
  /** As a table has it: `s12`, `r3`, `acc`. */
  code: string;
  text: string;
  state?: StateId;
  /** For a reduction. */
  rule?: RuleId;
  range?: Range;
}

/** What a state does on one symbol, the parser's own choice first. Empty for an error. */
export function entryActions(
  automaton: Automaton,
  state: StateId,
  symbol: SymbolId,
): EntryAction[] {
  const { grammar, states } = automaton;
  const target = targetOf(states[state], symbol);
  if (symbol >= grammar.terminalCount) {
    if (target === undefined) return [];
    return [{ kind: 'goto', code: `${target}`, text: `Go to state ${target}`, state: target }];
  }
  const actions = actionsOn(states[state], symbol).map((action): EntryAction => {
    if (action !== 'shift') {
      const text = `Reduce by ${formatRule(grammar, action)}`;
      const { range } = grammar.rules[action];
      return { kind: 'reduce', code: `r${action}`, text, rule: action, range };
    }
    const [{ rule }] = states[target ?? 0].kernel;
    return rule === 0
      ? { kind: 'accept', code: 'acc', text: 'Accept', state: target }
      : { kind: 'shift', code: `s${target}`, text: `Shift to state ${target}`, state: target };
  });
  if (!states[state].errors.includes(symbol)) return actions;
  return [{ kind: 'error', code: 'err', text: 'Report an error, as %nonassoc asks' }, ...actions];
}

/** The conflict or the choice of precedence in each entry of a state that has one. */
export function choicesIn(automaton: Automaton, state: StateId): Map<SymbolId, ChoiceReference> {
  const choices = new Map<SymbolId, ChoiceReference>();
  const lists = [
    ['settled', automaton.resolutions],
    ['conflicts', automaton.conflicts],
  ] as const;
  for (const [list, entries] of lists) {
    for (let index = firstFrom(entries, state); entries[index]?.state === state; index++) {
      choices.set(entries[index].terminal, { list, index });
    }
  }
  return choices;
}

function firstFrom(sorted: readonly { state: StateId }[], state: StateId): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle].state < state) low = middle + 1;
    else high = middle;
  }
  return low;
}
