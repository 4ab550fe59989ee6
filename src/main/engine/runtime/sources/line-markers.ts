import { countUpTo, type LineIndex, type Position } from '../../text/line-index';
import type { ScannerTables } from '../scanner/scanner-tables';
import { scanText } from '../scanner/scanner';

/** Without `line` a file must follow, since `#10` means something in many languages. */
const MARKER = /^#[ \t]*(?:line[ \t]+(\d+)\b|(\d+)(?=[ \t]+"))(?:[ \t]+"((?:[^"\\\n]|\\.)*)")?/gm;
const LAST_LINE = 2 ** 31 - 1;

interface Marker {
  /** What it adds to the numbers of the lines after it. */
  shift: number;
  file?: string;
}

/** The lines such as `# 4 "file"` of one text. */
export class LineMarkers {
  private readonly markers: Marker[] = [];
  /** By marker, the first line that it speaks of. */
  private readonly firstLines: number[] = [];

  constructor(tables: ScannerTables, lines: LineIndex) {
    const matches = [...lines.text.matchAll(MARKER)];
    if (matches.length === 0) return;
    const { starts, ends, count } = scanText(tables, lines.text);
    let token = 0;
    let file: string | undefined;
    for (const { index, 1: afterWord, 2: bare, 3: name } of matches) {
      while (token < count && ends[token] <= index) token++;
      // It is part of a string.
      if (token < count && starts[token] < index) continue;
      file = name?.replace(/\\(["\\])/g, '$1') || file;
      const line = Math.min(Number(afterWord ?? bare), LAST_LINE);
      const first = lines.lineOf(index) + 1;
      this.firstLines.push(first);
      this.markers.push({ shift: line - first, file });
    }
  }

  /** Undefined before the first marker. */
  renumber({ line, column }: Position): (Position & { file?: string }) | undefined {
    const marker = this.markers[countUpTo(this.firstLines, line) - 1];
    if (!marker) return undefined;
    // Preprocessors number their own preamble 0.
    return { file: marker.file, line: Math.max(1, line + marker.shift), column };
  }
}
