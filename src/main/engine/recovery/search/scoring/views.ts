// A view is one way to predict a token from the clues before it. Each has a weight of its own.
import { Column } from './passage';
import { Weight } from './weights';

export interface View {
  weight: Weight;
  /** What it predicts, and from what. Where a context is unknown, the last clues are dropped first. */
  target: Column;
  clues: Column[];
  /** No token counts for more, so that one that is rare by chance cannot decide a repair. */
  mostSurprise: number;
  /** The weight is the price of this many nats, which lets an integer be a small one. */
  nats: number;
}

/* @__NO_SIDE_EFFECTS__ */
function view(weight: Weight, mostSurprise: number, target: Column, ...clues: Column[]): View {
  const nats = weight === Weight.unusual || weight === Weight.unlikeProfile ? 1 : 10;
  return { weight, target, clues, mostSurprise, nats };
}

/** It learns from the parts of the text itself that parse. */
export const OWN_VIEW = view(Weight.unusual, 600, Column.symbol, Column.symbol1, Column.symbol2);

/** These learn from the programs that a profile is made of. */
export const PROFILE_VIEWS = {
  phrases: view(
    Weight.unlikeProfile,
    1100,
    Column.symbol,
    Column.symbol1,
    Column.symbol2,
    Column.symbol3,
  ),
  names: view(
    Weight.unlikeNames,
    1100,
    Column.symbol,
    Column.symbol1,
    Column.word1,
    Column.symbol2,
    Column.word2,
  ),
  brackets: view(
    Weight.unlikeBrackets,
    1100,
    Column.symbol,
    Column.symbol1,
    Column.opener,
    Column.mark,
    Column.symbol2,
  ),
  arguments: view(
    Weight.unlikeArguments,
    1100,
    Column.symbol,
    Column.opener,
    Column.head,
    Column.items,
    Column.symbol1,
  ),
  arities: view(Weight.unlikeArity, 1100, Column.ending, Column.opener, Column.items, Column.head),
  words: view(
    Weight.unlikeWords,
    1100,
    Column.word,
    Column.symbol,
    Column.symbol1,
    Column.word1,
    Column.word2,
  ),
};

export type ViewName = keyof typeof PROFILE_VIEWS;
export const VIEW_NAMES = /* @__PURE__ */ Object.keys(PROFILE_VIEWS) as ViewName[];
