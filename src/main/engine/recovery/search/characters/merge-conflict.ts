// The markers that a merge leaves. Only the user can choose a side, so the repair keeps what it can.
import type { TextEdit } from '../../../text/range';
import { ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { CONFLICT_MARKS } from '../conventions';
import { asComment } from './foreign-comment';
import type { Fact } from '../../../runtime/messages/fact';
import * as says from '../wording/sentences';
import { edit, endsLine, once, type Site } from './site';

export const MARKER_LENGTH = 7;

export function isMarker(text: string, at: number): boolean {
  const isFirst = CONFLICT_MARKS.includes(text[at]) && endsLine(text[at - 1]);
  return isFirst && text.startsWith(text[at].repeat(MARKER_LENGTH), at);
}

export function proposeForConflict(site: Site): void {
  const { text } = site;
  // Its first characters may have parsed, as an operator.
  let start = site.offset;
  while (start > site.offset - MARKER_LENGTH && !endsLine(text[start - 1])) start--;
  if (!isMarker(text, start)) return;

  /** The starts of the markers' lines. */
  const markers = [start];
  let last = start;
  for (let at = start; text[last] !== '>' && markers.length < CONFLICT_MARKS.length;) {
    at = site.nextLine(at);
    if (at === text.length || (text[at] === '<' && isMarker(text, at))) break;
    if (isMarker(text, at)) markers.push((last = at));
  }
  const range = { start, end: site.lineEnd(start) };
  let choice = 0;
  const propose = (edits: TextEdit[], outcome: Fact): void =>
    site.propose(
      start,
      edits,
      says.mergeConflict(outcome),
      [once(Weight.conflict), [Weight.secondChoice, ONE * choice++]],
      range,
    );
  const removal = (at: number): TextEdit => edit(at, site.nextLine(at) - at, '');
  const hasComments = site.scene.config.enclosures.some(({ isComment }) => isComment);
  const hasSides = text[last] === '>' && markers.length > 2;
  if (!hasSides || (!hasComments && markers.length === 3)) {
    propose(markers.map(removal), says.removesMarkers());
  }
  for (const side of hasSides ? [0, markers.length - 2] : []) {
    const edits = [
      [start, markers[side]],
      [markers[side + 1], last],
    ].map(([from, lastLine]) => {
      const end = site.lineEnd(lastLine);
      return edit(from, end - from, asComment(site, text.slice(from, end), false));
    });
    const fate = edits.every(({ insert }) => insert) ? says.commentsSide : says.removesSide;
    propose(edits, fate(side ? says.second() : says.first()));
  }
  // Each side may have a mistake of its own.
  if (markers.length > 1) propose([removal(start)], says.removesMarker());
}
