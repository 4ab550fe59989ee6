import type { TokenList } from '../runtime/token-list';

/** The user's own lexer, as a program. The engine runs nothing itself, so its host gives it this. */
export interface LexerCommand {
  /** Two commands with the same identity give the same tokens. */
  identity: string;
  /**
   * Its kinds are Bison's token numbers, and it has no `$end`. The caller must not change it.
   * Throws `LexerCommandError`.
   */
  scan(text: string): TokenList;
}

/** The command gave no tokens. Its message is shown as it is. */
export class LexerCommandError extends Error {
  override name = 'LexerCommandError';

  constructor(
    message: string,
    /** It ran and ended in failure, as some lexers do on a text that they dislike. */
    readonly isRefusal = false,
  ) {
    super(message);
  }
}

/** For texts that Emend makes up, of which a lexer may dislike some. */
export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LexerCommandError && error.isRefusal) return undefined;
    throw error;
  }
}

/** The code of the problem of a project whose command does not work at all. */
export const COMMAND_PROBLEM = 'lexer-command';
