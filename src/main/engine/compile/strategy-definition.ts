import type * as z from 'zod';
import type { Grammar, LrKind } from '../grammar/grammar';
import type { Language } from '../runtime/language';
import type { Strategy } from '../runtime/parser';
import type { GrammarTables } from './grammar-tables';
import type { FileProblem, ProjectSources } from './sources';
import type { StrategyName } from './strategy-names';

export interface StrategyContext {
  sources: ProjectSources;
  grammar: Grammar;
  /** The same object for as long as grammar and lexer stay, so a `WeakMap` can cache by it. */
  language: Language;
  tables: GrammarTables;
  /** The project's kind of LR table; LALR if its kind is not LR. */
  lrKind: LrKind;
}

/** The generator's side of a strategy: it turns a project into the plain data that the runtime needs. */
export interface StrategyDefinition<Options = unknown, Config = unknown> {
  name: StrategyName;
  /** One sentence for a writer who is choosing. */
  summary: string;
  /** The kind of parser that it runs, if that is not LR. */
  driver?: 'll' | 'precedence' | 'chart';
  /** The project states its messages, so the lexer's own become notes. */
  keepsWording?: boolean;
  /** For `strategies.NAME` in the manifest. It accepts `{}`; build it from `option-fields.ts`. */
  options: z.ZodType<Options>;
  /** The values in force where the manifest gives none, as the manifest would write them. */
  defaults?(context: StrategyContext): Options;
  /** Problems in the files that belong to it, and notes on how well it suits the grammar. */
  check?(context: StrategyContext, isChosen: boolean): FileProblem[];
  /** Throws `UnfitError` if it cannot work on this project. */
  prepare(context: StrategyContext, options: Options): Config;
  /** The kind of the LR tables that it runs on, where that is not the project's. */
  lrKindOf?(config: Config): LrKind | undefined;
  /** `createStrategy` of the module `recovery/NAME`, which is what an export bundles. */
  create(config: Config, language: Language): Strategy;
}

/** A strategy cannot work on a project. The message says why. */
export class UnfitError extends Error {
  /** `optionPath` leads from the strategy's options to the one at fault, if one is. */
  constructor(
    message: string,
    readonly optionPath?: (string | number)[],
  ) {
    super(message);
  }
}
