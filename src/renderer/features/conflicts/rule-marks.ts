import { watch } from 'vue';
import { useQuery } from '../../bridge/use-query';
import { monaco } from '../../editor/monaco';
import { toMonacoRange } from '../../editor/text-model';
import { counted } from '../../kit';
import { useBaseline } from '../../workspace/baseline';
import { useProjectStatus } from '../../workspace/project-status';
import { TABLE_SOURCES } from '../../workspace/table-kinds';
import { useWorkspace } from '../../workspace/workspace';
import './rule-marks.css';
import { useConflicts } from './store';

const MARK_CLASS = 'conflict-mark';
const EXPLAIN_COMMAND = 'emend.explainConflict';

/** Tags each rule that is in a conflict, or brought one. A click, or the light bulb, explains the first one. */
export function markConflictsOnRules(): void {
  const model = useWorkspace().models.grammar;
  if (!model) return;
  const status = useProjectStatus();
  const baseline = useBaseline();
  const marks = useQuery(
    'conflicts.marks',
    () => (status.counts?.conflicts ? { before: baseline.version } : undefined),
    {
      dependsOn: [...TABLE_SOURCES, 'saved'],
    },
  );
  let ids: string[] = [];

  watch(
    () => marks.data,
    (found = []) => {
      const decorations = found.map((mark) => ({
        range: toMonacoRange(model, mark),
        options: {
          after: {
            content: mark.isBlamed
              ? `  ◂ brings ${counted(mark.count, 'new conflict')}`
              : `  ◂ ${counted(mark.count, 'conflict')}`,
            inlineClassName: MARK_CLASS,
            inlineClassNameAffectsLetterSpacing: true,
            cursorStops: monaco.editor.InjectedTextCursorStops.Left,
          },
          showIfCollapsed: true,
          stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
        },
      }));
      ids = model.deltaDecorations(ids, decorations);
    },
    { flush: 'sync' },
  );

  const conflictAt = (range: monaco.IRange): number | undefined => {
    const here = new Set(model.getDecorationsInRange(range).map(({ id }) => id));
    return marks.data?.[ids.findIndex((id) => here.has(id))]?.first;
  };
  const explain = (index?: number): void => {
    if (index !== undefined) useConflicts().open({ list: 'conflicts', index });
  };

  monaco.editor.onDidCreateEditor((editor) =>
    editor.onMouseDown(({ target: { element, range } }) => {
      if (range && element?.classList.contains(MARK_CLASS)) explain(conflictAt(range));
    }),
  );
  monaco.editor.registerCommand(EXPLAIN_COMMAND, (_, index: number) => explain(index));
  monaco.languages.registerCodeActionProvider('bison', {
    provideCodeActions(where, range) {
      const index = where === model ? conflictAt(range) : undefined;
      const title = 'Explain this conflict';
      const command = { id: EXPLAIN_COMMAND, title, arguments: [index] };
      return {
        actions: index === undefined ? [] : [{ title, kind: 'quickfix', command }],
        dispose: (): void => undefined,
      };
    },
  });
}
