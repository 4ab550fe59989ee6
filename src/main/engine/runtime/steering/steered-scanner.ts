/**
 * A scanner with all that stands between its rules and the parser. A token passes, in this order:
 * the code before the first rule, a wrapper in C, the manifest's rewrites, indentation, and a parser
 * that pulls it. Rewrites and indentation look ahead by scanning on and going back, so that only a
 * wrapper ever holds a token.
 */
import { END, UNDEFINED } from '../ids';
import type { Matcher } from '../scanner/matcher';
import type { ScanFailure, ScanPoint } from '../scanner/scan-point';
import type { ScanState } from '../scanner/scan-state';
import type { Purpose, Scanner } from '../scanner/scanner';
import { SKIP } from '../scanner/scanner-tables';
import type { TokenList } from '../token-list';
import { ActionRun, type Token } from './action-run';
import {
  layoutToken,
  type Margins,
  marginsAfter,
  NO_MARGINS,
  startsStatement,
  type UnclosedBrackets,
} from './margins';
import type { Program } from './program';
import { ProgramScanner } from './program-scanner';
import { type ParserState, PullingParser } from './pulling-parser';
import { type Steering, TEXT_START } from './steering';
import { WrapperRun } from './wrapper';

/** The filters' part of a scanner's state. */
interface Filters {
  /** The last token, if a rewrite asks for it; else any that is not `TEXT_START`. */
  previous: number;
  margins: Margins;
  /** What a wrapper has read ahead. */
  held: Token[];
}

const NO_PROGRAM: Program = {
  routines: {},
  setUp: [],
  fields: {},
  codes: [],
  unused: [],
  conditions: [],
};
const AT_START: Filters = { previous: TEXT_START, margins: NO_MARGINS, held: [] };
/** In a state's memory, the filters' part follows it. */
const SEPARATOR = '\0';

export function steeredScanner(
  matcher: Matcher,
  steering: Steering,
  purpose: Purpose,
  brackets?: UnclosedBrackets,
): Scanner {
  const { program = NO_PROGRAM, ...filters } = steering;
  const rules = new ProgramScanner(matcher, program, purpose === 'text');
  const isFiltered = Object.values(filters).some((filter) => filter !== undefined);
  return isFiltered
    ? new FilteredScanner(rules, purpose === 'fragment' ? {} : steering, brackets)
    : rules;
}

class FilteredScanner implements Scanner {
  failure: ScanFailure;
  readonly includes: Scanner['includes'];
  private filters = AT_START;
  /** The end of the last token, while a wrapper is ahead of it. */
  private lastEnd = 0;
  private lastKind = END;
  private joined?: { rules: ScanState; filters: Filters; state: ScanState };
  private idleTokens = 0;
  private readonly parser?: PullingParser;

  constructor(
    private readonly rules: ProgramScanner,
    private readonly steering: Steering,
    private readonly brackets?: UnclosedBrackets,
  ) {
    this.failure = rules.failure;
    this.includes = rules.includes;
    this.parser = steering.parser && new PullingParser(steering.parser, (it) => this.runCode(it));
  }

  point(): ScanPoint {
    return this.withFilters(this.rules.point());
  }

  seek(point: ScanPoint): void {
    const { condition, saved, memory, table = this.rules.states } = point.state;
    const split = memory.lastIndexOf(SEPARATOR);
    const filters: Filters = split < 0 ? AT_START : JSON.parse(memory.slice(split + 1));
    this.filters = { ...filters, held: shifted(filters.held, point.offset) };
    this.lastEnd = filters.held[0] ? this.filters.held[0].start : point.offset;
    this.lastKind = point.lastKind ?? END;
    if (this.parser) this.parser.state = point.parser as ParserState | undefined;
    this.rules.seek({
      ...point,
      state: table.intern(condition, saved, memory.slice(0, split >>> 0)),
    });
  }

  fill(tokens: TokenList, limit: number): void {
    for (let left = limit; left > 0; left--) {
      const kind = this.step(tokens);
      if (kind === END || kind === UNDEFINED) return;
    }
  }

  step(tokens: TokenList): number {
    const { rules, parser, steering } = this;
    parser?.start();
    const { kind: scanned, start, end } = this.firstToken() ?? this.laidOut();
    if (scanned === UNDEFINED) {
      this.failure = { ...rules.failure, point: this.withFilters(rules.failure.point, []) };
    }
    const kind = parser?.take(scanned, () => rules.text.slice(start, end)) ?? scanned;
    const previous = steering.rewrites?.some(({ after }) => after?.includes(kind)) ? kind : END;
    if (previous !== this.filters.previous) this.filters = { ...this.filters, previous };
    this.lastEnd = end;
    this.lastKind = kind;
    tokens.push(kind, start, end);
    return kind;
  }

  private withFilters(point: ScanPoint, held = this.filters.held): ScanPoint {
    const { offset, atLineStart, opened, more, idleSteps } = point;
    const { lastKind, filters } = this;
    // Most tokens change neither part, and writing them out takes longer than scanning one.
    if (
      this.joined?.rules !== point.state ||
      this.joined.filters !== filters ||
      filters.held.length > 0
    ) {
      const { condition, saved, memory } = point.state;
      const written = JSON.stringify({ ...filters, held: shifted(held, -offset) });
      const state = this.rules.states.intern(condition, saved, memory + SEPARATOR + written);
      this.joined = { rules: point.state, filters, state };
    }
    const { state } = this.joined;
    const isAhead = point.isAhead || held.length > 0;
    const parser = this.parser?.state;
    return { offset, state, atLineStart, opened, more, idleSteps, isAhead, parser, lastKind };
  }

  private firstToken(): Token | undefined {
    const { firstToken: kind } = this.steering;
    if (kind === undefined || this.filters.previous !== TEXT_START) return undefined;
    return { kind, start: this.rules.offset, end: this.rules.offset };
  }

  private laidOut(): Token {
    const { indentation } = this.steering;
    if (!indentation) return this.rewritten();
    const { rules, filters } = this;
    const before = rules.point();
    let next: Token;
    do next = this.rewritten();
    while (next.kind === indentation.newline);
    const last = filters.held.length > 0 ? this.lastEnd : before.offset;
    const from = filters.previous === TEXT_START ? undefined : last;
    const margins = this.endsBrackets(last, next)
      ? { ...filters.margins, depth: 0 }
      : filters.margins;
    const layout = layoutToken(indentation, margins, rules.text, from, next);
    if (layout) {
      rules.seek(before);
      this.filters = { ...filters, margins: layout[1] };
      return layout[0];
    }
    const after = marginsAfter(indentation, margins, next.kind);
    if (after !== filters.margins) this.filters = { ...this.filters, margins: after };
    return next;
  }

  private endsBrackets(from: number, { kind, start }: Token): boolean {
    const { brackets, filters, rules, lastKind } = this;
    return (
      !!brackets &&
      filters.margins.depth > 0 &&
      startsStatement(
        filters.margins,
        rules.text.slice(from, start),
        brackets.opensBlock(lastKind),
      ) &&
      !this.steering.indentation?.closers.includes(kind) &&
      !brackets.isClosedFrom(start)
    );
  }

  private rewritten(): Token {
    const { rewrites } = this.steering;
    for (;;) {
      const token = this.wrapped();
      const rewrite = rewrites?.find(
        ({ tokens, after, before }) =>
          tokens.includes(token.kind) &&
          (after?.includes(this.filters.previous) ?? true) &&
          (before?.includes(this.peek()) ?? true),
      );
      if (rewrite?.to !== SKIP) return rewrite ? { ...token, kind: rewrite.to } : token;
    }
  }

  private peek(): number {
    const { rules, filters } = this;
    const before = rules.point();
    const { kind, start, end } = this.wrapped();
    rules.seek(before);
    this.filters = filters;
    return this.parser?.classify(kind, () => rules.text.slice(start, end)) ?? kind;
  }

  private wrapped(): Token {
    const { rules, steering } = this;
    const { wrapper, entry } = steering;
    if (wrapper === undefined && entry === undefined) return this.scanned();
    const { offset } = rules;
    let token: Token;
    if (wrapper === undefined) {
      token = this.scanned();
    } else {
      const held = [...this.filters.held];
      token = new WrapperRun(rules, wrapper, held, () => this.scanned()).next();
      this.filters = { ...this.filters, held };
    }
    this.idleTokens = rules.offset === offset && token.kind !== END ? this.idleTokens + 1 : 0;
    const allowed = this.idleTokens - 1;
    if (allowed < rules.mostIdleSteps && !rules.isIdleLimit(allowed)) return token;
    const message = `returns more than the limit of ${allowed} tokens for no text`;
    rules.fail({ place: rules.placeOf(wrapper ?? entry ?? 0), message });
    return { ...token, kind: END };
  }

  private scanned(): Token {
    const { rules } = this;
    const { entry } = this.steering;
    const kind = entry === undefined ? SKIP : this.runCode(entry);
    if (kind !== SKIP && kind !== UNDEFINED)
      return { kind, start: rules.offset, end: rules.offset };
    return rules.next();
  }

  private runCode(routine: number): number {
    const { rules } = this;
    rules.settle();
    return rules.run(new ActionRun(rules.machine, rules, { routine, guess: UNDEFINED }));
  }
}

function shifted(tokens: readonly Token[], by: number): Token[] {
  return tokens.map(({ kind, start, end }) => ({ kind, start: start + by, end: end + by }));
}
