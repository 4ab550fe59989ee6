// Fig. 1 of the paper: the parser, used as a generator, fills in a model and validates it.
import { END, type SymbolId, type TokenId } from '../../runtime/ids';
import type { LrParse } from '../../runtime/lr/lr-parse';
import { Rereading } from '../../runtime/lr/rereading';
import type { Tail } from '../../runtime/lr/tail';
import type { Splice } from '../../runtime/lr/splice';
import { NO_STACK, type Stack } from '../../runtime/lr/stack-forest';
import { isTextless } from '../../runtime/textless';
import type { Candidate } from '../../runtime/trace';
import { describeTerminal, describeToken, listOf } from '../../runtime/wording';
import { type Corrector, describeEdit, MODEL_BUDGET, type Trial } from './correction';
import type { ModelShape } from './model-shape';
import type { ParserRules } from './parser-rules';
import { ANY, SPELLING } from './spec';

/** For how many tokens a text that is scanned anew is watched. */
const WATCHED = 32;

export interface TokenTrial extends Trial {
  /** Present if the edit changes the scanner's state. Null if the text would not scan as its tokens. */
  tail?: Tail | null;
  /** What speaks against that tail, though the model's tokens fit. */
  doubt?: string;
}

export class TokenCorrector implements Corrector<TokenTrial> {
  readonly list = 'parser';
  /** Whether token 0 can be taken back: not at the start, nor where an earlier recovery ended. */
  private readonly back: number;
  private readonly rereading: Rereading;

  constructor(
    private readonly rules: ParserRules,
    private readonly parse: LrParse,
  ) {
    this.back = Math.min(parse.reach, 1);
    this.rereading = new Rereading(parse);
  }

  /** The source token of a number. Before the first stands the end marker. */
  token(number: number): TokenId {
    const { consumed, endToken } = this.parse.run;
    return number > 0 ? this.parse.peek(number - 1) : (consumed.at(-1) ?? endToken);
  }

  obstacle(shape: ModelShape): string | undefined {
    const { items, resume } = shape;
    if (this.back === 0 && (items[0] !== 0 || items.lastIndexOf(0) > 0)) {
      const isFirst = this.parse.run.consumed.length === 0;
      return isFirst ? 'no token comes before the error' : 'an earlier recovery settled token 0';
    }
    const editsEnd = resume > 1 && this.kind(resume - 1) === END;
    if (editsEnd) return 'the end of input cannot be edited';
    return this.editsTextless(shape) ? 'a token without text cannot be edited' : undefined;
  }

  trials(shape: ModelShape, wantsAll: boolean): TokenTrial[] {
    const { stacks } = this.parse;
    const trials: TokenTrial[] = [];
    const symbols = this.back === 0 ? [this.kind(0)] : [];
    let budget = MODEL_BUDGET;

    /** True ends the search. */
    const extend = (stack: Stack): boolean => {
      const position = symbols.length;
      if (position === shape.headLength) {
        const tail = this.tailOf(shape, symbols, stack);
        const failedAt = this.validate(shape, stack, tail);
        if (failedAt >= 0 && !wantsAll) return false;
        const doubt = tail && failedAt < 0 ? this.doubtAbout(tail, stack) : undefined;
        const demerit = Number(failedAt < 0 && this.breaches(shape, symbols, doubt).length > 0);
        trials.push({ symbols: [...symbols], failedAt, demerit, tail, doubt });
        return !wantsAll && demerit === 0;
      }
      for (const terminal of this.choices(shape.items[position], position, stack)) {
        if (budget-- <= 0) return true;
        const mark = stacks.mark();
        const next = stacks.advance(stack, terminal);
        symbols.push(terminal);
        if (next === NO_STACK && wantsAll && shape.items[position] !== ANY) {
          trials.push({ symbols: [...symbols], failedAt: position, demerit: 0 });
        }
        const isDone = next !== NO_STACK && extend(next);
        symbols.pop();
        stacks.release(mark);
        if (isDone) return true;
      }
      return false;
    };

    const mark = stacks.mark();
    extend(this.parse.stackBefore(this.back));
    stacks.release(mark);
    return trials;
  }

  /** The repair of a valid trial. */
  splice(
    { items, resume }: ModelShape,
    { symbols, tail }: Pick<TokenTrial, 'symbols' | 'tail'>,
  ): Splice {
    const tokens = symbols.map((terminal, position) =>
      items[position] < 0 ? this.parse.run.invent(terminal) : this.token(items[position]),
    );
    const { back } = this;
    return {
      back,
      tokens: tokens.slice(1 - back),
      resume: this.token(resume),
      rescanFrom: tail?.point,
    };
  }

  /** The repair that inserts a terminal at the error, if the text would scan as that and none the worse after it. */
  insertion(terminal: SymbolId): Splice | undefined {
    const { parse, rereading } = this;
    const { position } = parse;
    const splice = { back: 0, tokens: [parse.run.invent(terminal)], resume: position };
    if (rereading.keepsState(position, position, [terminal])) return splice;
    const tail = rereading.tailAfter(position, position, [terminal], parse.preview(splice));
    if (!tail || this.doubtAbout(tail, parse.stacks.advance(parse.stack, terminal)))
      return undefined;
    return { ...splice, rescanFrom: tail.point };
  }

  describe(shape: ModelShape, trial: TokenTrial): Omit<Candidate, 'verdict'> {
    const { run } = this.parse;
    const { items, resume, dropped } = shape;
    const { symbols, failedAt, tail } = trial;
    const source = (number: number): string => describeToken(run, this.token(number));
    const old = Array.from({ length: resume }, (_, number) => number);
    const made = items.slice(0, shape.headLength);
    let start = 0;
    while (start < Math.min(old.length, made.length) && old[start] === made[start]) start++;
    while (start < Math.min(old.length, made.length) && old.at(-1) === made.at(-1)) {
      old.pop();
      made.pop();
    }
    const added = made.map((item, position) => {
      if (item >= 0) return source(item);
      return position < symbols.length ? describeTerminal(run.language, symbols[position]) : '…';
    });
    const place = start === old.length && start === 0 ? ` before ${source(0)}` : '';
    const candidate = {
      text: describeEdit(old.slice(start).map(source), added.slice(start)) + place,
      inserted: symbols.filter((_, position) => items[position] < 0),
      deleted: dropped.map((number) => this.kind(number)),
    };
    if (tail === null) return { ...candidate, reason: 'the edited text would not scan as that' };
    if (failedAt >= 0 && tail?.point) {
      return { ...candidate, reason: 'the text after it, scanned anew, does not fit' };
    }
    if (failedAt >= 0) {
      const item = items[failedAt];
      const culprit = item < 0 ? 'the keyword' : `token ${item}, ${source(item)},`;
      return { ...candidate, reason: `${culprit} does not fit` };
    }
    const reason = listOf(this.breaches(shape, symbols, trial.doubt), 'and');
    return { ...candidate, reason, edits: this.parse.preview(this.splice(shape, trial)) };
  }

  /** Whether a model drops or moves a token without text, or writes between two of them. */
  private editsTextless({ items, dropped }: ModelShape): boolean {
    const lacksText = (number: number): boolean => isTextless(this.parse.run, this.token(number));
    return (
      dropped.some(lacksText) ||
      items.some((item, position) => {
        if (item < 0 || !lacksText(item)) return false;
        const [before, after] = [items.slice(0, position), items.slice(position + 1)];
        const isMoved = before.some((it) => it > item) || after.some((it) => it >= 0 && it <= item);
        const written = before.filter((it) => it >= 0).at(-1);
        return isMoved || (before[position - 1] < 0 && written === item - 1 && lacksText(written));
      })
    );
  }

  private kind(number: number): SymbolId {
    return this.parse.run.kindOf(this.token(number));
  }

  private choices(item: number, position: number, stack: Stack): readonly SymbolId[] {
    const { run, stacks } = this.parse;
    if (item === ANY) return this.rules.terminalsOf(stacks.state(stack));
    if (item !== SPELLING) return [this.kind(item)];
    const isGeneric = run.language.terminals[this.kind(position)].text === null;
    return isGeneric ? this.rules.keywordsNear(run.textOf(this.token(position)) ?? '') : [];
  }

  private tailOf(shape: ModelShape, symbols: SymbolId[], head: Stack): TokenTrial['tail'] {
    const { parse, rereading, back } = this;
    // A token 0 that stays is no part of the edit.
    const kept = Number(shape.items[0] === 0);
    const [start, end] = [parse.position - Math.min(back, 1 - kept), this.token(shape.resume)];
    const kinds = symbols.slice(kept);
    if (rereading.keepsState(start, end, kinds)) return undefined;
    const guess = rereading.guessTail(start, end, kinds);
    if (guess && this.validate(shape, head, guess) >= 0) return guess;
    const edits = parse.preview(this.splice(shape, { symbols }));
    return rereading.tailAfter(start, end, kinds, edits) ?? null;
  }

  /** The index of the item of the tail that does not parse, or -1. A key terminal ends the check. */
  private validate(
    { items, headLength }: ModelShape,
    head: Stack,
    tail: TokenTrial['tail'],
  ): number {
    if (tail === null) return headLength;
    let stack = head;
    for (let position = headLength; position < items.length; position++) {
      const terminal = tail?.kindAt(position - headLength) ?? this.kind(items[position]);
      stack = this.parse.stacks.advance(stack, terminal);
      if (stack === NO_STACK) return position;
      if (this.rules.keyTerminals.has(terminal)) break;
    }
    return -1;
  }

  /** A few tokens that fit prove little if the edit itself has made them. */
  private doubtAbout(tail: Tail, head: Stack): string | undefined {
    for (let index = 0, stack = head; index < WATCHED && !tail.hasRejoined(index); index++) {
      if (tail.swallowsAt === index) return 'it hides a delimiter in the text after it';
      stack = this.parse.stacks.advance(stack, tail.kindAt(index));
      if (stack !== NO_STACK) continue;
      return tail.partsAt <= index ? 'the text after it, scanned anew, soon fails' : undefined;
    }
    return undefined;
  }

  private breaches(
    { items, dropped }: ModelShape,
    symbols: readonly SymbolId[],
    doubt?: string,
  ): string[] {
    const { dontDelete, dontInsert } = this.rules;
    const breaches = doubt ? [doubt] : [];
    const add = (terminal: SymbolId, set: string): number =>
      breaches.push(`${describeTerminal(this.parse.run.language, terminal)} is in ${set}`);
    for (const number of dropped) {
      if (dontDelete.has(this.kind(number))) add(this.kind(number), 'Dont_Delete');
    }
    symbols.forEach((terminal, position) => {
      if (items[position] === ANY && dontInsert.has(terminal)) add(terminal, 'Dont_Insert');
    });
    return breaches;
  }
}
