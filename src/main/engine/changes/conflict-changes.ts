// Which conflicts an edit has brought, and which it has taken away. A conflict is known by its token
// and its rules, since states are numbered anew by nearly every edit.
import type { Compilation } from '../compile/compilation';
import { conflictCount } from '../compile/table-summary';
import { type Grammar, isMidRuleAction } from '../grammar/grammar';
import type { RuleId, SymbolId } from '../runtime/ids';
import type { Item } from '../tables/automaton';
import { type Both, both, NEW, OLD, otherThan } from './side';

/** A conflict of an LR or an LL(1) table. */
export interface Contest {
  terminal: SymbolId;
  rules: RuleId[];
  canShift: boolean;
  kernel: readonly Item[];
}

/** Texts for one version's rules and tokens, equal to the other's where an edit left them alone. */
export interface Naming {
  rules: string[];
  /** A token, and a rule that loses on it. */
  lossOf(terminal: SymbolId, rule: RuleId): string;
}

export interface ConflictChanges {
  /** Both are counted as Bison counts. */
  gone: number;
  added: number;
  /** The new ones, as indices into the new version's list. */
  indices: number[];
}

export function compareConflicts(versions: Both<Compilation>): ConflictChanges {
  const contests = both((which) => contestsOf(versions[which]));
  if (!contests[OLD] || !contests[NEW]) {
    const [before, after] = versions.map(({ summary }) => (summary ? conflictCount(summary) : 0));
    return { gone: Math.max(0, before - after), added: Math.max(0, after - before), indices: [] };
  }
  const namings = namingsOf(both((which) => versions[which].grammar as Grammar));
  let [old, fresh] = both((which) =>
    (contests[which] ?? []).flatMap((contest, index) => {
      const { rules, lossOf } = namings[which];
      const items = contest.kernel.map(({ rule, dot }) => `${dot} ${rules[rule]}`).sort();
      // As Bison counts: the shift against the rules, and the first rule against each other one.
      const [first, ...others] = contest.rules.map((rule) => lossOf(contest.terminal, rule));
      const pairs = others.map((other) => [first, other].sort().join(' / '));
      return [...(contest.canShift ? [first] : []), ...pairs].map((loose) => {
        return { index, loose, exact: `${loose} ${items.join()}` };
      });
    }),
  );
  // An edit may add items to a state, and leave its conflict as it was.
  for (const key of ['exact', 'loose'] as const) {
    [old, fresh] = [unmatched(old, fresh, key), unmatched(fresh, old, key)];
  }
  const indices = [...new Set(fresh.map(({ index }) => index))];
  return { gone: old.length, added: fresh.length, indices };
}

/** Absent for precedence tables, whose conflicts are between symbols. */
export function contestsOf({ tables, tableKind, lrKind }: Compilation): Contest[] | undefined {
  if (tableKind === 'll1')
    return tables?.ll1().conflicts.map((it) => ({ ...it, canShift: false, kernel: [] }));
  const automaton = tableKind === lrKind ? tables?.automaton(lrKind) : undefined;
  return automaton?.conflicts.map((it) => ({ ...it, kernel: automaton.states[it.state].kernel }));
}

export function losersOf({ rules, canShift }: Pick<Contest, 'rules' | 'canShift'>): RuleId[] {
  return canShift ? rules : rules.slice(1);
}

/** Where as many names of a kind came as went, they are taken to be renamed. */
export function namingsOf(grammars: Both<Grammar>): Both<Naming> {
  const names = both((which) =>
    grammars[which].symbols.map((symbol) => (isMidRuleAction(symbol) ? '$@' : symbol.name)),
  );
  const known = both((which) => new Set(names[which]));
  for (const isTerminal of [true, false]) {
    const [gone, come] = both((which) =>
      [...names[which].keys()].filter(
        (id) =>
          id < grammars[which].terminalCount === isTerminal &&
          names[which][id] !== '$@' &&
          !known[otherThan(which)].has(names[which][id]),
      ),
    );
    if (gone.length === come.length)
      gone.forEach((id, at) => (names[OLD][id] = names[NEW][come[at]]));
  }
  return both((which): Naming => {
    const nameOf = (symbol: SymbolId): string => names[which][symbol];
    const rules = grammars[which].rules.map(({ left, right }) =>
      [left, ...right].map(nameOf).join(' '),
    );
    return { rules, lossOf: (terminal, rule) => `${nameOf(terminal)} ${rules[rule]}` };
  });
}

/** Each of `others` takes away one equal item. */
export function unmatched<Key extends string, Entry extends Record<Key, string>>(
  items: readonly Entry[],
  others: readonly Entry[],
  key: Key,
): Entry[] {
  const counts = new Map<string, number>();
  for (const other of others) counts.set(other[key], (counts.get(other[key]) ?? 0) + 1);
  return items.filter((item) => {
    const left = counts.get(item[key]) ?? 0;
    counts.set(item[key], left - 1);
    return left <= 0;
  });
}
