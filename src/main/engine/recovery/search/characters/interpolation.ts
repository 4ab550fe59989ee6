// Code inside a string, whose brackets are still open where the string goes on.
import { BRACKET_PAIRS } from '../../../text/brackets';
import { Weight } from '../scoring/weights';
import type { QuotedLine } from './quoted-line';
import * as says from '../wording/sentences';
import { edit, once } from './site';

export function proposeForInterpolation({ site, quotes }: QuotedLine): void {
  const { text, starts, ends, stuck } = site;
  const { points } = site.scene.parse.reader;
  let [closers, depth] = ['', 0];
  for (let token = stuck - 1; points[token] && token >= site.first; token--) {
    const last = text[ends[token] - 1];
    const [opener, closer] = BRACKET_PAIRS.find((pair) => pair.includes(last)) ?? '';
    if (last === closer) depth++;
    if (last !== opener || depth-- > 0) continue;
    depth = 0;
    closers += closer;
    // The bracket that leaves the string changes the start condition.
    if (points[token]?.state.condition === points[token + 1]?.state.condition) continue;
    if (quotes.filter((at) => at < starts[token]).length % 2 === 0) return;
    const end = ends[stuck - 1];
    const complaint = says.openInterpolation(closers);
    return site.propose(end, [edit(end, 0, closers)], complaint, [once(Weight.interpolation)]);
  }
}
