/**
 * Searches the sentences that one parser accepts, shortest first, for those that the other rejects
 * or groups otherwise. It is A* over pairs of real stacks, so what it finds needs no further proof.
 */
import { Memo } from '../compile/memo';
import { END, type StateId } from '../runtime/ids';
import { actionOf } from '../runtime/lr-tables';
import { END_LETTER, type Letter, type LetterId } from './alphabet';
import type { LetterSet } from './letter-sets';
import { type Both, otherThan, type Side, type Which } from './side';
import type { Stack, Stacks } from './stacks';

export const LONGEST_SENTENCE = 300;
const MOST_OF_A_FATE = 8;

/** What the other parser does with a sentence of the subject's. */
export type Fate = 'rejected' | 'regrouped';

export interface Finding {
  fate: Fate;
  letters: LetterId[];
}

/** Both parsers after the beginning of a sentence. */
interface Point {
  own: Stack;
  other?: Stack;
  isRegrouped: boolean;
  length: number;
  letter: LetterId;
  previous?: Point;
}

export interface SearchResult {
  findings: Finding[];
  /** Every sentence of up to this many tokens was tried; `Infinity` if there are no others. */
  reach: number;
  steps: number;
}

export class SentenceSearch {
  /** Those that the subject has a text for. */
  readonly writable: LetterId[];
  private readonly own: Stacks;
  private readonly others: Stacks;
  private readonly firstWritables = new Memo(({ bits }: LetterSet) =>
    bits.has(END_LETTER) ? END_LETTER : this.writable.find((letter) => bits.has(letter)),
  );
  private readonly viable = new Memo((state: StateId) =>
    this.writable.filter(
      (letter) =>
        actionOf(this.side.tables, state, this.letters[letter].terminals[this.subject]) !== 0,
    ),
  );

  constructor(
    readonly subject: Which,
    readonly side: Side,
    readonly letters: readonly Letter[],
    stacks: Both<Stacks>,
  ) {
    [this.own, this.others] = [stacks[subject], stacks[otherThan(subject)]];
    const { costs } = side.writer().yields;
    this.writable = [...letters.keys()].filter((letter) => {
      const terminal = letters[letter].terminals[subject];
      return terminal !== END && costs[terminal] < Infinity;
    });
  }

  /** The end of input counts as one. */
  firstWritable(set: LetterSet): LetterId | undefined {
    return this.firstWritables.get(set);
  }

  /** Absent if the subject rejects it, or both read it alike. */
  fateOf(sentence: readonly LetterId[]): Fate | undefined {
    const end = this.pointAfter([...sentence, END_LETTER]);
    return end && fateAt(end);
  }

  /** Among the sentences with this beginning, until it has `enough` findings. */
  find(beginning: readonly LetterId[], mostSteps: number, enough = Infinity): SearchResult {
    const findings: Finding[] = [];
    const byTotal: Point[][] = [];
    const shortest = new Map<Stack, Map<Stack | undefined, [number, number]>>();
    const counts = { rejected: 0, regrouped: 0 };
    let isCut = false;
    const totalOf = ({ length, own }: Point): number => length + this.own.tokensToFinish(own);
    const isWorthwhile = (point: Point | undefined): point is Point => {
      if (!point) return false;
      const { own, other, isRegrouped, length } = point;
      const total = totalOf(point);
      isCut ||= total > LONGEST_SENTENCE && total < Infinity;
      const known = shortest.get(own) ?? new Map<Stack | undefined, [number, number]>();
      const lengths = known.get(other) ?? [Infinity, Infinity];
      if (total > LONGEST_SENTENCE || lengths[Number(isRegrouped)] <= length) return false;
      lengths[Number(isRegrouped)] = length;
      shortest.set(own, known.set(other, lengths));
      return true;
    };
    // The last to go in comes out first, and the first letters read best.
    const offer = (points: (Point | undefined)[]): void => {
      for (const point of points.filter(isWorthwhile).reverse())
        (byTotal[totalOf(point)] ??= []).push(point);
    };

    offer([this.pointAfter(beginning)]);
    let steps = 0;
    for (let total = 0; total < byTotal.length; total++) {
      for (let point; (point = byTotal[total]?.pop());) {
        if (steps >= mostSteps || findings.length >= enough)
          return { findings, reach: total - 1, steps };
        if (!point.other && counts.rejected >= MOST_OF_A_FATE) continue;
        const end = point.length === total ? this.next(point, END_LETTER) : undefined;
        const fate = end && fateAt(end);
        if (fate && counts[fate]++ < MOST_OF_A_FATE)
          findings.push({ fate, letters: lettersOf(point) });
        const viable = this.viable.get(point.own.state);
        steps += viable.length + 1;
        const from = point;
        offer(viable.map((letter) => this.next(from, letter)));
      }
    }
    return { findings, reach: isCut ? LONGEST_SENTENCE : Infinity, steps };
  }

  /** Leaves out stretches for as long as the fate stays. */
  shortened({ fate, letters: whole }: Finding): Finding {
    let letters = whole;
    for (let size = Math.min(letters.length, 12); size > 0; size--) {
      for (let at = letters.length - size; at >= 0; at--) {
        const rest = letters.toSpliced(at, size);
        if (rest.length < letters.length && this.fateOf(rest) === fate) letters = rest;
      }
    }
    return { fate, letters };
  }

  private pointAfter(letters: readonly LetterId[]): Point | undefined {
    const [own, other] = [this.own.empty, this.others.empty];
    let point: Point | undefined = { own, other, isRegrouped: false, length: 0, letter: 0 };
    for (const letter of letters) point &&= this.next(point, letter);
    return point;
  }

  private next(previous: Point, letter: LetterId): Point | undefined {
    const { terminals } = this.letters[letter];
    const own = this.own.read(previous.own, terminals[this.subject]);
    if (!own) return undefined;
    const other =
      previous.other && this.others.read(previous.other, terminals[otherThan(this.subject)]);
    const isRegrouped = !!other && (previous.isRegrouped || this.own.groups !== this.others.groups);
    return { own, other, isRegrouped, length: previous.length + 1, letter, previous };
  }
}

function fateAt({ other, isRegrouped }: Point): Fate | undefined {
  if (!other) return 'rejected';
  return isRegrouped ? 'regrouped' : undefined;
}

function lettersOf(last: Point): LetterId[] {
  const letters: LetterId[] = [];
  for (let point = last; point.previous; point = point.previous) letters.push(point.letter);
  return letters.reverse();
}
