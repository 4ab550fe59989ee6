// What `Offers` works out when it is first asked. A C library keeps nothing between calls, so it gets all of it ready made.
import type { SearchConfig } from '../../engine/recovery/search/config';
import { isStrayMark, type Offer, Offers } from '../../engine/recovery/search/moves/offers';
import { PriceList } from '../../engine/recovery/search/scoring/prices';
import { type SymbolId, UNDEFINED } from '../../engine/runtime/ids';
import type { Language } from '../../engine/runtime/language';
import { bitsOf, constants, DistinctRows, integers, table } from './c-source';

const ASCII = 128;

export class AllOffers extends Offers {
  constructor(config: SearchConfig, language: Language) {
    super(config, language, new PriceList(config.prices));
  }

  /** With the old terminal among them, most keywords have the same list. */
  allReplacementsOf(old: SymbolId, written: string | null): Offer[] {
    return this.offers((made) => this.replacing(old, written, made));
  }
}

export function offerData(
  offers: AllOffers,
  config: SearchConfig,
  { terminals }: Language,
): string {
  const [terms, rows] = [new DistinctRows(), new DistinctRows()];
  const bits = Math.ceil(Math.log2(terminals.length));
  const rowOf = (all: readonly Offer[]): number =>
    rows.numberOf(
      all.map(
        ({ kind, price, added: [terminal] }) => (terms.numberOf([kind, price]) << bits) + terminal,
      ),
    );
  rowOf(offers.insertions);
  const replacements = terminals.map(({ text }, old) => rowOf(offers.allReplacementsOf(old, text)));
  const strays = Array.from({ length: ASCII }, (_, code) => String.fromCharCode(code)).map(
    (text) =>
      isStrayMark(text)
        ? rowOf(offers.allReplacementsOf(UNDEFINED, text))
        : replacements[UNDEFINED],
  );
  const predecessors = terminals.map((_, next) => {
    const found = offers.predecessorsOf(next);
    return bitsOf(terminals.length, (terminal) => found[terminal] === 1);
  });
  return (
    constants({ TERMINAL_BITS: bits, OFFER_COUNT: offers.insertions.length }) +
    rowData(rows.rows) +
    integers('REPLACEMENTS', replacements) +
    integers('STRAY_REPLACEMENTS', strays) +
    table('OFFER_TERMS', terms.rows, undefined, 2) +
    table('PREDECESSORS', predecessors, 'uint8_t') +
    integers(
      'CHOICES',
      config.exits.map((_, state) => offers.choiceAt(state)),
    )
  );
}

/** A row is stated whole, unless one that is has most of its offers. */
function rowData(rows: readonly (readonly number[])[]): string {
  const offers: number[] = [];
  const models = new Map<number, ReadonlySet<number>>();
  const extents = rows.map((row, number) => {
    let [stated, model] = [row, number];
    for (const [other, usual] of models) {
      const own = row.filter((offer) => !usual.has(offer));
      if (own.length < Math.min(stated.length, row.length / 2)) [stated, model] = [own, other];
    }
    if (model === number) models.set(number, new Set(row));
    return [offers.length, offers.push(...stated), model];
  });
  return table('OFFER_ROWS', extents) + integers('OFFERS', offers);
}
