/**
 * Asks a lexer command which token each of many texts is, in few runs. The texts go in together, one
 * to a line. One may change how later ones are read, so they also go in backwards, and those on
 * which the two runs disagree are asked about in smaller groups.
 */
import type { CommandScanner } from '../../command/command-scanner';
import { unlessRefused } from '../../command/lexer-command';
import { FIRST_TERMINAL, type SymbolId, UNDEFINED } from '../../runtime/ids';
import type { TokenList } from '../../runtime/token-list';

/** A lexer that ends at every stray character has each found by halving, as far as this allows. */
const MOST_RUNS = 150;

export class Prober {
  /** The texts that are exactly one token, with its terminal. */
  readonly found = new Map<string, SymbolId>();
  private runs = 0;

  constructor(private readonly scan: CommandScanner) {}

  probe(texts: readonly string[]): void {
    if (texts.length === 0 || this.runs >= MOST_RUNS) return;
    const forwards = this.read(texts);
    const isAlone = texts.length === 1;
    const backwards = isAlone ? forwards : forwards && this.read(texts.toReversed())?.reverse();
    const disputed = texts.filter((text, at) => {
      const terminal = forwards?.[at];
      if (terminal === undefined || terminal !== backwards?.[at]) return !isAlone;
      if (terminal >= FIRST_TERMINAL) this.found.set(text, terminal);
      return false;
    });
    const half = Math.ceil(disputed.length / 2);
    this.probe(disputed.slice(0, half));
    this.probe(disputed.slice(half));
  }

  /** Many lexers return a token for a line break only after some other token. */
  probeLineBreak(word: string): void {
    const tokens = this.tryToScan(`${word}\n${word}`);
    const terminal = tokens && terminalsAt(tokens, [[word.length, word.length + 1]])[0];
    if (terminal && terminal >= FIRST_TERMINAL) this.found.set('\n', terminal);
  }

  private read(texts: readonly string[]): SymbolId[] | undefined {
    const tokens = this.tryToScan(texts.map((text) => `${text}\n`).join(''));
    let next = 0;
    const places = texts.map(({ length }): Place => [next, (next += length + 1) - 1]);
    return tokens && terminalsAt(tokens, places);
  }

  private tryToScan(text: string): TokenList | undefined {
    this.runs++;
    return unlessRefused(() => this.scan(text));
  }
}

type Place = [start: number, end: number];

function terminalsAt({ kinds, starts, ends, count }: TokenList, places: Place[]): SymbolId[] {
  const byPlace = new Map<string, SymbolId>();
  for (let token = 0; token < count; token++) {
    byPlace.set(`${starts[token]},${ends[token]}`, kinds[token]);
  }
  return places.map((place) => byPlace.get(place.join()) ?? UNDEFINED);
}
