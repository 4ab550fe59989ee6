import { type LexerCommand, LexerCommandError } from '../engine/command/lexer-command';
import type { TokenList } from '../engine/runtime/token-list';
import { runLexer } from './run-lexer';
import { splitCommand } from './split-command';

/** A command as the user gave it, and the folder that it runs in. */
export interface CommandLine {
  line: string;
  folder: string;
}

const MOST_CHARACTERS_KEPT = 1 << 23;
/** What an entry weighs besides its text, counted in characters. */
const ENTRY_SIZE = 64;

/** A lexer command that runs once for each text. A failure is kept too, since it may take long. */
export class LexerProcess implements LexerCommand {
  readonly identity: string;
  private readonly words: string[];
  private readonly folder: string;
  /** The least recently used first. */
  private readonly answers = new Map<string, TokenList | LexerCommandError>();
  private size = 0;

  /** `version` tells one build of the program from the next. */
  constructor({ line, folder }: CommandLine, version = '') {
    this.identity = JSON.stringify([line, folder, version]);
    this.words = splitCommand(line);
    this.folder = folder;
  }

  scan(text: string): TokenList {
    const answer = this.answers.get(text) ?? this.run(text);
    this.keep(text, answer);
    if (answer instanceof LexerCommandError) throw answer;
    return answer;
  }

  private run(text: string): TokenList | LexerCommandError {
    try {
      return runLexer(this.words, this.folder, text);
    } catch (error) {
      if (error instanceof LexerCommandError) return error;
      throw error;
    }
  }

  private keep(text: string, answer: TokenList | LexerCommandError): void {
    const { answers } = this;
    if (!answers.delete(text)) this.size += text.length + ENTRY_SIZE;
    for (const oldest of answers.keys()) {
      if (this.size <= MOST_CHARACTERS_KEPT) break;
      answers.delete(oldest);
      this.size -= oldest.length + ENTRY_SIZE;
    }
    answers.set(text, answer);
  }
}
