// Random valid programs. Each nonterminal of a derivation gets a budget of tokens, takes a rule
// whose shortest yield fits it, and shares what is left among the rule's nonterminals. Rules that
// have been used less are preferred, so that a run of programs covers the grammar. Precedence and
// conflicts can make a parser reject what the grammar derives, so each program is parsed.
import type { Grammar } from '../../grammar/grammar';
import type { RuleId, SymbolId } from '../../runtime/ids';
import { ProgramWriter, type Project } from './program-writer';
import { Random } from './random';

const DEFAULT_SIZE = 60;
const ATTEMPTS_PER_PROGRAM = 20;
/** Per token of the budget. After that many, a derivation ends by the shortest way. */
const FREE_EXPANSIONS = 40;
const LONGEST_SENTENCE = 10_000;

export interface SentenceOptions {
  count: number;
  seed: number;
  /** The most tokens that a program has beyond the shortest one's. */
  size?: number;
}

/** All different; fewer than `count` if the language is small, or its lexer cannot write it. */
export function generatePrograms(project: Project, options: SentenceOptions): string[] {
  const { count, seed, size = DEFAULT_SIZE } = options;
  const { grammar } = project;
  const writer = new ProgramWriter(project);
  if (!(writer.yields.costs[grammar.start] <= LONGEST_SENTENCE)) return [];
  const random = new Random(seed);
  const deriver = new Deriver(grammar, writer, random);
  const programs = new Set<string>();
  for (let failures = 0; programs.size < count && failures < ATTEMPTS_PER_PROGRAM; failures++) {
    const program = writer.write(deriver.derive(size), random);
    if (program === undefined || programs.has(program) || writer.firstError(program)) continue;
    programs.add(program);
    failures = -1;
  }
  return [...programs];
}

class Deriver {
  private readonly uses: number[];
  private readonly ruleCosts: number[];

  constructor(
    private readonly grammar: Grammar,
    private readonly writer: ProgramWriter,
    private readonly random: Random,
  ) {
    const { costs } = writer.yields;
    this.uses = grammar.rules.map(() => 0);
    this.ruleCosts = grammar.rules.map(({ right }) =>
      right.reduce((sum: number, symbol) => sum + costs[symbol], 0),
    );
  }

  derive(size: number): SymbolId[] {
    const { grammar, random } = this;
    const { costs, yieldOf } = this.writer.yields;
    const sentence: SymbolId[] = [];
    const pending = [{ symbol: grammar.start, spare: size }];
    // What a finished phrase did not spend goes to the next one.
    let unspent = 0;
    for (let expansions = 0, next; (next = pending.pop()); expansions++) {
      const { symbol } = next;
      if (symbol < grammar.terminalCount || expansions > FREE_EXPANSIONS * size) {
        for (const terminal of yieldOf([symbol])) sentence.push(terminal);
        continue;
      }
      const budget = costs[symbol] + next.spare + unspent;
      const rule = this.chooseRule(symbol, budget);
      const { right } = grammar.rules[rule];
      const weights = right.map((part) => (part < grammar.terminalCount ? 0 : random.next() + 0.1));
      const total = weights.reduce((sum, weight) => sum + weight, 0);
      const spare = budget - this.ruleCosts[rule];
      unspent = total > 0 ? 0 : spare;
      for (let at = right.length - 1; at >= 0; at--) {
        pending.push({ symbol: right[at], spare: total > 0 ? (spare * weights[at]) / total : 0 });
      }
    }
    return sentence;
  }

  private chooseRule(symbol: SymbolId, budget: number): RuleId {
    const { ruleCosts, uses } = this;
    const fitting = this.grammar.symbols[symbol].rules.filter((rule) => ruleCosts[rule] <= budget);
    if (fitting.length === 0) return this.writer.yields.rules[symbol];
    const rule = this.random.weighted(fitting, (one) => 1 / Math.sqrt(1 + uses[one]));
    uses[rule]++;
    return rule;
  }
}
