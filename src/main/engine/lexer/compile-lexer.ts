import type { Grammar } from '../grammar/grammar';
import { ProblemList } from '../grammar/problem-list';
import type { ScannerTables } from '../runtime/scanner/scanner-tables';
import type { Problem } from '../text/problem';
import { ActionReader, type Mention } from './action-reader';
import { buildTables } from './automata/build-tables';
import { defaultLexer } from './default-lexer';
import type { FlexFile } from './flex/flex-file';
import { readFlex } from './flex/flex-reader';
import { checkLexer, checkTokens, reachableConditions, returnedTerminals } from './lexer-checks';
import type { LexerSettings } from './lexer-options';
import { LexerLimitError } from './limits';
import { type LexerOutline, outlineOf } from './outline';
import { type Plan, RulePlanner } from './rule-planner';
import { findSpellings, keywordsIgnoreCase, type Spelling } from './automata/spellings';
import { StatedRules } from './stated-rules';
import { type TerminalFacts, terminalFactsOf, TerminalIndex } from './terminal-index';

export interface Lexer {
  tables: ScannerTables;
  ignoresCase: boolean;
  /** Indexed by terminal; see `Terminal` for what the two texts are. */
  spellings: Spelling[];
}

export interface CompiledLexer {
  /** Absent if there is an error. */
  lexer?: Lexer;
  /** In the lexer's file. */
  problems: Problem[];
  /** In the grammar's file. */
  grammarProblems: Problem[];
  /** Token names in the lexer's C code. */
  mentions: Mention[];
  outline: LexerOutline;
}

type FlexResult = Omit<CompiledLexer, 'grammarProblems'> & { returned?: Set<number> };

/** Most edits to a grammar leave its terminals alone, and need no new automaton. */
let latest: { text: string; key: string; result: FlexResult } | undefined;

/** Compiles a Flex file for a grammar; without one, tokens are their aliases and names. */
export function compileLexer(
  text: string | undefined,
  grammar: Grammar,
  settings: LexerSettings = {},
): CompiledLexer {
  const facts = terminalFactsOf(grammar);
  if (text === undefined) return compileDefault(facts);
  const key = JSON.stringify([facts, settings]);
  if (latest?.text !== text || latest.key !== key) {
    latest = { text, key, result: compileFlex(text, facts, settings) };
  }
  const { returned, ...result } = latest.result;
  const mentioned = new Set(result.mentions.map(({ name }) => name));
  return {
    ...result,
    grammarProblems: returned ? checkTokens(grammar, facts, returned, mentioned) : [],
  };
}

function compileDefault(facts: TerminalFacts): CompiledLexer {
  const rest = { problems: [], mentions: [], outline: outlineOf(undefined) };
  const problems = new ProblemList();
  const lexer = withinLimits(problems, () => defaultLexer(facts));
  return { ...rest, lexer, grammarProblems: problems.inSourceOrder() };
}

function compileFlex(
  text: string,
  facts: TerminalFacts,
  { tokens = {}, startCondition }: LexerSettings,
): FlexResult {
  const problems = new ProblemList();
  const index = new TerminalIndex(facts);
  const file = withinLimits(problems, () => readFlex(text, problems, startCondition));
  const reader = file && new ActionReader(file, index, problems);
  const plan =
    reader &&
    withinLimits(problems, () => {
      const stated = new StatedRules(file, tokens, index, problems);
      return new RulePlanner(file, index, reader, stated, problems).build();
    });
  const built = plan && !problems.hasErrors ? build(file, plan, facts, problems) : {};
  return {
    ...built,
    problems: problems.inSourceOrder(),
    mentions: reader?.mentions() ?? [],
    outline: outlineOf(file),
  };
}

function build(
  file: FlexFile,
  plan: Plan,
  facts: TerminalFacts,
  problems: ProblemList,
): Pick<FlexResult, 'lexer' | 'returned'> {
  const automaton = withinLimits(problems, () => buildTables(plan.rules, plan.conditions), plan);
  if (!automaton) return {};
  const { tables } = automaton;
  const reachable = reachableConditions(plan, automaton);
  checkLexer(file, plan, automaton, reachable, problems);
  const spellings = findSpellings(automaton, plan.rules, facts, reachable);
  const ignoresCase = file.ignoresCase || keywordsIgnoreCase(tables, spellings);
  return {
    lexer: { tables, ignoresCase, spellings },
    returned: returnedTerminals(plan, automaton, reachable),
  };
}

/** Turns a limit that the work meets into a problem, at the rule that is to blame. */
function withinLimits<T>(problems: ProblemList, work: () => T, plan?: Plan): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LexerLimitError)) throw error;
    const range = plan?.rules[error.rule ?? -1]?.source.patternRange ?? { start: 0, end: 0 };
    problems.error(range, 'limit', error.message);
    return undefined;
  }
}
