import type { FileRole, Range } from '../../../preload/api';
import { monaco } from '../../editor/monaco';
import { toOffsets } from '../../editor/text-model';
import type { Bookmark } from '../../frame/feature';
import { useHistory } from '../../frame/history';
import { useWorkspace } from '../../workspace/workspace';

/** How Monaco marks the moves of Go to Line and Go to Symbol. */
const JUMP_SOURCE = 'code.jump';

const TRACKED = { stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges };

/** The editors of the files' tabs, each with its selection. That lags while a jump is noted. */
const selections = new Map<FileRole, () => monaco.IRange | null>();

/** Lets a file have bookmarks, and notes the jumps that its editor makes by itself. */
export function followJumps(file: FileRole, editor: monaco.editor.ICodeEditor): void {
  let left: monaco.IRange | undefined;
  const selection = (): monaco.IRange | null => left ?? editor.getSelection();
  selections.set(file, selection);
  editor.onDidDispose(() => selections.get(file) === selection && selections.delete(file));
  editor.onDidChangeCursorSelection(({ source, oldSelections }) => {
    if (source !== JUMP_SOURCE) return;
    left = oldSelections?.[0];
    useHistory().leaveFor(file);
    left = undefined;
  });
}

/** A file's selection, which moves with the text when that is edited. */
export function bookmarkIn(file: FileRole): Bookmark | undefined {
  const workspace = useWorkspace();
  const model = workspace.models[file];
  const range = selections.get(file)?.();
  if (!model || !range) return undefined;
  const [id] = model.deltaDecorations([], [{ range, options: TRACKED }]);
  const marked = (): Range => toOffsets(model, model.getDecorationRange(id) ?? range);
  return {
    isHere(): boolean {
      const now = selections.get(file)?.();
      return !!now && toOffsets(model, now).start === marked().start;
    },
    restore: () => void (workspace.revealRequest = { file, range: marked(), focus: true }),
    dispose: () => void model.deltaDecorations([id], []),
  };
}
