import type { Trace } from '../../engine/runtime/trace';
import { SavedText } from '../../project/saved-text';
import { toJson } from '../terminal';
import { diagnosticsAsSaved } from './diagnostics-as-saved';
import type { ParsedFile } from './parsed-file';
import { treeJson } from './tree';

export function json(file: ParsedFile): string {
  const { name, reports, tokens, tree } = file;
  const diagnostics = reports.length > 0 ? explained(file, new SavedText(file)) : [];
  const fields = toJson({ file: name, diagnostics, tokens });
  return tree ? `${fields.slice(0, -1)},"tree":${treeJson(tree)}}` : fields;
}

function explained(file: ParsedFile, saved: SavedText): object[] {
  return diagnosticsAsSaved(file, saved).map((diagnostic, index) => {
    const { trace } = file.reports[index];
    return { ...diagnostic, trace: trace && publish(trace, saved) };
  });
}

/** Leaves out the numbers of symbols and the offsets, which mean nothing to a script. */
function publish(trace: Trace, saved: SavedText): object {
  const attempts = trace.attempts.map((attempt) => ({
    ...attempt,
    candidates: attempt.candidates.map(({ text, verdict, reason, score, edits }) => {
      return { text, verdict, reason, score, edits: edits?.map((edit) => saved.publish(edit)) };
    }),
  }));
  const window = trace.window.map(({ number, text }) => ({ number, text }));
  return { ...trace, window, attempts };
}
