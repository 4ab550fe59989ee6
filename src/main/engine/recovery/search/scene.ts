import type { LrParse } from '../../runtime/lr/lr-parse';
import type { ParseRun } from '../../runtime/parse-run';
import type { SearchConfig } from './config';
import type { Layout } from './layout';
import type { Offers } from './moves/offers';
import type { Nesting } from './nesting';
import type { PriceList } from './scoring/prices';

/** What the parts of the search share while they work on one text. */
export interface Scene {
  config: SearchConfig;
  prices: PriceList;
  offers: Offers;
  parse: LrParse;
  run: ParseRun;
  layout: Layout;
  nesting: Nesting;
  /** What the repairs so far have mended. */
  mistakes: Set<number>;
}
