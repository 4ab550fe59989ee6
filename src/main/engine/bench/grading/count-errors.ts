// Counts the errors of a program as the runs of adjacent token edits that turn it into the intended
// one: of the alignments with the fewest insertions, deletions and replacements, the one with the
// fewest runs. The table is filled in a band around its diagonal, which doubles until it holds the
// answer (Ukkonen, "Algorithms for approximate string matching", 1985).

/** Past this many cells, the texts are too unlike to align, and the last band's count stands. */
const MAX_CELLS = 30_000_000;
/** A cost is `edits * EDIT + runs`, so that one comparison orders by both. */
const EDIT = 2 ** 24;

export interface Distance {
  edits: number;
  runs: number;
}

type Matches = (actual: number, intended: number) => boolean;

export function countErrors(
  actual: readonly number[],
  intended: readonly number[],
  matches: Matches = (a, b) => a === b,
): Distance {
  let [start, endA, endB] = [0, actual.length, intended.length];
  while (start < endA && start < endB && matches(actual[start], intended[start])) start++;
  while (endA > start && endB > start && matches(actual[endA - 1], intended[endB - 1])) {
    endA--;
    endB--;
  }
  const [a, b] = [actual.slice(start, endA), intended.slice(start, endB)];
  const longer = Math.max(a.length, b.length);
  let distance = { edits: longer, runs: Math.sign(longer) };
  if (a.length === 0 || b.length === 0) return distance;
  const surplus = Math.abs(a.length - b.length);
  for (let slack = 4; a.length * (surplus + 2 * slack) <= MAX_CELLS; slack *= 2) {
    const cost = align(a, b, slack, matches);
    distance = { edits: Math.floor(cost / EDIT), runs: cost % EDIT };
    if (distance.edits <= surplus + 2 * slack) break;
  }
  return distance;
}

/** The least cost of an alignment that strays at most `slack` from the direct diagonals. */
function align(
  a: readonly number[],
  b: readonly number[],
  slack: number,
  matches: Matches,
): number {
  const lowest = Math.min(0, b.length - a.length) - slack;
  const width = Math.abs(a.length - b.length) + 2 * slack + 1;
  // By diagonal: the least cost of ending on a match, and on an edit.
  const matched = new Float64Array(width + 1).fill(Infinity);
  const edited = new Float64Array(width + 1).fill(Infinity);
  const beforeEdit = (at: number): number => Math.min(matched[at] + 1, edited[at]);
  for (let i = 0; i <= a.length; i++) {
    for (let at = 0; at < width; at++) {
      const j = i + lowest + at;
      if (j < 0 || j > b.length) {
        matched[at] = edited[at] = Infinity;
        continue;
      }
      const isMatch = i > 0 && j > 0 && matches(a[i - 1], b[j - 1]);
      const match = isMatch ? Math.min(matched[at], edited[at]) : Infinity;
      const replace = isMatch ? Infinity : beforeEdit(at);
      const insert = at > 0 ? beforeEdit(at - 1) : Infinity;
      edited[at] = Math.min(replace, insert, beforeEdit(at + 1)) + EDIT;
      matched[at] = i === 0 && j === 0 ? 0 : match;
    }
  }
  const last = b.length - a.length - lowest;
  return Math.min(matched[last], edited[last]);
}
