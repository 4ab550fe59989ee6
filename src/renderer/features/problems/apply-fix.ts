import type { FileRole, ProblemFix } from '../../../preload/api';
import { useWorkspace } from '../../workspace/workspace';

/** A fix that edits another file than its problem's is shown there, where Undo then finds it. */
export function applyFix(problemFile: FileRole, { file, edits }: ProblemFix): void {
  const workspace = useWorkspace();
  workspace.applyEdits(file ?? problemFile, edits);
  if (!file || file === problemFile) return;
  const [{ start, insert }] = edits.toSorted((a, b) => a.start - b.start);
  workspace.reveal(file, { start, end: start + insert.trimEnd().length });
}
