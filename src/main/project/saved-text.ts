import { type DiagnosticEdit, toDiagnosticEdit } from '../engine/runtime/diagnostic';
import { LineIndex } from '../engine/text/line-index';
import { applyEdits, type TextEdit } from '../engine/text/range';
import { restoreLineEnds } from './line-ends';
import type { TextFile } from './text-file';

/** A file's text with its own line ends. It takes edits of the text as parsed, which has only LF. */
export class SavedText {
  private readonly parsed: LineIndex;
  private readonly saved: LineIndex;
  private readonly markLength: number;

  constructor({ text, format: { lineEnds, hasByteOrderMark } }: TextFile) {
    this.markLength = +hasByteOrderMark;
    const saved = lineEnds.mixedText ?? restoreLineEnds(text, lineEnds);
    this.parsed = new LineIndex(text);
    this.saved = saved === text ? this.parsed : new LineIndex(saved);
  }

  get text(): string {
    return this.saved.text;
  }

  with(edits: readonly TextEdit[]): string {
    const saved = edits.map((edit) => this.asSaved(edit));
    return applyEdits(this.text, saved);
  }

  publish(edit: TextEdit): DiagnosticEdit {
    const published = toDiagnosticEdit(this.saved, this.asSaved(edit));
    return { ...published, offset: this.inFile(edit.start), endOffset: this.inFile(edit.end) };
  }

  /** A published offset counts a byte order mark, as the text that `readFile` gives has it. */
  inFile(offset: number): number {
    return this.offsetOf(offset) + this.markLength;
  }

  asSaved(edit: TextEdit): TextEdit {
    const [start, end] = [this.offsetOf(edit.start), this.offsetOf(edit.end)];
    return { start, end, insert: this.saved.withLineBreaksAt(start, edit.insert) };
  }

  private offsetOf(offset: number): number {
    const line = this.parsed.lineOf(offset);
    return this.saved.lineStart(line) + offset - this.parsed.lineStart(line);
  }
}
