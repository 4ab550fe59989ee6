import { LineIndex } from '../../text/line-index';
import type { Range } from '../../text/range';
import type { Placed } from '../report';
import type { ScannerTables } from '../scanner/scanner-tables';
import { LineMarkers } from './line-markers';
import type { SourceMap } from './source-map';

interface Indexed {
  lines: LineIndex;
  markers?: LineMarkers;
}

/** Says where a range of the parsed text came from. A text is indexed when it is first asked about. */
export class Locator {
  private readonly indexes = new Map<string, Indexed>();

  constructor(
    private readonly map: SourceMap,
    /** Given if line markers count. */
    private readonly markerTables?: ScannerTables,
  ) {}

  /** Its range in the program, and what else there is to know. */
  place(range: Range): Range & Placed {
    const { inclusion, start, end } = this.map.sourceOf(range);
    const own = inclusion?.directive ?? { start, end };
    const { lines, markers } = this.indexOf(inclusion?.text ?? this.map.program);
    const real = lines.spanOf({ start, end });
    const marked = markers?.renumber(real);
    if (!inclusion && !marked) return own;
    const file = marked?.file ?? inclusion?.file;
    const line = marked?.line ?? real.line;
    const origin = {
      ...real,
      line,
      endLine: line + real.endLine - real.line,
      ...(file !== undefined && { file }),
      inProgram: this.indexOf(this.map.program).lines.spanOf(own),
    };
    const included = inclusion && { file: inclusion.file, lines, start, end };
    return { ...own, origin, included };
  }

  /** The line of the program itself, which is where an edit is made. */
  programLine(offset: number): number {
    const { start } = this.map.inProgram({ start: offset, end: offset });
    return this.indexOf(this.map.program).lines.lineOf(start);
  }

  private indexOf(text: string): Indexed {
    let indexed = this.indexes.get(text);
    if (!indexed) {
      const lines = new LineIndex(text);
      indexed = { lines, markers: this.markerTables && new LineMarkers(this.markerTables, lines) };
      this.indexes.set(text, indexed);
    }
    return indexed;
  }
}
