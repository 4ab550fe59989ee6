/**
 * Repairs by search, with no spec: edits of tokens and characters at and before the error are tried
 * on the parser, and ranked by what they cost, how far the parse gets and how the result looks.
 * `docs/search.md` gives the method, and its departures from Diekmann and Tratt's CPCT+.
 */
import { UNDEFINED } from '../../runtime/ids';
import type { Language } from '../../runtime/language';
import { lrStrategy, type Reach } from '../../runtime/lr/lr-strategy';
import type { Strategy } from '../../runtime/parser';
import type { LexicalRecovery } from '../../runtime/reader';
import { withMargins } from '../../runtime/textless';
import { isForeignLine } from './characters/foreign-line';
import type { SearchConfig } from './config';
import { type Observer, Recovery, type Setup } from './recovery';
import { PriceList } from './scoring/prices';
import { Offers } from './moves/offers';
import { modelsOf } from './scoring/profile-models';
import { HORIZON } from './trial-parser';

/** How far back a bracket may be missing, in tokens. */
const HISTORY = 32_768;
/** A move at the horizon may look this many tokens further. */
const LOOKED_PAST_HORIZON = 500;

export const REACH: Reach = { history: HISTORY, ahead: HORIZON + LOOKED_PAST_HORIZON };

export function createStrategy(
  config: SearchConfig,
  language: Language,
  observer?: Observer,
): Strategy {
  let setup: Setup | undefined;
  const prepare = (): Setup => {
    const { length } = language.terminals;
    const prices = new PriceList(config.prices);
    const offers = new Offers(config, language, prices);
    return {
      config,
      prices,
      offers,
      profile: modelsOf(config.phrases ?? {}, length),
      observer,
    };
  };
  return lrStrategy(
    config.tables,
    withMargins(language, {
      lexical: joinUnknownText,
      isNoCode: isForeignLine,
      ...REACH,
      start(parse) {
        const recovery = new Recovery(parse, (setup ??= prepare()));
        return () => recovery.recover();
      },
    }),
  );
}

/** Characters that start no token are left to the search; a word of them is one token. */
const joinUnknownText: LexicalRecovery = ({ tokens, text }) => {
  const last = tokens.count - 1;
  const start = tokens.starts[last];
  if (tokens.kinds[last - 1] !== UNDEFINED || tokens.ends[last - 1] !== start) return;
  const [before, first] = [text[start - 1], text[start]];
  if (before !== first && !/^[\p{L}\p{M}\p{N}\p{So}\p{Cs}_]+$/u.test(before + first)) return;
  tokens.ends[last - 1] = tokens.ends[last];
  tokens.count--;
};
