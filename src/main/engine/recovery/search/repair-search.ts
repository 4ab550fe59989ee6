/**
 * Finds the cheap repairs of one error, best first over the places at which the parse is stuck.
 *
 * As in CPCT+ (Diekmann and Tratt, ECOOP 2020), trials share their stacks, and those that come to
 * the same configuration are merged. Unlike there, a step is a whole move followed by as much
 * parsing as it allows; moves may stand before the error; and the search keeps all that comes near
 * the best, for ranking. It is not exhaustive: a second move is tried only after a first that got
 * somewhere.
 */
import type { TokenId } from '../../runtime/ids';
import { NO_STACK, type Stack } from '../../runtime/lr/stack-forest';
import { MinHeap } from '../../runtime/min-heap';
import { isUnwritable } from '../../runtime/textless';
import type { CharacterMoves } from './character-moves';
import { completionMove } from './completion';
import { counterpart } from './counterpart';
import { deletion, deletions } from './deletions';
import { CLEAR, lastMove, type Move, priceOf, type Repair } from './move';
import { regroupings, respellings } from './respellings';
import type { Scene } from './scene';
import { chargesInPlace, progressCharges } from './surcharges';
import type { Offer } from './tariff';
import type { TrialParser } from './trial-parser';

const MOST_MOVES = 4;
/** A move may stand as far back as the start of the line, but at least and at most this many tokens. */
const WINDOW = { least: 6, first: 64, later: 16 };
/** How much dearer than the best a repair may be and still be kept: with one move, with more. */
const MARGIN = { first: 70, later: 30 };
/** What making a token's moves, and completing an entry of the stack, count as. */
const STEPS = { makeMoves: 20, complete: 6 };

type StackAt = (token: TokenId) => Stack;

export class RepairSearch {
  private readonly found: Repair[] = [];
  private readonly queue = new MinHeap<Repair>();
  /** Where repairs were stuck, and from which token on other moves were tried. */
  private readonly extended: { token: TokenId; stack: Stack; since: TokenId }[] = [];
  private readonly moves = new Map<TokenId, Move[]>();
  private best = Infinity;

  constructor(
    private readonly scene: Scene,
    private readonly trials: TrialParser,
    private readonly characters: CharacterMoves | undefined,
  ) {}

  /** The repairs that get past the error. */
  run(): Repair[] {
    const { trials } = this;
    const { parse, nesting } = this.scene;
    const { position, stack } = parse;
    const root: Repair = { moves: [], cost: 0, estimate: 0, stack, reach: position };
    const earliest = position - parse.reach;
    const stackAt: StackAt = (token) => parse.stackBefore(position - token);
    this.tryCompletion(root, stack);
    this.tryTokenMoves(root, position, stack);
    this.tryCharacterMoves(root, earliest, stackAt);
    const first = this.goBack(root, Math.max(earliest, position - WINDOW.first), stackAt);
    for (const site of trials.hasSteps ? nesting.suspects(earliest) : []) {
      if (site < first && trials.hasSteps) this.tryBrackets(root, site, stackAt(site));
    }
    for (let repair; trials.hasSteps && (repair = this.queue.pop());) this.extend(repair);
    return this.found;
  }

  /** The most that another move may cost. */
  private allowance({ moves, cost }: Repair): number {
    return this.best + (moves.length > 0 ? MARGIN.later : MARGIN.first) - cost;
  }

  /** Tries another move, at and before the place where a repair is stuck. */
  private extend(repair: Repair): void {
    const { run, parse, config } = this.scene;
    if (this.allowance(repair) < (config.prices.counterpart ?? 0)) return;
    const { reach } = repair;
    const last = lastMove(repair.moves);
    const trail = [repair.stack];
    const stackAt: StackAt = (token) => trail[token - last.end];
    for (let token = last.end; token < reach; token++) {
      trail.push(this.trials.advance(stackAt(token), run.kindOf(token)));
    }
    const stack = stackAt(reach);
    const since = Math.max(last.end, reach - WINDOW.later);
    const isKnown = this.extended.some(
      (other) =>
        other.token === reach && other.since <= since && parse.stacks.areEqual(other.stack, stack),
    );
    if (isKnown && !counterpart(this.scene, last, reach)) return;
    this.extended.push({ token: reach, stack, since });
    if (reach === run.endToken) this.tryCompletion(repair, stack);
    this.tryTokenMoves(repair, reach, stack);
    // Characters are edited only as a look ahead: that is, for the next error.
    const ahead = Math.max(last.end, parse.position) + 1;
    if (ahead <= reach && reach < run.endToken) this.tryCharacterMoves(repair, ahead, stackAt);
    this.goBack(repair, since, stackAt);
  }

  /** Tries moves before the place where `from` is stuck, nearest first. Returns the earliest. */
  private goBack(from: Repair, earliest: TokenId, stackAt: StackAt): TokenId {
    const lineStart = this.scene.layout.firstOfLine(Math.max(0, from.reach - 1));
    const first = Math.max(earliest, Math.min(lineStart, from.reach - WINDOW.least));
    for (let token = from.reach - 1; token >= first && this.trials.hasSteps; token--) {
      this.tryTokenMoves(from, token, stackAt(token));
    }
    return first;
  }

  private tryTokenMoves(from: Repair, token: TokenId, stack: Stack): void {
    const { run, tariff, config } = this.scene;
    for (const earlier of from.moves.some(({ isSequel }) => isSequel) ? [] : from.moves) {
      this.tryMove(from, counterpart(this.scene, earlier, token), stack);
    }
    this.tryOffers(from, token, token, stack, tariff.insertions);
    if (token === run.endToken) return;
    for (const move of this.movesAt(token)) {
      const isAffordable = priceOf(config.prices, move.charges) <= this.allowance(from);
      if (isAffordable) this.tryMove(from, move, stack);
    }
    const replacements = tariff.replacementsOf(run.kindOf(token), run.labelOf(token));
    this.tryOffers(from, token, token + 1, stack, replacements);
  }

  private movesAt(token: TokenId): Move[] {
    let moves = this.moves.get(token);
    if (!moves) {
      moves = [deletions, respellings, regroupings].flatMap((make) => make(this.scene, token));
      this.moves.set(token, moves);
      this.trials.steps += STEPS.makeMoves;
    }
    return moves;
  }

  private tryOffers(
    from: Repair,
    start: TokenId,
    end: TokenId,
    before: Stack,
    offers: readonly Offer[],
  ): void {
    const { parse, config } = this.scene;
    const { actions, symbolCount } = config.tables;
    const surcharge = from.moves.length > 0 ? (config.prices.anotherEdit ?? 0) / 2 : 0;
    const row = parse.stacks.state(before) * symbolCount;
    for (const { terminal, charges, price } of offers) {
      if (price > this.allowance(from) - surcharge) break;
      if (actions[row + terminal] === 0) continue;
      this.tryMove(from, { start, end, added: [terminal], charges }, before);
    }
  }

  /** Far from the error, only brackets are in doubt. */
  private tryBrackets(from: Repair, token: TokenId, stack: Stack): void {
    const { nesting, tariff, run } = this.scene;
    const brackets = tariff.insertions.filter(({ terminal }) => nesting.isBracket(terminal));
    this.tryOffers(from, token, token, stack, brackets);
    if (!nesting.isBracket(run.kindOf(token))) return;
    this.tryMove(from, deletion(this.scene, token), stack);
  }

  private tryCharacterMoves(from: Repair, earliest: TokenId, stackAt: StackAt): void {
    const { characters, trials, scene } = this;
    if (!characters || !trials.hasSteps) return;
    for (const proposal of characters.propose(from.reach, earliest)) {
      if (!trials.hasSteps) return;
      if (priceOf(scene.config.prices, proposal.charges) > this.allowance(from)) continue;
      const move = characters.scan(proposal, trials);
      if (move && move.start <= from.reach) this.tryMove(from, move, stackAt(move.start));
    }
  }

  /** An input that ends early is completed whatever that takes, since it happens once. */
  private tryCompletion(from: Repair, stack: Stack): void {
    const { parse, run } = this.scene;
    const isFree = from.reach === run.endToken && from.moves.length === 0;
    if (!isFree && !this.trials.spend(STEPS.complete * parse.stacks.depth(stack))) return;
    this.tryMove(from, completionMove(this.scene, stack, from.reach), stack);
  }

  private tryMove(from: Repair, bare: Move | undefined, before: Stack): void {
    const { scene, trials } = this;
    const { config, run, parse } = scene;
    const stack = bare ? trials.advanceOver(before, bare.added) : NO_STACK;
    if (!bare || stack === NO_STACK) return;
    if (isUnwritable(run, bare.start, bare.end) && !bare.characters) return;
    const reach = trials.reach(stack, bare.end);
    if (reach <= from.reach && !this.isPromising(from, bare, reach)) return;

    const charges = chargesInPlace(scene, from, bare, parse.stacks.state(before));
    const price = priceOf(config.prices, charges);
    if (price > this.allowance(from)) return;
    const { start, end, added, texts, characters, isSequel } = bare;
    const move = { start, end, added, charges, texts, characters, isSequel };
    const cost = from.cost + price;
    const estimate = cost + priceOf(config.prices, progressCharges(scene, move, reach));
    const repair = { moves: from.moves.concat(move), cost, estimate, stack, reach };
    // An edit at the end of the input must leave nothing for a second message.
    const isUnfinished = end === run.endToken && reach !== CLEAR;
    if (reach > Math.max(parse.position, from.reach) && !isUnfinished) {
      this.found.push(repair);
      this.best = Math.min(this.best, estimate);
    }
    if (reach === CLEAR || repair.moves.length === MOST_MOVES) return;
    // The first of two edits that go together is expected to get stuck, so that must not count.
    const isHalf = counterpart(scene, move, reach) ?? (reach === from.reach && end < reach);
    this.queue.push(repair, isHalf ? cost + MARGIN.first : estimate);
  }

  /** Whether a move that gets no further by itself may do so with another. */
  private isPromising(from: Repair, move: Move, reach: TokenId): boolean {
    const { run, nesting, config } = this.scene;
    const { start, end, added } = move;
    if (start === from.reach || (start < end && counterpart(this.scene, move, reach))) return true;
    // The wrong separator may have been used more than once.
    const isSeparator = start < end && config.roles[run.kindOf(start)] === 'separator';
    if (isSeparator && reach === from.reach && move.charges[0][0] === 'similar') return true;
    return reach === run.endToken && start === end && nesting.isCloser(added[0]);
  }
}
