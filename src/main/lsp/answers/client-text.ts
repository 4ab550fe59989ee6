import type * as lsp from 'vscode-languageserver';
import { countUpTo } from '../../engine/text/line-index';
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
  /** Of the engine's text. Found when first needed, since a valid text needs none. */
  private starts?: number[];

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
  }

  /** A place past the end of its line, or of the text, is that end. */
  offsetAt({ line, character }: lsp.Position): number {
    const { text, lineStarts } = this;
    const end = (lineStarts[line + 1] ?? text.length + 1) - 1;
    return Math.max(0, Math.min((lineStarts[line] ?? end) + character, end));
  }

  offsetsOf({ start, end }: lsp.Range): Range {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  positionAt(offset: number): lsp.Position {
    const line = countUpTo(this.lineStarts, offset) - 1;
    return { line, character: offset - this.lineStarts[line] };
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

  private get lineStarts(): number[] {
    if (this.starts) return this.starts;
    const starts = [-this.lead];
    for (let at = 0; (at = this.text.indexOf('\n', at) + 1) > 0;) starts.push(at);
    return (this.starts = starts);
  }
}
