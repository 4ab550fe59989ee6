/**
 * Writes the precedence that makes a parser choose one action of a conflict. Precedence holds for a
 * rule and a token in all states, and a new level meets every other. So each place for the missing
 * levels is tried on the tables' contested entries, and the one that disturbs the fewest wins.
 */
import { findSymbol } from '../../grammar/find-symbol';
import type { Associativity, Grammar } from '../../grammar/grammar';
import { readGrammar } from '../../grammar/read-grammar';
import type { RuleId, SymbolId } from '../../runtime/ids';
import type { Automaton, Conflict, Resolution } from '../../tables/automaton';
import { choiceBetween } from '../../tables/resolve-conflicts';
import { applyEdits } from '../../text/range';
import { type Level, Levels, tokenName } from './levels';
import { extentOf } from './rule-extent';

type Choice = Resolution['chosen'];

/** A rule and a token that compete in some states, and what the parser does there now. */
interface Rivalry {
  rule: RuleId;
  token: string;
  /** Absent while it is a conflict, which the shift wins. */
  settled?: Choice;
}

interface Plan {
  levels: Level[];
  /** What the rule's `%prec` is to name. */
  mark?: string;
  /** How much it adds to the grammar, for a reader. */
  effort: number;
}

/** The grammar's new text. The conflict must have a shift, since precedence settles no other. */
export function keepReading(
  automaton: Automaton,
  text: string,
  conflict: Conflict,
  action: 'shift' | RuleId,
): string | undefined {
  const { grammar, conflicts, resolutions } = automaton;
  const rivalries = new Map<string, Rivalry>();
  const note = (rule: RuleId, terminal: SymbolId, settled?: Choice): unknown =>
    rivalries.set(`${rule} ${terminal}`, { rule, token: tokenName(grammar, terminal), settled });
  for (const { rule, terminal, chosen } of resolutions) note(rule, terminal, chosen);
  for (const { rules, terminal, canShift } of conflicts)
    if (canShift) for (const rule of rules) note(rule, terminal);

  // Rules meet the shift in turn, until one beats it.
  const last = action === 'shift' ? conflict.rules.length : conflict.rules.indexOf(action) + 1;
  let edited: string | undefined = text;
  for (const rule of conflict.rules.slice(0, last)) {
    const now: Grammar | undefined = edited === text ? grammar : readGrammar(edited).grammar;
    const target = rivalries.get(`${rule} ${conflict.terminal}`) as Rivalry;
    target.settled = rule === action ? 'reduce' : 'shift';
    edited = now && new Settlement(now, edited, target, [...rivalries.values()]).text();
    if (edited === undefined) break;
  }
  return edited;
}

class Settlement {
  private readonly levels: Levels;
  /** By rule, the token whose precedence it has. */
  private readonly marks: (string | undefined)[];

  constructor(
    private readonly grammar: Grammar,
    private readonly source: string,
    private readonly target: Rivalry,
    private readonly rivalries: readonly Rivalry[],
  ) {
    this.levels = new Levels(grammar, source);
    this.marks = grammar.rules.map(({ precedenceSymbol: symbol }) =>
      symbol === undefined ? undefined : tokenName(grammar, symbol),
    );
  }

  text(): string | undefined {
    let best: { plan: Plan; cost: number[] } | undefined;
    for (const plan of this.plans()) {
      const cost = this.costOf(plan);
      const order = cost?.map((part, at) => part - (best?.cost[at] ?? Infinity)).find(Boolean);
      if (cost && (order ?? 0) < 0) best = { plan, cost };
    }
    if (!best) return undefined;
    const { levels, mark } = best.plan;
    const ranked = this.levels.textWith(levels);
    return mark === undefined ? ranked : withMark(ranked, this.target.rule, mark);
  }

  private *plans(): Generator<Plan> {
    const { rule, token, settled } = this.target;
    const { current } = this.levels;
    const own = this.marks[rule];
    const associativity: Associativity = settled === 'reduce' ? 'left' : 'right';
    const fresh = this.freshMark();
    for (const levels of placements(current, token)) {
      const effort = levels.length - current.length;
      const tied = levels.map((level) =>
        level.tokens.includes(token) && level.associativity === 'precedence'
          ? { ...level, associativity }
          : level,
      );
      for (const both of own === undefined ? [] : placements(levels, own))
        yield { levels: both, effort: both.length - current.length };
      yield { levels: tied, effort };
      yield { levels: tied, mark: token, effort: effort + 2 };
      for (const both of placements(levels, fresh))
        yield { levels: both, mark: fresh, effort: effort + 3 };
    }
  }

  /**
   * The choices that it overturns; the operators that it gives an associativity unasked; its effort;
   * the conflicts that it leaves. Absent if it fails.
   */
  private costOf({ levels, mark, effort }: Plan): number[] | undefined {
    const { target, marks, grammar } = this;
    const ranks = new Map<string | undefined, number>();
    levels.forEach(({ tokens }, at) => tokens.forEach((token) => ranks.set(token, at + 1)));
    const levelOf = (rule: RuleId): number =>
      ranks.get(rule === target.rule ? (mark ?? marks[rule]) : marks[rule]) ?? 0;
    const choiceFor = ({ rule, token }: Rivalry): Choice | undefined => {
      const precedence = ranks.get(token) ?? 0;
      const associativity = levels[precedence - 1]?.associativity;
      return choiceBetween(levelOf(rule), { precedence, associativity });
    };
    if (choiceFor(target) !== target.settled) return undefined;
    let [overturned, unasked, left] = [0, 0, 0];
    for (const rivalry of this.rivalries) {
      const choice = choiceFor(rivalry);
      // To rank `*` over `+` is meant for `a * b + c` as much as for `a + b * c`.
      const isMirror =
        !rivalry.settled &&
        rivalry.token === marks[target.rule] &&
        marks[rivalry.rule] === target.token &&
        grammar.rules[rivalry.rule].left === grammar.rules[target.rule].left;
      if (!isMirror && (choice ?? 'shift') !== (rivalry.settled ?? 'shift')) overturned++;
      if (!choice) left++;
      else if (!rivalry.settled && levelOf(rivalry.rule) === ranks.get(rivalry.token)) unasked++;
    }
    return [overturned, unasked, effort, left];
  }

  /** `STMT_PREC`, or `STMT_PREC2` if that is taken. */
  private freshMark(): string {
    const { symbols, rules, uselessNonterminals } = this.grammar;
    const { name } = symbols[rules[this.target.rule].left];
    const stem = `${name.replace(/\W/g, '_').toUpperCase()}_PREC`;
    const isTaken = (it: string): boolean =>
      findSymbol(this.grammar, it) !== undefined ||
      uselessNonterminals.includes(it) ||
      new RegExp(`\\b${it}\\b`).test(this.source);
    let mark = stem;
    for (let suffix = 2; isTaken(mark); suffix++) mark = stem + suffix;
    return mark;
  }
}

/** The levels as they are, if the token has one; else with a level of its own in each place. */
function placements(levels: Level[], token: string): Level[][] {
  if (levels.some(({ tokens }) => tokens.includes(token))) return [levels];
  const level: Level = { associativity: 'precedence', tokens: [token] };
  return [...levels.keys(), levels.length].reverse().map((at) => levels.toSpliced(at, 0, level));
}

/** Gives a rule its `%prec`, in place of any that it has. */
function withMark(text: string, id: RuleId, mark: string): string | undefined {
  const rule = readGrammar(text).grammar?.rules[id];
  if (!rule) return undefined;
  const { range } = rule;
  const { precedence } = extentOf(text, rule);
  if (precedence) return applyEdits(text, [{ ...precedence, insert: mark }]);
  const insert = ` %prec ${mark}`;
  return applyEdits(text, [{ start: range.end, end: range.end, insert }]);
}
