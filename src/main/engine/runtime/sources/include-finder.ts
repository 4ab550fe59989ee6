import type { Range } from '../../text/range';
import { END } from '../ids';
import { Matcher } from '../scanner/matcher';
import { type Scanner, scannerOn, type ScanPoint } from '../scanner/scanner';
import type { ScannerTables } from '../scanner/scanner-tables';
import { TokenList } from '../token-list';
import { SEAM } from './seam';

/** Small, since what follows an include in its batch may have to be scanned again. */
const BATCH = 64;

/**
 * Scans one file for its includes. The scanner's state passes into an included file and out of it
 * again, as in Flex. A lone seam after the text stops the scanner before any `<<EOF>>` rule runs.
 */
export class IncludeFinder {
  private readonly scanner: Scanner;
  private readonly tokens = new TokenList(BATCH);
  private isDone = false;
  /** How many of the scanner's includes have been given out. */
  private given = 0;
  /** A point before the next of them. */
  private passed: ScanPoint;

  /** `entry` is the state at the start of the text, which may come from another one. */
  constructor(
    private readonly tables: ScannerTables,
    private readonly text: string,
    entry?: ScanPoint,
  ) {
    this.scanner = scannerOn(new Matcher(tables, text + SEAM), 'fragment');
    if (entry) this.scanner.seek({ ...entry, offset: 0 });
    this.passed = this.state;
  }

  /** At the end of the text, once `next` has found nothing. */
  get state(): ScanPoint {
    return this.scanner.point();
  }

  /** The next include, with the state just after it. */
  next(): { match: Range; after: ScanPoint } | undefined {
    const { includes } = this.scanner;
    while (this.given === includes.length) {
      if (this.isDone) return undefined;
      this.passed = this.state;
      this.advance();
    }
    const match = includes[this.given++];
    this.passed = this.pointAt(match.end);
    return { match, after: this.passed };
  }

  /** Goes on after the last include. What was scanned ahead holds, unless its file changed the state. */
  resume(state: ScanPoint): void {
    const { passed } = this;
    if (state.state === passed.state && state.more === passed.more) return;
    this.passed = { ...state, offset: passed.offset, atLineStart: passed.atLineStart };
    this.scanner.seek(this.passed);
    this.scanner.includes.length = this.given;
    this.isDone = false;
  }

  private advance(): void {
    const { tokens } = this;
    tokens.count = 0;
    this.scanner.fill(tokens, BATCH);
    this.isDone = tokens.kinds[tokens.count - 1] === END || this.state.offset > this.text.length;
  }

  /** A scanner stops only after a token, so it is given a text that ends at the offset. */
  private pointAt(offset: number): ScanPoint {
    const { tables, text, passed } = this;
    const short = new IncludeFinder(tables, text.slice(passed.offset, offset), passed);
    while (!short.isDone) short.advance();
    return { ...short.state, offset, atLineStart: /[\r\n]/.test(text.charAt(offset - 1)) };
  }
}
