// In a large grammar, trying all sentences reaches only a few tokens. A lead is the beginning of
// one that is likely to differ: the way to where the parsers part, or to a rule that only one has.
import { lazy, Memo } from '../compile/memo';
import { formatRule } from '../grammar/format';
import type { Grammar } from '../grammar/grammar';
import type { ShortestYields } from '../grammar/shortest-yields';
import { END, type SymbolId } from '../runtime/ids';
import { MinHeap } from '../runtime/min-heap';
import { END_LETTER, type LetterId } from './alphabet';
import { costOf, shortestContexts } from './contexts';
import type { Departure, Lockstep } from './lockstep';
import { LONGEST_SENTENCE, type SentenceSearch } from './sentence-search';
import { type Cell, stateOf, widthOf } from './stack-graph';

const MOST_NEW_RULES = 30;

export class Leads {
  private readonly yields: ShortestYields;
  private readonly letterOf = new Map<SymbolId, LetterId>();
  private readonly nonEmpty = lazy(() => nonEmptyPhrases(this.search.side.grammar, this.yields));

  /** By symbol, its shortest phrase that is not empty. */
  private readonly phrases = new Memo((symbol: SymbolId) =>
    this.spelled(this.yields.costs[symbol] > 0 ? [symbol] : (this.nonEmpty().get(symbol) ?? [])),
  );

  constructor(private readonly search: SentenceSearch) {
    const { side, subject, letters, writable } = search;
    this.yields = side.writer().yields;
    for (const letter of writable.toReversed())
      this.letterOf.set(letters[letter].terminals[subject], letter);
  }

  /** The shortest first, but one from each place where the parsers part before a second from any. */
  *toDepartures({ cells, departures }: Lockstep): Generator<LetterId[]> {
    const own = departures.filter(({ survivor }) => survivor === this.search.subject);
    if (own.length === 0) return;
    const phrases = cells.map((cell) => this.lettersOfCell(cell));
    const { distances, previous } = shortestPaths(cells, phrases);
    const ways = own
      .flatMap((departure) => {
        const [base, ...above] = cellsOf(departure);
        const length = above.reduce(
          (sum, { id }) => sum + (phrases[id]?.length ?? Infinity),
          distances[base.id],
        );
        const letter = this.search.firstWritable(departure.letters);
        const place = (above.at(-1) ?? base).id;
        return letter === undefined || length > LONGEST_SENTENCE
          ? []
          : { base, above, letter, length, place, rank: 0 };
      })
      .sort((a, b) => a.length - b.length);
    // Many places often part for one reason, so a lookahead that was not yet tried goes first.
    const uses = new Map<string, number>();
    const use = (key: string): number => uses.set(key, (uses.get(key) ?? -1) + 1).get(key) ?? 0;
    for (const way of ways) {
      const sort = `${way.letter} ${Math.min(way.above.length, 2)}`;
      way.rank = way.length + 2 * use(`${way.place}`) + Math.sqrt(use(sort));
    }
    for (const { base, above, letter } of ways.sort((a, b) => a.rank - b.rank)) {
      const path = [...above];
      for (let cell: Cell | undefined = base; cell; cell = previous[cell.id]) path.unshift(cell);
      const beginning = path.flatMap(({ id }) => phrases[id] ?? []);
      yield letter === END_LETTER ? beginning : [...beginning, letter];
    }
  }

  /** For each rule that `other` lacks, the shortest sentence up to that rule's end. */
  *toNewRules(other: Grammar): Generator<LetterId[]> {
    const { grammar } = this.search.side;
    const known = new Set(other.rules.map((_, rule) => formatRule(other, rule)));
    const added = grammar.rules.filter((_, rule) => !known.has(formatRule(grammar, rule)));
    const contexts = added.length > 0 ? shortestContexts(grammar, this.yields) : undefined;
    for (const { left, right } of added.slice(0, MOST_NEW_RULES)) {
      const before = contexts?.get(left)?.before;
      const letters = before && this.spelled([...before, ...right]);
      if (letters) yield letters;
    }
  }

  /** Absent if it cannot be written. */
  private lettersOfCell({ id, entries, letter }: Cell): LetterId[] | undefined {
    const { side, subject } = this.search;
    const letters: LetterId[] = [];
    for (const entry of id === 0
      ? []
      : entries[subject].slice(0, letter === undefined ? Infinity : -1)) {
      const symbol = side.tables.accessingSymbols[stateOf(entry)];
      const phrase = widthOf(entry) > 0 ? this.phrases.get(symbol) : [];
      if (!phrase) return undefined;
      letters.push(...phrase);
    }
    if (letter === undefined) return letters;
    return this.letterOf.has(this.search.letters[letter].terminals[subject])
      ? [...letters, letter]
      : undefined;
  }

  private spelled(symbols: readonly SymbolId[]): LetterId[] | undefined {
    if (costOf(symbols, this.yields) > LONGEST_SENTENCE) return undefined;
    const terminals = this.yields.yieldOf(symbols).filter((terminal) => terminal !== END);
    const letters = terminals.flatMap((terminal) => this.letterOf.get(terminal) ?? []);
    return letters.length === terminals.length ? letters : undefined;
  }
}

/** The cells that a departure has looked at, from the lowest. */
function cellsOf({ visit: last }: Departure): Cell[] {
  const cells = [last.cell];
  for (let visit = last; visit.from; visit = visit.from)
    if (visit.isBelow) cells.push(visit.from.cell);
  return cells;
}

function shortestPaths(
  cells: readonly Cell[],
  phrases: readonly (LetterId[] | undefined)[],
): { distances: number[]; previous: (Cell | undefined)[] } {
  const distances = cells.map(({ id }) => (id === 0 ? 0 : Infinity));
  const previous = cells.map((): Cell | undefined => undefined);
  const queue = new MinHeap<Cell>();
  // All ways into a cell cost the same, so the first is the best.
  for (let cell: Cell | undefined = cells[0]; cell; cell = queue.pop()) {
    for (const next of cell.above) {
      const phrase = phrases[next.id];
      if (!phrase || distances[next.id] < Infinity) continue;
      previous[next.id] = cell;
      queue.push(next, (distances[next.id] = distances[cell.id] + phrase.length));
    }
  }
  return { distances, previous };
}

/** For each nonterminal that can be empty, symbols that it derives and that cannot. */
function nonEmptyPhrases({ rules }: Grammar, yields: ShortestYields): Map<SymbolId, SymbolId[]> {
  const phrases = new Map<SymbolId, SymbolId[]>();
  const own = rules.filter(({ left }) => yields.costs[left] === 0);
  for (let isGrowing = true; isGrowing;) {
    isGrowing = false;
    for (const { left, right } of own) {
      const options = costOf(right, yields) > 0 ? [right] : right.map((it) => phrases.get(it));
      for (const option of options) {
        const best = phrases.get(left);
        if (!option || costOf(option, yields) >= (best ? costOf(best, yields) : Infinity)) continue;
        phrases.set(left, option);
        isGrowing = true;
      }
    }
  }
  return phrases;
}
