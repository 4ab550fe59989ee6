import { CLimitError } from '../c/limits';
import { COMMAND_PROBLEM, type LexerCommand, LexerCommandError } from '../command/lexer-command';
import type { Grammar } from '../grammar/grammar';
import { ProblemList } from '../grammar/problem-list';
import { FIRST_TERMINAL, type RuleId, type SymbolId } from '../runtime/ids';
import type { ScannerTables } from '../runtime/scanner/scanner-tables';
import type { Steering } from '../runtime/steering/steering';
import { Fault } from '../runtime/steering/values';
import { LineIndex } from '../text/line-index';
import { hasErrors, type Problem, type ProblemFix } from '../text/problem';
import {
  checkConditionNames,
  checkEndlessCode,
  checkLookahead,
  checkSteering,
} from './actions/action-checks';
import { describeFault } from './actions/guesses';
import type { SlicedProgram } from './actions/sliced-program';
import { RuleReadings } from './actions/rule-readings';
import type { CSources } from './actions/units';
import { settableVariables } from './actions/variables';
import type { Automaton } from './automata/build-tables';
import { spellingsOf } from './automata/pattern';
import { findSpellings, keywordsIgnoreCase, type Spelling } from './automata/spellings';
import { defaultLexer } from './default-lexer';
import { withFilteredSpellings } from './filtered-spellings';
import type { FlexFile } from './flex/flex-file';
import { findMentions, type Mention } from './flex/mentions';
import type { GrmtoolsFile } from './grmtools/grmtools-reader';
import { findNamedTokens, planGrmtoolsRules } from './grmtools/plan-rules';
import { checkLexer, checkTokens, reachableConditions, returnedTerminals } from './lexer-checks';
import type { LexerSettings } from './lexer-options';
import { LexerLimitError } from './limits';
import { RuleAdder } from './missing-rules/rule-adder';
import { type LexerOutline, outlineOf } from './outline';
import { probedLexer } from './probing/probed-lexer';
import { readLexer } from './read-lexer';
import { type Plan, RulePlanner } from './rule-planner';
import { buildWithSourceRules } from './source-rules';
import { type ManifestFault, statedFilters, tokensMadeBy } from './stated-filters';
import { StatedRules } from './stated-rules';
import { type TerminalFacts, terminalFactsOf, TerminalIndex } from './terminal-index';

export interface Lexer {
  tables: ScannerTables;
  ignoresCase: boolean;
  /** Indexed by terminal; see `Terminal` for what the two texts are. */
  spellings: Spelling[];
  /** The routines of the grammar actions that steer it. */
  steeringActions?: Record<RuleId, number>;
}

export interface CompiledLexer {
  /** Absent if there is an error. */
  lexer?: Lexer;
  /** In the lexer's file. */
  problems: Problem[];
  /** In the grammar's file. */
  grammarProblems: Problem[];
  manifestFaults: ManifestFault[];
  /** Token names in the lexer's actions and code. */
  mentions: Mention[];
  outline: LexerOutline;
}

/** Most edits to a grammar leave its terminals alone, and need no new automaton. */
let latest: { key: string; automaton: Automaton } | undefined;

/** The token of names, and by kind those that declared names become. */
interface NameTokens {
  token: string;
  tokens?: Record<string, string>;
}

/** Compiles a lexer for a grammar; without one, tokens are their aliases and names. */
export function compileLexer(
  sources: CSources | undefined,
  grammar: Grammar,
  settings: LexerSettings = {},
  names?: NameTokens,
): CompiledLexer {
  return new LexerCompiler(grammar, settings, names).compile(sources);
}

/** For a project whose tokens come from a command. A fault in that is a problem of the whole grammar. */
export function compileCommandLexer(command: LexerCommand, grammar: Grammar): CompiledLexer {
  const nothing = { problems: [], manifestFaults: [], mentions: [], outline: outlineOf(undefined) };
  try {
    return { ...nothing, lexer: probedLexer(command, grammar), grammarProblems: [] };
  } catch (error) {
    if (!(error instanceof LexerCommandError || error instanceof LexerLimitError)) throw error;
    const { message } = error;
    const problem: Problem = {
      start: 0,
      end: 0,
      severity: 'error',
      code: COMMAND_PROBLEM,
      message,
    };
    return { ...nothing, grammarProblems: [problem] };
  }
}

class LexerCompiler {
  private readonly problems = new ProblemList();
  private readonly grammarProblems = new ProblemList();
  private readonly manifestFaults: ManifestFault[] = [];
  private readonly facts: TerminalFacts;
  private readonly index: TerminalIndex;
  private returned?: Set<SymbolId>;
  private fixesFor: (token: SymbolId) => ProblemFix[] = () => [];
  private variables: string[] = [];

  constructor(
    private readonly grammar: Grammar,
    private readonly settings: LexerSettings,
    private readonly names?: NameTokens,
  ) {
    this.facts = terminalFactsOf(grammar);
    this.index = new TerminalIndex(this.facts, names?.token);
  }

  compile(sources: CSources | undefined): CompiledLexer {
    const { grammar, facts, settings, problems, manifestFaults } = this;
    const file =
      sources && this.withinLimits(() => readLexer(sources.lexer.text, problems, settings));
    const isGrmtools = file && 'isGrmtools' in file;
    const mentions = isGrmtools
      ? findNamedTokens(file, this.index)
      : file
        ? findMentions(file, this.index)
        : [];
    const lexer = this.withinLimits(() => {
      if (!sources) return this.withFilters(defaultLexer(facts, settings), [], []);
      return isGrmtools ? this.compileGrmtools(file) : file && this.compileFlex(file, sources);
    }, sources);
    const unreturned = this.returned
      ? checkTokens(
          grammar,
          facts,
          this.returned,
          new Set(mentions.map(({ name }) => name)),
          this.fixesFor,
        )
      : [];
    return {
      lexer: hasErrors(manifestFaults) ? undefined : lexer,
      problems: problems.inSourceOrder(),
      grammarProblems: [...unreturned, ...this.grammarProblems.inSourceOrder()],
      manifestFaults,
      mentions,
      outline: outlineOf(file, this.variables),
    };
  }

  private compileGrmtools(file: GrmtoolsFile): Lexer | undefined {
    const plan = planGrmtoolsRules(file, this.settings, this.index, this.problems);
    const automaton = this.automatonOf(file, plan);
    if (!automaton) return undefined;
    const lexer = this.checkedLexer(file, plan, automaton);
    return this.withFilters(lexer, [...(this.returned ?? [])], []);
  }

  private compileFlex(file: FlexFile, sources: CSources): Lexer | undefined {
    const { grammar, index, settings, problems } = this;
    const readings = new RuleReadings(file, grammar, sources, settings, index, problems);
    const { sliced } = readings;
    const stated = new StatedRules(file, settings, index, problems);
    const plan = new RulePlanner(file, index, readings, stated, problems).build(settings);
    checkConditionNames(file, sliced.linker, problems);
    checkEndlessCode(readings, problems);
    checkSteering(sliced, grammar, settings, problems, this.grammarProblems);
    checkLookahead(grammar, sliced.linker, this.grammarProblems);
    this.variables = settableVariables(sliced, settings, this.manifestFaults);
    const automaton = this.automatonOf(file, plan);
    if (!automaton) return undefined;

    const { program, ...between } = steeringOf(
      sliced,
      plan,
      automaton,
      readings.probe.startMoves.some((move) => typeof move !== 'object' || move.begin > 0),
    );
    const bare = { ...automaton.tables, ...(program && { steering: { program } }) };
    const lexer = this.checkedLexer(file, plan, { ...automaton, tables: bare });
    const tables = program ? { ...bare, steering: { program, ...between } } : bare;
    const steeringActions =
      sliced.reductions.size > 0 ? Object.fromEntries(sliced.reductions) : undefined;
    const named = sliced
      .wrapperNodes()
      .flatMap((node) => (node[0] === 'number' ? (index.withCode(node[1]) ?? []) : []));
    return this.withFilters(
      { ...lexer, tables, steeringActions },
      [...(this.returned ?? [])],
      named,
    );
  }

  /** Reports what the automaton reveals, and finds how its tokens are written. */
  private checkedLexer(file: FlexFile, plan: Plan, automaton: Automaton): Lexer {
    const reachable = reachableConditions(plan, automaton);
    checkLexer(file, plan, automaton, reachable, this.problems);
    this.returned = returnedTerminals(plan, automaton, reachable);
    let adder: RuleAdder | undefined;
    this.fixesFor = (token): ProblemFix[] =>
      (adder ??= new RuleAdder(file, plan, this.grammar, this.index)).fixesFor(token);
    const { tables } = automaton;
    const spellings = findSpellings(automaton, plan.rules, this.facts, reachable);
    const ignoresCase = file.ignoresCase || keywordsIgnoreCase(tables, spellings);
    return { tables, ignoresCase, spellings };
  }

  private automatonOf({ text, ignoresCase }: FlexFile, plan: Plan): Automaton | undefined {
    if (this.problems.hasErrors) return undefined;
    const { rules, conditions } = plan;
    const actions = rules.map(({ head, first, conditions: where, action }) => [
      head.size,
      spellingsOf(head),
      first,
      where,
      action,
    ]);
    const key = JSON.stringify([text, ignoresCase, this.settings, actions, conditions]);
    if (latest?.key === key) return latest.automaton;
    const build = (): Automaton => buildWithSourceRules(rules, conditions, this.settings);
    const automaton = this.withinLimits(build, undefined, plan);
    if (automaton) latest = { key, automaton };
    return automaton;
  }

  /** `made` are the tokens that come from the lexer's C, and `named` those that its wrapper names. */
  private withFilters(lexer: Lexer, made: readonly SymbolId[], named: readonly SymbolId[]): Lexer {
    const { index, settings } = this;
    const filters = statedFilters(
      settings,
      index,
      (id) => lexer.spellings[id].text,
      this.manifestFaults,
    );
    const tables =
      Object.keys(filters).length > 0
        ? { ...lexer.tables, steering: { ...lexer.tables.steering, ...filters } }
        : lexer.tables;
    const added = [
      ...tokensMadeBy(filters),
      ...Object.values(this.names?.tokens ?? {}).flatMap(
        (name) => index.withNameOrAlias(name) ?? [],
      ),
    ].filter((id) => id >= FIRST_TERMINAL);
    for (const id of added) this.returned?.add(id);
    // A filter with an unknown token cannot be tried out: it might drop even the end of input.
    if (hasErrors(this.manifestFaults) || (!tables.steering && added.length === 0)) return lexer;
    const neighbours = (filters.rewrites ?? []).flatMap(({ tokens, after = [], before = [] }) => [
      ...tokens,
      ...after,
      ...before,
    ]);
    return {
      ...lexer,
      tables,
      spellings: withFilteredSpellings(
        tables,
        lexer.spellings,
        [...made, ...added],
        [...named, ...neighbours],
      ),
    };
  }

  /** Turns a limit that the work meets into a problem, at the code or the rule that is to blame. */
  private withinLimits<Result>(
    work: () => Result,
    sources?: CSources,
    plan?: Plan,
  ): Result | undefined {
    try {
      return work();
    } catch (error) {
      const nowhere = { start: 0, end: 0 };
      if (error instanceof Fault) {
        this.problems.error(nowhere, 'faulty-action', describeFault(error));
      } else if (error instanceof CLimitError) {
        const { token } = error;
        const isHere = token?.file === sources?.lexer;
        const place =
          token?.file && !isHere
            ? `${token.file.name}:${new LineIndex(token.file.text).lineOf(token.start)}: `
            : '';
        this.problems.error((isHere && token) || nowhere, 'limit', place + error.message);
      } else if (error instanceof LexerLimitError) {
        this.problems.error(
          plan?.rules[error.rule ?? -1]?.source?.patternRange ?? nowhere,
          'limit',
          error.message,
        );
      } else {
        throw error;
      }
      return undefined;
    }
  }
}

/** Nothing for a lexer whose C need not run. */
function steeringOf(
  sliced: SlicedProgram,
  { rules, conditions }: Plan,
  automaton: Automaton,
  startsElsewhere: boolean,
): Steering {
  const live = rules.filter((_, at) => automaton.rules[at].canMatch).map(({ action }) => action);
  const routines = [...live, ...conditions.map(({ atEnd }) => atEnd)].flatMap(
    (action) => action?.code?.routine ?? [],
  );
  if (routines.length + sliced.roots().length === 0 && !startsElsewhere) return {};
  const { entry, wrapper } = sliced;
  return {
    program: sliced.program(routines),
    ...(entry !== undefined && { entry }),
    ...(wrapper !== undefined && { wrapper }),
  };
}
