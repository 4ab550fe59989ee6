import type * as lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Range, TextEdit } from '../../engine/text/range';

/**
 * A text as the engine reads a file, with LF for every line end and no byte order mark, and the way
 * between its offsets and the client's positions.
 */
export class ClientText {
  readonly text: string;
  /** What the client counts before the engine's first character. */
  readonly lead: number;
  private readonly lineEnd: string;
  private readonly lines: TextDocument;

  /** Without a version, the client does not have it open. */
  constructor(
    readonly uri: string,
    readonly version: number | null,
    held: string,
  ) {
    const hasReturns = held.includes('\r');
    const folded = hasReturns ? held.replace(/\r\n?/g, '\n') : held;
    this.lineEnd = (hasReturns && /\r\n?|\n/.exec(held)?.[0]) || '\n';
    this.lead = Number(folded.startsWith('\uFEFF'));
    this.text = folded.slice(this.lead);
    this.lines = TextDocument.create(uri, '', 0, folded);
  }

  offsetAt(position: lsp.Position): number {
    return Math.max(0, this.lines.offsetAt(position) - this.lead);
  }

  offsetsOf({ start, end }: lsp.Range): Range {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  positionAt(offset: number): lsp.Position {
    return this.lines.positionAt(offset + this.lead);
  }

  rangeOf({ start, end }: Range): lsp.Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  /** In the order in which the engine would apply them, and with the text's own line ends. */
  editsOf(edits: readonly TextEdit[]): lsp.TextEdit[] {
    return edits
      .toSorted((a, b) => a.start - b.start || a.end - b.end)
      .map((edit) => ({
        range: this.rangeOf(edit),
        newText: edit.insert.replace(/\r?\n/g, this.lineEnd),
      }));
  }
}
