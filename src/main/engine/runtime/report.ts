import type { LineIndex, Span } from '../text/line-index';
import type { QuickFix, Severity } from '../text/problem';
import type { Range, TextEdit } from '../text/range';
import type { StateId, SymbolId } from './ids';
import type { Pending } from './messages/catalogue';
import type { Trace } from './trace';

/** How a repair stands against its rivals. One that makes up a name or a literal is `unsure`. */
export type Confidence = 'sure' | 'likely' | 'unsure';

/** One detected error and what was done about it. A `Diagnostic` is its published form. */
export interface Report extends Range, Placed, Partial<Pending> {
  severity: Severity;
  /** The level of recovery, in the strategy's own terms. `scanner` is a lexical error. */
  method: string;
  /**
   * Whether `edits` make the text acceptable there. If not, there are no edits. Where all reports are
   * repaired, the edited text parses.
   */
  repaired: boolean;
  message: string;
  /** The kind of mistake, where the strategy or a catalogue knows more than the edits tell. */
  code?: string;
  help?: string;
  /** Of its repair. Absent where the strategy cannot tell. */
  confidence?: Confidence;
  /** The catalogue's entry that gave its words or its repair, by index. */
  entry?: number;
  /** Exactly the terminals that could have come next. */
  expected: SymbolId[];
  /** Against the original text, never an included one. No two edits of one parse overlap. */
  edits: TextEdit[];
  notes: Note[];
  /** The LR state that the last token before the error led to. */
  state?: StateId;
  /** The correction model that won, by its index in the scanner's or the parser's list. */
  model?: number;
  /** Repairs that came second, best first. */
  alternatives?: QuickFix[];
  /** Only with the `explain` option. */
  trace?: Trace;
}

/** The place that a diagnostic names, where it is in an included file or after a line marker. */
export interface Origin extends Span {
  /** Absent if it is the program, with other line numbers. */
  file?: string;
  /** Where it is in the program's own text: for an included file, at the include. */
  inProgram: Span;
}

/** Offsets are always the program's. These say what they leave out. */
export interface Placed {
  origin?: Origin;
  /** The place in the real text of an included file. */
  included?: Range & { file: string; lines: LineIndex };
}

export interface Note extends Placed {
  offset: number;
  severity: Severity;
  message: string;
}

/** Of the reports on undeclared names, which are no syntax errors. */
export const NAMES_METHOD = 'names';

export function isSyntaxError({ method }: Report): boolean {
  return method !== NAMES_METHOD;
}

/** Left out, a report is an unrepaired error with nothing to add. */
export type ReportFields = Pick<Report, 'start' | 'end' | 'method' | 'message'> & Partial<Report>;
