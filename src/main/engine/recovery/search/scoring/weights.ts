/** The prices that belong to no one terminal. `compile/strategies/search` says what each is for. */
export enum Weight {
  replace,
  otherMark,
  replaceStray,
  similar,
  doubledMark,
  shortMark,
  lookalike,
  nearMark,
  neighbourKey,
  changedMark,
  otherBracket,
  otherKeyword,
  reserved,

  respell,
  wrongLetters,
  respellKeyword,
  familiar,
  swap,
  swapOperand,
  swapBracket,
  split,
  join,
  joinLookalike,
  joinNumeral,
  joinName,

  doubled,
  run,
  runLength,
  wholeLine,
  lostText,
  strayText,
  strangeWord,

  counterpart,
  wrap,
  unwrap,
  completion,

  foreign,
  joinKeywords,
  reorder,
  chain,
  halfTyped,
  joinLines,

  quote,
  escape,
  enclose,
  comment,
  swallow,

  guess,
  anotherEdit,
  adjacentEdit,
  repeated,
  back,
  blockBack,
  hiddenOperand,
  droppedQuote,

  midLine,
  runOn,
  cutShort,
  indentation,
  blockEnd,

  nextError,
  nearError,
  outrun,

  unusual,
  unusualName,
  unlikeProfile,
  unlikeNames,
  unlikeBrackets,
  unlikeArguments,
  unlikeWords,
  profileLength,
}

export type WeightName = keyof typeof Weight;

/** In the order of their numbers. */
export const WEIGHT_NAMES = Object.keys(Weight).filter((key) => isNaN(+key)) as WeightName[];
