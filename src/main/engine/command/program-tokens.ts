/**
 * Where a program's tokens come from: the language's scanner, or a lexer command. In the second case
 * the scanner knows only how single tokens are spelt, so whatever reads a program goes through here.
 */
import type { Language } from '../runtime/language';
import { type ParseOptions, ParseRun } from '../runtime/parse-run';
import { Parser, type ParseResult, type Strategy } from '../runtime/parser';
import { scanText } from '../runtime/scanner/scanner';
import type { UnclosedBrackets } from '../runtime/steering/margins';
import type { TokenList } from '../runtime/token-list';
import type { CommandScanner } from './command-scanner';
import { LexerCommandError } from './lexer-command';

export interface CommandLanguage extends Language {
  /** The one member of a language that is not plain data. */
  scanByCommand?: CommandScanner;
}

/** Without `$end`. */
export function scanProgram(
  language: CommandLanguage,
  text: string,
  brackets?: UnclosedBrackets,
): TokenList {
  const tokens = language.scanByCommand?.(text);
  if (!tokens) return scanText(language.scanner, text, undefined, 'trial', brackets);
  tokens.count--;
  return tokens;
}

export function startRun(language: CommandLanguage, text: string): ParseRun {
  return new ParseRun(language, text, { input: language.scanByCommand?.(text) });
}

export function createParser(language: CommandLanguage, strategy: Strategy): Parser {
  const scan = language.scanByCommand;
  return scan ? new CommandParser(language, strategy, scan) : new Parser(language, strategy);
}

/** What an export can hold. */
export function withoutCommand(language: CommandLanguage): Language {
  const plain = { ...language };
  delete plain.scanByCommand;
  return plain;
}

class CommandParser extends Parser {
  constructor(
    language: Language,
    strategy: Strategy,
    private readonly scan: CommandScanner,
  ) {
    super(language, strategy);
  }

  override parse(text: string, options: ParseOptions = {}): ParseResult {
    const input = blaming(options.caseName, () => this.scan(text));
    return super.parse(text, { ...options, input });
  }
}

/** Names the program on which the command fails, if it does. */
export function blaming<Result>(name: string | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LexerCommandError) || name === undefined) throw error;
    throw new LexerCommandError(`${name}: ${error.message}`, error.isRefusal);
  }
}
