// Minimum-distance correction: the fewest insertions, deletions, replacements and swaps, of tokens
// or of characters, that make the input a sentence. It works on any context-free grammar, and so
// knows nothing of precedence. Its time is cubic, so it refuses a long input that has errors.
import { CaretReached } from '../../runtime/caret';
import { END, type SymbolId } from '../../runtime/ids';
import { expectableTerminals } from '../../runtime/language';
import { LrMachine } from '../../runtime/lr/lr-machine';
import { LrParse } from '../../runtime/lr/lr-parse';
import { INITIAL_STACK, NO_STACK, StackForest } from '../../runtime/lr/stack-forest';
import { type Intervention, TreeReplay } from '../../runtime/lr/tree-replay';
import { wordedDetection } from '../../runtime/lr/worded-detection';
import type { LrTables } from '../../runtime/lr-tables';
import type { ParseRun } from '../../runtime/parse-run';
import type { Strategy } from '../../runtime/parser';
import { scanInput } from '../../runtime/scan-input';
import { writeTree } from '../../runtime/subtree';
import { count } from '../../text/count';
import { OutOfSteps, StepBudget } from './budget';
import { type CharacterTables, characterUnits } from './character-units';
import { Chart, type ChartGrammar, type Item, NoCorrection } from './chart';
import { lettersOf, subtreeOf } from './derivation';
import { type EditKinds, EditSpace } from './edit-space';
import { explainCorrection, explainRefusal } from './explain';
import { tokenLattice } from './lattice';
import { tokenUnits } from './token-units';
import type { Corrected } from './units';

export interface MinDistanceConfig extends EditKinds {
  grammar: ChartGrammar;
  /** For correct text of any length, and for trees that respect precedence. */
  tables: LrTables;
  /** By terminal: those spelt nearly like it, which win a tie as its replacement. */
  lookalikes: SymbolId[][];
  /** Present if edits are counted in characters. */
  characters?: CharacterTables;
  maxLength: number;
  maxSteps: number;
}

export function createStrategy(config: MinDistanceConfig): Strategy {
  return (run) => {
    scanInput(run, { endsBrackets: true });
    for (let token = 0; token < run.endToken; token++) run.classify(token);
    const probe = new LrParse(config.tables, run);
    do probe.stopAtCaret();
    while (probe.step() && !run.isComplete);
    if (!run.isComplete) {
      const refusal = correct(run, config);
      if (refusal === undefined) return;
      const { message, ...detection } = wordedDetection(probe);
      detection.trace?.attempts.push(explainRefusal(refusal));
      run.report({ ...detection, method: 'halt', message: `${message}; ${refusal}` });
      probe.skipTo(run.endToken);
    }
    replay(run, config.tables, probe.interventions);
  };
}

/** Returns why not, if the input is past a limit. Then the run is as it was. */
function correct(run: ParseRun, config: MinDistanceConfig): string | undefined {
  const { grammar, characters, maxLength, maxSteps } = config;
  const { input, classifier } = run.options;
  const units =
    characters && !input && !classifier
      ? characterUnits(run, config, characters)
      : tokenUnits(run, config, config.lookalikes);
  if (units.length > maxLength) {
    const [limit, length] = [maxLength, units.length].map((n) => count(n, units.name));
    return `min-distance corrects at most ${limit}, and this input has ${length}`;
  }
  const budget = new StepBudget(maxSteps);
  const chart = new Chart(grammar, units.lattice(budget), budget);
  let goal: Item;
  try {
    goal = chart.parse(units.longestEdge);
  } catch (error) {
    if (error instanceof NoCorrection) return 'no edit of tokens mends this input';
    if (!(error instanceof OutOfSteps)) throw error;
    return `min-distance stops at its limit of ${count(maxSteps, 'step')}, and this input needs at least ${count(chart.edits, 'edit')}`;
  }
  run.consumed.length = 0;
  const corrected = units.correct(lettersOf(grammar, goal));
  if (run.options.explain) explainCorrection(run, corrected, units, chart.edits, budget.spent);
  parseCorrected(run, config, corrected);
  return undefined;
}

/** Gives the reports what was expected, and the run its tree. */
function parseCorrected(run: ParseRun, config: MinDistanceConfig, corrected: Corrected): void {
  const terminals = [...run.consumed.map((token) => run.kindOf(token)), END];
  const lattice = tokenLattice(new EditSpace(terminals, config));
  const chart = new Chart(config.grammar, lattice, new StepBudget(Infinity));
  const goal = chart.parse();
  const candidates = expectableTerminals(run.language);
  const expectedAt = (place: number): SymbolId[] => {
    const expected = chart.expectedAt(place);
    return candidates.filter((terminal) => expected.has(terminal));
  };
  const caret = [...run.consumed, run.endToken].findIndex((token) => run.isPastCaret(token));
  if (caret >= 0) throw new CaretReached(expectedAt(caret));
  for (const [report, before] of corrected.reports) report.expected = expectedAt(before);
  run.isComplete = true;
  if (!run.tree) return;
  const forest = new StackForest(config.tables, run.language);
  const advance = (stack: number, terminal: number): number =>
    stack === NO_STACK ? stack : forest.advance(stack, terminal);
  if (terminals.reduce(advance, INITIAL_STACK) === NO_STACK) {
    writeTree(run, run.tree, [subtreeOf(run, config.grammar, goal)], corrected.skips);
  } else {
    replay(
      run,
      config.tables,
      corrected.skips.map((skip) => ({ ...skip, kind: 'skip' })),
    );
  }
}

function replay(run: ParseRun, tables: LrTables, interventions: readonly Intervention[]): void {
  const builder = run.tree && new TreeReplay(new LrMachine(tables, run.language), run, run.tree);
  builder?.catchUp(interventions);
  builder?.finish();
}
