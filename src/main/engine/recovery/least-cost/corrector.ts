import type { TokenId } from '../../runtime/ids';
import type { Correction, LlParse } from '../../runtime/ll/ll-parse';
import { isTextless } from '../../runtime/textless';
import { count } from '../../text/count';
import { LimitError } from '../../text/limit-error';
import type { CostTables } from '../../runtime/ll/cost-tables';
import { everyResumption, InputIndex, type Resumption } from './deletions';
import { Inserter, type Insertion } from './insertions';

/**
 * `full` is the paper's LL_Corrector, and `linear` finds the same repairs on a stack of any depth.
 * `no-queue` looks no further than the first deletion that does not pay. `insert` never deletes.
 */
export type Variant = 'linear' | 'full' | 'no-queue' | 'insert';

export interface CorrectorSettings {
  costs: CostTables;
  /** By terminal. */
  deleteCosts: number[];
  variant: Variant;
}

/** The cheapest way to resume at one token. */
export interface Option {
  resumption: Resumption;
  insertion: Insertion;
  cost: number;
}

/** The paper assumes a bounded stack for `full`. This bounds the work on a deep one instead. */
const FULL_STEPS = 20_000_000;

export class Corrector {
  private readonly inserter: Inserter;
  private index?: InputIndex;
  private steps = 0;
  private textless = 0;

  constructor(
    private readonly parse: LlParse,
    private readonly settings: CorrectorSettings,
  ) {
    this.inserter = new Inserter(parse.stack, settings.costs);
  }

  /** The cheapest option, if there is one; a tie goes to fewer deletions. `seen` gets each tried. */
  choose(seen?: (option: Option) => void): Option | undefined {
    const { variant } = this.settings;
    const highest = variant === 'full' ? undefined : this.inserter.highestOpenings();
    let best: Option | undefined;
    const barrier = this.nextTextless();
    for (const resumption of this.resumptions()) {
      if (resumption.token > barrier || (best && resumption.cost >= best.cost)) break;
      if (!highest) this.spend(this.parse.stack.depth);
      const terminal = this.parse.run.kindOf(resumption.token);
      const insertion = this.inserter.cheapest(terminal, highest ?? this.inserter.allOpenings());
      const option = { resumption, insertion, cost: resumption.cost + insertion.cost };
      seen?.(option);
      if (option.cost < (best?.cost ?? Infinity)) best = option;
      else if (best && variant === 'no-queue') break;
    }
    return best;
  }

  spell({ resumption, insertion }: Option): Correction {
    const deletions = resumption.token - this.parse.position;
    return { deletions, insertion: this.inserter.spell(insertion) };
  }

  /** The first token from the error on that cannot be deleted. */
  private nextTextless(): TokenId {
    const { run, position } = this.parse;
    let token = Math.max(this.textless, position);
    while (token < run.endToken && !isTextless(run, token)) token++;
    return (this.textless = token);
  }

  private resumptions(): Iterable<Resumption> {
    const { run, position } = this.parse;
    const { variant, deleteCosts } = this.settings;
    if (variant === 'insert') return [{ token: position, cost: 0 }];
    if (variant !== 'linear') return everyResumption(run, deleteCosts, position);
    return (this.index ??= new InputIndex(run, deleteCosts)).firstResumptions(position);
  }

  private spend(steps: number): void {
    if ((this.steps += steps) <= FULL_STEPS) return;
    throw new LimitError(
      `the variant "full" stops here, at its limit of ${count(FULL_STEPS, 'step')}; "linear" has none`,
    );
  }
}
