import { type TokenId, UNDEFINED } from '../../../runtime/ids';
import type { TextEdit } from '../../../text/range';
import type { Enclosure } from '../config';
import { QUOTE_LIKE } from '../conventions';
import { edit, type Proposal, type Stretch } from './proposal';
import type { Scene } from '../scene';
import { type Charge, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';

/** Where one kind of quote stands in the line of an error. */
export class QuotedLine {
  readonly text: string;
  readonly mark: string;
  /** The offsets of the quotes that open or close a string, or try to. */
  readonly quotes: number[] = [];
  /** Of the other marks that start no token. */
  readonly strays: number[] = [];
  /** A quote has no partner on the line. */
  isUnbalanced = false;

  constructor(
    readonly scene: Scene,
    readonly enclosure: Enclosure,
    readonly stretch: Stretch,
  ) {
    this.text = scene.run.text;
    this.mark = enclosure.close;
    for (let token = stretch.first; token < stretch.end; token++) this.read(token);
  }

  proposal(edits: TextEdit[], charges: Charge[], message: string): Proposal {
    return { first: this.stretch.first, edits, charges, message };
  }

  /** Turns stray marks into quotes. */
  requoting(offsets: number[], message: string): Proposal {
    const doubt = QUOTE_LIKE.test(this.text[offsets[0]]) ? 70 : 170;
    return this.proposal(
      offsets.map((at) => edit(at, 1, this.mark)),
      [[Weight.quote, doubt]],
      message,
    );
  }

  /** Lets the characters at some offsets, which are alike, stand inside a string. */
  escaping(offsets: number[]): Proposal {
    const { escape } = this.enclosure;
    const character = this.text[offsets[0]];
    const message = `inside a string, ${character} must be written ${escape}${character}`;
    return this.proposal(
      offsets.map((at) => edit(at, 0, escape)),
      [[Weight.escape, ONE]],
      message,
    );
  }

  private read(token: TokenId): void {
    const { text, mark, scene } = this;
    const [start, end] = [scene.run.tokens.starts[token], scene.run.tokens.ends[token]];
    if (scene.run.kindOf(token) === UNDEFINED) {
      for (let at = start; at < end; at++) {
        if (text[at] === mark) this.isUnbalanced = this.quotes.push(at) > 0;
        else if (/[^\p{L}\p{N}\p{Cs}\s]/u.test(text[at])) this.strays.push(at);
      }
    } else if (text[start] === mark) {
      this.isUnbalanced ||= /[\r\n]/.test(text.slice(start, end));
      this.quotes.push(start, end - 1);
    }
  }
}
