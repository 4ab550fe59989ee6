import { END } from '../ids';
import type { LrTables } from '../lr-tables';
import type { ParseRun } from '../parse-run';
import type { Strategy } from '../parser';
import { Reader, type Reading } from '../reader';
import { openScanner } from '../scanner/scanner';
import { TokenList } from '../token-list';
import { LrMachine } from './lr-machine';
import { LrParse } from './lr-parse';
import { TreeReplay } from './tree-replay';

const BATCH = 4096;

/**
 * Handles the error at `parse.position`: reports it, and repairs, skips or pops so that the parse
 * gets on. False gives up.
 */
export type Recover = () => boolean;

export interface LrRecovery extends Reading {
  /** Called once for a text with errors, so that `Recover` can keep what it learns about it. */
  start(parse: LrParse): Recover;
  /** For a method that must see every reduction: from when on `Recover` takes each step itself. */
  takesOver?: 'at first error' | 'at once';
}

/**
 * Makes a strategy of an LR recovery method. Correct text pays nothing for it: the text is first
 * parsed with no history at all, and only an error starts it again with one.
 */
export function lrStrategy(tables: LrTables, recovery: LrRecovery): Strategy {
  return (run) => {
    const { tokens, input, classifier } = run.options;
    const isPlain = !tokens && !input && !classifier && recovery.takesOver !== 'at once';
    run.isComplete = isPlain && parseCorrectText(tables, run);
    if (run.isComplete) return;
    if (run.tree) run.tree.count = 0;
    const reader = new Reader(run, recovery);
    const parse = new LrParse(tables, run);
    const replay = run.tree && new TreeReplay(tables, run, run.tree);
    try {
      reader.lookAhead(0);
      let recover = recovery.takesOver === 'at once' ? recovery.start(parse) : undefined;
      while (!run.isComplete) {
        reader.lookAhead(parse.position);
        if (classifier && run.awaitsClassifying(parse.position)) {
          if (classifier.needsTree) {
            parse.finishPhrases();
            replay?.catchUp(parse.interventions);
          }
          run.classify(parse.position);
        }
        if (!(recover && recovery.takesOver) && parse.step()) continue;
        if (!recovery.takesOver) run.classifyAhead(parse.position);
        if (!(recover ??= recovery.start(parse))()) break;
      }
    } finally {
      addExpectations(parse);
      reader.abandon();
      parse.skipTo(run.endToken);
      replay?.catchUp(parse.interventions);
      replay?.finish();
    }
  };
}

function parseCorrectText(tables: LrTables, { language, text, tree }: ParseRun): boolean {
  const scanner = openScanner(language.scanner, text);
  const machine = new LrMachine(tables, language);
  const batch = new TokenList(Math.min(BATCH, text.length + 1));
  do {
    batch.count = 0;
    scanner.fill(batch, batch.kinds.length);
    if (!(tree ? machine.build(batch, tree) : machine.check(batch))) return false;
    tree?.anticipate(text.length);
  } while (batch.kinds[batch.count - 1] !== END);
  return true;
}

/** The scanner ran ahead, so only now is it known what the parser expected at its errors. */
function addExpectations(parse: LrParse): void {
  const { consumed, tokens } = parse.run;
  let before = 0;
  for (const report of parse.reader.errors) {
    const precedes = (token: number): boolean =>
      tokens.ends[token] <= report.start && parse.run.corrections.get(token) !== report;
    while (before < consumed.length && precedes(consumed[before])) before++;
    report.expected = parse.stacks.expected(parse.stackBefore(consumed.length - before));
  }
}
