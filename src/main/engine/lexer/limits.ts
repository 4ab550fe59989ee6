import { count } from '../text/count';
import { LimitError } from '../text/limit-error';

/** Each is far above real use, and low enough that meeting it takes well under two seconds. */
export const LIMITS = {
  fileLength: 1_000_000,
  rules: 10_000,
  definitions: 2_000,
  conditions: 1_000,
  nesting: 200,
  repeatCount: 10_000,
  nfaStates: 400_000,
  classEntries: 2_000_000,
  dfaStates: 100_000,
  tableEntries: 8_000_000,
  automatonSteps: 30_000_000,
  byteSequences: 4_096,
  /** Of a lexer for grmtools. */
  properties: 40,
  patternSteps: 3_000_000,
  /** Of all the C that the actions reach, and of one action or function. */
  instructions: 200_000,
  routineInstructions: 5_000,
  keywordSteps: 1_500_000,
  /** For trying the actions out. */
  trialSteps: 20_000_000,
} as const;

export class LexerLimitError extends LimitError {
  constructor(
    subject: string,
    limit: number,
    unit: string,
    /** The automaton's rule that is most to blame. */
    readonly rule?: number,
  ) {
    super(`${subject} exceeds the limit of ${count(limit, unit, unit)}`);
  }
}

/** Counts the work on all the patterns of a lexer for grmtools. */
export class PatternBudget {
  private steps = 0;

  spend(steps: number): void {
    if ((this.steps += steps) <= LIMITS.patternSteps) return;
    throw new LexerLimitError('the lexer', LIMITS.patternSteps, 'steps to read its patterns');
  }
}
