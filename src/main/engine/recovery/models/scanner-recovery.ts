// Scans a text, with the scanner's two levels: local correction, else dropping the character.
import { type TokenId, UNDEFINED } from '../../runtime/ids';
import type { ParseRun } from '../../runtime/parse-run';
import type { Report, ReportFields } from '../../runtime/report';
import { accepts, startState } from '../../runtime/scanner/dfa';
import { Matcher } from '../../runtime/scanner/matcher';
import { rescan } from '../../runtime/scanner/rescan';
import {
  type Scanner,
  type ScanPoint,
  scanFragment,
  scanText,
} from '../../runtime/scanner/scanner';
import type { Trace } from '../../runtime/trace';
import type { TextEdit } from '../../text/range';
import { CharacterCorrector, type LexicalError } from './character-corrector';
import { chooseCorrection, explainCorrection } from './correction';
import { clipped, fillFormat, fillMessage } from './messages';
import type { ScannerRules } from './scanner-rules';
import type { TokenContext } from './token-context';

/** A token with more errors than this is dropped. */
const MOST_EDITS_IN_A_TOKEN = 16;
const TRACE_WINDOW = 5;
const WORD = /\p{L}[\p{L}\p{N}_]+/uy;

/** How one error was handled: with an edit that leaves its token whole or open, or by a skip. */
type Outcome = { report: Report } & ({ edit: TextEdit; openState?: number } | { skipTo: number });

export class ScannerRecovery {
  private readonly matcher: Matcher;
  /** Each error must lie beyond the one before, so that scanning ends. */
  private lastOffender = -1;
  /** What lies before it was not read by this, and may have been edited. */
  private readonly first: TokenId;

  /** With a `context`, a character that cannot follow the previous token is an error too. */
  constructor(
    private readonly rules: ScannerRules,
    private readonly run: ParseRun,
    private readonly scanner: Scanner,
    private readonly context?: TokenContext,
  ) {
    this.first = run.endToken;
    this.matcher = new Matcher(rules.tables, run.text);
  }

  read(limit: number): void {
    const { scanner, context } = this;
    const { tokens } = this.run;
    const misplaced = context && this.misplacedCharacter(context);
    if (misplaced) return this.recover(misplaced);
    scanner.fill(tokens, context ? 1 : limit);
    const last = tokens.kinds[tokens.count - 1];
    if (last !== UNDEFINED || scanner.failure.offender <= this.lastOffender) return;
    if (this.run.catalogue?.claims(this.run.text, tokens.starts[tokens.count - 1])) return;
    tokens.count--;
    this.recover({ ...scanner.failure, edits: [] });
  }

  private misplacedCharacter(context: TokenContext): LexicalError | undefined {
    const { tokens, text } = this.run;
    const point = this.scanner.point();
    const previous = tokens.kinds[tokens.count - 1];
    const code = text.codePointAt(point.offset);
    const isAdjacent =
      tokens.count > this.first &&
      tokens.ends[tokens.count - 1] === point.offset &&
      previous !== UNDEFINED;
    if (!isAdjacent || code === undefined || point.offset <= this.lastOffender) return undefined;
    const state = startState(this.rules.tables, point);
    const canFollow = (next: number): boolean => context.canFollow(previous, state, next);
    if (!context.checks(state, code) || canFollow(code)) return undefined;
    return { point, offender: point.offset, state, edits: [], canFollow };
  }

  /** Handles the errors of one token, and leaves the scanner after it. */
  private recover(first: LexicalError): void {
    const { point } = first;
    for (let error = first; ;) {
      this.lastOffender = error.offender;
      const outcome = this.handle(error);
      if ('skipTo' in outcome) return this.skipTo(outcome.skipTo, point);
      const { edit, openState, report } = outcome;
      const edits = [...error.edits, edit];
      const next = openState === undefined ? undefined : this.matcher.longest(openState, edit.end);
      if (!next || accepts(this.rules.tables, next.offenderState) || next.end > edit.end) {
        this.keepApart(edits[0], point);
        return this.rescanWith(edits, point, report);
      }
      error = { point, offender: next.offender, state: next.offenderState, edits };
    }
  }

  private handle(error: LexicalError): Outcome {
    const { rules, run } = this;
    const corrector = new CharacterCorrector(rules, this.matcher, error);
    const shapes = error.edits.length < MOST_EDITS_IN_A_TOKEN ? rules.shapes : [];
    const correction = chooseCorrection(shapes, corrector);
    const offender = corrector.character(0);
    const place = { start: error.offender, end: error.offender + offender.length };
    const trace = run.options.explain ? this.startTrace(corrector) : undefined;
    trace?.attempts.push(...explainCorrection(shapes, corrector, correction));
    const fields = { ...place, method: 'scanner', ...(trace && { trace }) };
    if (!correction) return this.drop(error, offender, fields);

    const { model, shape, trial } = correction;
    const characterAt = (position: number): string =>
      position < shape.headLength
        ? String.fromCodePoint(trial.symbols[position])
        : corrector.character(shape.items[position]);
    const message = fillMessage(rules.spec.models[model].message, {
      source: (number) => rules.nameOf(corrector.character(number)),
      position: (position) => rules.nameOf(characterAt(position)),
    });
    const { edit, openState } = trial;
    const repair = { severity: 'warning' as const, repaired: true, edits: [edit], model };
    return { report: run.report({ ...fields, ...repair, message }), edit, openState };
  }

  /** The scanner's global recovery. */
  private drop(
    { point, state, edits }: LexicalError,
    offender: string,
    fields: Omit<ReportFields, 'message'>,
  ): Outcome {
    const { rules, run } = this;
    const { start, end } = fields;
    const report = (what: string, format: string, value: string, range?: object): Report => {
      const candidate = {
        text: `drop ${what}`,
        verdict: 'chosen' as const,
        reason: 'no model fits',
      };
      fields.trace?.attempts.push({ title: 'Global recovery', candidates: [candidate] });
      return run.report({ ...fields, ...range, message: fillFormat(format, [value]) });
    };

    WORD.lastIndex = point.offset;
    const [word = ''] = WORD.exec(run.text) ?? [];
    const wordEnd = point.offset + word.length;
    if (word && wordEnd >= start && edits.length === 0 && rules.hasKeywords && !this.scans(word)) {
      const format = rules.spec.keyword || rules.spec.detection;
      const range = { start: point.offset, end: wordEnd };
      return { report: report('the word', format, clipped(word), range), skipTo: wordEnd };
    }
    if (offender === '') {
      const dropped = report('the unfinished token', rules.spec.halt, rules.nameOf(offender));
      return { report: dropped, skipTo: end };
    }
    const isInside = start > point.offset;
    if (isInside && (/^[\r\n]/.test(offender) || edits.length >= MOST_EDITS_IN_A_TOKEN)) {
      const text = clipped(run.text.slice(point.offset, start));
      const range = { start: point.offset, end: start };
      const dropped = report('the unfinished token', rules.spec.detection, text, range);
      return { report: dropped, skipTo: start };
    }
    const dropped = report('the character', rules.spec.detection, rules.nameOf(offender));
    if (!isInside) return { report: dropped, skipTo: end };
    return { report: dropped, edit: { start, end, insert: '' }, openState: state };
  }

  private scans(text: string): boolean {
    const { kinds, count } = scanText(this.rules.tables, text);
    return !kinds.subarray(0, count).includes(UNDEFINED);
  }

  private skipTo(offset: number, from: ScanPoint): void {
    const atLineStart = /[\r\n]/.test(this.run.text[offset - 1]);
    // Where the failed match led to is kept, unless the error was seen before any match.
    const point = this.scanner.point();
    if (offset >= point.offset || point.state.condition === from.state.condition) {
      this.scanner.seek({ ...point, offset, atLineStart });
    }
    this.run.dropped.push({ start: from.offset, end: this.scanner.point().offset });
  }

  /** Adds a blank to an edit that would join the previous token to the next in the repaired text. */
  private keepApart(edit: TextEdit, point: ScanPoint): void {
    const { tokens, text } = this.run;
    const { tables } = this.rules;
    const previous = tokens.count - 1;
    if (edit.start !== point.offset || tokens.ends[previous] !== edit.start) return;
    const left = this.run.textOf(previous) ?? '';
    if (left === '') return;
    const joined = scanText(tables, left + edit.insert + text.slice(edit.end, edit.end + 2), point);
    const staysApart = joined.count > 0 && joined.ends[0] === left.length;
    if (!staysApart && scanFragment(tables, ' ', point).count === 0)
      edit.insert = ` ${edit.insert}`;
  }

  private rescanWith(edits: readonly TextEdit[], point: ScanPoint, last: Report): void {
    const { run } = this;
    const { tokens, next } = rescan(this.rules.tables, run.text, point, edits, point.offset);
    run.dropped.push(...edits);
    run.reader?.makeRoom(tokens.length);
    for (const { kind, start, end, text, isEdited } of tokens) {
      const token = run.tokens.push(kind, start, end);
      if (!isEdited) continue;
      run.tokens.texts.set(token, text);
      run.corrections.set(token, last);
    }
    this.scanner.seek(next);
  }

  private startTrace(corrector: CharacterCorrector): Trace {
    const window: Trace['window'] = [];
    for (let number = 0; number < TRACE_WINDOW; number++) {
      window.push({ number, text: this.rules.nameOf(corrector.character(number)) });
      if (corrector.character(number) === '') break;
    }
    return { stack: [], stackHidden: 0, window, attempts: [] };
  }
}
