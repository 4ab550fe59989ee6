// A bracket that is never closed would join all the rest of a text into one line, and every
// statement there would be an error. So it joins only the lines that look like its own.
import { END } from '../ids';
import type { Language } from '../language';
import { Matcher } from '../scanner/matcher';
import { type ScanPoint, scannerOn } from '../scanner/scanner';
import type { UnclosedBrackets } from '../steering/margins';
import type { Indentation } from '../steering/steering';
import { TokenList } from '../token-list';

const BATCH = 4096;

/** For a scanner of the text from `origin` on. It changes no text whose brackets are all closed. */
export function unclosedBrackets(
  language: Language,
  text: string,
  origin?: ScanPoint,
): UnclosedBrackets | undefined {
  const indentation = language.scanner.steering?.indentation;
  if (!indentation) return undefined;
  let isClosed: Uint8Array | undefined;
  return {
    opensBlock: (terminal) => !!language.terminals[terminal].opensBlock,
    isClosedFrom: (offset) =>
      !!(isClosed ??= closedPlaces(language, indentation, text, origin))[offset],
  };
}

/** By offset: 1 where the rest of the text has a closer without its opener. */
function closedPlaces(
  language: Language,
  { openers, closers }: Indentation,
  text: string,
  origin?: ScanPoint,
): Uint8Array {
  // Margins make no brackets, and take most of the time.
  const steering = { rewrites: [], ...language.scanner.steering, indentation: undefined };
  const scanner = scannerOn(new Matcher({ ...language.scanner, steering }, text), 'trial');
  if (origin) scanner.seek(origin);
  const isClosed = new Uint8Array(text.length + 1);
  const open: number[] = [];
  /** The stretches between a closer and its opener, as far as no other holds them. */
  const spans: number[] = [];
  const tokens = new TokenList(BATCH);
  do {
    tokens.count = 0;
    scanner.fill(tokens, BATCH);
    for (let token = 0; token < tokens.count; token++) {
      if (openers.includes(tokens.kinds[token])) open.push(tokens.ends[token]);
      if (!closers.includes(tokens.kinds[token])) continue;
      const start = open.pop() ?? 0;
      while (spans.length > 0 && spans[spans.length - 2] >= start) spans.length -= 2;
      spans.push(start, tokens.starts[token] + 1);
    }
  } while (tokens.kinds[tokens.count - 1] !== END);
  for (let at = 0; at < spans.length; at += 2) isClosed.fill(1, spans[at], spans[at + 1]);
  return isClosed;
}
