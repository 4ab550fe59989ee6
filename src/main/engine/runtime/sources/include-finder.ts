import type { Range } from '../../text/range';
import { END } from '../ids';
import { Scanner, type ScanPoint } from '../scanner/scanner';
import type { ScannerTables } from '../scanner/scanner-tables';
import { TokenList } from '../token-list';
import { SEAM } from './seam';

/** Small, since what follows an include in its batch is scanned again. */
const BATCH = 64;

/**
 * Scans one file for its includes. The scanner's state passes into an included file and out of it
 * again, as in Flex. A lone seam after the text stops the scanner before any `<<EOF>>` rule runs.
 */
export class IncludeFinder {
  private readonly scanner: Scanner;
  private readonly tokens = new TokenList(BATCH);
  private isDone = false;

  constructor(
    private readonly tables: ScannerTables,
    private readonly text: string,
  ) {
    this.scanner = new Scanner(tables, text + SEAM);
  }

  get state(): ScanPoint {
    return this.scanner.point();
  }

  /** Goes on at an offset of this text, in a state that may come from another. */
  resume(state: ScanPoint, offset: number, atLineStart: boolean): void {
    this.scanner.includes.length = 0;
    this.scanner.seek({ ...state, offset, atLineStart });
    this.isDone = false;
  }

  /** The next include, with the state just after it. Call `resume` before asking again. */
  next(): { match: Range; after: ScanPoint } | undefined {
    while (!this.isDone) {
      const before = this.state;
      this.advance();
      const match = this.scanner.includes.at(0);
      if (match) return { match, after: this.stateAt(match.end, before) };
    }
    return undefined;
  }

  private advance(): void {
    const { tokens } = this;
    tokens.count = 0;
    this.scanner.fill(tokens, BATCH);
    this.isDone = tokens.kinds[tokens.count - 1] === END || this.state.offset > this.text.length;
  }

  /** A scanner stops only after a token, so it is given a text that ends at the offset. */
  private stateAt(offset: number, before: ScanPoint): ScanPoint {
    const short = new IncludeFinder(this.tables, this.text.slice(before.offset, offset));
    short.resume(before, 0, before.atLineStart);
    while (!short.isDone) short.advance();
    return short.state;
  }
}
