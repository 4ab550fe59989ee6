import type { TextEdit } from '../../../text/range';
import type { Enclosure } from '../config';
import type { Charge } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { QUOTE_LIKES } from '../conventions';
import { type Fact, verbatim } from '../../../runtime/messages/fact';
import * as says from '../wording/sentences';
import { edit, endsLine, isInWord, once, type Site } from './site';

/**
 * Where one kind of quote stands in a line. It is read from the text, since after a mistake the
 * tokens say little of it, and a string may be one token or many.
 */
export class QuotedLine {
  readonly mark: string;
  /** The offsets of the quotes that open or close a string, or try to. */
  readonly quotes: number[] = [];
  /** Of what else looks like a quote, apostrophes aside. */
  readonly others: number[] = [];
  /** Of the escapes inside strings, but for those of a quote or another escape. */
  readonly escapes: number[] = [];
  /** Where the line ends; or, in a long line, where reading stopped. */
  readonly end: number;
  readonly isCutOff: boolean;

  /** `start` lies outside all strings. */
  constructor(
    readonly site: Site,
    readonly enclosure: Enclosure,
    readonly start: number,
  ) {
    const { text, scene } = site;
    const { quotes, others } = this;
    const { open: mark, escape } = enclosure;
    const limit = scene.layout.startsLine(site.end) ? text.length : site.starts[site.end];
    let at = start;
    for (
      ;
      !endsLine(text[at]) && (at < limit || quotes.length % 2 > 0 || others.length === 1);
      at++
    ) {
      const character = text[at];
      const isInside = quotes.length % 2 > 0;
      if (character === mark) {
        quotes.push(at);
      } else if (character === escape) {
        if (text[at + 1] === mark || text[at + 1] === escape) at++;
        else if (isInside) this.escapes.push(at);
      } else if (QUOTE_LIKES.includes(character)) {
        if (!isInWord(text[at - 1]) || !isInWord(text[at + 1])) others.push(at);
        if (!isInside && !isInWord(text[at - 1])) at = this.endOfOtherString(at);
      }
    }
    this.mark = mark;
    this.end = at;
    this.isCutOff = at >= limit && !endsLine(text[at]);
  }

  propose(edits: TextEdit[], complaint: Fact, charges: Charge[]): void {
    const { start } = edits[0];
    const before = this.quotes.filter((at) => at < start);
    this.site.propose(
      before.length % 2 ? before[before.length - 1] : start,
      edits,
      complaint,
      charges,
    );
  }

  /** Lets the characters at some offsets, which are alike, stand inside a string. */
  proposeEscaping(offsets: number[], isAlone = false): void {
    const { escape } = this.enclosure;
    const character = this.site.text[offsets[0]];
    const complaint = says.stringEscape(verbatim(character), verbatim(escape + character));
    const edits = offsets.map((at) => edit(at, 0, escape));
    if (escape)
      this.propose(edits, complaint, [once(Weight.escape), once(Weight.escapeAlone, isAlone)]);
  }

  /** Of a string of another kind that has parsed; else the offset itself. */
  private endOfOtherString(at: number): number {
    const { site } = this;
    const token = site.tokenAt(at);
    const isString = token < site.stuck && site.starts[token] === at;
    if (isString && site.ends[token] > at + 1) this.others.pop();
    return isString ? site.ends[token] - 1 : at;
  }
}
