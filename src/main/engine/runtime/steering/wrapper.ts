/**
 * Runs a `yylex` that stands around the scanner. The C passes on only numbers, so this works out
 * which text each token that it returns stands for.
 */
import { END, UNDEFINED } from '../ids';
import { SKIP } from '../scanner/scanner-tables';
import { ActionRun, type Token } from './action-run';
import { REPORTS, type ScannerOperation } from './program';
import type { ProgramScanner } from './program-scanner';
import type { Value } from './values';

/** A wrapper that keeps more than this has dropped the oldest. */
const MOST_HELD = 64;

export class WrapperRun extends ActionRun {
  private readonly scanned: Token[] = [];
  private readonly kept = new Set<Token>();

  /** `held` has the tokens that earlier calls kept back, and is brought up to date. */
  constructor(
    private readonly scanner: ProgramScanner,
    routine: number,
    private readonly held: Token[],
    private readonly scanNext: () => Token,
  ) {
    super(scanner.machine, scanner, { routine, guess: UNDEFINED });
    if (held.length > 0) this.standAfter(held[held.length - 1]);
  }

  next(): Token {
    const { scanner, scanned, held } = this;
    scanner.settle();
    let kind = scanner.run(this);
    const waiting = [...held, ...scanned];
    // What cannot be known passes the token on, and so does a complaint, which is no syntax error.
    if (this.result === null || kind === SKIP) kind = (scanned.at(-1) ?? held[0])?.kind ?? END;
    const same = waiting.findIndex((token) => token.kind === kind);
    const free = scanned.length > 0 ? waiting.filter((token) => !this.kept.has(token)) : [];
    // Those that only the wrapper knows, and that it went past, are blanks and comments.
    const renamed = free.slice(free.findIndex(({ code }) => code === undefined));
    const claimed = same >= 0 ? [waiting[same]] : renamed;
    const rest = waiting.slice(waiting.indexOf(claimed[claimed.length - 1]) + 1);
    const isHeld = (token: Token): boolean => this.kept.has(token) || held.includes(token);
    held.splice(0, Infinity, ...rest.filter(isHeld).slice(-MOST_HELD));
    const place = held[0]?.start ?? scanner.offset;
    return { kind, start: claimed[0]?.start ?? place, end: claimed.at(-1)?.end ?? place };
  }

  override operate(name: ScannerOperation, values: Value[]): Value {
    if (name === 'report') return REPORTS.nothing;
    if (name === 'hold') {
      const token = this.scanned.findLast((it) => this.codeOf(it) === values[0]);
      if (token) this.kept.add(token);
    }
    const result = super.operate(name, values);
    const last = this.scanned.at(-1);
    if (last && (name === 'keep' || name === 'drop'))
      last.end = Math.max(last.start, Math.min(last.end, this.scanner.offset));
    return result;
  }

  protected override nextToken(): Token {
    const { scanner, scanned } = this;
    scanner.keepVariables();
    const token = this.scanNext();
    if (scanned.push(token) > 2 * MOST_HELD) scanned.splice(0, MOST_HELD);
    return token;
  }
}
