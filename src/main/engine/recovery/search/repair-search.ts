/**
 * Finds the cheap repairs of one error, best first over the places at which the parse is stuck.
 *
 * As in CPCT+ (Diekmann and Tratt, ECOOP 2020), trials share their stacks, and those that come to
 * the same configuration are merged. Unlike there, a step is a whole move followed by as much
 * parsing as it allows; moves may stand before the error; and the search keeps all that comes near
 * the best, for ranking. It is not exhaustive: a second move is tried only after a first that got
 * somewhere.
 */
import { type TokenId, UNDEFINED } from '../../runtime/ids';
import { actionOf } from '../../runtime/lr-tables';
import { NO_STACK, type Stack } from '../../runtime/lr/stack-forest';
import { MinHeap } from '../../runtime/min-heap';
import { isUnwritable } from '../../runtime/textless';
import type { Breadth } from './breadth';
import type { CharacterMoves } from './characters/character-moves';
import { movesAround, movesAt, type StackAt } from './moves/catalogue';
import { completionMove } from './moves/completion';
import { counterpart, isHalf } from './moves/counterpart';
import { deletion, longDeletions } from './moves/deletions';
import { CLEAR, isSequel, lastMove, type Move, MoveKind, newMove, type Repair } from './moves/move';
import type { Offer } from './moves/offers';
import type { Scene } from './scene';
import { Bill, type Charge, ONE } from './scoring/prices';
import { chargeMove, chargeProgress, priceOfDistance } from './scoring/surcharges';
import { Weight } from './scoring/weights';
import type { Fate, TailTrials } from './tail-trials';
import type { TrialParser } from './trial-parser';

const MOST_MOVES = 4;
/** A move may stand as far back as the start of the line, but at least and at most this many tokens. */
const WINDOW = { least: 6, first: 64, later: 16 };
/** A repair that is stuck further on than this has met another error, which is not looked into. */
const SAME_ERROR = 12;
/** What making a token's moves, and completing an entry of the stack, count as. */
const STEPS = { makeMoves: 20, complete: 6 };

/** A delimiter that an edit turns into plain text counts as this many tokens taken in. */
const SWALLOWED_DELIMITER = 4;

export class RepairSearch {
  private readonly found: Repair[] = [];
  private readonly queue = new MinHeap<Repair>();
  /** Where repairs were stuck, and from which token on other moves were tried. */
  private readonly extended: { token: TokenId; stack: Stack; since: TokenId }[] = [];
  private readonly moves = new Map<TokenId, Move[]>();
  private readonly bill: Bill;
  private best = CLEAR;

  constructor(
    private readonly scene: Scene,
    private readonly trials: TrialParser,
    private readonly tails: TailTrials,
    private readonly breadth: Breadth,
    private readonly characters: CharacterMoves | undefined,
  ) {
    this.bill = new Bill(scene.prices);
  }

  /** The repairs that get past the error, in the order in which they were found. */
  run(): Repair[] {
    const { trials } = this;
    const { parse, nesting } = this.scene;
    const { position, stack } = parse;
    const root: Repair = {
      moves: [],
      from: undefined,
      before: stack,
      cost: 0,
      estimate: 0,
      stack,
      reach: position,
    };
    const earliest = position - parse.reach;
    const stackAt: StackAt = (token) => parse.stackBefore(position - token);
    this.tryTokenMoves(root, position, stack);
    this.tryCompletion(root, stack);
    this.tryCharacterMoves(root, earliest, stackAt);
    for (const move of movesAround(this.scene, earliest, stackAt)) {
      this.tryMove(root, move, stackAt(move.start));
    }
    const first = this.goBack(root, Math.max(earliest, position - WINDOW.first), stackAt);
    for (const site of trials.hasSteps ? nesting.suspects(earliest) : []) {
      if (site < first && trials.hasSteps) this.tryBrackets(root, site, stackAt(site));
    }
    for (let repair; trials.hasSteps && (repair = this.queue.pop());) this.extend(repair);
    // Those that came before the best were kept by a laxer measure.
    const isSettled = this.found.some((it) => it.estimate === this.best && it.reach === CLEAR);
    return this.found.filter(
      (it) => !isSettled || it.estimate <= this.best + this.marginFor(it.moves[0]),
    );
  }

  /** Indentation, which only the ranking sees, can overturn more of a bracket's price. */
  private marginFor({ start, added }: Move): number {
    const { nesting, run } = this.scene;
    const { first, bracket } = this.breadth;
    return nesting.isBracket(added[0] ?? run.kindOf(start)) ? bracket : first;
  }

  /** The most that another move may cost. The other half of a pair is no further mistake. */
  private allowance({ moves, cost }: Repair, margin = this.breadth.first, isPair = false): number {
    return this.best + (moves.length === 0 || isPair ? margin : this.breadth.later) - cost;
  }

  /** Tries another move, at and before the place where a repair is stuck. */
  private extend(repair: Repair): void {
    const { scene, trials } = this;
    const { run, parse, prices } = scene;
    const { reach, moves } = repair;
    const last = lastMove(moves);
    const least = ONE * prices.values[Weight.counterpart];
    const half = moves.some(isSequel) ? undefined : moves.findLast((it) => isHalf(scene, it));
    const mayPair = half && this.allowance(repair, this.breadth.first, true) >= least;
    const isNear = reach - Math.max(last.end, parse.position) <= SAME_ERROR;
    const mayGoOn = (isNear || reach === run.endToken) && this.allowance(repair) >= least;
    if (!mayPair && !mayGoOn) return;

    const trail = [repair.stack];
    const stackAt: StackAt = (token) => trail[token - last.end];
    for (let token = last.end; token < reach; token++) {
      trail.push(trials.advance(stackAt(token), run.kindOf(token)));
    }
    const since = Math.max(last.end, reach - WINDOW.later);
    for (let token = reach; mayPair && token >= this.windowStart(reach, since); token--) {
      const move = counterpart(scene, half, token);
      if (move) this.tryMove(repair, move, stackAt(token));
    }
    const stack = stackAt(reach);
    const isKnown = (other: (typeof this.extended)[number]): boolean =>
      other.token === reach && other.since <= since && parse.stacks.areEqual(other.stack, stack);
    if (!mayGoOn || this.extended.some(isKnown)) return;
    this.extended.push({ token: reach, stack, since });
    if (reach === run.endToken) this.tryCompletion(repair, stack);
    this.tryTokenMoves(repair, reach, stack);
    // Characters are edited only as a look ahead: that is, for the next error.
    const ahead = Math.max(last.end, parse.position) + 1;
    if (ahead <= reach && reach < run.endToken) this.tryCharacterMoves(repair, ahead, stackAt);
    this.goBack(repair, since, stackAt);
  }

  private windowStart(stuck: TokenId, earliest: TokenId): TokenId {
    const lineStart = this.scene.layout.firstOfLine(Math.max(0, stuck - 1));
    return Math.max(earliest, Math.min(lineStart, stuck - WINDOW.least));
  }

  /** Tries moves before the place where `from` is stuck, nearest first. Returns the earliest. */
  private goBack(from: Repair, earliest: TokenId, stackAt: StackAt): TokenId {
    const first = this.windowStart(from.reach, earliest);
    for (let token = from.reach - 1; token >= first && this.trials.hasSteps; token--) {
      this.tryTokenMoves(from, token, stackAt(token));
    }
    return first;
  }

  private tryTokenMoves(from: Repair, token: TokenId, stack: Stack): void {
    const { run, offers } = this.scene;
    this.tryOffers(from, token, token, stack, offers.insertions);
    if (token === run.endToken) return;
    const moves = this.movesAt(token);
    for (const move of moves) this.tryIfCheap(from, move, stack);
    if (moves[0].kind !== MoveKind.joinLines) {
      const most = this.allowance(from);
      for (const move of longDeletions(this.scene, token, most)) this.tryIfCheap(from, move, stack);
    }
    const kind = run.kindOf(token);
    const text = kind === UNDEFINED ? run.labelOf(token) : '';
    const stray = /^[!-@[-`{-~]$/.test(text) ? text.charCodeAt(0) : 0;
    this.tryOffers(from, token, token + 1, stack, offers.replacementsOf(kind, stray));
  }

  private tryIfCheap(from: Repair, move: Move, stack: Stack): void {
    const { scene } = this;
    const margin = this.marginFor(move);
    const distance =
      margin === this.breadth.first
        ? priceOfDistance(scene, Weight.back, from.reach - move.end)
        : 0;
    if (scene.prices.sum(move.charges) + distance <= this.allowance(from, margin))
      this.tryMove(from, move, stack);
  }

  private movesAt(token: TokenId): Move[] {
    let moves = this.moves.get(token);
    if (!moves) {
      this.moves.set(token, (moves = movesAt(this.scene, token)));
      this.trials.steps += STEPS.makeMoves;
    }
    return moves;
  }

  private tryOffers(
    from: Repair,
    start: TokenId,
    end: TokenId,
    before: Stack,
    offered: readonly Offer[],
  ): void {
    const { parse, config, offers, run } = this.scene;
    const state = parse.stacks.state(before);
    // At the place itself, a move need not fit what follows: another may come after it.
    const fitting = start < from.reach ? offers.predecessorsOf(run.kindOf(end)) : undefined;
    const distance = from.reach - end;
    const weight = this.scene.layout.startsLine(start) ? Weight.blockBack : Weight.bracketBack;
    const mostForOthers = this.allowance(from) - priceOfDistance(this.scene, Weight.back, distance);
    const mostForBrackets =
      this.allowance(from, start === end ? this.breadth.bracket : this.breadth.first) -
      priceOfDistance(this.scene, weight, distance);
    const most = Math.max(mostForOthers, mostForBrackets);
    for (const { kind, added, charges, price } of offered) {
      if (price > most) break;
      if (actionOf(config.tables, state, added[0]) === 0) continue;
      if (price > (this.scene.nesting.isBracket(added[0]) ? mostForBrackets : mostForOthers))
        continue;
      if (fitting?.[added[0]] === 0 && this.tails.keepsState(start, end, added)) continue;
      this.tryMove(from, newMove(kind, start, end, added, charges), before);
    }
  }

  /** Far from the error, only brackets are in doubt. */
  private tryBrackets(from: Repair, token: TokenId, stack: Stack): void {
    const { nesting, offers, run } = this.scene;
    this.tryOffers(from, token, token, stack, offers.brackets);
    if (!nesting.isBracket(run.kindOf(token))) return;
    this.tryMove(from, deletion(this.scene, token), stack);
  }

  private tryCharacterMoves(from: Repair, earliest: TokenId, stackAt: StackAt): void {
    const { characters, trials, scene } = this;
    if (!characters || !trials.hasSteps) return;
    for (const proposal of characters.propose(from.reach, earliest, stackAt)) {
      if (!trials.hasSteps) return;
      if (scene.prices.sum(proposal.charges) > this.allowance(from)) continue;
      const move = characters.scan(proposal, trials);
      if (move && move.start <= from.reach) this.tryMove(from, move, stackAt(move.start));
    }
  }

  /** An input that ends early is completed whatever that takes, since it happens once. */
  private tryCompletion(from: Repair, stack: Stack): void {
    const { parse, run } = this.scene;
    const isFree = from.reach === run.endToken && from.moves.length === 0;
    if (!isFree && this.allowance(from) < this.scene.offers.insertions[0]?.price * 2) return;
    if (!isFree && !this.trials.spend(STEPS.complete * parse.stacks.depth(stack))) return;
    const move = completionMove(this.scene, stack, from.reach);
    if (move) this.tryMove(from, move, stack);
  }

  private tryMove(from: Repair, tried: Move, before: Stack): void {
    const { scene, trials, tails, bill } = this;
    const { run, parse } = scene;
    let move = tried;
    const { start, end } = move;
    const stack = trials.advanceOver(before, move.added);
    if (stack === NO_STACK || (isUnwritable(run, start, end) && !move.characters)) return;
    let fate: Fate | undefined;
    if (!tails.isKeptBy(move) || !tails.keepState(from.moves)) {
      const tail = tails.tailOf([...from.moves, move]);
      if (!tail) return;
      fate = tails.follow(stack, tail);
      if (fate.hasParted && this.isOutdone(from, move, fate.reach)) return;
      const charge: Charge = [Weight.swallow, ONE * SWALLOWED_DELIMITER];
      if (fate.swallows && !move.characters) move = { ...move, charges: [...move.charges, charge] };
    }
    const reach = fate ? fate.reach : trials.reach(stack, end);
    if (reach <= from.reach && !this.isPromising(from, move, reach)) return;

    bill.total = 0;
    const isRepeated = chargeMove(bill, scene, from, move, before);
    if (bill.total > this.allowance(from, this.marginFor(move), isSequel(move))) return;
    const cost = (bill.total += from.cost);
    chargeProgress(bill, scene, move, reach, isRepeated);
    const estimate = bill.total;
    const repair = { moves: [...from.moves, move], from, before, cost, estimate, stack, reach };
    // An edit at the end of the input must leave nothing for a second message.
    const isUnfinished = end === run.endToken && reach !== CLEAR;
    if (reach > Math.max(parse.position, from.reach) && !isUnfinished) {
      this.found.push(repair);
      this.best = Math.min(this.best, estimate);
    }
    if (reach === CLEAR || repair.moves.length === MOST_MOVES || fate?.hasParted) return;
    // The first of two edits that go together is expected to get stuck, so that must not count.
    const awaitsMore = this.awaitsCounterpart(move, reach) || (reach === from.reach && end < reach);
    this.queue.push(repair, awaitsMore ? cost + this.breadth.first : estimate);
  }

  /** Whether a replacement gets no further than inserting its token, after which the old one is plain text. */
  private isOutdone(from: Repair, { kind, start, added }: Move, reach: TokenId): boolean {
    const inserts = (move: Move): boolean =>
      move.kind === MoveKind.insert && move.start === start && move.added[0] === added[0];
    return (
      kind === MoveKind.replace &&
      this.found.some((it) => it.from === from && it.reach >= reach && inserts(lastMove(it.moves)))
    );
  }

  private awaitsCounterpart(move: Move, reach: TokenId): boolean {
    return isHalf(this.scene, move) && !!counterpart(this.scene, move, reach);
  }

  /** Whether a move that gets no further by itself may do so with another. */
  private isPromising(from: Repair, move: Move, reach: TokenId): boolean {
    const { run, nesting, config } = this.scene;
    const { kind, start, end, added } = move;
    if (start === from.reach || (start < end && this.awaitsCounterpart(move, reach))) return true;
    // The wrong separator may have been used more than once.
    const isSeparator = start < end && config.roles[run.kindOf(start)] === 'separator';
    if (isSeparator && reach === from.reach && kind === MoveKind.similar) return true;
    return reach === run.endToken && start === end && nesting.isCloser(added[0]);
  }
}
