// Puts each included text after its include. The include stays, since its rule may change the
// start condition, and the scanner skips it.
import type { Range } from '../../text/range';
import type { ScanPoint } from '../scanner/scanner';
import type { ScannerTables } from '../scanner/scanner-tables';
import { quote } from '../wording';
import { IncludeFinder } from './include-finder';
import { includeName } from './include-name';
import type { IncludedFile, IncludeReader } from './include-reader';
import { SEAM_TO_LINE_START, SEAM_WITHIN_LINE } from './seam';
import { type Inclusion, SourceMap } from './source-map';

/** For one program. A file counts each time that it is included. */
export const INCLUDE_LIMITS = { depth: 32, count: 1000, characters: 10_000_000 };

/** An include that was not read. Its range is in the spliced text. */
export interface IncludeFault extends Range {
  message: string;
}

export interface Spliced {
  map: SourceMap;
  faults: IncludeFault[];
}

export function spliceIncludes(
  tables: ScannerTables,
  program: string,
  reader: IncludeReader,
): Spliced {
  const splicer = new Splicer(tables, program, reader);
  splicer.splice();
  return splicer;
}

class Splicer implements Spliced {
  readonly map: SourceMap;
  readonly faults: IncludeFault[] = [];
  /** The names of the files that are being read, the program's first. */
  private readonly open: (string | undefined)[];
  private count = 0;
  private characters = 0;
  private isPastLimit = false;

  constructor(
    private readonly tables: ScannerTables,
    program: string,
    private readonly reader: IncludeReader,
  ) {
    this.map = new SourceMap(program);
    this.open = [reader.program];
  }

  /** Appends a file, then `seam`, and returns the scanner's state. The limit on depth bounds the recursion. */
  splice(inclusion?: Inclusion, entry?: ScanPoint, seam?: string): ScanPoint {
    const { map } = this;
    const text = inclusion?.text ?? map.program;
    const finder = new IncludeFinder(this.tables, text, entry && { ...entry, atLineStart: true });
    let start = 0;
    for (let found; !this.isPastLimit && (found = finder.next());) {
      const { match, after } = found;
      const included = this.read(includeName(text, match));
      if (typeof included === 'string') {
        const shift = map.text.length - start;
        this.faults.push({ start: match.start + shift, end: match.end + shift, message: included });
      } else {
        map.append({ inclusion, start, end: match.end }, SEAM_TO_LINE_START);
        start = match.end;
        this.open.push(included.file);
        const inner = { ...included, directive: inclusion?.directive ?? match };
        const exit = after.atLineStart ? SEAM_TO_LINE_START : SEAM_WITHIN_LINE;
        finder.resume(this.splice(inner, after, exit));
        this.open.pop();
      }
    }
    map.append({ inclusion, start, end: text.length }, seam);
    return finder.state;
  }

  /** The file, or a message that says why not. */
  private read(name: string | undefined): IncludedFile | string {
    const { depth, count, characters } = INCLUDE_LIMITS;
    if (++this.count > count) return this.stop(`a program may have up to ${count} includes`);
    if (name === undefined) return 'this include names no file';
    const refusal = `cannot include ${quote(name)}: `;
    let found: IncludedFile | undefined;
    try {
      found = this.reader.read(name, this.open.at(-1));
    } catch (error) {
      return refusal + (error instanceof Error ? error.message : String(error));
    }
    if (!found) return `${refusal}there is no such file`;
    const { file, text } = found;
    if (this.open.includes(file)) {
      const cycle = [...this.open.slice(this.open.indexOf(file)), file];
      return `${refusal}it includes itself (${cycle.join(' → ')})`;
    }
    if (this.open.length > depth) return this.stop(`${refusal}includes may nest ${depth} deep`);
    if ((this.characters += text.length) > characters) {
      return this.stop(`${refusal}a program may include ${characters / 1e6} million characters`);
    }
    return { file, text: text.replace(/^\ufeff/, '') };
  }

  private stop(limit: string): string {
    this.isPastLimit = true;
    return `${limit}, and this is past that limit`;
  }
}
