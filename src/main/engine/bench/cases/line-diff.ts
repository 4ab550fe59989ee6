import { diffArrays } from 'diff';

export interface DiffLine {
  change: 'same' | 'removed' | 'added';
  text: string;
}

/** Lists that differ by more lines are shown as replaced whole. */
const MAX_DIFF_EDITS = 1000;
const CONTEXT_LINES = 2;

export function diffLines(before: readonly string[], after: readonly string[]): DiffLine[] {
  const parts = diffArrays([...before], [...after], { maxEditLength: MAX_DIFF_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  return parts.flatMap(({ value, removed, added }) => {
    const change = removed ? 'removed' : added ? 'added' : 'same';
    return value.map((text): DiffLine => ({ change, text }));
  });
}

/** What a person is shown of a change to a file. */
export function diffTexts(before: string, after: string): DiffLine[] {
  const linesOf = (text: string): string[] => (text === '' ? [] : text.split('\n'));
  return withContext(diffLines(linesOf(before), linesOf(after)));
}

/** The changed lines with a few around them. An ellipsis stands for each run that is left out. */
function withContext(lines: readonly DiffLine[]): DiffLine[] {
  const isShown = lines.map((_, index) =>
    lines
      .slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1)
      .some(({ change }) => change !== 'same'),
  );
  return lines.flatMap((line, index): DiffLine[] => {
    if (isShown[index]) return [line];
    return isShown[index - 1] ? [{ change: 'same', text: '…' }] : [];
  });
}
