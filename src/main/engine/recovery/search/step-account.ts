/** A text starts with the steps for this many full searches, and earns more as it is parsed. */
const SEARCHES_IN_HAND = 8;
const STEPS_EARNED_PER_TOKEN = 100;
/** Past this many errors, a text earns less and less. */
export const MANY_ERRORS = 300;
/** When the text's steps are spent, an error gets the budget divided by this. Rescans take more. */
const LEAST_SHARE = { syntactic: 200, lexical: 25 };
/** On top of its share, for each token since the last error: a bracket may be missing far back. */
const STEPS_TO_GO_BACK = 12;
const FINALISTS = { least: 4, stepsEach: 40 };

/** Shares out steps among the errors of a text, so that their sum is linear in its length. */
export class StepAccount {
  private inHand: number;
  private errors = 0;
  private lastError = 0;

  constructor(private readonly budget: number) {
    this.inHand = SEARCHES_IN_HAND * budget;
  }

  /** For the error at a token: the steps for its search, and how many repairs to rank. */
  draw(
    position: number,
    kind: keyof typeof LEAST_SHARE,
    most: number,
  ): { steps: number; finalists: number } {
    const { budget } = this;
    const parsed = Math.max(0, position - this.lastError);
    this.lastError = position;
    const rate = Math.floor(
      (STEPS_EARNED_PER_TOKEN * MANY_ERRORS) / Math.max(MANY_ERRORS, ++this.errors),
    );
    this.inHand = Math.min(SEARCHES_IN_HAND * budget, this.inHand + rate * parsed);
    const share = Math.max(Math.ceil(budget / LEAST_SHARE[kind]), Math.min(budget, this.inHand));
    const { least, stepsEach } = FINALISTS;
    const finalists = Math.max(least, Math.min(most, Math.floor(share / stepsEach)));
    return { steps: share + STEPS_TO_GO_BACK * parsed, finalists };
  }

  pay(steps: number, ranked: number): void {
    this.inHand = Math.max(0, this.inHand - steps - FINALISTS.stepsEach * ranked);
  }
}
