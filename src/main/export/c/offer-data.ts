// What `Offers` works out when it is first asked. A C library keeps nothing between calls, so it gets all of it ready made.
import type { SearchConfig } from '../../engine/recovery/search/config';
import { isStrayMark, type Offer, Offers } from '../../engine/recovery/search/moves/offers';
import { PriceList } from '../../engine/recovery/search/scoring/prices';
import { type SymbolId, UNDEFINED } from '../../engine/runtime/ids';
import type { Language } from '../../engine/runtime/language';
import { bitsOf, constants, integers, records, table } from './c-source';
import type { Pools } from './pools';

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
  pools: Pools,
  offers: AllOffers,
  config: SearchConfig,
  { terminals }: Language,
): string {
  const terms = new Map<string, number>();
  const rows: number[][] = [];
  const listOf = (all: readonly Offer[]): number =>
    pools.list(
      all.map(({ kind, price, added: [terminal] }) => {
        const key = `${kind} ${price}`;
        if (!terms.has(key)) terms.set(key, rows.push([kind, price]) - 1);
        return (terms.get(key) as number) * terminals.length + terminal;
      }),
    );
  const replacements = terminals.map(({ text }, old) =>
    listOf(offers.allReplacementsOf(old, text)),
  );
  const strays = Array.from({ length: ASCII }, (_, code) => String.fromCharCode(code)).map(
    (text) =>
      isStrayMark(text)
        ? listOf(offers.allReplacementsOf(UNDEFINED, text))
        : replacements[UNDEFINED],
  );
  const predecessors = terminals.map((_, next) => {
    const found = offers.predecessorsOf(next);
    return bitsOf(terminals.length, (terminal) => found[terminal] === 1);
  });
  return (
    constants({
      INSERTIONS: listOf(offers.insertions),
      BRACKET_INSERTIONS: listOf(offers.brackets),
    }) +
    integers('REPLACEMENTS', replacements) +
    integers('STRAY_REPLACEMENTS', strays) +
    records('Terms', 'OFFER_TERMS', rows) +
    table('PREDECESSORS', predecessors, 'uint8_t') +
    integers(
      'CHOICES',
      config.exits.map((_, state) => offers.choiceAt(state)),
    )
  );
}
