/**
 * The two textbook rewritings towards LL(1) (Aho, Sethi and Ullman, section 4.3). Both keep the
 * language and change its trees. Actions stay with the end of their rules, unchanged, and so do
 * comments.
 */
import { cyclicNonterminals } from '../grammar/check-grammar';
import { formatNames } from '../grammar/format';
import type { Grammar } from '../grammar/grammar';
import { reachableFrom } from '../grammar/graph';
import { RuleRewrite } from '../grammar/rule-rewrite';
import { leftCorners } from '../grammar/symbol-sets';
import type { Definition, Draft } from '../grammar/written-rules';
import type { SymbolId } from '../runtime/ids';
import type { QuickFix } from '../text/problem';

/** Substitution can multiply rules without bound; past this many, nobody would want the result. */
const DRAFT_LIMIT = 500;

/**
 * Paull's algorithm on one left-recursive group. There is no fix if the recursion hides behind
 * something that can be empty, or if a member derives itself.
 */
export function removeLeftRecursion(
  grammar: Grammar,
  text: string,
  group: readonly SymbolId[],
): QuickFix | undefined {
  if (group.length > DRAFT_LIMIT || !isPlainRecursion(grammar, group)) return undefined;
  const rewrite = new RuleRewrite(grammar, text);
  const rewritten = new Map<SymbolId, Definition[]>();
  const changed = new Set<SymbolId>();
  // The first member is usually the way into the group, so the others are folded into it.
  for (const member of group.toReversed()) {
    const original = rewrite.definitionOf(member);
    let { drafts } = original;
    for (const [earlier, [{ drafts: replacements }]] of rewritten) {
      drafts = drafts.flatMap((draft) => substituted(draft, earlier, replacements));
      if (drafts.length > DRAFT_LIMIT + original.drafts.length) return undefined;
    }
    const definitions = withoutDirectRecursion(member, { ...original, drafts }, rewrite);
    rewritten.set(member, definitions);
    if (definitions[0].drafts.some((draft) => !original.drafts.includes(draft)))
      changed.add(member);
  }

  const partsOf = (symbol: SymbolId): SymbolId[] =>
    rewritten
      .get(symbol)
      ?.flatMap(({ drafts }) => drafts.flatMap(({ parts }) => parts.map((part) => part.symbol))) ??
    grammar.symbols[symbol]?.rules.flatMap((rule) => grammar.rules[rule].right) ??
    [];
  const needed = reachableFrom([grammar.start], partsOf);
  // A member that nothing uses any more goes, unless that would throw away its code or its tail, or
  // a useless rule may name it.
  const mayDrop = !rewrite.hasActions && grammar.uselessNonterminals.length === 0;
  const replacements = new Map<SymbolId, Definition[]>();
  for (const [member, definitions] of rewritten) {
    if (mayDrop && !needed.has(member) && definitions.length === 1) replacements.set(member, []);
    else if (changed.has(member)) replacements.set(member, definitions);
  }
  const edits = rewrite.replace(replacements);
  const title = `Remove the left recursion of ${formatNames(grammar, group)}`;
  return { title: title + caveat(rewrite), edits };
}

function isPlainRecursion(grammar: Grammar, group: readonly SymbolId[]): boolean {
  const members = new Set(group);
  const isHidden = (rule: number): boolean =>
    leftCorners(grammar, grammar.rules[rule].right).some((s, index) => index > 0 && members.has(s));
  return !group.some(
    (member) =>
      cyclicNonterminals(grammar).has(member) || grammar.symbols[member].rules.some(isHidden),
  );
}

function substituted(draft: Draft, first: SymbolId, replacements: readonly Draft[]): Draft[] {
  if (draft.parts.at(0)?.symbol !== first) return [draft];
  return replacements.map(({ parts, comments = [] }) => ({
    ...draft,
    parts: [...parts, ...draft.parts.slice(1)],
    comments: [...new Set([...comments, ...(draft.comments ?? [])])],
  }));
}

/** `a: a x | y` becomes `a: y a_tail` and `a_tail: x a_tail | %empty`. */
function withoutDirectRecursion(
  symbol: SymbolId,
  definition: Definition,
  rewrite: RuleRewrite,
): Definition[] {
  const { name, drafts } = definition;
  const recurses = ({ parts }: Draft): boolean => parts.at(0)?.symbol === symbol;
  if (!drafts.some(recurses)) return [definition];
  const bases = drafts.filter((draft) => !recurses(draft));
  const tail = rewrite.newNonterminal(`${name}_tail`);
  const steps = drafts
    .filter(recurses)
    .map((draft) => ({ ...draft, parts: [...draft.parts.slice(1), tail] }));
  return [
    { name, drafts: bases.map((draft) => ({ ...draft, parts: [...draft.parts, tail] })) },
    { name: tail.text, drafts: [...steps, { parts: [] }] },
  ];
}

/** `a: x y | x z` becomes `a: x a_rest` and `a_rest: y | z`, until no two rules begin alike. */
export function factorPrefixes(grammar: Grammar, text: string, nonterminal: SymbolId): QuickFix {
  const rewrite = new RuleRewrite(grammar, text);
  const definitions = [rewrite.definitionOf(nonterminal)];
  const [{ name }] = definitions;
  for (const definition of definitions) {
    const byFirst = new Map<SymbolId | Draft, Draft[]>();
    for (const draft of definition.drafts) {
      const key = draft.parts.at(0)?.symbol ?? draft;
      if (!byFirst.get(key)?.push(draft)) byFirst.set(key, [draft]);
    }
    definition.drafts = [...byFirst.values()].map((alike) => {
      if (alike.length === 1) return alike[0];
      const prefix = commonPrefix(alike);
      const rest = rewrite.newNonterminal(`${name}_rest`);
      const drafts = alike.map((draft) => ({ ...draft, parts: draft.parts.slice(prefix.length) }));
      definitions.push({ name: rest.text, drafts });
      return { parts: [...prefix, rest] };
    });
  }
  const title = `Factor out the common beginnings of ${name}${caveat(rewrite)}`;
  return { title, edits: rewrite.replace(new Map([[nonterminal, definitions]])) };
}

function commonPrefix(drafts: readonly Draft[]): Draft['parts'] {
  const [{ parts }] = drafts;
  const end = parts.findIndex(({ symbol }, index) =>
    drafts.some((draft) => draft.parts.at(index)?.symbol !== symbol),
  );
  return end < 0 ? parts : parts.slice(0, end);
}

function caveat({ hasActions }: RuleRewrite): string {
  return hasActions ? ' (the actions will need revising)' : '';
}
