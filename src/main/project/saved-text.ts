import { type DiagnosticEdit, toDiagnosticEdit } from '../engine/runtime/diagnostic';
import { LineIndex } from '../engine/text/line-index';
import { applyEdits, type TextEdit } from '../engine/text/range';
import { restoreLineEnds } from './line-ends';
import type { TextFile } from './text-file';

/** A file's text with its own line ends. It takes edits of the text as parsed, which has only LF. */
export class SavedText {
  private readonly parsed: LineIndex;
  private readonly saved: LineIndex;
  private readonly usualEnd: string;

  constructor({ text, format: { lineEnds } }: TextFile) {
    const saved = lineEnds.mixedText ?? restoreLineEnds(text, lineEnds);
    this.parsed = new LineIndex(text);
    this.saved = saved === text ? this.parsed : new LineIndex(saved);
    this.usualEnd = lineEnds.usual;
  }

  get text(): string {
    return this.saved.text;
  }

  with(edits: readonly TextEdit[]): string {
    const saved = edits.map((edit) => this.asSaved(edit));
    return applyEdits(this.text, saved);
  }

  publish(edit: TextEdit): DiagnosticEdit {
    return toDiagnosticEdit(this.saved, this.asSaved(edit));
  }

  /** A line that is split keeps its kind of line end. */
  asSaved({ start, end, insert }: TextEdit): TextEdit {
    const { saved, parsed } = this;
    const line = parsed.lineOf(start);
    const lineEnd =
      line < saved.lineCount
        ? saved.text.slice(saved.lineEnd(line), saved.lineStart(line + 1))
        : this.usualEnd;
    return {
      start: this.offsetOf(start),
      end: this.offsetOf(end),
      insert: insert.replaceAll('\n', lineEnd),
    };
  }

  private offsetOf(offset: number): number {
    const line = this.parsed.lineOf(offset);
    return this.saved.lineStart(line) + offset - this.parsed.lineStart(line);
  }
}
