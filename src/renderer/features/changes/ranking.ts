// The moves of the ranking dialog. Levels and the gaps between them are counted in one row of slots:
// gap 0, level 0, gap 1, level 1, and so on. Past the last gap lie the tokens without a level.
import type { QueryInput } from '../../../preload/api';

export type Level = QueryInput<'fixes.ranking'>[number];

export const slotOfLevel = (index: number): number => 2 * index + 1;
export const unrankedSlot = (levels: readonly Level[]): number => slotOfLevel(levels.length);

/** In a gap they make a level, which keeps its associativity and comments if they were all of one. */
export function moved(levels: readonly Level[], tokens: readonly string[], slot: number): Level[] {
  const source = levels.find((level) => level.tokens.includes(tokens[0]));
  const whole = source?.tokens.length === tokens.length ? source : undefined;
  const rest = levels.map((level) => ({
    ...level,
    tokens: level.tokens.filter((token) => !tokens.includes(token)),
  }));
  const index = Math.floor(slot / 2);
  if (slot % 2 === 0)
    rest.splice(
      index,
      0,
      whole ?? { associativity: source?.associativity ?? 'left', tokens: [...tokens] },
    );
  else rest[index]?.tokens.push(...tokens);
  return rest.filter((level) => level.tokens.length > 0);
}

/** One step of the keyboard: out of a shared level into one of its own, and from there into the next. */
export function stepped(levels: readonly Level[], token: string, by: 1 | -1): Level[] {
  const index = levels.findIndex(({ tokens }) => tokens.includes(token));
  const from = index < 0 ? unrankedSlot(levels) : slotOfLevel(index);
  const slot = from + (levels[index]?.tokens.length === 1 ? 2 * by : by);
  return slot < 0 || slot > unrankedSlot(levels) ? [...levels] : moved(levels, [token], slot);
}
