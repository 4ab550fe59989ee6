import type { LrKind } from '../grammar/grammar';
import type { RuleId, StateId } from '../runtime/ids';
import type { QuickFix } from '../text/problem';
import type { Range } from '../text/range';
import type { Example } from './examples/example';

export type Cause =
  | 'operators'
  | 'optional-tail'
  | 'mid-rule-action'
  | 'empty-rule'
  | 'open-end'
  | 'same-input'
  | 'left-recursion'
  | 'common-beginning'
  | 'precedence';

/** Why some choices arise, and what can be done about them. */
export interface CauseDescription {
  cause: Cause;
  title: string;
  advice: string;
}

export interface ChoiceGroup extends CauseDescription {
  /** Two groups may have one title, but not one key. */
  key: string;
  /** Indices into the list of choices. */
  members: number[];
}

/** One thing that the parser could do, and the item that asks for it. */
export interface ChoiceOption {
  action: 'shift' | 'reduce' | 'expand';
  isChosen: boolean;
  item: string;
  rule: RuleId;
  /** The rule, in the grammar's file. */
  range: Range;
}

/** A table entry with several candidates: a conflict, or one that precedence settled. */
export interface ChoiceDescription {
  kind: 'shift/reduce' | 'reduce/reduce' | 'first/first' | 'first/follow';
  /** The entry's row: a state, or for LL(1) a nonterminal. */
  state?: StateId;
  nonterminal?: string;
  lookahead: string;
  options: ChoiceOption[];
  /** What the parser does, and why. */
  verdict: string;
}

export interface ChoiceExplanation {
  /** One for each action that loses to the chosen one. */
  examples: Example[];
  /** A stronger construction that does not have this conflict. */
  remedy?: { tables: LrKind; message: string };
  fixes?: QuickFix[];
}

/** An entry of one of a guide's two lists. */
export interface ChoiceReference {
  list: 'conflicts' | 'settled';
  index: number;
}

export interface ChoiceList {
  count: number;
  groups: ChoiceGroup[];
  describe(index: number): ChoiceDescription;
  /** Searches for examples, which takes far longer than describing. */
  explain(index: number): ChoiceExplanation;
}

/** A conflict among more actions than this has examples for the first ones only. */
export const MAX_EXAMPLES = 8;

/** Groups entries whose causes have equal keys, in the order of their first members. */
export function groupByCause<Entry>(
  entries: readonly Entry[],
  causeOf: (entry: Entry) => { key: string; describe(): CauseDescription },
): ChoiceGroup[] {
  const groups = new Map<string, ChoiceGroup>();
  entries.forEach((entry, index) => {
    const { key, describe } = causeOf(entry);
    if (!groups.get(key)?.members.push(index))
      groups.set(key, { ...describe(), key, members: [index] });
  });
  return [...groups.values()];
}
