// The parser's three levels: local correction, forced insertion, global recovery.
import { END, type SymbolId, type TokenId } from '../../runtime/ids';
import type { LrParse } from '../../runtime/lr/lr-parse';
import type { Splice } from '../../runtime/lr/splice';
import { INITIAL_STACK } from '../../runtime/lr/stack-forest';
import { type WordedDetection, wordedDetection } from '../../runtime/lr/worded-detection';
import type { Note } from '../../runtime/report';
import { isUnwritable } from '../../runtime/textless';
import type { Attempt } from '../../runtime/trace';
import { describeTerminal } from '../../runtime/wording';
import { count } from '../../text/count';
import type { Severity } from '../../text/problem';
import type { Range, TextEdit } from '../../text/range';
import { chooseCorrection, explainCorrection, isUnrivalled } from './correction';
import { GlobalRecovery } from './global-recovery';
import { clipped, fillFormat, fillMessage } from './messages';
import type { ParserRules } from './parser-rules';
import { TokenCorrector } from './token-corrector';

/** A grammar can force insertions for ever, if its way out needs a token that no text has. */
const MOST_FORCED_IN_A_ROW = 20;

export class ParserRecovery {
  private readonly global: GlobalRecovery;
  private forced = { position: -1, count: 0 };
  /** How many of the scanner's reports a repair has passed. */
  private passed = 0;

  constructor(
    private readonly rules: ParserRules,
    private readonly parse: LrParse,
  ) {
    this.global = new GlobalRecovery(rules, parse);
  }

  /** False gives up. */
  recover(): boolean {
    const detection = wordedDetection(this.parse);
    const corrector = new TokenCorrector(this.rules, this.parse);
    return (
      this.correctLocally(detection, corrector) ||
      this.forceInsertion(detection, corrector) ||
      this.recoverGlobally(detection)
    );
  }

  private correctLocally(detection: WordedDetection, corrector: TokenCorrector): boolean {
    const { rules, parse } = this;
    const correction = chooseCorrection(rules.shapes, corrector);
    detection.trace?.attempts.push(...explainCorrection(rules.shapes, corrector, correction));
    if (!correction) return false;

    const { model, shape, trial } = correction;
    const terminalAt = (position: number): SymbolId =>
      trial.symbols[position] ?? parse.run.kindOf(corrector.token(shape.items[position]));
    const message = fillMessage(rules.spec.models[model].message, {
      source: (number) => this.show(corrector.token(number)),
      position: (position) => rules.nameOf(terminalAt(position)),
    });
    const severity = this.severityOf(trial.symbols.filter((_, at) => shape.items[at] < 0));
    const isSure = severity === 'warning' && isUnrivalled(rules.shapes, corrector, correction);
    const edits = this.repair(corrector.splice(shape, trial));
    const repair = { repaired: true, edits, model, ...(isSure && { confidence: 'sure' as const }) };
    parse.run.report({ ...detection, ...repair, method: 'local', severity, message });
    return true;
  }

  private repair(splice: Splice): TextEdit[] {
    const edits = this.parse.repair(splice);
    for (const edit of edits) {
      this.dropCorrectionsWithin(edit);
      this.keepCorrectionAfter(edit, splice);
    }
    return edits;
  }

  /** Text that a repair removes takes the corrections of its characters with it. */
  private dropCorrectionsWithin({ start, end }: Range): void {
    const { errors } = this.parse.reader;
    while (this.passed < errors.length && errors[this.passed].start < end) {
      const report = errors[this.passed++];
      report.edits = report.edits.filter((edit) => edit.end <= start);
    }
  }

  /**
   * Insertions at one offset are made in the order of their reports, which would put a token inside
   * one whose first character the scanner made up. So that correction takes in the next character.
   */
  private keepCorrectionAfter({ start, end }: Range, { tokens, resume }: Splice): void {
    const { run, reader } = this.parse;
    const edit = reader.errors.at(this.passed)?.edits.at(0);
    const isCorrected = (token: TokenId): boolean =>
      run.corrections.has(token) && run.tokens.starts[token] === end;
    if (start !== end || edit?.end !== end || ![...tokens, resume].some(isCorrected)) return;
    const [character = ''] = run.text.slice(end, end + 2);
    edit.end += character.length;
    edit.insert += character;
  }

  private forceInsertion(detection: WordedDetection, corrector: TokenCorrector): boolean {
    const { rules, parse } = this;
    const { run, position } = parse;
    if (this.forced.position !== position) this.forced = { position, count: 0 };
    const [terminal] = detection.expected;
    const obstacle = this.obstacleToForcing(detection.expected, corrector);
    const attempt: Attempt = { title: 'Forced insertion', detail: obstacle, candidates: [] };
    detection.trace?.attempts.push(attempt);
    if (obstacle) return false;

    this.forced.count++;
    const message = fillMessage(rules.spec.forced, {
      source: (number) => this.show(corrector.token(number)),
      position: () => rules.nameOf(terminal),
    });
    const edits = this.repair(corrector.insertion(terminal) as Splice);
    attempt.candidates.push({
      text: `insert ${describeTerminal(run.language, terminal)}`,
      verdict: 'chosen',
      reason: 'nothing else can come next',
      edits,
      inserted: [terminal],
    });
    const severity = this.severityOf([terminal]);
    run.report({ ...detection, method: 'forced', severity, repaired: true, message, edits });
    return true;
  }

  private obstacleToForcing(
    expected: readonly SymbolId[],
    corrector: TokenCorrector,
  ): string | undefined {
    if (expected.length !== 1)
      return `${count(expected.length, 'terminal')} can come next, not one`;
    if (expected[0] === END) return 'only the end of input can come next';
    const { run, position } = this.parse;
    const { sample } = run.language.terminals[expected[0]];
    if (
      sample === null ||
      isUnwritable(run, position, position) ||
      !corrector.insertion(expected[0])
    )
      return 'no text can stand for it here';
    if (this.forced.count < MOST_FORCED_IN_A_ROW) return undefined;
    return `the limit is ${MOST_FORCED_IN_A_ROW} in a row`;
  }

  private recoverGlobally(detection: WordedDetection): boolean {
    const { rules, parse } = this;
    const { spec } = rules;
    const { run } = parse;
    const restart = this.global.findRestart();
    detection.trace?.attempts.push(this.global.explain(restart));

    const notes: Note[] = [];
    const note = (token: TokenId, severity: Severity, format: string, values?: string[]): void => {
      const message = fillFormat(format, values);
      if (message) notes.push({ offset: run.rangeOf(token).start, severity, message });
    };
    const followers = detection.expected.map((terminal) => rules.nameOf(terminal));
    if (followers.length > 0 && followers.length <= spec.followersNumber) {
      note(parse.position, 'error', spec.followers, followers);
    }
    if (!restart || (restart.key === run.endToken && restart.stack === INITIAL_STACK)) {
      note(run.endToken, 'error', spec.halt);
    } else {
      const length = Math.min(Math.max(1, spec.validationLength), run.endToken + 1 - restart.key);
      const texts = Array.from({ length }, (_, ahead) => this.show(restart.key + ahead));
      note(restart.key, 'warning', spec.restarting, texts);
    }
    const message = fillFormat(spec.detection) || detection.message;
    run.report({ ...detection, method: restart ? 'global' : 'halt', message, notes });
    if (!restart) return false;
    parse.skipTo(restart.key);
    parse.popTo(restart.stack, restart.symbol);
    return true;
  }

  /** What `$n` and `%s` show for a token. */
  private show(token: TokenId): string {
    const { run } = this.parse;
    const text = run.textOf(token) ?? '';
    return (text.trim() && clipped(text)) || this.rules.nameOf(run.kindOf(token));
  }

  /** A made-up identifier or literal parses, but means nothing. */
  private severityOf(inserted: readonly SymbolId[]): Severity {
    const { terminals } = this.parse.run.language;
    return inserted.some((terminal) => terminals[terminal].text === null) ? 'error' : 'warning';
  }
}
