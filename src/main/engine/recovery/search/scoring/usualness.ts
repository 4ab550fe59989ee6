// How much more or less usual a repair makes the text look: beside the rest of the same text, and
// beside the programs that a profile was learnt from.
import type { SymbolId, TokenId } from '../../../runtime/ids';
import { type Move, MoveKind, type Repair } from '../moves/move';
import type { Scene } from '../scene';
import { Column, FIRST_ROW, hashOfWord, LINE_BREAK, Passage, type Row } from './passage';
import { type Bill, ONE } from './prices';
import { isBlockBracket } from './surcharges';
import { TokenModel } from './token-model';
import { OWN_VIEW } from './views';
import { Weight } from './weights';

/** For how many tokens an edit is among the clues. */
const CONTEXT = 3;
/** How many tokens are learnt before and after an error, and left out on each side of it. */
const LEARNT = { before: 600, after: 200, gap: 24 };
/** Moves further from the error than this are not judged. */
const FARTHEST = 80;
/** What a token of a correct program scores, so that length alone gains or loses little. */
const USUAL_SURPRISE = 160;
/**
 * In hundredths of the oddest token, the most that a repair gains. Else it would pay to lose odd text,
 * or to take code into a string.
 */
const MOST_GAIN = { tokens: 200, characters: 50 };
/** A model that has seen this many tokens is half believed. */
const HALF_TRUSTED = 60;

type Text = Pick<Scene, 'run' | 'layout'> & { config: Pick<Scene['config'], 'roles'> };

/** Appends a token, after the line break before it unless that is in already. */
export function appendToken(
  passage: Passage,
  { run, layout, config }: Text,
  previous: Row,
  token: TokenId,
  isBroken = false,
): Row {
  const breaks = !isBroken && layout.startsLine(token);
  const row = breaks ? passage.append(previous, LINE_BREAK, LINE_BREAK) : previous;
  const symbol = run.kindOf(token);
  const { starts, ends } = run.tokens;
  const isName = config.roles[symbol] === 'word' && token < run.endToken;
  const word = isName ? hashOfWord(run.text, starts[token], ends[token]) : symbol;
  return passage.append(row, symbol, word);
}

export class Usualness {
  private readonly passage: Passage;
  /** It learns only what has parsed, since a text may well repeat its mistake. */
  private readonly own: TokenModel;
  private readonly models: TokenModel[];
  private consumedLearnt = 0;
  /** For the tokens from `first` on, the row that each follows. Those before the error are consumed ones. */
  private rows: Row[] = [];
  private first: TokenId = 0;
  /** By model, the surprise of the text as written, summed up from `firstSummed` to each row. */
  private sums: number[][] = [];
  private firstSummed: Row = FIRST_ROW;

  constructor(
    private readonly scene: Scene,
    profile: readonly TokenModel[],
  ) {
    const { length } = scene.run.language.terminals;
    this.passage = new Passage(scene.config.roles);
    this.own = new TokenModel(OWN_VIEW, length);
    this.models = [this.own, ...profile];
  }

  /** Does `work` with all learnt but the error's own line, and what the best repair edits or fails on. */
  around<Result>(finalists: readonly Repair[], work: () => Result): Result {
    const { parse, run, layout } = this.scene;
    const { position } = parse;
    /** From an index among the consumed tokens to a number that counts back from the error. */
    const shift = position - run.consumed.length;
    const onLine = position - layout.firstOfLine(Math.max(0, position - 1));
    const end = position - Math.min(onLine, LEARNT.gap, parse.reach);
    const start = Math.max(this.consumedLearnt + shift, end - LEARNT.before);
    const [best] = finalists;
    const next = Math.max(layout.nextLine(position, LEARNT.gap), best.moves[0].end) + CONTEXT;
    const last = Math.min(best.reach - CONTEXT, next + LEARNT.after, run.endToken);
    this.read(
      Math.max(shift, Math.min(start - CONTEXT, position - 2 * FARTHEST)),
      Math.min(run.endToken, Math.max(last, position + FARTHEST + CONTEXT)),
    );
    const earliest = finalists.reduce((least, it) => Math.min(least, it.moves[0].start), position);
    this.firstSummed = this.rowBefore(Math.max(earliest, position - FARTHEST));
    this.sums = this.models.map(() => [0]);

    this.learn(start, end, 1);
    this.consumedLearnt = Math.max(this.consumedLearnt, end - shift);
    this.learn(next, last, 1);
    const result = work();
    this.learn(next, last, -1);
    return result;
  }

  /** Reads from the first move to just past the error, since a bracket changes the clues of all between. */
  charge(bill: Bill, all: readonly Move[]): void {
    const { scene, passage, models } = this;
    const { position } = scene.parse;
    // How a block's bracket, or text that is moved, looks depends on a layout that is yet to be chosen.
    const moves = all.filter(
      (move) =>
        move.start >= position - FARTHEST &&
        move.end <= position + FARTHEST &&
        (!move.characters || move.kind === MoveKind.characters) &&
        !isBlockBracket(scene, move),
    );
    if (moves.length === 0) return;
    const end = Math.max(moves[moves.length - 1].end, position) + CONTEXT;
    const last = Math.min(end, scene.run.endToken + 1);
    const [from, to] = [this.rowBefore(moves[0].start), this.rowBefore(last)];
    const mark = passage.count;
    this.readEdited(moves, last);
    const growth = passage.count - mark - (to - from);
    const gain = moves[0].characters ? MOST_GAIN.characters : MOST_GAIN.tokens;
    models.forEach((model, index) => {
      let change =
        this.summed(index, from) -
        this.summed(index, to) -
        (model.view.target === Column.ending ? 0 : USUAL_SURPRISE * growth);
      for (let row = mark; row < passage.count; row++) change += model.surprise(passage, row);
      const { size, view } = model;
      change = Math.max(change, (-gain * view.mostSurprise) / ONE);
      bill.add(view.weight, Math.trunc((change * size) / (size + HALF_TRUSTED) / view.nats));
    });
    if (models.length > 1) bill.add(Weight.profileLength, ONE * growth);
    passage.count = mark;
  }

  private read(first: TokenId, last: TokenId): void {
    const { passage, scene } = this;
    const { consumed } = scene.run;
    const { position } = scene.parse;
    passage.count = FIRST_ROW + 1;
    this.first = first;
    this.rows = [FIRST_ROW];
    for (let at = first, row = FIRST_ROW; at <= last; at++) {
      const token = at < position ? consumed[consumed.length + at - position] : at;
      this.rows.push((row = appendToken(passage, scene, row, token)));
    }
  }

  private readEdited(moves: readonly Move[], last: TokenId): void {
    const { passage, scene } = this;
    const { layout, run } = scene;
    let token = moves[0].start;
    let row = this.rowBefore(token);
    let isBroken = false;
    const copyUpTo = (end: TokenId): void => {
      for (; token < end; token++, isBroken = false) {
        row = appendToken(passage, scene, row, token, isBroken);
      }
    };
    for (const { start, end, added, texts } of moves) {
      copyUpTo(start);
      const endsLine = start === end && !run.language.terminals[added[0]].opens;
      if (!isBroken && layout.startsLine(start) && !endsLine) {
        row = passage.append(row, LINE_BREAK, LINE_BREAK);
        isBroken = true;
      }
      for (let index = 0; index < added.length; index++) {
        row = passage.append(row, added[index], this.wordOf(added[index], texts?.[index]));
      }
      isBroken &&= start === end || added.length === 0;
      token = end;
    }
    copyUpTo(last);
  }

  private wordOf(symbol: SymbolId, text: string | undefined): number {
    return this.scene.config.roles[symbol] === 'word' ? hashOfWord(text ?? '') : symbol;
  }

  private rowBefore(token: TokenId): Row {
    return this.rows[token - this.first];
  }

  private summed(model: number, upTo: Row): number {
    const sums = this.sums[model];
    for (let row = this.firstSummed + sums.length; row <= upTo; row++) {
      sums.push(sums[sums.length - 1] + this.models[model].surprise(this.passage, row));
    }
    return sums[upTo - this.firstSummed];
  }

  private learn(start: TokenId, end: TokenId, times: number): void {
    if (start >= end) return;
    for (let row = this.rowBefore(start) + 1; row <= this.rowBefore(end); row++) {
      this.own.count(this.passage, row, times);
    }
  }
}
