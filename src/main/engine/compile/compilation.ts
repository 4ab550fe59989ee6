import { createParser } from '../command/program-tokens';
import { type Grammar, LR_KINDS, type LrKind, type TableKind } from '../grammar/grammar';
import type { readGrammar } from '../grammar/read-grammar';
import { startsOf } from '../grammar/start-symbols';
import type { compileLexer } from '../lexer/compile-lexer';
import { hasOwnMessages } from '../lexer/own-messages';
import { resolveCatalogue, type ResolvedCatalogue } from '../messages/resolve-catalogue';
import { withCatalogue } from '../recovery/catalogue';
import type { CatalogueConfig } from '../recovery/catalogue/config';
import { type LexerMessagesConfig, withLexerMessages } from '../recovery/lexer-messages';
import { withNames } from '../recovery/names';
import type { NamesConfig } from '../recovery/names/config';
import type { Language } from '../runtime/language';
import type { Parser, Strategy } from '../runtime/parser';
import type { CaseReaders } from '../runtime/sources/include-reader';
import type { SourcesConfig } from '../runtime/sources/parse-sources';
import { SourceParser } from '../runtime/sources/source-parser';
import { LimitError } from '../text/limit-error';
import { hasErrors, type Problem } from '../text/problem';
import { checkTableKind } from './bison-settings';
import { STRATEGIES } from './catalogue';
import type { GrammarTables } from './grammar-tables';
import { type Manifest, manifestProblem, type ManifestReading, readSection } from './manifest';
import { lazy, Memo } from './memo';
import { resolveNames } from './names';
import { movedCatalogue, withStart } from './other-start';
import { withRepeatedStart } from './repeat-start';
import { type FileProblem, type FileRole, inFile, type ProjectSources } from './sources';
import { withSteeringParser } from './steering-parser';
import { type StrategyContext, type StrategyDefinition, UnfitError } from './strategy-definition';
import type { StrategyName } from './strategy-names';
import type { TableCheck, TableSummary } from './table-summary';

export interface Overrides {
  tables?: TableKind;
  strategy?: StrategyName;
  /** One of the grammar's `%start` symbols, in place of the first. */
  start?: string;
}

export interface GrammarStage {
  reading: ReturnType<typeof readGrammar>;
  tables?: GrammarTables;
  checks: Memo<TableKind, TableCheck | undefined>;
}

export interface LexerStage {
  reading(): ReturnType<typeof compileLexer> | undefined;
  language(): Language | undefined;
}

export interface Stages {
  manifest: ManifestReading;
  grammar: GrammarStage;
  lexer: LexerStage;
}

/** A strategy made ready for a project. An export holds its plain data and the language, and no more. */
export interface PreparedStrategy {
  definition: StrategyDefinition;
  config: unknown;
  lexerMessages?: LexerMessagesConfig;
  names?: NamesConfig;
  catalogue?: CatalogueConfig;
  sources?: SourcesConfig;
  /** With all that wraps it, but for `sources`. */
  strategy: Strategy;
  parser: Parser;
}

/** No parser can be built. `problems` holds the errors to blame, if the files have any. */
export class BuildError extends Error {
  constructor(
    message: string,
    readonly problems: FileProblem[] = [],
  ) {
    super(message);
  }
}

const FILE_ORDER: FileRole[] = ['manifest', 'grammar', 'lexer', 'spec', 'profile', 'messages'];

/** One version of a project. Each part is computed when it is first asked for. */
export class Compilation {
  private readonly prepared = new Memo((name: StrategyName) => this.prepareStrategy(name));
  private readonly tableCheck = lazy(() => this.checkTables());
  private readonly nameRules = lazy(() => this.readNameRules());
  private readonly catalogue = new Memo((kind: LrKind) => this.readCatalogue(kind));
  private readonly otherContext = lazy(() => this.contextOfOtherStart());
  private readonly byStart = new Memo(
    (start: string) =>
      new Compilation(this.sources, this.stages, { ...this.overrides, start }, this.caseReaders),
  );
  private readonly allProblems = lazy(() => this.collectProblems());

  constructor(
    readonly sources: ProjectSources,
    readonly stages: Stages,
    private readonly overrides: Overrides,
    private readonly caseReaders?: CaseReaders,
  ) {}

  get manifest(): Manifest | undefined {
    return this.stages.manifest.manifest;
  }

  get grammar(): Grammar | undefined {
    return this.stages.grammar.reading.grammar;
  }

  get tables(): GrammarTables | undefined {
    return this.stages.grammar.tables;
  }

  get language(): Language | undefined {
    return this.stages.lexer.language();
  }

  get tableKind(): TableKind {
    return this.overrides.tables ?? this.manifest?.tables ?? this.grammar?.tableKind ?? 'lalr';
  }

  get lrKind(): LrKind {
    return LR_KINDS.find((kind) => kind === this.tableKind) ?? 'lalr';
  }

  get strategy(): StrategyName {
    const fallback = this.sources.spec ? 'models' : 'search';
    return this.overrides.strategy ?? this.manifest?.strategy ?? fallback;
  }

  /** Absent if the grammar has errors, or its tables are past a limit. */
  get summary(): TableSummary | undefined {
    return this.tableCheck().summary;
  }

  /** By file, then by place; without the muted ones. */
  get problems(): FileProblem[] {
    return this.allProblems().filter((problem) => !this.isMuted(problem));
  }

  /** The warnings and notes whose codes the manifest's `mute` lists. */
  get mutedProblems(): FileProblem[] {
    return this.allProblems().filter((problem) => this.isMuted(problem) && !problem.standsFor);
  }

  /** What strategies build on. Throws `BuildError` if the manifest, grammar or lexer is at fault. */
  get context(): StrategyContext {
    return this.otherContext() ?? this.mainContext;
  }

  /** The names of the grammar's `%start` symbols. The first is the default. */
  get starts(): string[] {
    const { grammar } = this;
    return grammar ? startsOf(grammar).map((start) => grammar.symbols[start].name) : [];
  }

  /** The same project, for parsing from one of `starts`. */
  startingAt(start: string): Compilation {
    return start === (this.overrides.start ?? this.starts[0]) ? this : this.byStart.get(start);
  }

  /** Throws `BuildError`. */
  parser(name = this.strategy): Parser {
    return this.prepare(name).parser;
  }

  /** Throws `BuildError`. */
  prepare(name = this.strategy): PreparedStrategy {
    return this.prepared.get(name);
  }

  /** A parser with this strategy that follows the project's catalogue, includes and line markers. */
  parserOf(bare: Strategy, kind = this.lrKind): Parser {
    return this.parserAround(this.worded(bare, kind));
  }

  private worded(bare: Strategy, kind: LrKind): Strategy {
    const { config } = this.catalogue.get(kind);
    return config ? withCatalogue(bare, config) : bare;
  }

  private parserAround(strategy: Strategy): Parser {
    const { context, sourcesConfig, caseReaders } = this;
    return sourcesConfig
      ? new SourceParser(context.language, strategy, sourcesConfig, caseReaders)
      : createParser(context.language, strategy);
  }

  private get writtenContext(): StrategyContext {
    const { sources, manifest, grammar, tables, lrKind } = this;
    const language = this.language;
    if (manifest && grammar && tables && language)
      return { sources, grammar, language, tables, lrKind };
    throw new BuildError('the project has errors', errorsOf(this.readingProblems()));
  }

  private get mainContext(): StrategyContext {
    const context = this.writtenContext;
    return this.manifest?.repeatStart ? withRepeatedStart(context) : context;
  }

  private contextOfOtherStart(): StrategyContext | undefined {
    const { start } = this.overrides;
    if (start === undefined) return undefined;
    const { writtenContext, starts } = this;
    const index = starts.indexOf(start);
    if (index < 0)
      throw new BuildError(`${start} is no start symbol; the grammar has ${starts.join(', ')}`);
    if (index === 0) return undefined;
    const context = withStart(writtenContext, startsOf(writtenContext.grammar)[index]);
    const lexer = this.stages.lexer.reading()?.lexer;
    return (
      lexer && { ...context, language: withSteeringParser(context, lexer, this.manifest?.names) }
    );
  }

  /** Includes and line markers are the scanner's work, which a lexer command does in its own way. */
  private get sourcesConfig(): SourcesConfig | undefined {
    if (this.sources.command) return undefined;
    const { includes = [], lineMarkers = false } = this.manifest ?? {};
    const config = { includes: includes.length > 0, lineMarkers };
    return config.includes || lineMarkers ? config : undefined;
  }

  private prepareStrategy(name: StrategyName): PreparedStrategy {
    const { context } = this;
    const definition = STRATEGIES.find((candidate) => candidate.name === name);
    if (!definition) throw new BuildError(`there is no strategy "${name}"`);
    const text = this.sources.manifest?.text ?? '';
    const path = ['strategies', name];
    const options = this.readOptions(definition);
    if (hasErrors(options.problems)) {
      throw new BuildError(
        `the options of ${name} have errors`,
        inFile('manifest', options.problems),
      );
    }
    const { names, problems: faults } = this.nameRules();
    if (faults.length > 0) throw new BuildError('the section names has errors', faults);
    try {
      const config = definition.prepare(context, options.value);
      const kind = definition.lrKindOf?.(config) ?? this.lrKind;
      const { config: catalogue, problems } = this.catalogue.get(kind);
      if (hasErrors(problems))
        throw new BuildError('the catalogue has errors', inFile('messages', errorsOf(problems)));
      const lexerMessages = hasOwnMessages(context.language.scanner)
        ? { asNote: !!definition.keepsWording }
        : undefined;
      const recovery = definition.create(config, context.language);
      const told = lexerMessages ? withLexerMessages(recovery, lexerMessages) : recovery;
      const strategy = this.worded(names ? withNames(told, names) : told, kind);
      const parser = this.parserAround(strategy);
      const sources = this.sourcesConfig;
      return { definition, config, lexerMessages, names, catalogue, sources, strategy, parser };
    } catch (error) {
      if (error instanceof LimitError) throw new BuildError(error.message);
      if (!(error instanceof UnfitError)) throw error;
      const problems = error.optionPath
        ? inFile('manifest', [manifestProblem(text, [...path, ...error.optionPath], error.message)])
        : errorsOf(definition.check?.(context, true) ?? []);
      throw new BuildError(error.message, problems);
    }
  }

  private readOptions({ name, options }: StrategyDefinition): {
    value?: unknown;
    problems: Problem[];
  } {
    const given = this.manifest?.strategies?.[name] ?? {};
    return readSection(this.sources.manifest?.text ?? '', ['strategies', name], options, given);
  }

  private readCatalogue(kind: LrKind): ResolvedCatalogue {
    const text = this.sources.messages?.text;
    if (text === undefined) return { problems: [] };
    const { grammar, language, tables } = this.mainContext;
    const { config, problems } = resolveCatalogue(text, grammar, language, () => ({
      tables: tables.lr(kind),
      automaton: tables.automaton(kind),
    }));
    const other = this.otherContext()?.tables;
    return {
      config: config && other ? movedCatalogue(config, kind, tables, other) : config,
      problems,
    };
  }

  private readNameRules(): { names?: NamesConfig; problems: FileProblem[] } {
    const given = this.manifest?.names;
    try {
      const names = given && resolveNames(this.context, given);
      // A section that only tells tokens apart knows too few declarations to judge a program's names.
      return { names: (given?.check ?? !given?.tokens) ? names : undefined, problems: [] };
    } catch (error) {
      if (!(error instanceof UnfitError)) throw error;
      const path = ['names', ...(error.optionPath ?? [])];
      const problem = manifestProblem(this.sources.manifest?.text ?? '', path, error.message);
      return { problems: inFile('manifest', [problem]) };
    }
  }

  private checkTables(): Partial<TableCheck> {
    try {
      return this.stages.grammar.checks.get(this.tableKind) ?? {};
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      const { message } = error;
      return { problems: [{ start: 0, end: 0, severity: 'error', code: 'limit', message }] };
    }
  }

  private isMuted({ severity, code, standsFor }: Problem): boolean {
    const mute = this.manifest?.mute ?? [];
    return severity !== 'error' && mute.some((muted) => muted === code || muted === standsFor);
  }

  private readingProblems(): FileProblem[] {
    const lexer = this.stages.lexer.reading();
    return [
      ...inFile('manifest', this.stages.manifest.problems),
      ...inFile(
        'manifest',
        (lexer?.manifestFaults ?? []).map(({ path, message, code, severity }) => ({
          ...manifestProblem(this.sources.manifest?.text ?? '', path, message, code),
          severity,
        })),
      ),
      ...inFile('grammar', this.stages.grammar.reading.problems),
      ...inFile('grammar', lexer?.grammarProblems ?? []),
      ...inFile(this.sources.lexer ? 'lexer' : 'grammar', lexer?.problems ?? []),
    ];
  }

  private collectProblems(): FileProblem[] {
    const { lexer, command, spec, profile, messages, manifest } = this.sources;
    // With nothing but a grammar to check, a lexer need not be made up for it.
    const isBare = !(
      lexer ??
      command ??
      spec ??
      profile ??
      messages ??
      manifest ??
      this.overrides.strategy
    );
    const problems = [
      ...(isBare
        ? inFile('grammar', this.stages.grammar.reading.problems)
        : this.readingProblems()),
      ...inFile('grammar', this.tableCheck().problems ?? []),
      ...inFile(
        'grammar',
        this.tables
          ? checkTableKind(this.tables, this.sources.grammar.text, this.manifest?.tables)
          : [],
      ),
    ];
    const hasParser = !isBare && this.manifest && this.language && this.summary;
    const all = hasParser ? problems.concat(this.strategyProblems()) : problems;
    const rank = (problem: FileProblem): number => FILE_ORDER.indexOf(problem.file);
    return all.sort((a, b) => rank(a) - rank(b) || a.start - b.start);
  }

  /** A strategy is prepared only if the manifest speaks of it, since that can take a while. */
  private strategyProblems(): FileProblem[] {
    const { context, manifest } = this;
    const { problems } = this.nameRules();
    const worded = inFile('messages', this.catalogue.get(this.lrKind).problems);
    if (problems.length > 0 || hasErrors(worded)) return [...problems, ...worded];
    const ofStrategies = STRATEGIES.flatMap((definition) => {
      const { name } = definition;
      const own = definition.check?.(context, name === this.strategy) ?? [];
      const isNamed = name === manifest?.strategy;
      if (hasErrors(own) || !(isNamed || manifest?.strategies?.[name])) return own;
      try {
        this.prepare(name);
        return [...own, ...inFile('manifest', this.readOptions(definition).problems)];
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
        if (error.problems.length > 0 || !isNamed) return [...own, ...error.problems];
        const text = this.sources.manifest?.text ?? '';
        const unfit = manifestProblem(text, ['strategy'], error.message, 'unfit-strategy');
        return [...own, ...inFile('manifest', [unfit])];
      }
    });
    return [...ofStrategies, ...worded];
  }
}

function errorsOf<Found extends Problem>(problems: readonly Found[]): Found[] {
  return problems.filter(({ severity }) => severity === 'error');
}
