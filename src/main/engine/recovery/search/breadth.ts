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
  first: 15 * ONE,
  bracket: 30 * ONE,
  later: 10 * ONE,
  finalists: 12,
};

/** A profile knows better than the prices do, above all where a bracket belongs. */
export const LEARNT: Breadth = {
  first: 40 * ONE,
  bracket: 70 * ONE,
  later: 30 * ONE,
  finalists: 60,
};

/** For fitting, and to show what else would do. */
export const WIDE: Breadth = { first: 70 * ONE, bracket: 90 * ONE, later: 40 * ONE, finalists: 90 };
