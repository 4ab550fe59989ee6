import type { Range } from '../../text/range';
import { END, UNDEFINED } from '../ids';
import type { TokenList } from '../token-list';
import { shorten } from './cuts';
import { startState } from './dfa';
import type { Match, Matcher } from './matcher';
import { type ScanFailure, type ScanPoint, START_OF_TEXT } from './scan-point';
import { INITIAL_STATE, type ScanState, StateTable } from './scan-state';
import {
  DEAD,
  FIRST_ACTION,
  NO_MATCH,
  type ScanAction,
  type ScanMove,
  type ScannerTables,
  SKIP,
} from './scanner-tables';

const BYTE_ORDER_MARK = '\ufeff';

/** Scans one match at a time, with everything that an action can do without running C. */
export class RuleRunner {
  /** The latest lexical error. It means nothing before the first. */
  failure: ScanFailure = { point: START_OF_TEXT, offender: 0, state: DEAD };
  /** The matches so far of the rules that name a file to include. */
  readonly includes: Range[] = [];
  readonly tables: ScannerTables;
  readonly text: string;
  states = new StateTable();
  state = INITIAL_STATE;
  offset = 0;
  /** Rules that give back all that they match may hand over to each other this often. */
  mostIdleSteps = 16;

  protected opened: ScanPoint | null = null;
  protected more = 0;
  /** After an edit or a byte order mark, the text does not tell whether this starts a line. */
  protected sought: Pick<ScanPoint, 'offset' | 'atLineStart'> = START_OF_TEXT;
  private idleSteps = 0;
  private idleOffset = 0;

  constructor(protected readonly matcher: Matcher) {
    this.tables = matcher.tables;
    this.text = matcher.text;
    if (this.text.startsWith(BYTE_ORDER_MARK)) this.seek({ ...START_OF_TEXT, offset: 1 });
  }

  point(): ScanPoint {
    const { offset, state, opened, more } = this;
    const idleSteps = offset === this.idleOffset ? this.idleSteps : 0;
    return { offset, state, atLineStart: this.startsLine(offset), opened, more, idleSteps };
  }

  seek(point: ScanPoint): void {
    this.sought = point;
    this.offset = this.idleOffset = point.offset;
    this.state = point.state;
    this.states = point.state.table ?? this.states;
    this.opened = point.opened;
    this.more = point.more;
    this.idleSteps = point.idleSteps;
  }

  /** Makes one match. Returns the kind of the token that it appended, or `SKIP`. */
  step(tokens: TokenList): number {
    const point = this.point();
    const match = this.match(point);
    const isStuck = point.idleSteps >= this.mostIdleSteps;

    if (point.offset >= this.text.length && !point.isAhead) {
      const { atEnd } = this.tables.conditions[point.state.condition];
      const kind = this.perform(tokens, (!isStuck && atEnd) || plainAction(END), point, match);
      // Flex would run an <<EOF>> rule that changes nothing for ever.
      if (this.state === point.state) this.finish();
      return kind;
    }
    const outcome = isStuck ? NO_MATCH : match.outcome;
    const action = this.tables.actions[FIRST_ACTION - outcome] ?? plainAction(outcome || UNDEFINED);
    const end = outcome === NO_MATCH ? this.after(point.offset) : match.end;
    const made = end === match.end ? match : { ...match, end };
    const kind = this.perform(tokens, action, point, made);
    this.matcher.watcher?.(point, made, kind, this.point());
    return kind;
  }

  move(move: ScanMove): void {
    const { states } = this;
    const { condition, saved, memory } = this.state;
    this.state =
      move === 'push'
        ? states.intern(condition, states.intern(condition, saved, ''), memory)
        : move === 'pop'
          ? states.intern(saved?.condition ?? 0, saved?.saved ?? null, memory)
          : states.intern(move.begin, saved, memory);
  }

  protected match(point: ScanPoint): Match {
    return this.matcher.longest(startState(this.tables, point), point.offset);
  }

  /** Moves past the match, and returns what the action turned out to do. */
  protected act(action: ScanAction, point: ScanPoint, { end }: Match): ScanAction {
    for (const move of action.moves) this.move(move);
    this.offset = action.cuts.reduce((kept, cut) => shorten(this, cut, point.offset, kept), end);
    return action;
  }

  protected startsLine(offset: number): boolean {
    if (offset === this.sought.offset) return this.sought.atLineStart;
    const previous = this.text[offset - 1];
    return previous === '\n' || (previous === '\r' && this.tables.foldsLineEnds);
  }

  private perform(tokens: TokenList, rule: ScanAction, point: ScanPoint, match: Match): number {
    const action = this.act(rule, point, match);
    const { kind } = action;
    if (kind === END) {
      this.finish();
      tokens.push(END, this.offset, this.offset);
      return END;
    }
    const end = (this.idleOffset = this.offset);
    if (action.includes) this.includes.push({ start: point.offset, end });
    this.idleSteps = end === point.offset ? point.idleSteps + 1 : 0;
    this.more = action.more && kind === SKIP ? point.more + end - point.offset : 0;

    if (kind === SKIP) {
      const first = point.opened ?? (action.more || action.moves.length > 0 ? point : null);
      this.opened = first && (action.more || this.isInside(first.state)) ? first : null;
      return SKIP;
    }
    const first = ((action.joins || point.more) && point.opened) || point;
    tokens.push(kind, first.offset, end);
    this.opened = null;
    if (kind !== UNDEFINED) return kind;

    this.failure = {
      point: first,
      offender: match.offender,
      state: match.offenderState,
      complaint: action.message ? [action.message, point.offset - point.more, end] : undefined,
    };
    // Tokens do not overlap, so what is left of an open string starts after the error.
    if (point.opened && first === point && action.moves.length === 0) this.opened = this.point();
    return kind;
  }

  /** Whether the string or comment that began in a state is still open. */
  private isInside(first: ScanState): boolean {
    const { condition, saved } = this.state;
    const isBack = condition === first.condition && saved === first.saved;
    return this.tables.conditions[condition].isExclusive && !isBack;
  }

  protected finish(): void {
    this.offset = this.idleOffset = this.text.length;
    this.idleSteps = this.mostIdleSteps;
    this.opened = null;
    this.more = 0;
  }

  /** The end of the character at an offset. */
  after(offset: number): number {
    const isPair =
      (this.text.codePointAt(offset) as number) > 0xffff ||
      (this.tables.foldsLineEnds && this.text.startsWith('\r\n', offset));
    return offset + (isPair ? 2 : 1);
  }
}

export function plainAction(kind: number): ScanAction {
  return { kind, cuts: [], moves: [], more: false, joins: false };
}
