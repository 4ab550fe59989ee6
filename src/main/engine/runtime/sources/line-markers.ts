import type { LineIndex, Position } from '../../text/line-index';
import type { ScannerTables } from '../scanner/scanner-tables';
import { scanText } from '../scanner/scanner';

/** Without `line` a file must follow, since `#10` means something in many languages. */
const MARKER = /^#[ \t]*(?:line[ \t]+(\d+)\b|(\d+)(?=[ \t]+"))(?:[ \t]+"((?:[^"\\\n]|\\.)*)")?/gm;
const LAST_LINE = 2 ** 31 - 1;

interface Marker {
  /** The first line that it speaks of, as it is counted and as the marker numbers it. */
  from: number;
  line: number;
  file?: string;
}

/** The lines such as `# 4 "file"` of one text. */
export class LineMarkers {
  private readonly markers: Marker[] = [];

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
      this.markers.push({ from: lines.lineOf(index) + 1, line, file });
    }
  }

  /** Undefined before the first marker. */
  renumber({ line, column }: Position): (Position & { file?: string }) | undefined {
    const { markers } = this;
    let [low, high] = [0, markers.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (markers[middle].from <= line) low = middle + 1;
      else high = middle;
    }
    if (low === 0) return undefined;
    const marker = markers[low - 1];
    // Preprocessors number their own preamble 0.
    return { file: marker.file, line: Math.max(1, marker.line + line - marker.from), column };
  }
}
