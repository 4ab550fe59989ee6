/** Work went past a stated limit. The message names the limit and is fit for users. */
export class LimitError extends Error {
  /** `offset` is where in a program it happened, if that is known. */
  constructor(
    message: string,
    readonly offset?: number,
  ) {
    super(message);
  }
}
