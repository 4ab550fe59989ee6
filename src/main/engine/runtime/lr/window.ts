// A window is a stretch of the text that is parsed with a history, for recovery to work in. It opens
// at a checkpoint before an error, and closes once a long stretch has had none. Its tokens count from 0.
import { confirmWindow } from '../confirm/confirm-repairs';
import type { TokenId } from '../ids';
import type { ParseRun } from '../parse-run';
import { Reader } from '../reader';
import type { ScanPoint } from '../scanner/scan-point';
import { addExpectations } from './lexical-errors';
import type { LrMachine } from './lr-machine';
import { LrParse } from './lr-parse';
import type { LrRecovery } from './lr-strategy';
import { TreeReplay } from './tree-replay';

/** A window keeps this many tokens after its last error, by which its repairs are confirmed. */
const MARGIN = 64;
/** It closes after this part of the history without an error. */
const QUIET_PART = 4;
/** Past so many tokens, it closes after a short quiet stretch, which bounds its memory. */
const LARGE = { tokens: 1 << 18, quiet: 8 * MARGIN };

/**
 * Parses from `origin` on, with the machine's stack. Returns where the machine is to go on with the
 * stack that it then has; nothing if the parse is over.
 */
export function parseWindow(
  run: ParseRun,
  recovery: LrRecovery,
  machine: LrMachine,
  origin: ScanPoint | undefined,
): ScanPoint | undefined {
  const reader = new Reader(run, recovery, origin);
  const parse = new LrParse(machine.tables, run, machine.stack);
  const replay = run.tree && new TreeReplay(machine, run, run.tree);
  let end: TokenId | undefined;
  try {
    end = drive(parse, recovery, replay);
  } finally {
    addExpectations(parse);
    if (end === undefined) {
      reader.abandon();
      parse.skipTo(run.endToken);
      replay?.catchUp(parse.interventions);
      replay?.finish();
      parse.stacks.releaseAll();
    }
  }
  if (end === undefined) return undefined;

  const point = reader.pointBefore(end);
  parse.rewind(end);
  reader.cut(end, point.offset);
  if (replay) replay.catchUp(parse.interventions);
  else machine.stack = parse.stacks.statesOf(parse.stack);
  parse.stacks.releaseAll();
  const next = confirmWindow(run, point) ?? point;
  run.closeWindow();
  return next;
}

/** Returns the token before which the window can close, unless the parse ends first. */
function drive(parse: LrParse, recovery: LrRecovery, replay?: TreeReplay): TokenId | undefined {
  const { run, reader } = parse;
  const { reports, tokens } = run;
  const { classifier } = run.options;
  const { errors } = reader;
  const { takesOver, history = Infinity } = recovery;
  reader.lookAhead(0);
  let recover = takesOver === 'at once' ? recovery.start(parse) : undefined;
  /** Where the last error was passed, and how many reports were made or passed by then. */
  let [calm, reported] = [Infinity, reports.length - errors.length];
  let passedErrors = 0;
  while (!run.isComplete) {
    const { position } = parse;
    reader.lookAhead(position);
    parse.stopAtCaret();
    while (passedErrors < errors.length && errors[passedErrors].start <= tokens.starts[position]) {
      passedErrors++;
    }
    passedErrors = Math.min(passedErrors, errors.length);
    const passed = reports.length - errors.length + passedErrors;
    if (passed !== reported) [calm, reported] = [position, passed];
    if (
      !reader.isAtEnd &&
      position - calm > (position > LARGE.tokens ? LARGE.quiet : history / QUIET_PART)
    ) {
      const end = closingToken(parse, calm);
      if (end !== undefined) return end;
    }

    if (classifier && run.awaitsClassifying(position)) {
      if (classifier.needsTree) {
        parse.finishPhrases();
        replay?.catchUp(parse.interventions);
      }
      run.classify(position);
    }
    if (!(recover && takesOver) && parse.step()) continue;
    if (run.catalogue?.mend(parse)) continue;
    if (!takesOver) run.classifyAhead(position);
    if (!(recover ??= recovery.start(parse))()) break;
  }
  return undefined;
}

/**
 * As early as may be, so that the next error has the quiet stretch for its history. A classifier
 * is not asked twice, so with one the window closes where it is.
 */
function closingToken(
  { run, reader, position, reach }: LrParse,
  calm: TokenId,
): TokenId | undefined {
  const { consumed, tokens, options } = run;
  const first = options.classifier ? position : Math.max(calm, position - reach) + MARGIN;
  for (let token = first; token <= position; token++) {
    const hasText = options.input || tokens.starts[token - 1] < tokens.ends[token - 1];
    const isParsed = consumed[consumed.length - 1 - position + token] === token - 1;
    if (hasText && isParsed && !reader.pointBefore(token).isAhead) return token;
  }
  return undefined;
}
