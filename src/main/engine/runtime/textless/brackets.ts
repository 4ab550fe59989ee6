// A bracket that is never closed would join all the rest of a text into one line, and every
// statement there would be an error. So it joins only the lines that look like its own.
import type { TokenId } from '../ids';
import type { Language } from '../language';
import type { ParseRun } from '../parse-run';
import { layoutToken, marginsAfter, NO_MARGINS, startsStatement } from '../steering/margins';
import type { Indentation } from '../steering/steering';
import type { TokenList } from '../token-list';

/** Call it once the input is scanned. It changes no text whose brackets are all closed. */
export function endUnclosedBrackets(run: ParseRun): void {
  const { tokens, corrections, options } = run;
  const moved = options.input ? undefined : layOutAgain(run.language, run.text, tokens);
  if (!moved) return;
  run.endToken = tokens.count - 1;
  renumber(tokens.texts, moved);
  renumber(corrections, moved);
}

/** Rewrites `tokens` if a bracket is left open, and then returns the new place of each. */
export function layOutAgain(
  { scanner, terminals }: Language,
  text: string,
  tokens: TokenList,
): Int32Array | undefined {
  const indentation = scanner.steering?.indentation;
  const unclosed = indentation && unclosedOpeners(indentation, tokens);
  if (!unclosed?.size || !indentation) return undefined;
  const layoutKinds = [indentation.indent, indentation.dedent, indentation.newline];
  const [kinds, starts, ends] = [tokens.kinds, tokens.starts, tokens.ends].map((array) =>
    array.slice(0, tokens.count),
  );
  const moved = new Int32Array(tokens.count);
  tokens.count = 0;
  let margins = NO_MARGINS;
  let previous: TokenId | undefined;
  /** How many of the open brackets are never closed. They are the outermost. */
  let lost = 0;
  kinds.forEach((kind, token) => {
    if (layoutKinds.includes(kind)) return;
    const next = { kind, start: starts[token], end: ends[token] };
    const from = previous === undefined ? undefined : ends[previous];
    if (previous !== undefined && lost > 0 && lost === margins.depth) {
      const { opensBlock = false } = terminals[kinds[previous]];
      if (startsStatement(margins, text.slice(from, next.start), opensBlock)) {
        margins = { ...margins, depth: (lost = 0) };
      }
    }
    for (let layout; (layout = layoutToken(indentation, margins, text, from, next));) {
      tokens.push(layout[0].kind, layout[0].start, layout[0].end);
      margins = layout[1];
    }
    margins = marginsAfter(indentation, margins, kind);
    if (unclosed.has(token)) lost++;
    moved[token] = tokens.push(kind, next.start, next.end);
    previous = token;
  });
  return moved;
}

function unclosedOpeners({ openers, closers }: Indentation, tokens: TokenList): Set<TokenId> {
  const open: TokenId[] = [];
  for (let token = 0; token < tokens.count; token++) {
    if (openers.includes(tokens.kinds[token])) open.push(token);
    if (closers.includes(tokens.kinds[token])) open.pop();
  }
  return new Set(open);
}

function renumber<Value>(byToken: Map<TokenId, Value>, moved: Int32Array): void {
  const entries = [...byToken];
  byToken.clear();
  for (const [token, value] of entries) byToken.set(moved[token], value);
}
