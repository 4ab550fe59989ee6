// Makes another repair win under any LR strategy: as a known mistake without a message.
import { MATCH_TERMS } from '../../messages/catalogue-terms';
import type { Preference } from '../../explain/preferences';
import { excerpt } from '../../text/excerpt';
import { applyEdits, type TextEdit } from '../../text/range';
import type { EntryDrafter } from './draft-entry';

/** For each way to match it, the catalogue with the repair, or why there is none. */
export function* mistakesFor(
  drafter: EntryDrafter,
  program: string,
  repair: readonly TextEdit[],
): Generator<Preference | { refusal: string }> {
  for (const [match, where] of Object.entries(MATCH_TERMS.mistake)) {
    const draft = drafter.draft({ kind: 'mistake', repair, match });
    yield 'refusal' in draft
      ? draft
      : { title: `${describe(program, repair)} ${where}`, text: draft.text };
  }
}

function describe(program: string, repair: readonly TextEdit[]): string {
  const start = Math.min(...repair.map((edit) => edit.start));
  const end = Math.max(...repair.map((edit) => edit.end));
  const made = applyEdits(program.slice(0, end), repair).slice(start);
  const [old, now] = [program.slice(start, end), made].map((text) =>
    text.trim() === '' ? text.includes('\n') && 'a line break' : `“${excerpt(text.trim())}”`,
  );
  if (old && now) return `Change ${old} to ${now}`;
  return old ? `Delete ${old}` : `Insert ${now || 'a blank'}`;
}
