import { FILE_HEADERS_ONLY, formatPatch, structuredPatch, type StructuredPatchHunk } from 'diff';

/** The time to align two texts grows with the square of this. */
const MOST_CHANGED_LINES = 4000;

/** As `git diff` prints it, for `git apply` and `patch -p1`. Empty if the texts are the same. */
export function unifiedDiff(name: string, before: string, after: string): string {
  if (before === after) return '';
  const options = { context: 3, maxEditLength: MOST_CHANGED_LINES };
  const hunks = structuredPatch('', '', before, after, '', '', options)?.hunks;
  // Without a tab after it, `patch` ends a name at its first blank.
  const header = name.includes(' ') ? ' ' : undefined;
  const patch = {
    oldFileName: `a/${name}`,
    newFileName: `b/${name}`,
    oldHeader: header,
    newHeader: header,
    hunks: hunks ?? [wholeHunk(before, after)],
  };
  return formatPatch(patch, FILE_HEADERS_ONLY);
}

function wholeHunk(before: string, after: string): StructuredPatchHunk {
  const [removal] = structuredPatch('', '', before, '').hunks;
  const [addition] = structuredPatch('', '', '', after).hunks;
  const lines = [removal, addition].flatMap((hunk) => hunk?.lines ?? []);
  const [oldLines, newLines] = [removal?.oldLines ?? 0, addition?.newLines ?? 0];
  return { oldStart: 1, oldLines, newStart: 1, newLines, lines };
}
