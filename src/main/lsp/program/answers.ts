import * as lsp from 'vscode-languageserver';
import type { ProgramService } from '../../engine/editor/program/program-service';
import { asksFor, COMMON_ANSWERS, quickFixes } from '../answers/common';
import { type Answers, workspaceEdit } from '../answers/subject';

export const PROGRAM_ANSWERS: Answers<ProgramService> = {
  ...COMMON_ANSWERS,

  codeAction(subject, params: lsp.CodeActionParams): lsp.CodeAction[] {
    const kind = lsp.CodeActionKind.SourceFixAll;
    // An editor that asks by itself is saving, and shows nobody what it changes.
    const onlySure = params.context?.triggerKind === lsp.CodeActionTriggerKind.Automatic;
    const all = asksFor(params, kind) ? subject.service.fixAll({ onlySure }) : undefined;
    const fixAll = all ? [{ title: all.title, kind, edit: workspaceEdit(subject, all.edits) }] : [];
    return [...quickFixes(subject, params), ...fixAll];
  },

  foldingRange: ({ service }): lsp.FoldingRange[] =>
    service.folds().map(({ first, last, isComment }) => ({
      startLine: first,
      endLine: last,
      kind: isComment ? lsp.FoldingRangeKind.Comment : undefined,
    })),

  selectionRange: ({ service, text }, { positions }: lsp.SelectionRangeParams) =>
    positions.map((position) =>
      service
        .selections(text.offsetAt(position))
        .reduceRight<lsp.SelectionRange | undefined>(
          (parent, range) => ({ range: text.rangeOf(range), parent }),
          undefined,
        ),
    ),
};
