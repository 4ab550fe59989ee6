// Code inside a string, whose brackets are still open where the string goes on.
import { Weight } from '../scoring/weights';
import { shown } from '../wording/phrasing';
import type { QuotedLine } from './quoted-line';
import { edit, once } from './site';

const DEEPEST = 4;

export function proposeForInterpolation({ site, quotes, start }: QuotedLine): void {
  const { starts, ends, stuck, scene } = site;
  // Only a lexer with states has interpolations, and the brackets ahead of the parse are not known.
  if (scene.parse.reader.points.length === 0 || stuck !== scene.parse.position) return;
  let closers = '';
  let open = scene.nesting.openAt(stuck);
  for (let depth = 0; open.outer && starts[open.token] >= start && depth < DEEPEST; depth++) {
    const opened = starts[open.token];
    const { text } = scene.run.language.terminals[open.closer];
    // Where its quotes are tokens, a string is a bracket too.
    if (!text || quotes.includes(opened)) return;
    closers += text;
    open = open.outer;
    const before = quotes.filter((at) => at < opened);
    const isInner = open.outer && starts[open.token] > before[before.length - 1];
    if (before.length % 2 === 0 || isInner) continue;
    const message = `missing ${shown(closers)} at the end of this interpolation`;
    site.propose(ends[stuck - 1], [edit(ends[stuck - 1], 0, closers)], message, [
      once(Weight.interpolation),
    ]);
    return;
  }
}
