/** A half-open span of a text, in UTF-16 code units from 0. */
export interface Range {
  start: number;
  end: number;
}

/** Replaces a range of a text. An empty range inserts; an empty `insert` deletes. */
export interface TextEdit extends Range {
  insert: string;
}

/** Edits at one offset keep their order, insertions first. They must not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(copied, edit.start) + edit.insert;
    copied = Math.max(copied, edit.end);
  }
  return result + text.slice(copied);
}

/** A range of a text, after edits that lie within it. */
export function applyEditsWithin(text: string, range: Range, edits: readonly TextEdit[]): string {
  const moved = edits.map(({ start, end, insert }) => {
    return { start: start - range.start, end: end - range.start, insert };
  });
  return applyEdits(text.slice(range.start, range.end), moved);
}
