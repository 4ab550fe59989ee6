import { ONE } from './scoring/prices';

/** How much dearer than the best a repair may be and still be kept, and how many are ranked. */
export interface Breadth {
  /** With one move; with one that edits a bracket; with more. */
  first: number;
  bracket: number;
  later: number;
  finalists: number;
}

/** Ranking seldom overturns more than this, and a wider search is no more often right. */
export const PLAIN: Breadth = {
  first: 20 * ONE,
  bracket: 30 * ONE,
  later: 15 * ONE,
  finalists: 12,
};

/** A profile knows better than the prices do. */
export const LEARNT: Breadth = {
  first: 100 * ONE,
  bracket: 100 * ONE,
  later: 50 * ONE,
  finalists: 200,
};

/** For a reader who wants to see what else would do, and for fitting. */
export const WIDE: Breadth = { first: 60 * ONE, bracket: 60 * ONE, later: 25 * ONE, finalists: 48 };
