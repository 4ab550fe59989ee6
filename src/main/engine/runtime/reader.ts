// Scans the input into `run.tokens`, only as far as it is needed. Until the text is read to its end,
// a provisional `$end` stands at `run.endToken`.
import { END, type TokenId, UNDEFINED } from './ids';
import type { ParseRun } from './parse-run';
import type { Report } from './report';
import { listScanner } from './scanner/list-scanner';
import { Matcher } from './scanner/matcher';
import { type ScanPoint, START_OF_TEXT } from './scanner/scan-point';
import { type Purpose, type Scanner, scannerOn } from './scanner/scanner';
import type { UnclosedBrackets } from './steering/margins';
import { unclosedBrackets } from './textless';

const BATCH = 4096;
/** More tokens than a text has. Infinity would turn the scanner's counters into floats. */
const ALL = 1 << 29;
/** What one step of reading may add beyond its limit without asking for room. */
const SLACK = 4;
/** So many rescans look fully ahead at once. Later ones begin with less, which keeps the sum linear. */
const FULL_RESCANS = 32;
const LEAST_AHEAD = 64;

/**
 * Called when the last of `run.tokens` is `$undefined`. It may take that token back, push others
 * and move the scanner, provided that scanning gets on.
 */
export type LexicalRecovery = (run: ParseRun, scanner: Scanner) => void;

/** Gets on in the text, by at most about `limit` tokens. */
export type ReadStep = (limit: number) => void;

export interface Reading {
  /** Without it, lexical errors reach the parser as `$undefined` tokens. */
  lexical?: LexicalRecovery;
  /** In place of `lexical`, for a method that must see more than the errors. */
  scan?(run: ParseRun, scanner: Scanner): ReadStep;
  /** A bracket that is never closed joins only the lines that look like its own. */
  endsBrackets?: boolean;
  /** How many tokens past the parser are read. Without it, all are, and nothing is ever rescanned. */
  ahead?: number;
}

export class Reader {
  isAtEnd = false;
  /** The reports on lexical errors, in order. */
  readonly errors: Report[] = [];
  /** By token, the point after the one before. Empty where the lexer has only one state. */
  readonly points: (ScanPoint | undefined)[] = [];
  /** Made-up tokens lie from here on. They move up when the input needs their room. */
  firstMadeUp: TokenId = 0;
  rescans = 0;
  private madeUpCount = 0;
  private ahead: number;
  private readonly matcher: Matcher;
  private readonly brackets?: UnclosedBrackets;
  private readonly scanner: Scanner;
  private step: ReadStep;

  /** It begins at `origin`, or else at the start of the text. */
  constructor(
    private readonly run: ParseRun,
    readonly reading: Reading,
    readonly origin?: ScanPoint,
  ) {
    const { language, text, options } = run;
    this.matcher = new Matcher(language.scanner, text);
    // Giving up a bracket is a recovery, and a parse that may report nothing makes none.
    if (reading.endsBrackets && options.maxDiagnostics !== 0) {
      this.brackets = run.reader?.brackets ?? unclosedBrackets(language, text, origin);
    }
    this.scanner = options.input ? listScanner(options.input) : this.open('text');
    if (origin) this.scanner.seek(origin);
    run.tokens.count = run.endToken = 0;
    this.step = this.startReading();
    this.ahead = reading.ahead ?? ALL;
    const { conditions, steering } = language.scanner;
    const hasStates = !options.input && (conditions.length > 1 || steering);
    if (hasStates && reading.ahead) this.points.push(this.scanner.point());
    run.reader = this;
  }

  /** Another scanner that reads the text as this does. */
  open(purpose: Purpose): Scanner {
    return scannerOn(this.matcher, purpose, this.brackets);
  }

  /** Keeps the tokens after `position` read. It may renumber the made-up ones. */
  lookAhead(position: TokenId): void {
    if (this.isAtEnd || position + this.ahead < this.run.endToken) return;
    this.read(position + this.ahead + (this.ahead >> 2) + 1);
    this.ahead = Math.min(2 * this.ahead, this.reading.ahead ?? ALL);
  }

  /** Replaces the input from `token` on with what is scanned from a point. */
  rescanFrom(token: TokenId, point: ScanPoint): void {
    this.cut(token, point.offset);
    this.scanner.seek(point);
    if (this.points.length > 0) this.points[token] = point;
    this.step = this.startReading();
    if (++this.rescans > FULL_RESCANS) this.ahead = Math.min(this.ahead, LEAST_AHEAD);
    this.lookAhead(token);
  }

  /** Forgets the input from `token` on, and the lexical errors from `offset` on. */
  cut(token: TokenId, offset: number): void {
    const { run, errors, points } = this;
    const { reports, dropped, tokens } = run;
    for (let error; (error = errors.at(-1)) && error.start >= offset; errors.pop()) {
      reports.splice(reports.lastIndexOf(error), 1);
    }
    while (dropped.length > 0 && dropped[dropped.length - 1].start >= offset) dropped.pop();
    run.scanWatcher?.forgetFrom(offset);
    run.forgetInput(token);
    tokens.kinds[token] = END;
    points.length = Math.min(points.length, token + 1);
    this.isAtEnd = false;
  }

  /** Where parsing stops at a limit, the text that is not yet read becomes one token. */
  abandon(): void {
    if (this.isAtEnd) return;
    const { tokens, text, endToken, options } = this.run;
    const { input } = options;
    const start = tokens.starts[endToken];
    const end = input ? input.ends[input.count - 2] : text.trimEnd().length;
    this.step = (): void => {
      if (start < end) tokens.push(UNDEFINED, start, end);
      tokens.push(END, text.length, text.length);
    };
    this.read(ALL);
  }

  /** Just after the token before. A caller's tokens are counted in place of characters. */
  pointBefore(token: TokenId): ScanPoint {
    const known = this.points[token];
    if (known) return known;
    const { tokens, text, options } = this.run;
    const from = this.origin?.offset ?? +(!options.input && text.startsWith('\ufeff'));
    const offset = options.input ? from + token : token > 0 ? tokens.ends[token - 1] : from;
    const atLineStart = offset === 0 || /[\r\n\ufeff]/.test(text[offset - 1]);
    return { ...START_OF_TEXT, offset, atLineStart };
  }

  /** For a step of reading that is about to push `extra` tokens. */
  makeRoom(extra: number): void {
    const { firstMadeUp: first, madeUpCount } = this;
    const { tokens, consumed } = this.run;
    if (madeUpCount === 0 || tokens.count + extra + SLACK < first) return;
    const by = first + extra + SLACK;
    tokens.reserve(first + by + madeUpCount - tokens.count);
    for (const column of [tokens.kinds, tokens.starts, tokens.ends]) {
      column.copyWithin(first + by, first, first + madeUpCount);
    }
    const texts = [...tokens.texts];
    tokens.texts.clear();
    for (const [token, text] of texts) tokens.texts.set(token < first ? token : token + by, text);
    for (let at = 0; at < consumed.length; at++) if (consumed[at] >= first) consumed[at] += by;
    this.firstMadeUp += by;
  }

  private startReading(): ReadStep {
    const { run, scanner } = this;
    const { lexical, scan }: Reading = run.options.input ? {} : this.reading;
    const step: ReadStep = (limit) => {
      const { tokens } = run;
      scanner.fill(tokens, limit);
      if (tokens.kinds[tokens.count - 1] === UNDEFINED) lexical?.(run, scanner);
    };
    return scan?.(run, scanner) ?? step;
  }

  private read(until: TokenId): void {
    const { run, points, scanner } = this;
    const { tokens, reports } = run;
    const [first, reported] = [run.endToken, reports.length];
    this.madeUpCount = tokens.count - this.firstMadeUp;
    tokens.count = first;
    try {
      while (!this.isAtEnd && tokens.count < until) {
        const limit = points.length > 0 ? 1 : Math.min(BATCH, until - tokens.count);
        this.makeRoom(limit);
        this.step(limit);
        run.scanWatcher?.scanned(scanner.failure);
        const last = tokens.count - 1;
        this.isAtEnd = last >= first && tokens.kinds[last] === END;
        // Text that a scanner's recovery drops stays after the point, so a rescan can have it back.
        const isNew = points.length > 0 && (points[last + 1]?.offset ?? -1) < tokens.ends[last];
        if (isNew) points[last + 1] = scanner.point();
      }
    } finally {
      const { input } = run.options;
      const unread = input ? input.starts[scanner.point().offset] : scanner.point().offset;
      const offset = Math.max(unread, tokens.ends[tokens.count - 1] ?? 0);
      if (!this.isAtEnd) tokens.push(END, offset, offset);
      run.endToken = tokens.count - 1;
      this.firstMadeUp = Math.max(this.firstMadeUp, tokens.count);
      tokens.count = this.firstMadeUp + this.madeUpCount;
      for (let at = reported; at < reports.length; at++) this.errors.push(reports[at]);
    }
  }
}
