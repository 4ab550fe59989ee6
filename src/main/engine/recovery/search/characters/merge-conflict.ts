// The markers that a merge leaves. Only the user can choose a side, so the repair keeps what it can.
import type { TextEdit } from '../../../text/range';
import { ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { CONFLICT_MARKS } from './conventions';
import { asComment } from './foreign-comment';
import { edit, endsLine, once, type Site } from './site';

const MARKER_LENGTH = 7;
const MOST_LINES = 2000;

export function proposeForConflict(site: Site): void {
  const { text } = site;
  const isMarker = (at: number): boolean =>
    CONFLICT_MARKS.includes(text[at]) &&
    endsLine(text[at - 1]) &&
    text.startsWith(text[at].repeat(MARKER_LENGTH), at);
  // Its first characters may have parsed, as an operator.
  let start = site.offset;
  while (start > site.offset - MARKER_LENGTH && !endsLine(text[start - 1])) start--;
  if (!isMarker(start)) return;

  /** The starts of the markers' lines. */
  const markers = [start];
  let isWhole = false;
  for (let at = start, line = 0; !isWhole && at < text.length && line < MOST_LINES; line++) {
    at = site.nextLine(at);
    if (isMarker(at)) isWhole = markers.push(at) > 0 && text[at] === CONFLICT_MARKS[3];
  }
  const range = { start, end: site.lineEnd(start) };
  let choice = 0;
  const propose = (edits: TextEdit[], outcome: string): void =>
    site.propose(
      start,
      edits,
      `unresolved merge conflict: ${outcome}`,
      [once(Weight.conflict), [Weight.secondChoice, ONE * choice++]],
      range,
    );
  const removal = (at: number): TextEdit => edit(at, site.nextLine(at) - at, '');
  const hasComments = site.scene.config.enclosures.some(({ isComment }) => isComment);
  const hasSides = isWhole && markers.length > 2;
  if (!hasSides || (!hasComments && markers.length === 3)) {
    propose(markers.map(removal), 'the repair removes its markers only');
  }
  for (const side of hasSides ? [0, markers.length - 2] : []) {
    const edits = [
      [start, markers[side]],
      [markers[side + 1], markers[markers.length - 1]],
    ].map(([from, lastLine]) => {
      const end = site.lineEnd(lastLine);
      return edit(from, end - from, asComment(site, text.slice(from, end), false));
    });
    const fate = edits.every(({ insert }) => insert) ? 'comments out' : 'removes';
    propose(edits, `the repair keeps its ${side ? 'second' : 'first'} side, and ${fate} the rest`);
  }
  // Each side may have a mistake of its own.
  if (markers.length > 1) propose([removal(start)], 'the repair removes this marker');
}
