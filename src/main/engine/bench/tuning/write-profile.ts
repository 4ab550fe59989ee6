import {
  type Profile,
  PROFILE_VERSION,
  profileName,
} from '../../compile/strategies/search/profile';
import type { Phrase } from '../../recovery/search/config';
import { FIRST_WORD } from '../../recovery/search/scoring/passage';
import { VIEW_NAMES } from '../../recovery/search/scoring/views';
import type { Language } from '../../runtime/language';

const PHRASES_PER_LINE = 6;

/** The text of a profile's file, with a line for each cost so that two versions compare well. */
export function writeProfile(
  { prices, phrases }: Profile,
  language: Language,
  spellings: ReadonlyMap<number, string>,
): string {
  const nameOf = (value: number): string => {
    if (value >= FIRST_WORD) return `$name ${spellings.get(value) ?? ''}`.trim();
    return value < 0 ? `$items ${-1 - value}` : profileName(language, value);
  };
  const namesIn = (numbers: string): string[] | undefined =>
    numbers ? numbers.split(',').map(Number).map(nameOf) : undefined;
  const entry = (name: unknown, cost: unknown): string => `${JSON.stringify(name)}: ${cost}`;
  const lines: Record<string, string[]> = {
    weights: [],
    insert: [],
    delete: [],
    settings: [],
    habit: [],
  };
  for (const [item, cost] of Object.entries(prices)) {
    const [kind, ...parts] = item.split(' ');
    if (kind === 'to') {
      lines.settings.push(entry(parts.join(' '), cost));
      continue;
    }
    const [first, added, after, before] = parts.map(namesIn);
    if (parts.length === 0) lines.weights.push(entry(item, cost));
    else if (kind !== 'habit') lines[kind].push(entry(first?.[0], cost));
    else {
      const habit = { delete: first, insert: added, after: after?.[0], before: before?.[0], cost };
      lines.habit.push(JSON.stringify(habit));
    }
  }

  const values = new Set(Object.values(phrases).flatMap((all) => all.flatMap((it) => it.slice(1))));
  const indices = new Map([...values].map((value, index) => [value, index]));
  const tokens = [...values].map(nameOf);
  const rowsOf = (all: readonly Phrase[] = []): string[] => {
    const numbered = all.map(([count, ...phrase]) =>
      JSON.stringify([count, ...phrase.map((value) => indices.get(value))]),
    );
    return Array.from({ length: Math.ceil(numbered.length / PHRASES_PER_LINE) }, (_, row) =>
      numbered.slice(row * PHRASES_PER_LINE, (row + 1) * PHRASES_PER_LINE).join(','),
    );
  };
  const block = ([open, close]: string, items: readonly string[]): string =>
    items.length > 0 ? `${open}\n    ${items.join(',\n    ')}\n  ${close}` : open + close;
  const fields = [
    entry('version', PROFILE_VERSION),
    ...['weights', 'insert', 'delete', 'settings'].map((name) =>
      entry(name, block('{}', lines[name])),
    ),
    entry('habits', block('[]', lines.habit)),
    entry('tokens', JSON.stringify(tokens)),
    ...VIEW_NAMES.map((name) => entry(name, block('[]', rowsOf(phrases[name])))),
  ];
  return `{\n  ${fields.join(',\n  ')}\n}\n`;
}
