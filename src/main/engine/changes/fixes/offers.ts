// Fixes as they are offered: each is built, and compared with the grammar as it stands.
import { type DiffLine, diffTexts } from '../../bench/cases/line-diff';
import type { Work } from '../../bench/valid/work';
import { expectationFix, LR_TYPES, tableKindFix } from '../../compile/bison-settings';
import type { Compilation } from '../../compile/compilation';
import { compile } from '../../compile/compiler';
import { updateManifest } from '../../compile/manifest';
import { formatRule } from '../../grammar/format';
import { type Grammar, isMidRuleAction, type LrKind, type TableKind } from '../../grammar/grammar';
import type { RuleId, SymbolId } from '../../runtime/ids';
import type { Conflict } from '../../tables/automaton';
import { LR_KIND_NAMES } from '../../tables/build-automaton';
import { count } from '../../text/count';
import { applyEdits } from '../../text/range';
import { type Change, changeBetween, withoutRecovery } from '../change';
import { inline, inlineObstacle } from './inline';
import { keepReading } from './keep-reading';
import { type Level, Levels } from './levels';
import { moveBefore } from './reorder';

const MOST_INLINED = 3;

/** The whole new text of each file that a fix changes. */
export interface FixTexts {
  grammar: string;
  manifest?: string;
}

export interface Offer {
  title: string;
  texts: FixTexts;
  /** The edit of the grammar. */
  lines: DiffLine[];
  change: Change;
  /** What the writer should know besides. */
  caveat?: string;
  /** How many places in the actions it marks as needing work. */
  todos?: number;
}

/** Or why there is none. */
export type Proposal = { offer: Offer } | { obstacle: string };

type Draft = Omit<Offer, 'lines' | 'change'> & { overlooked?: string };

/** Makes the parser take one action of an LR conflict. */
export function* offerReading(
  compilation: Compilation,
  conflict: Conflict,
  action: 'shift' | RuleId,
): Work<Proposal> {
  const { grammar, text } = grammarOf(compilation);
  const title = 'Keep This Reading';
  if (!conflict.canShift) {
    const [first] = conflict.rules;
    const caveat =
      'No precedence settles a choice between two rules: the one that comes first wins.';
    const moved =
      action !== 'shift' && action !== first && moveBefore(grammar, text, action, first);
    if (!moved) return { obstacle: caveat };
    return yield* weigh(compilation, { title, texts: { grammar: moved }, caveat });
  }
  const rivals = action === 'shift' ? conflict.rules : conflict.rules.filter((it) => it <= action);
  if (rivals.some((rule) => isMidRuleAction(grammar.symbols[grammar.rules[rule].left])))
    return { obstacle: 'A mid-rule action cannot have a precedence.' };
  const automaton = compilation.tables?.automaton(compilation.lrKind);
  const edited = automaton && keepReading(automaton, text, conflict, action);
  if (!edited) return { obstacle: `No precedence of ${formatRule(grammar, rivals[0])} does that.` };
  return yield* weigh(compilation, { title, texts: { grammar: edited } });
}

/** What else would help: `cure`, a kind of table that lacks the conflict; inlining; `%expect`. */
export function* offerOthers(
  compilation: Compilation,
  conflict: Conflict,
  cure?: LrKind,
): Work<Offer[]> {
  const { grammar } = grammarOf(compilation);
  const offers: Offer[] = [];
  const take = (proposal: Proposal | undefined, isOfUse = (_: Change): boolean => true): void => {
    if (proposal && 'offer' in proposal && isOfUse(proposal.offer.change))
      offers.push(proposal.offer);
  };
  if (cure) take(yield* offerTables(compilation, cure));
  // Rules that end in one phrase may be told apart once that is written out.
  const rules = conflict.rules.map((rule) => grammar.rules[rule]);
  const endings = conflict.canShift ? [] : rules.flatMap(({ right }) => right.slice(-1));
  const symbols = [...new Set([...rules.map(({ left }) => left), ...endings])];
  for (const symbol of symbols.filter((it) => !inlineObstacle(grammar, it)).slice(0, MOST_INLINED))
    take(
      yield* offerInlining(compilation, symbol),
      ({ conflicts }) => conflicts.gone > conflicts.added,
    );
  take(yield* offerExpectation(compilation));
  return offers;
}

export function* offerRanking(compilation: Compilation, levels: readonly Level[]): Work<Proposal> {
  const { grammar, text } = grammarOf(compilation);
  const texts = { grammar: new Levels(grammar, text).textWith(levels) };
  return yield* weigh(compilation, { title: 'Rank the Operators', texts }, false);
}

export function* offerInlining(compilation: Compilation, symbol: SymbolId): Work<Proposal> {
  const { grammar, text } = grammarOf(compilation);
  const { name } = grammar.symbols[symbol];
  const obstacle = inlineObstacle(grammar, symbol);
  const inlined = obstacle ? undefined : inline(text, name);
  if (!inlined)
    return {
      obstacle: `Cannot inline: ${obstacle ?? `a rule that uses ${name} was not understood`}.`,
    };
  const { marks } = inlined;
  const todo =
    marks > 0 ? ` ${count(marks, 'TODO marks', 'TODOs mark')} what the actions still need.` : '';
  return yield* weigh(compilation, {
    title: `Inline ${name}`,
    texts: { grammar: inlined.text },
    caveat: `Trees lose the nodes of ${name}, which is not counted as a difference.${todo}`,
    overlooked: name,
    todos: marks,
  });
}

export function* offerTables(compilation: Compilation, kind: LrKind): Work<Proposal> {
  const texts = textsForTables(compilation, kind);
  return yield* weigh(compilation, { title: `Use ${LR_KIND_NAMES[kind]}`, texts });
}

/** Absent if `%expect` is true already, or cannot be. */
export function* offerExpectation(compilation: Compilation): Work<Proposal | undefined> {
  const { grammar, text } = grammarOf(compilation);
  const { summary } = compilation;
  const fix = summary?.states ? expectationFix(grammar, text, summary.conflicts) : undefined;
  if (!fix) return undefined;
  const texts = { grammar: applyEdits(text, fix.edits) };
  const caveat = 'The conflicts stay, and are reported again only when their number changes.';
  return yield* weigh(compilation, { title: fix.title, texts, caveat });
}

/** The grammar says which tables it needs wherever Bison has them, and the manifest only otherwise. */
export function textsForTables({ sources, manifest }: Compilation, kind: TableKind): FixTexts {
  const { text } = sources.grammar;
  const fix = tableKindFix(text, kind);
  const grammar = fix ? applyEdits(text, fix.edits) : text;
  const isInGrammar =
    kind in LR_TYPES && compile({ grammar: { name: '', text: grammar } }).tableKind === kind;
  if (manifest?.tables === kind || (isInGrammar && manifest?.tables === undefined))
    return { grammar };
  const tables = isInGrammar ? undefined : kind;
  return { grammar, manifest: updateManifest(sources.manifest?.text, ['tables'], tables) };
}

function* weigh(
  compilation: Compilation,
  { overlooked, ...draft }: Draft,
  isHasty = true,
): Work<Proposal> {
  yield { done: 0, total: 0, label: 'Building the fixed grammar' };
  const { sources } = compilation;
  const { grammar: text, manifest } = draft.texts;
  const fixed = compile({
    ...withoutRecovery(sources),
    grammar: { ...sources.grammar, text },
    ...(manifest !== undefined && { manifest: { name: 'emend.json', text: manifest } }),
  });
  const { grammar, summary } = fixed;
  const fault = newFault(compilation, fixed);
  if (!grammar || !summary || !fixed.language || fault)
    return { obstacle: `The edited grammar would not build: ${fault ?? 'it has errors'}.` };

  // Bison refuses a grammar whose `%expect` is wrong. One that was too low stays so: raising it
  // would hide the conflicts that the writer is working on.
  const { shiftReduce: stated, reduceReduce } = grammar.expectedConflicts;
  const held = !breaksExpectation(compilation);
  const isDue =
    (stated ?? reduceReduce) &&
    summary.states > 0 &&
    (held || summary.conflicts.shiftReduce <= (stated?.count ?? 0));
  const update = isDue ? expectationFix(grammar, text, summary.conflicts) : undefined;
  if (!update && held && breaksExpectation(fixed))
    return { obstacle: 'It would bring conflicts that %expect cannot allow.' };
  const texts = { ...draft.texts, grammar: applyEdits(text, update?.edits ?? []) };
  const change = yield* changeBetween([compilation, fixed], { overlooked, isHasty });
  const lines = diffTexts(sources.grammar.text, texts.grammar);
  return { offer: { ...draft, texts, lines, change } };
}

function breaksExpectation({ problems }: Compilation): boolean {
  return problems.some(({ code }) => code === 'unexpected-conflicts');
}

/** The first error of a kind that the project did not have. */
function newFault(old: Compilation, fresh: Compilation): string | undefined {
  const known = new Set(['unexpected-conflicts', ...old.problems.map(({ code }) => code)]);
  return fresh.problems.find(({ severity, code }) => severity === 'error' && !known.has(code))
    ?.message;
}

function grammarOf(compilation: Compilation): { grammar: Grammar; text: string } {
  // It throws if there is none.
  void compilation.context;
  return { grammar: compilation.grammar as Grammar, text: compilation.sources.grammar.text };
}
