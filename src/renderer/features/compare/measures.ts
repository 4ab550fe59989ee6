import type { QueryOutput } from '../../../preload/api';
import { formatScore } from '../../cases/looks';

export type Standing = QueryOutput<'compare.standings'>[number];
export type Totals = NonNullable<Standing['totals']>;

/** A column of the table. Any of them can be charted. */
export interface Measure {
  title: string;
  meaning: string;
  /** Whether it needs intended programs. */
  isGraded?: boolean;
  valueOf(totals: Totals): number;
  format(value: number): string;
}

const whole = (value: number): string => Math.round(value).toLocaleString('en');

export const SCORE: Measure = {
  title: 'Score',
  meaning: 'Out of 100: an exact repair counts 1, a clean one half',
  isGraded: true,
  valueOf: ({ score = 0 }) => score,
  format: formatScore,
};

export const MEASURES: Measure[] = [
  SCORE,
  {
    title: 'Diagnostics per error',
    meaning: 'Above 1 there are spurious diagnostics; below 1, errors go unreported',
    isGraded: true,
    valueOf: ({ diagnosticsPerError = 0 }) => diagnosticsPerError,
    format: (value) => value.toFixed(2),
  },
  {
    title: 'Diagnostics',
    meaning: 'In all cases together',
    isGraded: false,
    valueOf: ({ diagnostics }) => diagnostics,
    format: whole,
  },
  {
    title: 'Tokens skipped',
    meaning: 'Tokens that were never parsed, so that errors in them go unseen',
    valueOf: ({ skipped }) => skipped,
    format: whole,
  },
  {
    title: 'Time',
    meaning: 'For one replay of all cases',
    valueOf: ({ milliseconds }) => milliseconds,
    format: (value) => `${whole(value)} ms`,
  },
];
