// The config of `search`, as the files in `recovery/search` declare it.
import { LEARNT, PLAIN } from '../../engine/recovery/search/breadth';
import { FOREIGN_OPENERS } from '../../engine/recovery/search/characters/foreign-line';
import { MARKER_LENGTH } from '../../engine/recovery/search/characters/merge-conflict';
import type { Role, SearchConfig } from '../../engine/recovery/search/config';
import { CONFLICT_MARKS, LOOKALIKES } from '../../engine/recovery/search/conventions';
import { MoveKind } from '../../engine/recovery/search/moves/move';
import { type Phrasebook, Standing } from '../../engine/recovery/search/moves/phrasebook';
import type { Piece } from '../../engine/recovery/search/moves/rewrite';
import { terminalOf } from '../../engine/recovery/search/moves/words';
import { SETTING_NAMES } from '../../engine/recovery/search/scoring/item-names';
import { Column } from '../../engine/recovery/search/scoring/passage';
import {
  FIRST_EDIT,
  FIRST_SETTING,
  insertionOf,
} from '../../engine/recovery/search/scoring/prices';
import { SORT_COUNT } from '../../engine/recovery/search/scoring/settings';
import { Weight } from '../../engine/recovery/search/scoring/weights';
import { HORIZON } from '../../engine/recovery/search/trial-parser';
import { UNDEFINED } from '../../engine/runtime/ids';
import type { Language } from '../../engine/runtime/language';
import { constants, DistinctRows, enumeration, integers, memberNames, records } from './c-source';
import { AllOffers, offerData } from './offer-data';
import type { Pools, Sections } from './pools';
import { habitData, profileData } from './profile-data';

/** In the order of their bits in `config.c`. */
const ROLES: Role[] = [
  'terminator',
  'separator',
  'opener',
  'closer',
  'margin',
  'mark',
  'keyword',
  'word',
  'literal',
];
/** A completion that costs more is far too long to be written. */
const MOST_COST = 2 ** 31 - 1;

export function searchSections(pools: Pools, config: SearchConfig, language: Language): Sections {
  const offers = new AllOffers(config, language);
  const keywords = offers.keywords.map(([terminal, text, letters]) => [
    terminal,
    pools.text(text),
    letters >>> 0,
  ]);
  return {
    search: settingsData(pools, config, language, offers),
    prices: priceData(config),
    'move-kinds': enumeration(memberNames(MoveKind, 'MOVE'), 'MoveKind'),
    columns: enumeration(memberNames(Column, 'COLUMN')),
    keywords:
      constants({ KEYWORD_COUNT: keywords.length, LOOKALIKES: pools.listOfTexts(LOOKALIKES) }) +
      records('Keyword', 'KEYWORDS', keywords),
    offers: offerData(offers, config, language),
    phrasebook: phrasebookData(pools, config.phrasebook),
    exits: exitData(pools, config),
    profile: profileData(pools, config),
    habits: habitData(config),
  };
}

function settingsData(
  pools: Pools,
  config: SearchConfig,
  language: Language,
  offers: AllOffers,
): string {
  const { roles, sorts, closers, enclosures } = config;
  const breadth = config.phrases ? LEARNT : PLAIN;
  const bitOf = (role: Role): number => 1 << ROLES.indexOf(role);
  const traits = language.terminals.map(({ sample }, terminal) => [
    terminal,
    closers[terminal],
    bitOf(roles[terminal]),
    sorts[terminal],
    terminal > 0 && closers.includes(terminal),
    sample === enclosures.at(0)?.open,
  ]);
  const strings = enclosures.filter(({ isComment }) => !isComment);
  return (
    constants({
      BUDGET: config.budget,
      HORIZON,
      FIRST_BREADTH: breadth.first,
      BRACKET_BREADTH: breadth.bracket,
      LATER_BREADTH: breadth.later,
      MOST_FINALISTS: breadth.finalists,
      END_MARK: offers.endMark,
      LINE_ENDER: bitOf(offers.lineEnder),
      HAS_WORD_BLOCKS: offers.hasWordBlocks,
      HAS_LINE_TOKENS: terminalOf(language, '\n') !== UNDEFINED,
      ENCLOSURE_OPENERS: pools.listOfTexts(enclosures.map(({ open }) => open)),
      STRING_OPENERS: pools.listOfTexts(strings.map(({ open }) => open)),
      FOREIGN_COMMENTS: pools.listOfTexts(FOREIGN_OPENERS),
      CONFLICT_MARKERS: pools.listOfTexts(
        [...CONFLICT_MARKS].map((it) => it.repeat(MARKER_LENGTH)),
      ),
    }) + records('Traits', 'TRAITS', traits)
  );
}

function phrasebookData(pools: Pools, phrasebook: Phrasebook): string {
  const listOf = (pieces: Piece[]): number => pools.list(pools.pieces(pieces));
  // Keys that are integers come in ascending order.
  const entries = Object.values(phrasebook.entries).flatMap((it) => it ?? []);
  const rows = entries.map(([spelling, standing, translations, block = 0]) => [
    pools.text(spelling),
    pools.list(translations.map(listOf)),
    standing === Standing.native,
    block,
  ]);
  return (
    constants({
      PHRASE_ENTRY_COUNT: rows.length,
      HAS_BLOCK_WORDS: phrasebook.hasBlockWords,
      HAS_CLAUSES: phrasebook.hasClauses,
      COMPARISONS: pools.list(phrasebook.comparisons),
      CONNECTIVES: pools.list(phrasebook.connectives),
      CONJUNCTION: listOf(phrasebook.and),
      TIMES: listOf(phrasebook.times),
      PARENTHESES: listOf(phrasebook.parentheses),
    }) +
    records('PhraseEntry', 'PHRASE_ENTRIES', rows) +
    integers(
      'ENTRY_CODES',
      entries.map(([spelling]) => spelling.charCodeAt(0)),
      'int32_t',
    )
  );
}

function priceData({ prices: { values }, roles }: SearchConfig): string {
  const names = memberNames(Weight, 'WEIGHT');
  const edits = values.subarray(FIRST_EDIT, insertionOf(roles.length));
  return (
    enumeration([...names, 'FIRST_EDIT']) +
    constants({ SORT_COUNT }) +
    integers('PRICES', [...values.subarray(0, names.length), ...edits]) +
    integers('SETTING_PRICES', values.subarray(FIRST_SETTING, FIRST_SETTING + SETTING_NAMES.length))
  );
}

function exitData(pools: Pools, { exits, cheapest }: SearchConfig): string {
  const distinct = new DistinctRows();
  const numbers = exits.map((all) =>
    distinct.numberOf([
      ...all.flatMap(([left, pops, cost, ...rest]) => [
        left,
        pops,
        Math.min(cost, MOST_COST),
        rest.length,
        ...rest,
      ]),
      0,
    ]),
  );
  let end = 0;
  const starts = distinct.rows.map(({ length }) => (end += length) - length);
  return (
    integers('EXITS', distinct.rows.flat()) +
    integers(
      'FIRST_EXITS',
      numbers.map((number) => starts[number]),
    ) +
    integers(
      'CHEAPEST',
      cheapest.map((it) => pools.list(it)),
    )
  );
}
