// The insertions and replacements of single terminals, priced once for a language.
import { type StateId, type SymbolId, UNDEFINED } from '../../../runtime/ids';
import { insertableTerminals, isKeyword, type Language } from '../../../runtime/language';
import { actionOf } from '../../../runtime/lr-tables';
import { spellingDistance } from '../../../text/spelling';
import type { Role, SearchConfig } from '../config';
import { KEYBOARD, LOOKALIKES } from '../conventions';
import {
  type Charge,
  deletionOf,
  insertionOf,
  logarithm,
  ONE,
  type PriceList,
} from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { MoveKind } from './move';
import { lettersOf } from './words';

/** A replacement also pays for this much of the deletion and of the insertion. */
const SHARE = { alike: 20, unlike: 50 };

export interface Offer {
  kind: MoveKind;
  added: [SymbolId];
  charges: Charge[];
  price: number;
}

type Terms = Pick<Offer, 'kind' | 'charges'>;

export class Offers {
  /** Cheapest first, as are the replacements. */
  readonly insertions: Offer[];
  readonly brackets: Offer[];
  /** Each with its text in lower case, and the set of its letters. */
  readonly keywords: [SymbolId, string, number][];
  /** The mark that lines usually end with, and its role. `UNDEFINED` if there is none. */
  readonly endMark: SymbolId;
  readonly lineEnder: Role;
  /** Whether words close blocks, and a mark that can be written ends statements. */
  readonly hasWordBlocks: boolean;
  private readonly choices: Int32Array;
  private readonly replacements = new Map<number, Offer[]>();
  private readonly predecessors: (Uint8Array | undefined)[];

  constructor(
    private readonly config: SearchConfig,
    private readonly language: Language,
    private readonly prices: PriceList,
  ) {
    const { terminals } = language;
    const { closers, roles, tables } = config;
    this.keywords = insertableTerminals(language)
      .filter((it) => isKeyword(terminals[it]))
      .map((it) => {
        const text = terminals[it].text?.toLowerCase() ?? '';
        return [it, text, lettersOf(text)];
      });
    this.lineEnder = roles.includes('terminator') ? 'terminator' : 'separator';
    this.endMark = Math.max(UNDEFINED, roles.indexOf(this.lineEnder));
    this.hasWordBlocks =
      terminals[this.endMark].sample !== null && closers.some((it) => roles[it] === 'keyword');
    this.insertions = this.offers((terminal) => ({
      kind: MoveKind.insert,
      charges: [[insertionOf(terminal), ONE]],
    }));
    this.brackets = this.insertions.filter(
      ({ added: [it] }) => closers[it] || closers.includes(it),
    );
    this.choices = new Int32Array(tables.accessingSymbols.length).fill(-1);
    this.predecessors = terminals.map(() => undefined);
  }

  /** `stray` is the code of a token's only character, if it is `$undefined` and ASCII; else 0. */
  replacementsOf(old: SymbolId, stray: number): Offer[] {
    const key = stray ? -stray : old;
    let offers = this.replacements.get(key);
    if (!offers) {
      const written = stray ? String.fromCharCode(stray) : this.language.terminals[old].text;
      offers = this.offers((made) => this.replacing(old, written, made));
      this.replacements.set(key, (offers = offers.filter(({ added }) => added[0] !== old)));
    }
    return offers;
  }

  /** By terminal, 1 if `next` can follow it anywhere. This rules out most offers without a trial. */
  predecessorsOf(next: SymbolId): Uint8Array {
    const known = this.predecessors[next];
    if (known) return known;
    const { tables } = this.config;
    const found = new Uint8Array(tables.symbolCount);
    tables.accessingSymbols.forEach((symbol, state) => {
      if (actionOf(tables, state, next) !== 0) found[symbol] = 1;
    });
    return (this.predecessors[next] = found);
  }

  /** The logarithm of how many terminals could be put in a state. The fewer, the safer a guess. */
  choiceAt(state: StateId): number {
    if (this.choices[state] < 0) {
      const { tables } = this.config;
      const fits = ({ added }: Offer): boolean => actionOf(tables, state, added[0]) !== 0;
      this.choices[state] = logarithm(this.insertions.filter(fits).length || 1);
    }
    return this.choices[state];
  }

  private replacing(old: SymbolId, written: string | null, made: SymbolId): Terms {
    const stated = this.prices.find(`replace ${old} ${made}`);
    if (stated !== undefined) return { kind: MoveKind.similar, charges: [[stated, ONE]] };
    const [kind, ...weights] = this.likeness(old, written, made) ?? this.unlikeness(old, made);
    const isAlike = kind !== MoveKind.replace || weights[0] === Weight.otherKeyword;
    const share = isAlike ? SHARE.alike : SHARE.unlike;
    const charges: Charge[] = [
      ...weights.map((weight): Charge => [weight, ONE]),
      [deletionOf(old), share],
      [insertionOf(made), this.language.terminals[made].avoidInsert ? ONE : share],
    ];
    return { kind, charges };
  }

  private unlikeness(old: SymbolId, made: SymbolId): [MoveKind, ...Weight[]] {
    const isMark = (it: SymbolId): boolean =>
      it === UNDEFINED || !/word|literal/.test(this.config.roles[it]);
    const weight = isMark(old) && isMark(made) ? Weight.otherMark : Weight.replace;
    return [MoveKind.replace, weight, ...(old === UNDEFINED ? [Weight.replaceStray] : [])];
  }

  private likeness(
    old: SymbolId,
    written: string | null,
    made: SymbolId,
  ): [MoveKind, ...Weight[]] | undefined {
    const [was, is] = [this.config.roles[old], this.config.roles[made]];
    const { text } = this.language.terminals[made];
    if (was === 'keyword' && is === 'keyword') return [MoveKind.replace, Weight.otherKeyword];
    if (was === 'keyword') return is === 'word' ? [MoveKind.reserved, Weight.reserved] : undefined;
    if (written === null || text === null || is === 'keyword') return undefined;
    if (was === is && (is === 'opener' || is === 'closer'))
      return [MoveKind.similar, Weight.otherBracket];
    const how = howMarksAreAlike(written, text);
    return how === undefined ? undefined : [MoveKind.similar, Weight.similar, how];
  }

  private offers(termsFor: (terminal: SymbolId) => Terms): Offer[] {
    return insertableTerminals(this.language)
      .map((terminal): Offer => {
        const { kind, charges } = termsFor(terminal);
        return { kind, added: [terminal], charges, price: this.prices.sum(charges) };
      })
      .sort((a, b) => a.price - b.price || a.added[0] - b.added[0]);
  }
}

function howMarksAreAlike(written: string, meant: string): Weight | undefined {
  if (meant === written + written || written === meant + meant) return Weight.doubledMark;
  if (written.length + meant.length > 2) {
    if (spellingDistance(written, meant, 1) > 1) return undefined;
    if (written.length === meant.length) return Weight.changedMark;
    return meant.startsWith(written) ? Weight.shortMark : Weight.nearMark;
  }
  const holdsBoth = (marks: string): boolean =>
    marks.includes(written + meant) || marks.includes(meant + written);
  if (LOOKALIKES.some(holdsBoth)) return Weight.lookalike;
  return holdsBoth(KEYBOARD) ? Weight.neighbourKey : undefined;
}
