import { UNDEFINED } from '../../runtime/ids';
import type { Detection, LrParse } from '../../runtime/lr/lr-parse';
import { addAttempt } from '../../runtime/lr/start-trace';
import type { Tail } from '../../runtime/lr/tail';
import { unexpected } from '../../runtime/messages/expectation';
import { say, stating, tokenPart } from '../../runtime/messages/say';
import * as common from '../../runtime/messages/sentences';

import { type Breadth, LEARNT, PLAIN } from './breadth';
import { Cascade } from './cascade';
import { CharacterMoves } from './characters/character-moves';
import type { SearchConfig } from './config';

import { Layout } from './layout';
import { weigh, type Weighing } from './confidence';
import { describePlan } from './wording/describe';
import { type Move, MoveKind } from './moves/move';
import { Nesting } from './nesting';
import * as says from './wording/sentences';
import { plan } from './plan';
import { isBelievable, ownRepair, rank, type RankedRepair } from './scoring/ranking';
import { RepairSearch } from './repair-search';
import type { Scene } from './scene';
import { findResumption } from './skip';
import { StepAccount } from './step-account';
import type { Offers } from './moves/offers';
import type { PriceList } from './scoring/prices';
import type { TokenModel } from './scoring/token-model';
import { TailTrials } from './tail-trials';
import { TrialParser } from './trial-parser';
import { Usualness } from './scoring/usualness';

/** How the search for one error came out. */
export interface Outcome {
  ranked: readonly RankedRepair[];
  /** Absent if none is believable. */
  best?: RankedRepair;
  trials: TrialParser;
}

export interface Observer {
  /** Sees each outcome before its repair is made, and may add to the report. */
  observe(scene: Scene, outcome: Outcome, report: Detection): void;
  /** It needs what each score is made of, even where no trace is asked for. */
  isLearning?: boolean;
  /** In place of the usual one. */
  breadth?: Breadth;
}

/** What is worked out once for a language. */
export interface Setup {
  config: SearchConfig;
  prices: PriceList;
  offers: Offers;
  profile: TokenModel[];
  observer?: Observer;
}

/** Recovers from the errors of one text. */
export class Recovery {
  private readonly scene: Scene;
  private readonly usualness: Usualness;
  private readonly account: StepAccount;
  /** Absent if the caller did the scanning. */
  private readonly characters?: CharacterMoves;
  /** How many consumed tokens the last recovery left as they were. */
  private unchanged = 0;
  /** As it was when the nesting, which holds made-up tokens, began. */
  private firstMadeUp: number;
  private cascade?: Cascade;

  constructor(
    parse: LrParse,
    private readonly setup: Setup,
  ) {
    const { config, prices, offers, profile } = setup;
    const { run } = parse;
    const layout = new Layout(run);
    const nesting = new Nesting(parse, layout, config);
    this.scene = {
      config,
      prices,
      offers,
      parse,
      run,
      layout,
      nesting,
      mistakes: new Set(),
    };
    this.firstMadeUp = parse.reader.firstMadeUp;
    this.usualness = new Usualness(this.scene, profile);
    this.account = new StepAccount(config.budget);
    if (!run.options.input) this.characters = new CharacterMoves(this.scene);
  }

  recover(): boolean {
    const { scene, account } = this;
    const { parse } = scene;
    const detection = parse.detection();
    this.catchUp();
    const kind = parse.run.kindOf(parse.position) === UNDEFINED ? 'lexical' : 'syntactic';
    const breadth = this.setup.observer?.breadth ?? (scene.config.phrases ? LEARNT : PLAIN);
    const { steps, finalists } = account.draw(parse.position, kind, breadth.finalists);
    const trials = new TrialParser(parse, steps);
    const tails = new TailTrials(scene, trials);
    const mark = parse.stacks.mark();
    const found = new RepairSearch(scene, trials, tails, breadth, this.characters).run();
    account.pay(trials.steps, Math.min(finalists, found.length));

    const { observer } = this.setup;
    const isItemised = !!(observer?.isLearning ?? detection.trace);
    const ranked = rank(scene, this.usualness, found, finalists, isItemised);
    let tail: Tail | undefined;
    const tailOf = (it: RankedRepair): Tail | undefined =>
      this.overlapsLastRepair(it.own) ? undefined : tails.confirm(ownRepair(it));
    const best = ranked.find((it) => isBelievable(scene, it) && (tail = tailOf(it)));
    const followsDoubt = !!this.cascade?.goesOn && parse.run.reports.at(-1)?.confidence !== 'sure';
    const weighing = best && weigh(scene, ranked, best, (it) => !!tailOf(it), followsDoubt);
    parse.stacks.release(mark);
    observer?.observe(scene, { ranked, best, trials }, detection);

    if (!this.cascade?.goesOn) {
      const first = Math.min(best?.own[0].start ?? parse.position, parse.position);
      this.cascade = new Cascade(scene, parse.savepoint(first));
    }
    const { cascade } = this;
    const { position } = parse;
    let goesOn = true;
    if (cascade.add(best?.own)) goesOn = this.skipJunk(cascade);
    else if (weighing) this.repair(detection, best.own, weighing, tail);
    else goesOn = this.skip(detection);
    cascade.resume(position);
    return goesOn;
  }

  /** An edit of characters may reach into the gap in which that repair wrote. */
  private overlapsLastRepair([{ characters }]: readonly Move[]): boolean {
    const made = this.scene.run.reports.at(-1)?.edits ?? [];
    return !!characters?.edits.some(({ start, end }) =>
      made.some((it) => it.start < end && start < it.end),
    );
  }

  /** Takes back the recoveries of a cascade, and skips from its first error on. */
  private skipJunk({ start, mistakes }: Cascade): boolean {
    const { scene } = this;
    const { parse, run, layout } = scene;
    const junkEnd = run.tokens.starts[parse.position];
    parse.restore(start);
    for (const mistake of mistakes) scene.mistakes.delete(mistake);
    do parse.reader.lookAhead(parse.position);
    while (run.tokens.starts[parse.position] < junkEnd && parse.step());
    layout.catchUp(start.token);
    const goesOn = this.skip(parse.detection(), junkEnd);
    this.unchanged = start.consumed;
    this.cascade = undefined;
    return goesOn;
  }

  private catchUp(): void {
    const { scene } = this;
    const { parse, layout, config } = scene;
    layout.catchUp();
    if (this.firstMadeUp !== parse.reader.firstMadeUp)
      scene.nesting = new Nesting(parse, layout, config);
    this.firstMadeUp = parse.reader.firstMadeUp;
    scene.nesting.catchUp(this.unchanged);
  }

  private repair(
    detection: Detection,
    moves: readonly Move[],
    weighing: Weighing,
    tail?: Tail,
  ): void {
    const { scene } = this;
    const { parse, run } = scene;
    const chosen = plan(scene, moves, tail);
    const description = describePlan(scene, chosen, weighing);
    const [{ start, kind }] = moves;
    const method =
      kind === MoveKind.characters ? 'scanner' : start === run.endToken ? 'completion' : 'edit';
    this.unchanged = run.consumed.length - chosen.splice.back;
    const edits = parse.repair(chosen.splice, chosen.edits);
    if (tail?.point) scene.layout.catchUp(tail.first);
    for (const { kind, characters } of moves) {
      if (characters && kind === MoveKind.characters) run.dropped.push(...characters.edits);
    }
    // An observer's alternatives come from a wider search.
    description.alternatives = detection.alternatives ?? description.alternatives;
    run.report(Object.assign(detection, description, { method, repaired: true, edits }));
  }

  private skip(detection: Detection, junkEnd?: number): boolean {
    const { scene } = this;
    const { parse, run } = scene;
    const resumption = findResumption(scene, junkEnd);
    const resume = resumption?.resume ?? run.endToken;
    const message = say(
      run,
      resume < run.endToken ? common.resumes(tokenPart(run, resume)) : says.restSkipped(),
    );
    addAttempt(detection, 'Skip', () => {
      const cause =
        junkEnd === undefined ? 'No repair held up' : 'Each repair only led to another error';
      return `${cause}, so ${message}.`;
    });
    const offset = run.rangeOf(resume < run.endToken ? resume : parse.position).start;
    const notes = resume > parse.position ? [{ offset, severity: 'note' as const, message }] : [];
    run.report({ ...detection, ...stating(run, unexpected(parse)), method: 'skip', notes });
    if (!resumption) return false;
    this.unchanged = run.consumed.length;
    parse.skipTo(resume);
    if (resumption.stack !== parse.stack) parse.popTo(resumption.stack);
    return true;
  }
}
