import type * as lsp from 'vscode-languageserver';
import type { FileService } from '../../engine/editor/files/file-service';
import { touches } from '../../engine/editor/service';
import { count } from '../../engine/text/count';
import { COMMON_ANSWERS, hoverOf } from '../answers/common';
import { type Answers, workspaceEdit } from '../answers/subject';

export const FILE_ANSWERS: Answers<FileService> = {
  ...COMMON_ANSWERS,

  /** With no pane for conflicts, a rule's hover explains its own. */
  hover(subject, { position }: lsp.HoverParams) {
    const offset = subject.text.offsetAt(position);
    const hover = subject.service.hover(offset);
    const conflict = subject.service.conflicts?.explanation(offset) ?? [];
    const parts = [...(hover ? [hover] : []), ...conflict];
    return parts.length > 0 ? hoverOf(subject, parts, hover) : undefined;
  },

  inlayHint({ service, text }, { range }: lsp.InlayHintParams): lsp.InlayHint[] {
    const shown = text.offsetsOf(range);
    return (service.conflicts?.marks ?? [])
      .filter((mark) => touches(mark, shown))
      .map((mark) => ({
        position: text.positionAt(mark.end),
        label: `◂ ${count(mark.count, 'conflict')}`,
        paddingLeft: true,
      }));
  },

  prepareRename({ service, text }, { position }: lsp.PrepareRenameParams) {
    const target = service.renameTarget(text.offsetAt(position));
    if (target?.obstacle) throw new Error(target.obstacle);
    return target && { range: text.rangeOf(target), placeholder: target.name };
  },

  rename(subject, { position, newName }: lsp.RenameParams) {
    const renaming = subject.service.rename(subject.text.offsetAt(position), newName);
    if (renaming && 'refusal' in renaming) throw new Error(renaming.refusal);
    return renaming && workspaceEdit(subject, renaming.edits);
  },
};
