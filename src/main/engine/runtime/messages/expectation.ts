// What is certain of an error: what was found, and what was expected, by phrases where they serve.
import type { SymbolId, TokenId } from '../ids';
import type { LrParse } from '../lr/lr-parse';
import type { Stack } from '../lr/stack-forest';
import type { Fact, Part } from './fact';
import { say, tokenPart } from './say';
import { joined } from './lists';
import * as common from './sentences';

/** A longer list would not help, and is left out. */
const MOST_EXPECTED = 5;
const FEWEST_OPERATORS = 3;
const MOST_ABSORBED = 3;
const OPERATOR = common.operator();

/** By expected terminal, what stands for it in a message: a phrase that it begins, or itself. */
export function expectedParts({ stacks, run }: LrParse, stack: Stack): Map<SymbolId, Part> {
  const { phrases, operators } = run.vocabulary;
  const expected = stacks.expected(stack);
  const isExpected = new Set(expected);
  const parts = new Map<SymbolId, Part>();
  const mark = stacks.mark();
  for (const [nonterminals, first] of phrases) {
    const fresh = first.filter((terminal) => !parts.has(terminal));
    if (fresh.length === 0 || !first.every((terminal) => isExpected.has(terminal))) continue;
    const waiting = stacks.reducing(stack, first[0]);
    const phrase = nonterminals.find((it) => waiting.some((below) => stacks.takes(below, it)));
    // A phrase that adds little to one that is named already goes by that name.
    const named = parts.get(first.find((terminal) => parts.has(terminal)) ?? -1);
    const name =
      named && fresh.length <= MOST_ABSORBED && fresh.length < first.length / 2 ? named : phrase;
    if (phrase && name) for (const terminal of fresh) parts.set(terminal, name);
  }
  stacks.release(mark);
  const goingOn = operators.filter((terminal) => isExpected.has(terminal) && !parts.has(terminal));
  const grouped = goingOn.length >= FEWEST_OPERATORS ? goingOn : [];
  // The end of input is the first terminal, and reads best as the last.
  for (const terminal of expected.toSorted((a, b) => +!a - +!b)) {
    if (!parts.has(terminal) && !grouped.includes(terminal)) parts.set(terminal, terminal);
  }
  for (const terminal of grouped) parts.set(terminal, OPERATOR);
  return parts;
}

/** Without those that read alike. */
export function expectedList(parse: LrParse, stack: Stack): Part[] {
  const parts = new Set(expectedParts(parse, stack).values());
  return [...new Map([...parts].map((part) => [say(parse.run, part), part])).values()];
}

/** Empty if it would be too long. */
export function shortList(parse: LrParse, stack: Stack): Part[] {
  const list = expectedList(parse, stack);
  return list.length <= MOST_EXPECTED ? list : [];
}

/** The last token that the parser took, unless it has no text to point at. */
function previousToken({ run }: LrParse): TokenId | undefined {
  const previous = run.consumed.at(-1);
  return previous !== undefined && run.textOf(previous)?.trim() ? previous : undefined;
}

/** For the next token, which cannot come. */
export function unexpected(parse: LrParse): Fact {
  const { run, position, stack } = parse;
  const found = tokenPart(run, position);
  const expected = shortList(parse, stack);
  const before = previousToken(parse);
  const previous = before !== undefined && tokenPart(run, before);
  // A token is no landmark for itself.
  const isLandmark =
    previous && ![found, ...expected].some((part) => say(run, part) === say(run, previous));
  if (expected.length === 0) {
    return isLandmark
      ? common.unexpectedTokenAfter(found, previous)
      : common.unexpectedToken(found);
  }
  return isLandmark
    ? common.unexpectedTokenExpectedAfter(joined(expected, common.or), previous, found)
    : common.unexpectedTokenExpected(joined(expected, common.or), found);
}
