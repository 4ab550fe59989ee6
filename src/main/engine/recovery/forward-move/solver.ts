// The error routine (sections 4.2 and 4.3): a barrier before the offending token, one possible parse
// in each state that shifts it, all run in parallel until each has failed or been corrected.
import { END, type SymbolId, type TokenId } from '../../runtime/ids';
import type { LrParse } from '../../runtime/lr/lr-parse';
import type { Stack } from '../../runtime/lr/stack-forest';
import { isTextless } from '../../runtime/textless';
import { LoopGuard } from '../loop-guard';
import type { Surroundings } from './barrier';
import type { Budget } from './budget';
import type { ForwardMoveConfig } from './config';
import { type Correction, Corrector } from './correction';
import { PossibleParse } from './possible-parse';
import type { SpecialTables } from './special-tables';
import { append, type Trail, type Trails } from './trail';

/** Past this many discarded tokens the routine gives up, rather than eat the rest of the text. */
const MOST_DISCARDS = 12;
/** How many parses go on into a nested call. */
const MOST_NESTED = 4;
/** A parse that got this far is kept even if the error that ends it has no solution. */
const CONVINCING_RUN = 8;

export interface Solution {
  /** The corrected text before the input token `resume`. */
  trail: Trail;
  resume: TokenId;
  cost: number;
  /** How many tokens before the error its first edit lies. */
  distance: number;
  /** The input token that it does not parse, or the last that the forward move looked at. */
  reach: TokenId;
  /** What it takes to correct the error at `reach`, where a nested call found out. */
  laterCost: number;
}

/** One set of possible parses, for the trace. */
export interface Round {
  token: TokenId;
  started: number;
  /** How many came to the correction phase. */
  crossed: number;
  last: TokenId;
  /** The later error that the routine called itself on. */
  nestedAt?: TokenId;
}

export interface Outcome {
  /** Best first. */
  solutions: Solution[];
  /** Corrections that the forward move refuted. */
  dropped: Solution[];
  rounds: Round[];
}

interface CorrectedParse extends Solution {
  stack: Stack;
  isAlive: boolean;
}

/** What a forward move leaves. */
interface Move {
  round: Round;
  corrector: Corrector;
  corrected: Map<string, CorrectedParse>;
  /** The parses that met a later error, at `round.last`, before any tried to cross the barrier. */
  survivors: PossibleParse[];
}

export class Solver {
  private readonly surroundings: Surroundings;

  constructor(
    private readonly config: ForwardMoveConfig,
    private readonly special: SpecialTables,
    private readonly parse: LrParse,
    private readonly trails: Trails,
    private readonly budget: Budget,
  ) {
    this.surroundings = { stacks: parse.stacks, trails, budget, deleteCosts: config.deleteCosts };
  }

  /** For an error at the input token `error`, after the text `left`. */
  solve(left: Trail, error: TokenId, isNested = false): Outcome {
    const outcome: Outcome = { solutions: [], dropped: [], rounds: [] };
    for (let token = error; token <= error + MOST_DISCARDS && !this.budget.isSpent; token++) {
      const move = this.moveForward(left, token);
      outcome.rounds.push(move.round);
      const hasLaterError = move.survivors.length > 0;
      const solutions = hasLaterError
        ? this.recurseOnLaterError(left, move, isNested)
        : this.conclude(move, isNested);
      outcome.solutions = solutions.sort((a, b) => this.compare(a, b));
      const kept = new Set(solutions.map(({ trail }) => trail));
      for (const parse of move.corrected.values()) {
        if (!parse.isAlive && !kept.has(parse.trail)) outcome.dropped.push(parse);
      }
      if (solutions.length > 0 || hasLaterError || !this.mayDiscard(token)) break;
    }
    return outcome;
  }

  private mayDiscard(token: TokenId): boolean {
    const terminal = this.parse.run.kindOf(token);
    const { panicsEarly, syncTokens } = this.config;
    if (isTextless(this.parse.run, token)) return false;
    return (
      terminal !== END && !(panicsEarly && syncTokens.some((sync) => sync.terminal === terminal))
    );
  }

  private moveForward(left: Trail, first: TokenId): Move {
    const { run } = this.parse;
    const starts = this.special.legalStates[run.kindOf(first)];
    const round: Round = { token: first, started: starts.length, crossed: 0, last: first };
    const { config, special, surroundings } = this;
    const corrector = new Corrector(config, special, surroundings, left, run.kindOf(first));
    const move: Move = { round, corrector, corrected: new Map(), survivors: [] };
    let running = starts.map((start) => new PossibleParse(start));
    let alive: CorrectedParse[] = [];
    for (let token = first; running.length > 0; token++) {
      const terminal = run.kindOf(token);
      round.last = token;
      this.budget.spend(running.length + alive.length);
      alive = alive.filter((parse) => this.catchUp(parse, token));
      const [shifted, failed]: PossibleParse[][] = [[], []];
      for (const parse of running) {
        const result = parse.advance(this.config.tables, run.language, terminal);
        if (result === 'fails') failed.push(parse);
        else if (result === 'shifts' && terminal !== END && !this.budget.isSpent)
          shifted.push(parse);
        else alive.push(...this.correct(parse, move).filter(({ isAlive }) => isAlive));
      }
      const allFail = shifted.length === 0 && alive.length === 0;
      if (allFail && token > first + 1) move.survivors = failed;
      running = shifted;
    }
    return move;
  }

  /** Gives the corrections that no other parse has found, each run up to where the move stands. */
  private correct({ start }: PossibleParse, move: Move): CorrectedParse[] {
    const { round, corrector, corrected } = move;
    round.crossed++;
    return corrector
      .correct(start)
      .filter(({ key }) => !corrected.has(key))
      .map((correction) => {
        const parse = startAfter(correction, round.token);
        this.catchUp(parse, round.last);
        corrected.set(correction.key, parse);
        return parse;
      });
  }

  private catchUp(parse: CorrectedParse, last: TokenId): boolean {
    const { run, stacks } = this.parse;
    while (parse.isAlive && parse.reach <= last) {
      this.budget.spend(1);
      parse.isAlive = stacks.canAdvance(parse.stack, run.kindOf(parse.reach));
      if (parse.isAlive) parse.stack = stacks.advance(parse.stack, run.kindOf(parse.reach++));
    }
    return parse.isAlive;
  }

  /** The corrected parses that got furthest. If those too failed, they are reinstated. */
  private conclude(move: Move, isNested: boolean): Solution[] {
    const { token, last } = move.round;
    const furthest = furthestOf(move);
    if (furthest.length === 0 || furthest[0].isAlive) return furthest;
    const { reach } = furthest[0];
    if (reach <= token + 1 && last > token + 1) return [];
    if (reach === token) return this.completeClosings(furthest, token);
    return isNested || furthest.length === 1
      ? furthest
      : this.rankByLaterError(furthest, move, true);
  }

  /** The routine calls itself on the offending token until that parses: program 7. */
  private completeClosings(partial: Solution[], token: TokenId): Solution[] {
    const guard = new LoopGuard(this.parse.stacks);
    for (let open = partial; open.length > 0 && !this.budget.isSpent;) {
      const reached = this.best(open)
        .filter(({ trail }) => !guard.repeats(token, trail.stack))
        .flatMap((outer) =>
          furthestOf(this.moveForward(outer.trail, token)).map((inner) => chain(outer, inner)),
        );
      const done = furthestAmong(reached.filter(({ reach }) => reach > token));
      if (done.length > 0) return done;
      open = reached;
    }
    return [];
  }

  /**
   * Each surviving parse is corrected and stands or falls with a nested call on the later error.
   * That call may also back over this barrier, and so mend both at once: program 9.
   */
  private recurseOnLaterError(left: Trail, move: Move, isNested: boolean): Solution[] {
    const { token, last } = move.round;
    const isConvincing = last - token >= CONVINCING_RUN;
    for (const parse of move.survivors) this.correct(parse, move);
    const furthest = furthestOf(move).filter(({ reach }) => reach > token + 1);
    if (isNested) return furthest;
    const separate = this.rankByLaterError(furthest, move, isConvincing);
    let between = left;
    for (let next = token; next < last; next++) between = append(between, this.trails.wordAt(next));
    const joint = isConvincing ? [] : this.solve(between, last, true).solutions;
    const distance = (solution: Solution): number => Math.max(0, solution.distance - last + token);
    return [...separate, ...joint.map((one) => ({ ...one, distance: distance(one) }))];
  }

  private rankByLaterError(solutions: Solution[], { round }: Move, keepsAll: boolean): Solution[] {
    return this.best(solutions).flatMap((solution) => {
      if (solution.reach > round.last) return solution;
      let trail: Trail | undefined = solution.trail;
      for (let token = solution.resume; token < solution.reach; token++) {
        trail &&= this.trails.extend(trail, this.trails.wordAt(token));
      }
      this.budget.spend(solution.reach - solution.resume);
      round.nestedAt = solution.reach;
      const later = trail && this.solve(trail, solution.reach, true).solutions.at(0);
      if (!later) return keepsAll ? { ...solution, laterCost: this.config.costLimit + 1 } : [];
      return { ...solution, laterCost: later.cost + this.discardCost(solution.reach, later) };
    });
  }

  private discardCost(from: TokenId, { resume }: Solution): number {
    let cost = 0;
    for (let token = from; token < resume; token++) {
      cost += this.config.deleteCosts[this.parse.run.kindOf(token)];
    }
    return cost;
  }

  private best(solutions: Solution[]): Solution[] {
    return solutions.sort((a, b) => this.compare(a, b)).slice(0, MOST_NESTED);
  }

  /** The paper leaves ties to chance. Here the nearest edit wins, and then a delimiter. */
  private compare(a: Solution, b: Solution): number {
    const { syncTokens } = this.config;
    const rank = (terminal: SymbolId): number =>
      syncTokens.some((sync) => sync.terminal === terminal) ? 0 : 1;
    return (
      totalCost(a) - totalCost(b) ||
      a.distance - b.distance ||
      rank(a.trail.terminal) - rank(b.trail.terminal)
    );
  }
}

export function totalCost({ cost, laterCost }: Solution): number {
  return cost + laterCost;
}

function startAfter({ trail, cost, distance }: Correction, resume: TokenId): CorrectedParse {
  const { stack } = trail;
  return { trail, resume, cost, distance, reach: resume, laterCost: 0, stack, isAlive: true };
}

function chain(outer: Solution, inner: Solution): Solution {
  return { ...inner, cost: outer.cost + inner.cost };
}

function furthestOf({ corrected }: Move): CorrectedParse[] {
  return furthestAmong([...corrected.values()]);
}

function furthestAmong<Found extends Solution>(solutions: Found[]): Found[] {
  const furthest = solutions.reduce((most, { reach }) => Math.max(most, reach), 0);
  return solutions.filter(({ reach }) => reach === furthest);
}
