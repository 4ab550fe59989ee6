import type { Problem, ProblemFix } from '../../preload/api';
import { monaco } from './monaco';
import { toMonacoRange, toOffsets, type TextModel } from './text-model';

/** What gets a squiggle: a problem of a project's file, or a diagnostic of a program. */
export type Marker = Omit<Problem, 'code'> & { code?: string };

const MAX_MARKERS = 500;
const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  note: monaco.MarkerSeverity.Info,
};

const FIX_ELSEWHERE = 'emend.fixElsewhere';

type Applier = (fix: ProblemFix) => void;

const shown = new WeakMap<
  TextModel,
  { versionId: number; markers: readonly Marker[]; applyElsewhere?: Applier }
>();

/** Draws the squiggles, and offers each marker's fixes. `applyElsewhere` takes those of another file. */
export function setMarkers(
  model: TextModel,
  markers: readonly Marker[],
  applyElsewhere?: Applier,
): void {
  shown.set(model, { versionId: model.getVersionId(), markers, applyElsewhere });
  monaco.editor.setModelMarkers(
    model,
    'emend',
    markers.slice(0, MAX_MARKERS).map((marker) => ({
      ...toMonacoRange(model, marker),
      severity: SEVERITIES[marker.severity],
      message: marker.message,
      code: marker.code,
    })),
  );
}

monaco.editor.registerCommand(FIX_ELSEWHERE, (_, model: TextModel, fix: ProblemFix) =>
  shown.get(model)?.applyElsewhere?.(fix),
);

monaco.languages.registerCodeActionProvider('*', {
  provideCodeActions(model, range) {
    const { versionId, markers = [] } = shown.get(model) ?? {};
    const { start, end } = toOffsets(model, range);
    // Offsets into an older text would edit the wrong place.
    const current = versionId === model.getVersionId() ? markers : [];
    const actions = current
      .filter((marker) => marker.start <= end && start <= marker.end)
      .flatMap((marker) => marker.fixes ?? [])
      .map((fix, index): monaco.languages.CodeAction => {
        const { title } = fix;
        const action = { title, kind: 'quickfix', isPreferred: index === 0 };
        if (fix.file) {
          return { ...action, command: { id: FIX_ELSEWHERE, title, arguments: [model, fix] } };
        }
        const edits = fix.edits.map((edit) => ({
          resource: model.uri,
          versionId,
          textEdit: { range: toMonacoRange(model, edit), text: edit.insert },
        }));
        return { ...action, edit: { edits } };
      });
    return { actions, dispose: (): void => undefined };
  },
});
