// Names the edit behind each new conflict. That is seldom a rule of the conflict itself: a keyword
// that becomes a name collides with every phrase that may end before it.
import type { Compilation } from '../compile/compilation';
import { GrammarTables } from '../compile/grammar-tables';
import { Memo } from '../compile/memo';
import { formatRule } from '../grammar/format';
import type { Grammar } from '../grammar/grammar';
import { firstOfString } from '../grammar/symbol-sets';
import type { RuleId } from '../runtime/ids';
import type { Range } from '../text/range';
import { type Contest, contestsOf, losersOf, namingsOf, unmatched } from './conflict-changes';
import { type Both, both, NEW, OLD } from './side';

/** Tables are built without each edited rule only while that makes this many rules in all. */
const MOST_RULES_REBUILT = 8000;

export interface Blame {
  /** What was edited: `the rule a: b`. Empty if no one edit stands out. */
  culprit: string;
  range?: Range;
  /** Indices into the new version's conflicts. */
  members: number[];
}

/** Those with the most conflicts first. */
export function blameConflicts(versions: Both<Compilation>, indices: readonly number[]): Blame[] {
  const contests = contestsOf(versions[NEW]);
  if (!contests || indices.length === 0) return [];
  const grammars = both((which) => versions[which].grammar as Grammar);
  const grammar = grammars[NEW];
  const namings = namingsOf(grammars);
  const [oldRules, newRules] = namings.map(({ rules }) => rules.map((text, id) => ({ text, id })));
  const added = unmatched(newRules, oldRules, 'text').flatMap(({ id }) => id || []);
  const { tables, tableKind, lrKind } = versions[OLD];
  const resolutions = tableKind === lrKind ? (tables?.automaton(lrKind).resolutions ?? []) : [];
  const settled = new Set(resolutions.map((it) => namings[OLD].lossOf(it.terminal, it.rule)));
  const canRebuild = added.length > 1 && added.length * grammar.rules.length <= MOST_RULES_REBUILT;
  const lossesWithout = new Memo((rule: RuleId) => lossesOf(versions[NEW], rule));

  const culpritOf = (contest: Contest): Omit<Blame, 'members'> => {
    const { terminal } = contest;
    const losers = losersOf(contest);
    const unsettled = losers.find((rule) => settled.has(namings[NEW].lossOf(terminal, rule)));
    if (contest.canShift && unsettled !== undefined) {
      const { name, precedence, range } = grammar.symbols[terminal];
      return precedence === 0
        ? { culprit: `the precedence of ${name}`, range }
        : ofRule('the precedence of', unsettled);
    }
    const suspects = added.toSorted(
      (a, b) => remoteness(grammar, a, contest) - remoteness(grammar, b, contest),
    );
    const isNeeded = (rule: RuleId): boolean =>
      losers.some((loser) => !lossesWithout.get(rule).has(`${terminal} ${loser}`));
    const guilty = (canRebuild ? suspects.find(isNeeded) : undefined) ?? suspects.at(0);
    if (guilty !== undefined) return ofRule('the rule', guilty);
    return { culprit: tableKind === versions[NEW].tableKind ? '' : 'the kind of table' };
  };
  const ofRule = (what: string, rule: RuleId): Omit<Blame, 'members'> => ({
    culprit: `${what} ${formatRule(grammar, rule)}`,
    range: grammar.rules[rule].range,
  });

  const blames = new Map<string, Blame>();
  for (const index of indices) {
    const found = culpritOf(contests[index]);
    if (!blames.get(found.culprit)?.members.push(index))
      blames.set(found.culprit, { ...found, members: [index] });
  }
  return [...blames.values()].sort((a, b) => b.members.length - a.members.length);
}

/** 0 for a rule of the conflict itself, and more the less a rule has to do with it. */
function remoteness(grammar: Grammar, id: RuleId, { rules, kernel, terminal }: Contest): number {
  const { right } = grammar.rules[id];
  const ties = [
    rules.includes(id) || kernel.some(({ rule }) => rule === id),
    right.includes(terminal),
    right.some((symbol) => firstOfString(grammar, [symbol]).first.has(terminal)),
    right.length === 0,
    true,
  ];
  return ties.indexOf(true);
}

/** Each token and rule that loses on it, in the grammar without one rule. */
function lossesOf(
  { grammar: whole, tableKind, lrKind }: Compilation,
  dropped: RuleId,
): Set<string> {
  const { rules, symbols } = whole as Grammar;
  const lowered = (rule: RuleId): RuleId[] =>
    rule === dropped ? [] : [rule - Number(rule > dropped)];
  const tables = new GrammarTables({
    ...(whole as Grammar),
    rules: rules.toSpliced(dropped, 1),
    symbols: symbols.map((symbol) => ({ ...symbol, rules: symbol.rules.flatMap(lowered) })),
  });
  const { conflicts } = tableKind === 'll1' ? tables.ll1() : tables.automaton(lrKind);
  return new Set(
    conflicts.flatMap((conflict) =>
      losersOf({ canShift: false, ...conflict }).map(
        (rule) => `${conflict.terminal} ${rule + Number(rule >= dropped)}`,
      ),
    ),
  );
}
