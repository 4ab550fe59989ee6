// Local correction for the scanner: the models range over characters, and 0 is the offending one.
import { UNDEFINED } from '../../runtime/ids';
import { accepts, startState, stepDfa } from '../../runtime/scanner/dfa';
import type { Matcher } from '../../runtime/scanner/matcher';
import { rescan } from '../../runtime/scanner/rescan';
import type { ScanFailure } from '../../runtime/scanner/scan-point';
import { DEAD, FIRST_ACTION, NO_MATCH } from '../../runtime/scanner/scanner-tables';
import type { Candidate } from '../../runtime/trace';
import { listOf } from '../../runtime/wording';
import type { TextEdit } from '../../text/range';
import { type Corrector, describeEdit, MODEL_BUDGET, type Trial } from './correction';
import type { ModelShape } from './model-shape';
import { includes, type ScannerRules } from './scanner-rules';
import { ANY, type CharacterSet, SPELLING } from './spec';

const PENALISED = 1;
/** The model's characters scan, but their token meets another error further on. */
const UNFINISHED = 2;
const LINE_FEED = 10;
/** Models number their characters with one digit. */
const WINDOW = 10;

export interface CharacterTrial extends Trial {
  edit: TextEdit;
  /** If the token is unfinished, the automaton's state after the edit. */
  openState?: number;
}

/** A lexical error, in a token that may have had others. */
export interface LexicalError extends ScanFailure {
  /** The corrections made earlier in the token. */
  edits: TextEdit[];
  /** If the error is a character that cannot follow the previous token: whether another can. */
  canFollow?: (code: number) => boolean;
}

export class CharacterCorrector implements Corrector<CharacterTrial> {
  readonly list = 'scanner';
  /** Where each numbered character starts. A folded CRLF is one character. */
  private readonly offsets: number[];

  constructor(
    private readonly rules: ScannerRules,
    private readonly matcher: Matcher,
    private readonly error: LexicalError,
  ) {
    const { text } = matcher;
    this.offsets = [error.offender];
    for (let offset = error.offender; this.offsets.length <= WINDOW;) {
      const isPair =
        (text.codePointAt(offset) ?? 0) > 0xffff ||
        (rules.tables.foldsLineEnds && text.startsWith('\r\n', offset));
      offset = Math.min(text.length, offset + (isPair ? 2 : 1));
      this.offsets.push(offset);
    }
  }

  /** Empty at the end of input. */
  character(number: number): string {
    return this.matcher.text.slice(this.offsets[number], this.offsets[number + 1]);
  }

  obstacle({ items, resume }: ModelShape): string | undefined {
    if (items.includes(SPELLING)) return 'the scanner corrects no spelling';
    const editsEnd = resume > 0 && this.character(resume - 1) === '';
    return editsEnd ? 'the end of input cannot be edited' : undefined;
  }

  trials(shape: ModelShape, wantsAll: boolean): CharacterTrial[] {
    const trials: CharacterTrial[] = [];
    const symbols: number[] = [];
    let budget = MODEL_BUDGET;

    /** True ends the search. */
    const extend = (): boolean => {
      if (symbols.length === shape.headLength) {
        const trial = this.attempt(shape, symbols);
        if (wantsAll || trial.failedAt < 0) trials.push(trial);
        return !wantsAll && trial.failedAt < 0 && trial.demerit === 0;
      }
      const item = shape.items[symbols.length];
      return (item === ANY ? this.rules.characters : [this.code(item)]).some((code) => {
        if (budget-- <= 0) return true;
        symbols.push(code);
        const isDone = (item !== ANY || this.read(symbols, false) < 0) && extend();
        symbols.pop();
        return isDone;
      });
    };

    extend();
    return trials;
  }

  describe(shape: ModelShape, trial: CharacterTrial): Omit<Candidate, 'verdict'> {
    const { symbols, failedAt, edit } = trial;
    const removed = Array.from({ length: shape.resume }, (_, number) => this.code(number));
    const show = (codes: number[]): string[] => codes.map((code) => this.quoted(code));
    const text = describeEdit(show(removed), show(symbols));
    if (failedAt >= 0) {
      const item = shape.items[failedAt];
      const culprit = item < 0 ? 'it' : `character ${item}, ${this.quoted(this.code(item))},`;
      return { text, reason: `${culprit} does not scan` };
    }
    const reasons = this.breaches(shape, symbols);
    if (trial.openState !== undefined) reasons.push('its token meets another error further on');
    const { inserted, deleted } = this.changes(shape, symbols);
    const characters = {
      inserted: String.fromCodePoint(...inserted),
      deleted: String.fromCodePoint(...deleted),
    };
    return { text, reason: listOf(reasons, 'and'), edits: [edit], characters };
  }

  private attempt(shape: ModelShape, head: readonly number[]): CharacterTrial {
    const { items, headLength, resume, last } = shape;
    const insert = String.fromCodePoint(...head);
    const edit = { start: this.offsets[0], end: this.offsets[resume], insert };
    const tail = items.slice(headLength).map((number) => this.code(number));
    const codes = [...head, ...tail.filter((code) => code >= 0)];
    const endsInput = codes.length < items.length;
    const trial = { symbols: [...head], edit, failedAt: this.read(codes, endsInput), demerit: 0 };
    if (trial.failedAt >= 0) return trial;
    if (this.breaches(shape, head).length > 0) trial.demerit = PENALISED;
    const until = this.offsets[last + 1];
    const openState = this.stateAfter(head);
    const staysOpen = !endsInput && this.stateAfter(codes) !== DEAD;
    const foreseen = staysOpen ? this.foresee(openState, edit.end, until) : undefined;
    if (foreseen ?? this.scansWith(edit, until)) return trial;
    if (!staysOpen || this.startsToken(head)) return { ...trial, failedAt: items.length - 1 };
    return { ...trial, demerit: trial.demerit + UNFINISHED, openState };
  }

  /** Whether an open token will be whole, if that is plain. It spares scanning a long one again. */
  private foresee(state: number, offset: number, until: number): boolean | undefined {
    const { tables } = this.rules;
    const { outcome, end, offender, offenderState } = this.matcher.longest(state, offset);
    if (accepts(tables, offenderState)) {
      return (outcome > FIRST_ACTION && end >= until) || undefined;
    }
    const canBackUp = accepts(tables, state) || (outcome !== NO_MATCH && end < offender);
    return canBackUp ? undefined : false;
  }

  /** Whether a made-up character would be the first of its token. */
  private startsToken(head: readonly number[]): boolean {
    return head.length > 0 && this.error.point.offset === this.error.offender;
  }

  private stateAfter(codes: readonly number[]): number {
    const { tables } = this.rules;
    return codes.reduce((state, code) => state && stepDfa(tables, state, code), this.error.state);
  }

  /**
   * The index of a character on which the automaton surely dies, or -1. It is far quicker than
   * scanning again, and gives up where an action could change what the scanner does next.
   */
  private read(codes: readonly number[], endsInput: boolean): number {
    const { tables } = this.rules;
    const { point, canFollow } = this.error;
    if (codes.length > 0 && canFollow?.(codes[0]) === false) return 0;
    const { start, startOfLine } = tables.conditions[point.state.condition];
    const knowsStart =
      start === startOfLine && (tables.conditions.length === 1 || this.error.state === start);
    let state = this.error.state;
    for (let from = 0; ; state = start) {
      let [at, end, outcome] = [from, -1, 0];
      for (; ; at++) {
        if (accepts(tables, state)) [end, outcome] = [at, tables.transitions[state]];
        if (at === codes.length) break;
        state = stepDfa(tables, state, codes[at]);
        if (state === DEAD) break;
      }
      if (at === codes.length && (!endsInput || at === from || end === at)) return -1;
      if (end < 0) return at;
      if (!knowsStart || outcome <= FIRST_ACTION) return -1;
      from = end;
    }
  }

  /** Whether the edited token is whole, and no other fails before `until`. */
  private scansWith(edit: TextEdit, until: number): boolean {
    const { tables, text } = this.matcher;
    const { point, edits } = this.error;
    const failsLater = (start: number): boolean =>
      start >= edit.end && this.matcher.longest(startState(tables, point), start).offender >= until;
    const { tokens } = rescan(tables, text, point, [...edits, edit], until);
    const failed = tokens.find(({ kind }) => kind === UNDEFINED);
    return !failed || (!failed.isEdited && failsLater(failed.start) && until < text.length);
  }

  private changes(
    { items, dropped }: ModelShape,
    symbols: readonly number[],
  ): Record<'inserted' | 'deleted', number[]> {
    return {
      inserted: symbols.filter((_, position) => items[position] === ANY),
      deleted: dropped.map((number) => this.code(number)),
    };
  }

  private breaches(shape: ModelShape, symbols: readonly number[]): string[] {
    const { dontDelete, dontInsert } = this.rules.spec;
    const { inserted, deleted } = this.changes(shape, symbols);
    const within = (codes: number[], set: CharacterSet, name: string): string[] =>
      codes.filter((code) => includes(set, code)).map((c) => `${this.quoted(c)} is in ${name}`);
    return [
      ...within(deleted, dontDelete, 'Dont_Delete'),
      ...within(inserted, dontInsert, 'Dont_Insert'),
    ];
  }

  /** -1 at the end of input. */
  private code(number: number): number {
    const character = this.character(number);
    const endsLine = this.rules.tables.foldsLineEnds && character.startsWith('\r');
    return endsLine ? LINE_FEED : (character.codePointAt(0) ?? -1);
  }

  private quoted(code: number): string {
    return `"${this.rules.nameOf(code < 0 ? '' : String.fromCodePoint(code))}"`;
  }
}
