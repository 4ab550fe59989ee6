// Parses correct text in batches, on an array stack with no history. Before each batch it keeps a
// checkpoint, so that recovery can begin a little before an error and not at the start of the text.
import { END } from '../ids';
import type { LrTables } from '../lr-tables';
import type { ParseRun } from '../parse-run';
import { listScanner } from '../scanner/list-scanner';
import { openScanner, type Scanner, type ScanPoint } from '../scanner/scanner';
import { LrMachine, type StackChange } from './lr-machine';

const BATCH = 4096;

interface Checkpoint {
  /** Absent at the start of the text. */
  point?: ScanPoint;
  /** Since the checkpoint before. */
  stack: StackChange;
  /** How many nodes the tree had, and how many tokens were listed. */
  nodes: number;
  listed: number;
  /** What the classifier said in its batch, for `ParseRun.answers`. */
  answers: number[];
}

export class FastParse {
  readonly machine: LrMachine;
  private readonly scanner: Scanner;
  private checkpoints: Checkpoint[] = [];
  /** The stack at the last checkpoint that was given up. */
  private earlier?: LrMachine;

  /** `history` is how many tokens before an error it can go back, at least. */
  constructor(
    private readonly tables: LrTables,
    private readonly run: ParseRun,
    private readonly history: number,
  ) {
    const { language, text, options } = run;
    this.machine = new LrMachine(tables, language);
    this.scanner = options.input ? listScanner(options.input) : openScanner(language.scanner, text);
  }

  /** Goes on from a point, with the stack that the machine has. False at an error, and near a caret. */
  parse(from?: ScanPoint): boolean {
    const { run, scanner } = this;
    const { tokens, tree, text } = run;
    if (from) scanner.seek(from);
    this.checkpoints = [];
    for (let point = from; ; point = scanner.point()) {
      const { answers } = this.addCheckpoint(point);
      tokens.count = 0;
      scanner.fill(tokens, BATCH);
      if (run.isPastCaret(tokens.count - 1) || !this.parseBatch(answers)) return false;
      if (!run.options.input) tree?.anticipate(text.length);
      for (let token = 0; run.options.tokens && token < tokens.count; token++) run.list(token);
      if (tokens.kinds[tokens.count - 1] === END) return true;
    }
  }

  /** Undoes all since the oldest checkpoint, and gives its point. */
  goBack(): ScanPoint | undefined {
    const { run, machine, earlier, checkpoints } = this;
    const [{ point, stack, nodes, listed }] = checkpoints;
    if (earlier) machine.apply(earlier.takeChange(0));
    machine.apply(stack);
    if (run.tree) run.tree.count = nodes;
    run.listing.tokens.length = run.listing.terminals.length = listed;
    run.answers = checkpoints.flatMap(({ answers }) => answers).reverse();
    return point;
  }

  private addCheckpoint(point: ScanPoint | undefined): Checkpoint {
    const { run, machine, checkpoints } = this;
    if (checkpoints.length > 0 && this.history === Infinity) return checkpoints[0];
    const checkpoint = {
      point,
      stack: machine.takeChange(checkpoints.length > 0 ? undefined : 0),
      nodes: run.tree?.count ?? 0,
      listed: run.listing.tokens.length,
      answers: [],
    };
    checkpoints.push(checkpoint);
    if ((checkpoints.length - 2) * BATCH >= this.history) {
      this.earlier ??= new LrMachine(this.tables, run.language);
      this.earlier.apply((checkpoints.shift() as Checkpoint).stack);
    }
    return checkpoint;
  }

  private parseBatch(answers: number[]): boolean {
    const { run, machine } = this;
    const { tokens, tree } = run;
    const { classifier } = run.options;
    let parsed = 0;
    for (let token = 0; classifier && token < tokens.count; token++) {
      if (!classifier.terminals.has(tokens.kinds[token])) continue;
      if (!machine.parse(tokens, parsed, token, tree)) return false;
      parsed = token;
      if (classifier.needsTree && tree) machine.finishPhrases(tokens.kinds[token], tree);
      tokens.kinds[token] = classifier.classify(run, token);
      answers.push(tokens.starts[token], tokens.kinds[token]);
    }
    return machine.parse(tokens, parsed, tokens.count, tree);
  }
}
